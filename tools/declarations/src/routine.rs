//! A Fortran routine, and the interface of a procedure that is passed to one.

use crate::argument::{Argument, Kind, names_of};
use crate::attributes::{take_doc, take_list};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Error, Expr, FnArg, ForeignItemFn, Ident, ItemFn, Result, ReturnType, Type};

/// What a caller sees of a routine or of a procedure.
pub struct Signature {
    pub name: String,
    /// Line by line.
    pub doc: Vec<String>,
    /// With IFAIL, if there is one.
    pub arguments: Vec<Argument>,
    /// The type of a function's result.
    pub result: Option<Ident>,
}

pub struct Routine {
    pub signature: Signature,
    pub long_names: Vec<Ident>,
    /// Whether its body takes a `Call`. Otherwise it reads no argument, and cannot fail.
    pub takes_call: bool,
    /// For a routine that takes a `Call` but has no IFAIL, the IFAIL that it acts on.
    pub fixed_ifail: Option<Expr>,
    /// An attempt at the ordinary case of one point, in numbers of the type `T`.
    pub quick: Option<Expr>,
    /// The safe function, without our attributes.
    pub body: ItemFn,
}

pub struct Interface {
    pub signature: Signature,
    /// The type of an argument that has this interface: its name in camel case.
    pub rust_type: Ident,
}

fn is_call(parameter: &FnArg) -> bool {
    matches!(parameter, FnArg::Typed(typed) if matches!(*typed.ty, Type::Reference(_)))
}

impl Signature {
    /// Takes our attributes off the arguments. A `Call` is not one of them.
    pub(crate) fn take(doc: Vec<String>, function: &mut syn::Signature) -> Result<Self> {
        let parameters = function.inputs.iter_mut().filter(|parameter| !is_call(parameter));
        let arguments = parameters.map(Argument::take).collect::<Result<_>>()?;
        let result = match &function.output {
            ReturnType::Default => None,
            ReturnType::Type(_, result) => match names_of(result)? {
                (outer, inner) if outer == "Checked" => inner,
                (outer, _) => Some(outer),
            },
        };
        Ok(Self { name: function.ident.to_string(), doc, arguments, result })
    }

    fn check_sizes(&self) -> Result<()> {
        let is_wrong = |argument: &&Argument| match argument.kind {
            Kind::Array(_) => argument.size.is_empty(),
            Kind::Text => false,
            _ => !argument.size.is_empty(),
        };
        match self.arguments.iter().find(is_wrong) {
            Some(wrong) => {
                Err(Error::new_spanned(&wrong.ident, "arrays, and only they, need a size"))
            }
            None => Ok(()),
        }
    }

    /// The name and the type of all that Fortran passes.
    pub fn raw_parameters(&self) -> Vec<(Ident, TokenStream)> {
        let lengths = self.arguments.iter().filter_map(Argument::hidden_length);
        let declared = self.arguments.iter().map(|one| (one.ident.clone(), one.raw_type()));
        declared.chain(lengths.map(|length| (length, quote!(usize)))).collect()
    }

    pub fn raw_result(&self) -> Option<TokenStream> {
        self.result.as_ref().map(|result| quote!(-> #result))
    }
}

impl Routine {
    /// Reads a function that has the attribute `routine`.
    pub fn read(mut body: ItemFn) -> Result<Self> {
        let takes_call = body.sig.inputs.first().is_some_and(is_call);
        let mut signature = Signature::take(take_doc(&mut body.attrs), &mut body.sig)?;
        let fixed_ifail = take_list(&mut body.attrs, "without_ifail")?.pop();
        if takes_call && fixed_ifail.is_none() {
            signature.arguments.push(Argument::ifail());
        }
        if !takes_call && let Some(used) = signature.arguments.iter().find(|one| one.is_used()) {
            return Err(Error::new_spanned(&used.ident, "to use an argument, take a Call first"));
        }
        signature.check_sizes()?;
        let long_names = take_list(&mut body.attrs, "routine")?;
        let quick = take_list(&mut body.attrs, "quick")?.pop();
        Ok(Self { signature, long_names, takes_call, fixed_ifail, quick, body })
    }

    pub fn has_ifail(&self) -> bool {
        self.takes_call && self.fixed_ifail.is_none()
    }

    pub fn is_constant(&self) -> bool {
        !self.takes_call && self.signature.result.is_some()
    }

    /// With -fsecond-underscore, a name that has an underscore gets two more.
    pub fn symbols(&self) -> Vec<Ident> {
        let name = &self.signature.name;
        let endings = &["_", "__"][..1 + usize::from(name.contains('_'))];
        endings.iter().map(|ending| format_ident!("{name}{ending}")).collect()
    }
}

impl Interface {
    /// Reads a function without a body that has the attribute `interface`.
    pub fn read(mut function: ForeignItemFn) -> Result<Self> {
        let signature = Signature::take(take_doc(&mut function.attrs), &mut function.sig)?;
        signature.check_sizes()?;
        let words = signature.name.split('_').map(|word| word[..1].to_uppercase() + &word[1..]);
        Ok(Self { rust_type: format_ident!("{}", String::from_iter(words)), signature })
    }
}
