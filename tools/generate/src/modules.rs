//! Writes the Fortran modules: one for each letter that begins some chapter's names.

use crate::layout::{NOTICE, extents};
use crate::table::{Table, paragraphs, uses};
use declarations::{Argument, Intent, Kind, Routine, Signature};
use std::collections::BTreeMap;
use syn::Ident;

/// What the chapters of a letter are about.
fn subject(module: &str) -> &'static str {
    match module.trim_start_matches("nag_f77_").trim_end_matches("_chapter") {
        "a" => "What the library says of itself",
        "c" => "Roots, series and transforms",
        "d" => "Integrals and differential equations",
        "e" => "Interpolation and fitting",
        "f" => "Linear algebra",
        "g" => "Statistics and random numbers",
        "h" => "Operations research",
        "m" => "Sorting",
        "p" => "Errors of a program's own routines",
        "s" => "Special functions",
        "x" => "Constants and output",
        _ => "What NAG does not have",
    }
}

/// The name of each module that has routines, and those routines.
pub fn by_module(table: &Table) -> BTreeMap<String, Vec<&Routine>> {
    let mut modules = BTreeMap::<_, Vec<_>>::new();
    for routine in &table.routines {
        let module = match &routine.signature.name {
            name if name.starts_with("nagshim") => "nagshim_extensions".into(),
            name => format!("nag_f77_{}_chapter", &name[..1]),
        };
        modules.entry(module).or_default().push(routine);
    }
    modules
}

pub fn source(table: &Table) -> String {
    let (mut chapters, mut aliases, mut imports) = (String::new(), String::new(), String::new());
    for (name, routines) in by_module(table) {
        chapters += &module(table, &name, &routines);
        imports += &format!("  use {name}\n");
        let of_routine = |routine: &&Routine| {
            let alias = |long| format!("    {long} => {}", routine.signature.name);
            Vec::from_iter(routine.long_names.iter().map(alias))
        };
        let renamings = Vec::from_iter(routines.iter().flat_map(of_routine));
        // A statement may have at most 255 continuation lines.
        for part in renamings.chunks(200) {
            aliases += &format!("  use {name}, only: &\n{}\n", part.join(", &\n"));
        }
    }
    include_str!("../templates/nag_library.f90")
        .replace("@notice@", NOTICE)
        .replace("@chapters@\n", &chapters)
        .replace("@aliases@\n", &aliases)
        .replace("@imports@\n", &imports)
}

fn module(table: &Table, name: &str, routines: &[&Routine]) -> String {
    let arguments = routines.iter().flat_map(|routine| &routine.signature.arguments);
    let procedures = arguments.filter(|argument| argument.kind == Kind::Procedure);
    let interfaces = procedures.map(|procedure| table.interface_of(procedure));
    let interfaces = BTreeMap::from_iter(interfaces.map(|one| (one.name.as_str(), one)));
    let mut all =
        routines.iter().map(|routine| &routine.signature).chain(interfaces.values().copied());
    let has_reals = all.any(|signature| uses(signature, "f64") || uses(signature, "Complex"));

    let mut text = format!("! {}.\nmodule {name}\n", subject(name));
    text += match has_reals {
        true => "  use nag_precisions, only: nag_wp\n  implicit none\n  private :: nag_wp\n",
        false => "  implicit none\n",
    };
    text.extend(interfaces.keys().map(|interface| format!("  private :: {interface}\n")));
    if !interfaces.is_empty() {
        let bodies =
            Vec::from_iter(interfaces.values().map(|one| interface_body(table, one, false)));
        text += &format!("\n  abstract interface\n{}  end interface\n", bodies.join("\n"));
    }
    let body =
        |routine: &&Routine| interface_body(table, &routine.signature, routine.is_constant());
    let bodies = Vec::from_iter(routines.iter().map(body)).join("\n");
    text + &format!("\n  interface\n{bodies}  end interface\nend module {name}\n\n")
}

pub fn fortran_type(rust_type: &Ident) -> &'static str {
    match rust_type.to_string().as_str() {
        "f64" => "real(nag_wp)",
        "Complex" => "complex(nag_wp)",
        "Integer" => "integer",
        "Logical" => "logical",
        "c_char" => "character(*)",
        other => panic!("{other} has no Fortran type"),
    }
}

pub fn interface_body(table: &Table, signature: &Signature, is_pure: bool) -> String {
    let Signature { name, arguments, result, .. } = signature;
    let kind = if result.is_some() { "function" } else { "subroutine" };
    let pure = if is_pure { "pure " } else { "" };
    let result = result.as_ref().map_or(String::new(), |rust| format!("{} ", fortran_type(rust)));
    let names = Vec::from_iter(arguments.iter().map(|argument| argument.name.as_str()));
    let list = Vec::from_iter(names.chunks(15).map(|line| line.join(", ")));
    let mut lines =
        Vec::from_iter(paragraphs(signature)[0].lines().map(|line| format!("! {line}")));
    lines.push(format!("{pure}{result}{kind} {name}({})", list.join(", &\n      ")));
    lines.push("  import".into());
    lines.extend(arguments.iter().map(|argument| declaration(table, argument)));
    lines.push(format!("end {kind} {name}"));
    lines.iter().map(|line| format!("    {line}\n")).collect()
}

pub fn meaning(argument: &Argument) -> &str {
    if argument.comment.is_empty() { "not used" } else { &argument.comment }
}

/// The last extent is `*`, so that a caller's array may be of any size.
fn declaration(table: &Table, argument: &Argument) -> String {
    let intent = match argument.intent() {
        Some(Intent::In) => ", intent(in)",
        Some(Intent::Out) => ", intent(out)",
        Some(Intent::InOut) => ", intent(inout)",
        Some(Intent::Either) | None => "",
    };
    let of_type = match argument.kind {
        Kind::Procedure => format!("procedure({})", table.interface_of(argument).name),
        _ => fortran_type(&argument.element).into(),
    };
    let (dimensions, size) = match &argument.size[..] {
        [] => Default::default(),
        [len] => ("(*)".into(), format!("({}) ", extents([len]))),
        [leading @ .., _] => (format!("({}, *)", extents(leading)), String::new()),
    };
    let declaration = format!("{of_type}{intent} :: {}{dimensions}", argument.name);
    format!("  {declaration:40} ! {size}{}", meaning(argument))
}
