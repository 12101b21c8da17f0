//! The attributes that turn the safe functions of nagshim's src/abi into exports. docs/architecture.md shows their use.
//!
//! An export converts its pointers in one short unsafe block, and calls the safe function inside a boundary. All that
//! it names comes from `abi::prelude`, and from `abi::c_library::prelude` for C.

mod c_function;
mod quick;
mod routine;

use declarations::{CFunction, Interface, Routine};
use proc_macro::TokenStream;
use proc_macro2::TokenStream as Tokens;
use quote::quote;
use syn::Error;

/// Exports a Fortran routine. The attribute lists its long names.
#[proc_macro_attribute]
pub fn routine(names: TokenStream, item: TokenStream) -> TokenStream {
    let (names, item) = (Tokens::from(names), Tokens::from(item));
    let read = syn::parse2(quote!(#[routine(#names)] #item)).and_then(Routine::read);
    read.map_or_else(Error::into_compile_error, routine::expand).into()
}

/// Exports a function of the C Library. The attribute lists its long names.
#[proc_macro_attribute]
pub fn c_function(names: TokenStream, item: TokenStream) -> TokenStream {
    let (names, item) = (Tokens::from(names), Tokens::from(item));
    let read = syn::parse2(quote!(#[c_function(#names)] #item)).and_then(CFunction::read);
    read.map_or_else(Error::into_compile_error, c_function::expand).into()
}

/// Declares the type of a procedure that callers pass.
#[proc_macro_attribute]
pub fn interface(_: TokenStream, item: TokenStream) -> TokenStream {
    let expand = |Interface { signature, rust_type }| {
        let types = signature.raw_parameters().into_iter().map(|parameter| parameter.1);
        let result = signature.raw_result();
        quote!(pub type #rust_type = Option<unsafe extern "C-unwind" fn(#(#types),*) #result>;)
    };
    syn::parse(item).and_then(Interface::read).map_or_else(Error::into_compile_error, expand).into()
}
