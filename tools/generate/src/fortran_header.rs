//! Has cbindgen write nagshim.h, from the raw signatures of the exports.

use crate::table::Table;
use declarations::{Kind, Routine, Signature};
use quote::quote;

const COMPLEX: &str = "/// Fortran's double precision COMPLEX.
#[repr(C)] pub struct Complex { pub re: f64, pub im: f64 }\n";

pub fn source(table: &Table) -> String {
    let settings = tempfile::tempdir().unwrap();
    let [configuration, items] =
        ["cbindgen.toml", "items.rs"].map(|name| settings.path().join(name));
    let mut rust = if table.uses("Complex") { COMPLEX } else { "" }.to_owned();
    std::fs::write(&configuration, include_str!("../templates/cbindgen.toml")).unwrap();
    let mut configuration = cbindgen::Config::from_file(configuration).unwrap();
    for interface in &table.interfaces {
        let (name, signature) = (&interface.rust_type, &interface.signature);
        let heading = heading(signature);
        rust += &format!(
            "{}pub type {name} = Option<extern \"C\" fn{heading}>;\n",
            comment(&signature.doc)
        );
        configuration.export.rename.insert(name.to_string(), format!("nagshim_{}", signature.name));
    }
    rust.extend(table.routines.iter().map(functions));
    std::fs::write(&items, rust).unwrap();
    let (builder, mut text) = (cbindgen::Builder::new().with_config(configuration), vec![]);
    builder.with_src(items).generate().expect("cbindgen reads the signatures").write(&mut text);
    String::from_utf8(text).unwrap()
}

fn comment(lines: &[String]) -> String {
    lines.iter().map(|line| format!("/// {line}").trim_end().to_owned() + "\n").collect()
}

fn heading(signature: &Signature) -> String {
    let parameters = signature.raw_parameters().into_iter();
    let declare = |(name, raw_type): (syn::Ident, _)| {
        format!("{}: {raw_type}", name.to_string().trim_start_matches('_'))
    };
    let result = signature.raw_result();
    format!("({}){}", Vec::from_iter(parameters.map(declare)).join(", "), quote!(#result))
}

/// One for each of its symbols.
fn functions(routine: &Routine) -> String {
    let (signature, mut doc) = (&routine.signature, routine.signature.doc.clone());
    let long_names = Vec::from_iter(routine.long_names.iter().map(ToString::to_string));
    if !long_names.is_empty() {
        let plural = if long_names.len() > 1 { "s" } else { "" };
        doc.extend([String::new(), format!("Long name{plural}: {}.", long_names.join(", "))]);
    }
    let arguments = signature.arguments.iter();
    let arrays =
        arguments.filter(|one| matches!(one.kind, Kind::Array(_) | Kind::Letter | Kind::Text));
    let arrays = Vec::from_iter(arrays.map(|array| format!("[{};]", array.name))).join(", ");
    let marks = if arrays.is_empty() {
        arrays
    } else {
        format!("/// cbindgen:ptrs-as-arrays=[{arrays}]\n")
    };
    let other_name =
        [format!("{}_, by the symbol that -fsecond-underscore gives it.", signature.name)];
    let function = |(symbol, doc): (syn::Ident, &[String])| {
        let (doc, heading) = (comment(doc), heading(signature));
        format!("{doc}{marks}#[no_mangle] pub extern \"C\" fn {symbol}{heading} {{}}\n")
    };
    routine.symbols().into_iter().zip([&doc[..], &other_name]).map(function).collect()
}
