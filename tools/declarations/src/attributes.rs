//! Takes our own attributes off an item, since the compiler does not know them.

use syn::parse::Parse;
use syn::punctuated::Punctuated;
use syn::{Attribute, Expr, ExprLit, Lit, Result, Token};

fn take(attributes: &mut Vec<Attribute>, name: &str) -> Vec<Attribute> {
    attributes.extract_if(.., |attribute| attribute.path().is_ident(name)).collect()
}

/// What the attributes called `name` list between commas. One without parentheses lists nothing.
pub fn take_list<T: Parse>(attributes: &mut Vec<Attribute>, name: &str) -> Result<Vec<T>> {
    let mut items = vec![];
    for attribute in take(attributes, name) {
        if attribute.meta.require_path_only().is_err() {
            items.extend(attribute.parse_args_with(Punctuated::<T, Token![,]>::parse_terminated)?);
        }
    }
    Ok(items)
}

/// The lines of the doc comment.
pub fn take_doc(attributes: &mut Vec<Attribute>) -> Vec<String> {
    let line = |attribute: Attribute| match &attribute.meta.require_name_value().ok()?.value {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => {
            let text = text.value();
            Some(text.strip_prefix(' ').unwrap_or(&text).into())
        }
        _ => None,
    };
    take(attributes, "doc").into_iter().filter_map(line).collect()
}
