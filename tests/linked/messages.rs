//! Where messages go, and in what order.

use crate::support::{LIBRARIES, STATIC, Scratch, read};

pub const SOFT: &str = " ** M = 0, but it must be at least 1.
 ** ABNORMAL EXIT from NAG Library routine E01AEF: IFAIL =     1
 ** NAG soft failure - control returned
";

fn hard() -> String {
    SOFT.replace("soft failure - control returned", "hard failure - execution terminated")
}

/// Checks a build of `units.f90` with its output on a pipe, a file and a terminal.
pub fn check_units(program: &Scratch) {
    let expected = format!("first\n{SOFT}second\n  padded\n \nlast\n");
    for line in [
        "./program",
        "./program >out || { cat out; exit 1; }",
        "script -qec ./program /dev/null | tr -d '\\r'",
    ] {
        let run = program.shell(line);
        assert_eq!((run.status, &*run.stdout, &*run.stderr), (Some(1), &*expected, ""), "{line}");
        assert_eq!(read(program.path("log.txt")), format!("third\n{SOFT}fourth\n{}", hard()));
        assert_eq!(read(program.path("results.txt")), "still in a buffer\n");
    }
}

#[test]
fn fortran_messages_keep_their_place_on_each_unit() {
    for library in LIBRARIES {
        check_units(&Scratch::fortran("fortran_tests/units.f90", library, &[]));
    }
}

#[test]
fn a_fully_static_program_gets_them_too() {
    check_units(&Scratch::fortran("fortran_tests/units.f90", STATIC, &["-static"]));
}

#[test]
fn an_unopened_unit_gets_the_file_that_a_write_would_make() {
    let program = Scratch::fortran("fortran_tests/unopened_unit.f90", STATIC, &[]);
    let run = program.run();
    assert_eq!(read(program.path("fort.23")), "not lost\n");
    assert_eq!(run.status, Some(1));
    assert!(run.stdout.starts_with("first\n ** INCX = 0, but it must not be 0.\n"), "{run:?}");
}

#[test]
fn c_programs_get_messages_in_order_with_or_without_libgfortran() {
    let expected = format!("first\n{SOFT}second\n{}", hard());
    for library in LIBRARIES {
        for (compiler, flags) in
            [("CC", &[][..]), ("CXX", &[]), ("CC", &["-Wl,--no-as-needed", "-lgfortran"])]
        {
            let program = Scratch::c(compiler, "tests/linked/c/messages.c", library, flags);
            assert_eq!(
                program.shell("ldd program").success().contains("libgfortran"),
                !flags.is_empty()
            );
            let run = program.run();
            assert_eq!(
                (run.status, &*run.stdout),
                (Some(1), &*expected),
                "{compiler} {flags:?} {library:?}"
            );
        }
    }
}

/// Without the Makefile's bridge, messages reach a shared libgfortran by another way.
#[test]
fn the_library_as_cargo_builds_it_serves_gfortran() {
    let scratch = Scratch::new();
    let sources = "\"$SOURCE\"/include/nag_library.f90 \"$SOURCE\"/fortran_tests";
    let link = "\"$SOURCE\"/build/raw/nagshim.a -o program";
    scratch.shell(&format!("gfortran {sources}/units.f90 {link}")).success();
    check_units(&scratch);
    scratch.shell(&format!("gfortran {sources}/unopened_unit.f90 {link}")).success();
    assert_eq!(scratch.run().stderr, "not lost\n");
}
