//! The exports of a C function, one for each of its names.

use crate::quick;
use declarations::{Argument, CFunction, CodeRule, Intent, Kind};
use proc_macro2::TokenStream;
use quote::quote;

pub fn expand(function: CFunction) -> TokenStream {
    let (arguments, body) = (&function.signature.arguments, &function.body);
    let parameter = |argument @ Argument { ident, kind, element, .. }: &Argument| {
        (ident.clone(), if *kind == Kind::Value { quote!(#element) } else { argument.raw_type() })
    };
    let parameters = Vec::from_iter(arguments.iter().map(parameter));
    let (names, types): (Vec<_>, Vec<_>) = parameters.iter().cloned().unzip();
    let heading = quote!((#(#names: #types,)* fail: *mut NagError));
    let attempt = function.quick.as_ref().map(|attempt| {
        let conversion = conversion(arguments, |_| quote!(?));
        let is_done = quick::silently(&parameters, &conversion, attempt);
        quote!(if #is_done { return fail.succeed(); } detect();)
    });
    let conversion = conversion(arguments, |name| quote!(.ok_or_else(|| is_null(call, #name))?));
    let numbers = arguments.iter().filter(|one| one.kind == Kind::Value && one.element == "f64");
    let numbers = numbers.map(|number| &number.ident);
    let (short, c_names) = (&body.sig.ident, arguments.iter().map(|argument| &argument.name));
    let (c_string, rules) = (format!("{short}\0"), function.codes.iter().map(rule));
    let (symbols, forward) = (function.names(), quote!(unsafe { entry(#(#names,)* fail) }));
    quote! {
        #[allow(clippy::too_many_arguments, reason = "they are NAG's")]
        #[inline(always)]
        #body

        const _: () = {
            static FUNCTION: Function =
                Function { name: #c_string, arguments: &[#(#c_names),*], codes: &[#(#rules),*] };

            // A handler may throw a C++ exception, which must pass through.
            #[inline(never)]
            unsafe extern "C-unwind" fn entry #heading {
                // SAFETY: the contract of every function.
                let fail = unsafe { Fail::at(fail) };
                #attempt
                FUNCTION.guarded(fail, #[inline(always)] |call| {
                    // This keeps arithmetic on them from being moved to where the caller's traps are on.
                    #(let #numbers = std::hint::black_box(#numbers);)*
                    #conversion
                    #short(call, #(#names),*)
                })
            }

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
