//! The exports of a C function, one for each of its names.

use crate::quick::Export;
use declarations::{Argument, CFunction, CodeRule, Intent, Kind};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

pub fn expand(function: CFunction) -> TokenStream {
    let (arguments, body) = (&function.signature.arguments, &function.body);
    let parameter = |argument @ Argument { ident, kind, element, .. }: &Argument| {
        (ident.clone(), if *kind == Kind::Value { quote!(#element) } else { argument.raw_type() })
    };
    let fail = (format_ident!("fail"), quote!(*mut NagError));
    let parameters = Vec::from_iter(arguments.iter().map(parameter).chain([fail]));
    let (names, types): (Vec<_>, Vec<_>) = parameters.iter().cloned().unzip();
    let (heading, own) = (quote!((#(#names: #types),*)), &names[..arguments.len()]);
    let checked = conversion(arguments, |name| quote!(.ok_or_else(|| is_null(call, #name))?));
    let numbers = arguments.iter().filter(|one| one.kind == Kind::Value && one.element == "f64");
    let numbers = numbers.map(|number| &number.ident);
    let (short, c_names) = (&body.sig.ident, arguments.iter().map(|argument| &argument.name));
    // SAFETY: the contract of every function.
    let fail = quote!(unsafe { Fail::at(fail) });
    let export = Export {
        abi: "C-unwind",
        parameters: &parameters,
        enter: quote! {
            let environment = FloatEnvironment::standard();
            // This keeps arithmetic on them from being moved to where the caller's traps are on.
            #(let #numbers = std::hint::black_box(#numbers);)*
        },
        work: quote!(FUNCTION.guarded(environment, #fail, #[inline(always)] |call| {
            #checked
            #short(call, #(#own),*)
        })),
        succeed: quote!(#fail.succeed()),
    };
    // Each name has the jumps of a quick function, but all share the body of any other.
    let (inlining, work) = match &function.quick {
        Some(attempt) => {
            (quote!(always), export.quick_body(conversion(arguments, |_| quote!(?)), attempt))
        }
        None => (quote!(never), export.body()),
    };
    let (c_string, rules) = (format!("{short}\0"), function.codes.iter().map(rule));
    let (symbols, forward) = (function.names(), quote!(unsafe { entry(#(#names),*) }));
    quote! {
        #[allow(clippy::too_many_arguments, reason = "they are NAG's")]
        #[inline(always)]
        #body

        const _: () = {
            static FUNCTION: Function =
                Function { name: #c_string, arguments: &[#(#c_names),*], codes: &[#(#rules),*] };

            // A handler may throw a C++ exception, which must pass through.
            #[inline(#inlining)]
            unsafe extern "C-unwind" fn entry #heading { #work }

            const _: () = {
                #(#[unsafe(no_mangle)] unsafe extern "C-unwind" fn #symbols #heading { #forward })*
            };
        };
    }
}

/// Statements that replace each pointer by what the body takes. `unless_null` unwraps a variable's `Option`.
fn conversion(arguments: &[Argument], unless_null: impl Fn(&str) -> TokenStream) -> TokenStream {
    let statement = |Argument { ident, name, kind, .. }: &Argument| match kind {
        // SAFETY, for all three: the contract of every function.
        Kind::Array(Intent::In) => quote!(let #ident = unsafe { In::ample(#name, #ident) };),
        Kind::Array(_) => quote!(let #ident = unsafe { Out::ample(#name, #ident) };),
        Kind::Variable(_) => {
            let unwrapping = unless_null(name);
            quote!(let #ident = unsafe { Var::unless_null(#ident) } #unwrapping;)
        }
        _ => quote!(),
    };
    arguments.iter().map(statement).collect()
}

fn rule(CodeRule { ifail, rule, argument, code }: &CodeRule) -> TokenStream {
    let rule = rule.as_ref().map_or(quote!(None), |rule| quote!(Some(Rule::#rule)));
    let argument = argument.as_ref().map_or(quote!(None), |name| quote!(Some(stringify!(#name))));
    quote!(CodeRule { ifail: #ifail, rule: #rule, argument: #argument, code: Code::#code })
}
