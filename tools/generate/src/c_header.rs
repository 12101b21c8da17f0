//! Writes the header of the C Library's interface, by filling in its template.

use crate::layout::listed;
use crate::table::Table;
use declarations::{Argument, CFunction, Intent, Kind};

pub fn source(table: &Table) -> String {
    let codes = table.c_codes.iter().map(|(name, value)| format!("#define {name} {value}\n"));
    let enumerations = table.c_enumerations.iter().map(|(name, members)| {
        let members =
            Vec::from_iter(members.iter().map(|(name, value)| format!("{name} = {value}")));
        format!("{} }} {name};\n", listed("typedef enum { ", &members, "\n    "))
    });
    include_str!("../templates/nag_c_library.h")
        .replace("@codes@", &String::from_iter(codes))
        .replace("@enumerations@", &String::from_iter(enumerations))
        .replace(
            "@functions@",
            &Vec::from_iter(table.c_functions.iter().map(declarations)).join("\n"),
        )
}

fn declarations(function: &CFunction) -> String {
    let notes = String::from_iter(function.signature.doc.iter().map(|line| format!("\n   {line}")));
    let names = function.names().into_iter();
    let prototypes = String::from_iter(names.map(|name| prototype(function, &name.to_string())));
    format!(
        "/* Does what {} does.{notes} */\n{prototypes}",
        function.twin.to_string().to_uppercase()
    )
}

pub fn prototype(function: &CFunction, name: &str) -> String {
    let parameters = function.signature.arguments.iter().map(parameter);
    let parameters = Vec::from_iter(parameters.chain(["NagError *fail".into()]));
    listed(&format!("void {name}("), &parameters, "\n    ") + ");\n"
}

fn parameter(Argument { name, kind, element, .. }: &Argument) -> String {
    let c_type = if element == "f64" { "double".into() } else { element.to_string() };
    match kind {
        Kind::Array(Intent::In) => format!("const {c_type} {name}[]"),
        Kind::Array(_) => format!("{c_type} {name}[]"),
        Kind::Variable(_) => format!("{c_type} *{name}"),
        _ => format!("{c_type} {name}"),
    }
}
