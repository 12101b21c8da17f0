//! The export of a Fortran routine.

use crate::quick::Export;
use declarations::{Argument, Intent, Kind, Routine};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, parse_quote};

pub fn expand(mut routine: Routine) -> TokenStream {
    let parameters = routine.signature.raw_parameters();
    let (names, types): (Vec<_>, Vec<_>) = parameters.iter().cloned().unzip();
    let result = routine.signature.raw_result();
    let heading = quote!((#(#names: #types),*) #result);
    let export = Export {
        abi: "C",
        parameters: &parameters,
        enter: match routine.takes_call {
            true => quote!(let _environment = FloatEnvironment::standard();),
            false => quote!(),
        },
        work: within_boundary(&routine),
        // SAFETY: the contract of every export.
        succeed: quote!(unsafe { Ifail::at(ifail) }.set(0)),
    };
    let work = match &routine.quick {
        Some(attempt) => export.quick_body(conversion(&routine), attempt),
        None => export.body(),
    };
    if routine.quick.is_some() {
        routine.body.attrs.push(parse_quote!(#[inline(always)]));
    }
    let symbols = routine.symbols();
    let (body, symbol, others) = (&routine.body, &symbols[0], &symbols[1..]);
    let forward = quote!(unsafe { #symbol(#(#names),*) });
    quote! {
        #[allow(clippy::too_many_arguments, reason = "they are NAG's")]
        #body

        #[allow(unused_variables, reason = "a routine need not use every argument")]
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn #symbol #heading { #work }

        #(#[unsafe(no_mangle)] pub unsafe extern "C" fn #others #heading { #forward })*
    }
}

fn declared(routine: &Routine) -> &[Argument] {
    let all = &routine.signature.arguments;
    &all[..all.len() - usize::from(routine.has_ifail())]
}

fn within_boundary(routine: &Routine) -> TokenStream {
    let (body, conversion) = (&routine.body.sig.ident, conversion(routine));
    let arguments = declared(routine).iter().map(|argument| &argument.ident);
    if !routine.takes_call {
        return quote!(#conversion #body(#(#arguments),*));
    }
    let ifail = match &routine.fixed_ifail {
        Some(value) => quote!(Ifail::fixed(#value)),
        None => quote!(unsafe { Ifail::at(ifail) }),
    };
    let name = routine.signature.name.to_uppercase();
    quote!(guarded(#name, #ifail, #[inline(always)] |call| {
        #conversion
        #body(call, #(#arguments),*)
    }))
}

/// Statements that replace each pointer by what the body takes. Values go first, because sizes are made of them.
fn conversion(routine: &Routine) -> TokenStream {
    let (values, others): (Vec<_>, Vec<_>) =
        declared(routine).iter().partition(|argument| argument.kind == Kind::Value);
    let statement = |argument: &Argument| {
        let Argument { ident, name, kind, size, .. } = argument;
        let (name, hidden) = (name.to_uppercase(), argument.hidden_length());
        let extents = size.iter().map(in_sizes);
        let len = quote!(Size::product([#(#extents),*]));
        let converted = match kind {
            Kind::Procedure => return quote!(),
            _ if !argument.is_used() => return quote!(let #ident = Default::default();),
            Kind::Value => quote!(#ident.read_unaligned()),
            Kind::Variable(_) => quote!(Var::new(#ident)),
            Kind::Array(Intent::In) => quote!(In::new(#name, #ident, #len)),
            Kind::Array(_) => quote!(Out::new(#name, #ident, #len)),
            Kind::Letter => quote!(Letter::new(#name, #ident.cast(), 1)),
            Kind::Text => quote!(Text::new(#ident, #hidden, #len)),
        };
        // SAFETY: the contract of every export, which the declared sizes spell out.
        quote!(let #ident = unsafe { #converted };)
    };
    values.into_iter().chain(others).map(statement).collect()
}

/// The same formula in `Size`s, which cannot overflow.
fn in_sizes(formula: &Expr) -> TokenStream {
    match formula {
        Expr::Binary(binary) => {
            let (left, operator, right) =
                (in_sizes(&binary.left), binary.op, in_sizes(&binary.right));
            quote!((#left #operator #right))
        }
        Expr::Paren(inner) => in_sizes(&inner.expr),
        Expr::Call(call) => {
            let (function, arguments) = (&call.func, call.args.iter().map(in_sizes));
            quote!(Size::#function(#(#arguments),*))
        }
        number => quote!(Size::of(#number)),
    }
}
