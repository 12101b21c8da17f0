//! One argument, as its type, its attributes and its comment describe it.

use crate::attributes::{take_doc, take_list};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{Error, Expr, FnArg, GenericArgument, Ident, Pat, PatType, PathArguments, Result, Type};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Intent {
    In,
    Out,
    InOut,
    /// Another argument says whether it is read or written.
    Either,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A number that the body gets by value.
    Value,
    Variable(Intent),
    Array(Intent),
    /// A CHARACTER option, of which only the first letter counts.
    Letter,
    /// A whole string, or an array of them.
    Text,
    /// One of the caller's procedures. Its type names an interface.
    Procedure,
}

pub struct Argument {
    /// As the caller knows it.
    pub name: String,
    /// As the body knows it, which is with an underscore first if the body does not use it.
    pub ident: Ident,
    pub kind: Kind,
    /// The type of the number, of each element, or of the procedure.
    pub element: Ident,
    /// The extent of each dimension, in terms of the other arguments.
    pub size: Vec<Expr>,
    pub comment: String,
}

const NUMBERS: [&str; 4] = ["f64", "Integer", "Logical", "Complex"];

/// The name of a type, and of the one in its angle brackets.
pub fn names_of(of: &Type) -> Result<(Ident, Option<Ident>)> {
    let Type::Path(path) = of else { return Err(Error::new_spanned(of, "expected a type's name")) };
    let last = path.path.segments.last().expect("a path has a segment");
    let inner = match &last.arguments {
        PathArguments::AngleBracketed(list) => match list.args.first() {
            Some(GenericArgument::Type(inner)) => Some(names_of(inner)?.0),
            _ => None,
        },
        _ => None,
    };
    Ok((last.ident.clone(), inner))
}

impl Argument {
    /// Takes our attributes off the `parameter`.
    pub fn take(parameter: &mut FnArg) -> Result<Self> {
        let FnArg::Typed(PatType { attrs, pat, ty, .. }) = parameter else {
            return Err(Error::new_spanned(parameter, "a routine has no self"));
        };
        let Pat::Ident(pattern) = &**pat else {
            return Err(Error::new_spanned(pat, "an argument needs a plain name"));
        };
        let (outer, inner) = names_of(ty)?;
        let kind = match outer.to_string().as_str() {
            "In" => Kind::Array(Intent::In),
            "Out" => Kind::Array(Intent::Out),
            "InOut" => Kind::Array(Intent::InOut),
            "Var" => Kind::Variable(Intent::Out),
            "InOutVar" => Kind::Variable(Intent::InOut),
            "EitherVar" => Kind::Variable(Intent::Either),
            "Letter" => Kind::Letter,
            "Text" => Kind::Text,
            name if NUMBERS.contains(&name) || name.starts_with("Nag_") => Kind::Value,
            _ => Kind::Procedure,
        };
        let is_string = matches!(kind, Kind::Letter | Kind::Text);
        Ok(Self {
            name: pattern.ident.unraw().to_string().trim_start_matches('_').into(),
            ident: pattern.ident.clone(),
            kind,
            element: if is_string { format_ident!("c_char") } else { inner.unwrap_or(outer) },
            size: take_list(attrs, "size")?,
            comment: take_doc(attrs).join(" "),
        })
    }

    /// The argument that a routine gets without declaring it.
    pub fn ifail() -> Self {
        Self {
            name: "ifail".into(),
            ident: format_ident!("ifail"),
            kind: Kind::Variable(Intent::InOut),
            element: format_ident!("Integer"),
            size: vec![],
            comment: "error mode in, error code out".into(),
        }
    }

    pub fn is_used(&self) -> bool {
        !self.ident.to_string().starts_with('_')
    }

    /// `None` for a procedure.
    pub fn intent(&self) -> Option<Intent> {
        match self.kind {
            Kind::Variable(intent) | Kind::Array(intent) => Some(intent),
            Kind::Value | Kind::Letter | Kind::Text => Some(Intent::In),
            Kind::Procedure => None,
        }
    }

    /// Its type as Fortran passes it.
    pub fn raw_type(&self) -> TokenStream {
        let element = &self.element;
        match self.intent() {
            None => quote!(#element),
            Some(Intent::In) => quote!(*const #element),
            Some(_) => quote!(*mut #element),
        }
    }

    /// The length that Fortran passes with a string, after all the other arguments.
    pub fn hidden_length(&self) -> Option<Ident> {
        matches!(self.kind, Kind::Letter | Kind::Text).then(|| format_ident!("{}_len", self.name))
    }
}
