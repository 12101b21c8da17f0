//! Writes the Fortran modules, by filling in `nag_library.in`.

use crate::exports::{Argument, Export};

/// How the names in each module begin.
const MODULES: [&str; 6] = ["a", "e", "f", "p", "x", "nagshim"];

pub fn source(exports: &[Export]) -> String {
    let mut text = include_str!("nag_library.in").to_owned();
    for letter in MODULES {
        let members = || exports.iter().filter(|export| export.name.starts_with(letter));
        let interfaces: Vec<_> = members().map(interface).collect();
        let aliases: Vec<_> = members()
            .flat_map(|export| {
                export.long_names.iter().map(|long| format!("    {long} => {}", export.name))
            })
            .collect();
        text = text
            .replace(&format!("@{letter} interfaces@\n"), &interfaces.join("\n"))
            .replace(&format!("@{letter} aliases@"), &aliases.join(", &\n"));
    }
    text
}

pub fn fortran_type(rust_type: &str) -> &'static str {
    match rust_type {
        "f64" => "real(nag_wp)",
        "Integer" => "integer",
        "Logical" => "logical",
        "c_char" => "character(*)",
        other => panic!("{other} has no Fortran type"),
    }
}

fn interface(export: &Export) -> String {
    let Export { name, summary, arguments, result, is_pure, .. } = export;
    let kind = if result.is_some() { "function" } else { "subroutine" };
    let pure = if *is_pure && result.is_some() { "pure " } else { "" };
    let result =
        result.as_deref().map_or(String::new(), |rust| fortran_type(rust).to_owned() + " ");
    let names: Vec<_> = arguments.iter().map(|argument| argument.name.as_str()).collect();
    let list: Vec<_> = names.chunks(15).map(|line| line.join(", ")).collect();
    let mut lines: Vec<_> = summary.iter().map(|line| format!("! {line}")).collect();
    lines.push(format!("{pure}{result}{kind} {name}({})", list.join(", &\n      ")));
    lines.push("  import".into());
    lines.extend(arguments.iter().map(declaration));
    lines.push(format!("end {kind} {name}"));
    lines.iter().map(|line| format!("    {line}\n")).collect()
}

fn declaration(Argument { name, rust_type, intent, dimensions, comment }: &Argument) -> String {
    let intent = intent.map_or(String::new(), |intent| format!(", intent({intent})"));
    let declaration = format!("{}{intent} :: {name}{dimensions}", fortran_type(rust_type));
    format!("  {declaration:40} ! {comment}")
}
