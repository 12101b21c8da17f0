//! Where messages go, and in what order.

use crate::common::expected::{SOFT, hard};
use crate::support::{LIBRARIES, SHARED, STATIC, Scratch, read};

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
        check_units(&Scratch::fortran("fortran_tests/runtime/units.f90", library, &[]));
    }
}

#[test]
fn a_fully_static_program_gets_them_too() {
    check_units(&Scratch::fortran("fortran_tests/runtime/units.f90", STATIC, &["-static"]));
}

#[test]
fn an_unopened_unit_gets_the_file_that_a_write_would_make() {
    let program = Scratch::fortran("fortran_tests/runtime/unopened_unit.f90", STATIC, &[]);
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
    let sources = "\"$SOURCE\"/include/nag_library.f90 \"$SOURCE\"/fortran_tests/runtime";
    let link = "\"$SOURCE\"/build/raw/nagshim.a -o program";
    scratch.shell(&format!("gfortran {sources}/units.f90 {link}")).success();
    check_units(&scratch);
    scratch.shell(&format!("gfortran {sources}/unopened_unit.f90 {link}")).success();
    assert_eq!(scratch.run().stderr, "not lost\n");
    scratch.shell(&format!("gfortran {sources}/new_unit.f90 {link}; ./program")).success();
    assert_eq!(read(scratch.path("log.txt")), format!("first\n{SOFT}last\n"));
}

#[test]
fn the_library_as_cargo_builds_it_links_statically() {
    let sources = "\"$SOURCE\"/include/nag_library.f90 \"$SOURCE\"/fortran_tests/runtime/units.f90";
    let run = Scratch::new()
        .shell(&format!("gfortran -static {sources} \"$SOURCE\"/build/raw/nagshim.a; ./a.out"));
    assert!(run.status == Some(1) && run.stdout.contains(SOFT), "{run:?}");
}

#[test]
fn the_banner_and_a_programs_own_errors() {
    let ending = |code, how| {
        format!(
            " ** ABNORMAL EXIT from NAG Library routine MYSQRT: IFAIL =     \
            {code}\n ** NAG {how}\n"
        )
    };
    let expected = format!(
        "0\n3\n ** first\n4\n{}5\n ** first\n ** second\n{}",
        ending(5, "soft failure - control returned"),
        ending(6, "hard failure - execution terminated")
    );
    for library in LIBRARIES {
        let run = Scratch::fortran("fortran_tests/runtime/support.f90", library, &[]).run();
        let (banner, rest) =
            run.stdout.split_once("End of nagshim implementation details ***\n").unwrap();
        assert!(banner.lines().count() == 8 && banner.contains("not a NAG product"));
        assert_eq!((run.status, rest), (Some(1), &*expected));
    }
}

/// Builds a program with gfortran against the shared library, and then fully statically. Only
/// gfortran's runtime can be asked whether a unit is in use.
fn gfortran_builds(file: &str, flags: &str) -> [Scratch; 2] {
    let sources = format!(
        "$NAGSHIM_PREFIX/include/nag_library.f90 \
        \"$SOURCE\"/fortran_tests/runtime/{file}"
    );
    [SHARED.link_flags().join(" "), format!("-static {}", STATIC.file().display())].map(|link| {
        let scratch = Scratch::new();
        scratch.shell(&format!("gfortran -Wall -Werror {flags} {sources} {link}")).success();
        scratch
    })
}

#[test]
fn a_failure_inside_a_write_does_not_hang_or_overtake_earlier_output() {
    for scratch in gfortran_builds("nested_output.f90", "") {
        for line in ["timeout 60 ./a.out", "timeout 60 ./a.out >out || { cat out; exit 1; }"] {
            let run = scratch.shell(line);
            assert_eq!(
                (run.status, run.stdout),
                (Some(1), format!("{SOFT}1\nearlier\n{}", hard()))
            );
            assert_eq!(read(scratch.path("results.txt")), "still in a buffer\n");
        }
    }
}

#[test]
fn a_failure_inside_a_print_does_not_deadlock_with_another_thread() {
    for scratch in gfortran_builds("nested_threads.f90", "-fopenmp") {
        let (first, rest) = SOFT.split_once('\n').unwrap();
        assert_eq!(
            scratch.shell("timeout 60 ./a.out").success(),
            format!("{first}\n1\n{rest}{SOFT}")
        );
    }
}

/// The time limit only tells a stall, of half an hour, from an end.
#[test]
fn a_noisy_thread_does_not_starve_one_that_holds_the_unit() {
    for scratch in gfortran_builds("noisy_threads.f90", "-fopenmp") {
        let output = scratch.shell("timeout 120 ./a.out >/dev/null; timeout 120 ./a.out").success();
        let (messages, own): (Vec<_>, Vec<_>) =
            output.split_inclusive('\n').partition(|line| line.starts_with(" **"));
        assert_eq!(own.concat(), "1\n1\n1\n300\n");
        assert!(messages.concat() == SOFT.repeat(2303));
    }
}

#[test]
fn a_failure_does_not_wait_for_a_reader() {
    let program = Scratch::c("CC", "tests/linked/c/reader.c", SHARED, &["-pthread"]);
    assert_eq!(program.shell("timeout 60 ./program").success(), SOFT);
}

#[test]
fn a_unit_from_newunit_gets_its_messages() {
    for (library, flags) in
        LIBRARIES.map(|library| (library, &[][..])).into_iter().chain([(STATIC, &["-static"][..])])
    {
        let program = Scratch::fortran("fortran_tests/runtime/new_unit.f90", library, flags);
        let run = program.run();
        assert_eq!((run.status, &*run.stdout, &*run.stderr), (Some(0), "", ""));
        assert_eq!(read(program.path("log.txt")), format!("first\n{SOFT}last\n"));
        assert!(!program.path("fort.-10").exists());
    }
}

/// The stand-in has the old library's symbols and versions. Its WRITE would crash on our structure.
#[test]
fn an_old_libgfortran_is_not_given_a_new_write() {
    let scratch = Scratch::new();
    scratch.write(
        "old.c",
        "#include <stdio.h>\n#include <stdlib.h>
         void _gfortran_st_write(void) { abort(); }
         void _gfortran_st_write_done(void) { abort(); }
         void _gfortran_transfer_character_write(void) { abort(); }
         int _gfortran_fputc(const int *unit, const char *c) {
             return *unit != 6 || putchar(*c) < 0; }",
    );
    scratch.write("versions", "GFORTRAN_1.0 { global: *; };");
    scratch
        .shell(
            "$CC $C_WARNINGS -shared -fPIC -Wl,--version-script=versions old.c -o \
        libgfortran.so.3",
        )
        .success();
    let old = scratch.path("libgfortran.so.3");
    for library in [STATIC, SHARED] {
        let flags = ["-Wl,--no-as-needed", old.to_str().unwrap()];
        let run = Scratch::c("CC", "tests/linked/c/messages.c", library, &flags).run();
        assert_eq!((run.status, run.stdout), (Some(1), format!("first\n{SOFT}second\n{}", hard())));
    }
}

#[test]
fn the_wrong_width_of_integer_gets_a_hint() {
    let scratch = Scratch::new();
    scratch.write(
        "wrong.f90",
        "double precision :: x(8) = [1, 2, 3, 4, 5, 6, 7, 8], a(99)
         integer :: sizes(4) = [4, 7, 99, 7], ip(8) = [0, 1, 0, 2, 0, 0, 0, 0]
         integer :: iwrk(20), ifail(2) = -1
         call e01aef(sizes(1), 0d0, 9d0, x, x, ip, sizes(2), ip, ip, a, a(9), &
             sizes(3), iwrk, sizes(3), ifail)
         ifail = -1
         call e02aef(sizes(1), x, 0d0, a, ifail)
         end",
    );
    for (flag, name, hints) in [("", "nagshim64", 2), ("-fdefault-integer-8", "nagshim", 1)] {
        let output = scratch
            .shell(&format!("$FC {flag} wrong.f90 $NAGSHIM_PREFIX/lib/lib{name}.a; ./a.out"))
            .success();
        assert_eq!(
            output.replace("\n **", "").matches("-bit integers. If yours have").count(),
            hints,
            "{output}"
        );
    }
}
