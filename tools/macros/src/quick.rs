//! The attempts that a routine of one point makes before it enters its boundary. `abi::call::quick` explains them.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, Ident};

/// The parts of an export, as statements.
pub struct Export<'a> {
    pub abi: &'a str,
    pub parameters: &'a [(Ident, TokenStream)],
    /// Sets the standard floating-point `environment`.
    pub enter: TokenStream,
    pub work: TokenStream,
    /// Tells the caller that all went well.
    pub succeed: TokenStream,
}

impl Export<'_> {
    pub fn body(&self) -> TokenStream {
        let Self { enter, work, .. } = self;
        quote!(#enter #work)
    }

    /// It only jumps to one helper or the other, so a CPU without silent numbers saves no registers for them.
    pub fn quick_body(&self, conversion: TokenStream, attempt: &Expr) -> TokenStream {
        let Self { abi, parameters, enter, work, succeed } = self;
        let (names, types): (Vec<_>, Vec<_>) = parameters.iter().cloned().unzip();
        let (heading, arguments) = (quote!((#(#names: #types),*)), quote!((#(#names),*)));
        // SAFETY, for the calls of the helpers: they have the export's own contract.
        quote! {
            struct Arguments(#(#types),*);

            impl Attempt for Arguments {
                #[inline(always)]
                #[allow(unused_variables, reason = "an attempt need not use every argument")]
                fn run<T: OnePoint>(self, call: &mut Call) -> Option<()> {
                    let Self #arguments = self;
                    #conversion
                    #attempt
                }
            }

            #[inline(never)]
            unsafe extern #abi fn silent #heading {
                let is_done = silently(Arguments #arguments);
                if is_done { #succeed } else { unsafe { checked #arguments } }
            }

            #[inline(never)]
            unsafe extern #abi fn checked #heading {
                detect();
                #enter
                if succeeds::<f64>(Arguments #arguments) { #succeed } else { #work }
            }

            unsafe { if is_detected() { silent #arguments } else { checked #arguments } }
        }
    }
}
