//! The attempt that a routine of one point makes before it enters its boundary. `abi::call::quick` explains it.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, Ident};

/// An expression for whether the `attempt` did the work, after the `conversion` of the raw `parameters`.
pub fn silently(
    parameters: &[(Ident, TokenStream)],
    conversion: &TokenStream,
    attempt: &Expr,
) -> TokenStream {
    let (names, types): (Vec<_>, Vec<_>) = parameters.iter().cloned().unzip();
    quote!({
        struct Arguments(#(#types),*);
        impl Attempt for Arguments {
            #[inline(always)]
            #[allow(unused_variables, reason = "an attempt need not use every argument")]
            fn run<T: OnePoint>(self, call: &mut Call) -> Option<()> {
                let Self(#(#names),*) = self;
                #conversion
                #attempt
            }
        }
        silently(Arguments(#(#names),*))
    })
}
