//! A function of the NAG C Library.

use crate::attributes::{take_doc, take_list};
use crate::routine::Signature;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Expr, Ident, ItemFn, LitInt, Result, Token};

pub struct CFunction {
    /// Without the argument `fail`.
    pub signature: Signature,
    pub long_names: Vec<Ident>,
    /// The Fortran routine whose body it calls.
    pub twin: Ident,
    pub codes: Vec<CodeRule>,
    /// As for a [`Routine`](crate::Routine).
    pub quick: Option<Expr>,
    /// The safe function, without our attributes.
    pub body: ItemFn,
}

/// `IFAIL [if RULE] [for ARGUMENT] => CODE`.
pub struct CodeRule {
    pub ifail: LitInt,
    pub rule: Option<Ident>,
    pub argument: Option<Ident>,
    pub code: Ident,
}

impl Parse for CodeRule {
    fn parse(input: ParseStream) -> Result<Self> {
        let ifail = input.parse()?;
        let rule = input.parse::<Option<Token![if]>>()?.map(|_| input.parse()).transpose()?;
        let argument = input.parse::<Option<Token![for]>>()?.map(|_| input.parse()).transpose()?;
        input.parse::<Token![=>]>()?;
        Ok(Self { ifail, rule, argument, code: input.parse()? })
    }
}

impl CFunction {
    /// Reads a function that has the attribute `c_function`.
    pub fn read(mut body: ItemFn) -> Result<Self> {
        let twin = take_list(&mut body.attrs, "twin")?.pop();
        Ok(Self {
            twin: twin.ok_or(Error::new_spanned(&body.sig.ident, "name its #[twin(...)]"))?,
            signature: Signature::take(take_doc(&mut body.attrs), &mut body.sig)?,
            long_names: take_list(&mut body.attrs, "c_function")?,
            codes: take_list(&mut body.attrs, "codes")?,
            quick: take_list(&mut body.attrs, "quick")?.pop(),
            body,
        })
    }

    /// The short name, and then the long ones.
    pub fn names(&self) -> Vec<Ident> {
        [&self.body.sig.ident].into_iter().chain(&self.long_names).cloned().collect()
    }
}
