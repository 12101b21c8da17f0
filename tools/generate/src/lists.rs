//! Writes the table in the forms that the compiler, the linker, the scanner and the tests read.

use crate::layout::{Files, NOTICE};
use crate::modules::by_module;
use crate::table::{Table, codes_in, paragraphs};
use declarations::{CFunction, Routine};

/// Each chapter's mod.rs, so that a new routine is one file.
pub fn chapter_modules(table: &Table) -> Files {
    let file = |(chapter, modules): (&String, &Vec<String>)| {
        let title = table.titles.get(chapter).cloned();
        let title = title.unwrap_or_else(|| format!("//! Chapter {}.\n", chapter.to_uppercase()));
        let list = String::from_iter(modules.iter().map(|module| format!("pub mod {module};\n")));
        (
            format!("src/abi/{chapter}/mod.rs"),
            format!("{title}\n// `make header` writes this list.\n{list}"),
        )
    };
    table.chapters.iter().map(file).collect()
}

/// All that the libraries export, in order.
pub fn symbols(table: &Table) -> Vec<String> {
    let fortran = table.routines.iter().flat_map(Routine::symbols);
    let all = fortran.chain(table.c_functions.iter().flat_map(CFunction::names));
    let mut symbols = Vec::from_iter(all.map(|symbol| symbol.to_string()));
    symbols.extend(table.other_symbols.iter().cloned());
    symbols.sort();
    symbols
}

pub fn rust_table(table: &Table) -> String {
    let row = |routine: &Routine| {
        let (name, arguments) = (&routine.signature.name, routine.signature.arguments.len());
        let long_names = Vec::from_iter(routine.long_names.iter().map(ToString::to_string));
        let doc = paragraphs(&routine.signature);
        let codes = Vec::from_iter(doc.iter().flat_map(|text| codes_in(text)).map(|item| item.0));
        format!(
            "    Routine {{\n        name: {name:?}, arguments: {arguments}, \
             is_constant: {}, has_ifail: {},\n        \
             codes: &{codes:?}, c_twin: {:?},\n        long_names: &[\n{}        ],\n    }},\n",
            routine.is_constant(),
            routine.has_ifail(),
            table.twin_of(routine).map(|twin| &twin.signature.name),
            String::from_iter(long_names.iter().map(|long| format!("            {long:?},\n"))),
        )
    };
    let modules = by_module(table).into_keys().map(|module| format!("    {module:?},\n"));
    include_str!("../templates/table.rs.in")
        .replace("@notice@", NOTICE)
        .replace("@routines@\n", &String::from_iter(table.routines.iter().map(row)))
        .replace("@modules@\n", &String::from_iter(modules))
}
