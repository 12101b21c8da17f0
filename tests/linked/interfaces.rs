//! The exports, the header and the module agree in names and arguments.
//!
//! cbindgen makes the header from the exports, and `make header` keeps it current. gfortran's
//! own reading of the module is compared with that header here.

use crate::support::{LIBRARIES, Scratch, read, source};
use crate::table::{ROUTINES, SYMBOLS};
use std::collections::BTreeMap;

/// For each symbol, its result type, then `type name` for each argument.
type Prototypes = BTreeMap<String, Vec<String>>;

fn prototypes(c: &str) -> Prototypes {
    let c = c.replace("nagshim_int", "int").replace("[]", "").replace(" (", "(");
    let statements = c
        .split_inclusive(");")
        .filter_map(|statement| statement.strip_suffix(");")?.rsplit_once('('));
    let words =
        |text: &str| text.replace('*', " ").split_whitespace().collect::<Vec<_>>().join(" ");
    statements
        .filter_map(|(before, arguments)| {
            let (result, symbol) = before.lines().last()?.split_once(' ')?;
            let arguments = arguments
                .split(',')
                .map(words)
                .filter(|argument| !["", "void"].contains(&&**argument));
            let signature = [result.to_owned()].into_iter().chain(arguments).collect();
            ["void", "double", "int"].contains(&result).then(|| (symbol.to_owned(), signature))
        })
        .collect()
}

fn header() -> Prototypes {
    let header = prototypes(&read(source("include/nagshim.h")));
    assert_eq!(
        header["e02aff_"],
        ["void", "const int nplus1", "const double f", "double a", "int ifail"]
    );
    header
}

#[test]
fn the_module_matches_the_header() {
    // gfortran prints C prototypes for external procedures, so each interface body is made one.
    let (module, mut procedures, mut in_interface) =
        (read(source("include/nag_library.f90")), String::new(), false);
    for line in module.lines().map(str::trim) {
        match line {
            "interface" | "end interface" => in_interface = line == "interface",
            "import" => {}
            _ if in_interface => procedures += &(line.replace("nag_wp", "kind(1d0)") + "\n"),
            _ => {}
        }
    }
    let scratch = Scratch::new();
    scratch.write("procedures.f90", procedures);
    let printed =
        scratch.shell("gfortran -fsyntax-only -fc-prototypes-external procedures.f90").success();
    let printed = printed.replace("int_least32_t", "int");
    let mut expected = header();
    assert_eq!(
        expected.remove("nagshim_cheb_eval__").as_ref(),
        Some(&expected["nagshim_cheb_eval_"])
    );
    assert_eq!(prototypes(&printed), expected);
}

#[test]
fn libraries_export_the_headers_symbols_and_no_other() {
    let mut expected: Vec<String> = header().into_keys().collect();
    let prototype = regex_lite::Regex::new(r"(?m)^(?:void|int|const char) \*?(\w+)\(").unwrap();
    expected.extend(
        prototype
            .captures_iter(&read(source("include/nag_c_library.h")))
            .map(|found| found[1].into()),
    );
    expected.sort();
    for library in LIBRARIES {
        let table = if library.shared { "--dynamic" } else { "--extern-only" };
        let line = format!(
            "LC_ALL=C nm {table} --defined-only '{}' | awk 'NF == 3 {{ print $3 }}'",
            library.file().display()
        );
        assert_eq!(
            Scratch::new().shell(&line).success().lines().collect::<Vec<_>>(),
            expected,
            "{library:?}"
        );
    }
}

#[test]
fn every_routine_has_its_long_names() {
    let module = read(source("include/nag_library.f90"));
    let withdrawn = read(source("src/abi/x02/withdrawn.rs"));
    for routine in ROUTINES {
        let name = routine.name;
        for long in routine.long_names {
            assert!(module.contains(&format!(" {long} => {name}")), "{long}");
        }
        let is_old =
            withdrawn.contains(&format!("fn {name}(")) || ["e02dbf", "p01abf"].contains(&name);
        assert_eq!(routine.long_names.is_empty(), is_old || name.starts_with("nagshim"), "{name}");
    }
}

/// A program that links against a release must link against every later one.
#[test]
fn every_released_name_stays() {
    let long_names =
        Vec::from_iter(ROUTINES.iter().flat_map(|routine| routine.long_names.iter().copied()));
    for name in read(source("tests/linked/released_names.txt")).lines() {
        assert!(
            SYMBOLS.lines().any(|symbol| symbol == name) || long_names.contains(&name),
            "{name}"
        );
    }
}
