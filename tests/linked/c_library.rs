//! Programs written for the NAG C Library.

use crate::support::{Scratch, read, source};
use crate::table::ROUTINES;
use regex_lite::Regex;

const WIDTHS: [&str; 2] = ["nagshim", "nagshim64"];
const VALGRIND: &str = "valgrind -q --error-exitcode=9 --leak-check=full \
    --errors-for-leak-kinds=definite,indirect";
const STATIC: &str = "$NAG/lib/libnagc_nag.a -lm";
const SHARED: &str = "-L$NAG/lib -Wl,-rpath,$NAG/lib -lnagc_nag -lm";

/// Builds `a.out` in the C root of `library`.
fn build(library: &str, compiler: &str, file: &str, link: &str) -> Scratch {
    let scratch = Scratch::new();
    let file = source("tests/linked/c_library").join(file);
    let line = format!("{compiler} $C_WARNINGS -I$NAG/include '{}' {link}", file.display());
    scratch.shell(&format!("NAG=$NAGSHIM_PREFIX/lib/{library}/c; {line}")).success();
    scratch
}

#[test]
fn each_function_gives_the_bits_of_its_twin() {
    let program = read(source("tests/linked/c_library/twins.c"));
    for twin in ROUTINES.iter().filter_map(|routine| routine.c_twin) {
        assert!(program.contains(&format!("{twin}(")), "twins.c does not call {twin}");
    }
    for library in WIDTHS {
        build(library, "$CC", "twins.c", STATIC).shell("./a.out").success();
        build(library, "$CC", "twins.c", SHARED).shell(&format!("{VALGRIND} ./a.out")).success();
    }
}

#[test]
fn each_error_has_its_code_and_speaks_of_the_c_arguments() {
    let fortran_name = Regex::new(r"\b[A-Z][A-Z0-9]*\b[^-]").unwrap();
    for library in WIDTHS {
        let run = build(library, "$CC", "errors.c", SHARED).shell(&format!("{VALGRIND} ./a.out"));
        let messages = run.success();
        assert!(messages.lines().count() > 400);
        assert_eq!(fortran_name.find(&messages), None);
    }
}

#[test]
fn old_and_new_habits_compile_as_c_and_cpp() {
    const PRINTED: &str = "nagshim, in e02bbc: NE_ABSCI_OUTSIDE_KNOT_INTVL:\n  \
        x = 9.0, but it must lie in [spline->lamda[3], spline->lamda[spline->n-4]] = [0.0, 4.0].\n";
    for (library, conversion, bytes) in [("nagshim", "d", 4), ("nagshim64", "ld", 8)] {
        for (compiler, link) in [
            ("$CC -std=c89", STATIC),
            ("$CC -std=c17 -O2", SHARED),
            ("$CXX -std=c++98", STATIC),
            ("$CXX -std=c++17 -O2", SHARED),
        ] {
            let program = build(library, compiler, "habits.c", link);
            let run = program.shell(&format!("{VALGRIND} ./a.out"));
            assert_eq!(run.stderr, PRINTED);
            let output = run.success();
            assert!(output.starts_with(&format!("12 {conversion}\n *** Start")), "{output}");
            assert!(output.contains(&format!("Pointer 8, Integer {bytes}\n")));
            let stopped = program.shell("./a.out 9");
            assert_eq!((stopped.status, stopped.stderr), (Some(1), PRINTED.repeat(2)));
            assert_eq!(stopped.stdout + "end\n", output);
        }
    }
}

#[test]
fn users_of_the_fortran_headers_keep_their_own_names() {
    for header in ["'<nagmk21.h>'", "'<nagmk26.h>'", "'<nag.h>' -I$NAG/../include"] {
        let program =
            build("nagshim", &format!("$CC -std=c89 -DHEADER={header}"), "own_names.c", STATIC);
        program.shell("./a.out").success();
    }
}

#[test]
fn lack_of_memory_has_its_code_and_leaks_nothing() {
    let link = format!(
        "{STATIC} \
        -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=posix_memalign,--wrap=free"
    );
    build("nagshim64", "$CC", "no_memory.c", &link).shell("./a.out").success();
}

#[test]
fn extreme_arguments_neither_crash_nor_trap() {
    for library in WIDTHS {
        build(library, "$CC", "odd_values.c", STATIC).shell("./a.out").success();
    }
}

#[test]
fn threads_get_their_own_messages() {
    for link in [STATIC, SHARED] {
        build("nagshim64", "$CC -fopenmp", "threads.c", link).shell("./a.out").success();
    }
}

#[test]
fn the_example_builds_by_each_of_nags_link_lines() {
    for link in [
        "$NAG/lib/libnagc.a -lpthread -lm",
        "-L$NAG/lib -Wl,-rpath,$NAG/lib -lnagc_mkl",
        "$NAG/ilp64/lib/libnag_nag.a -lm",
    ] {
        let output = build("nagshim64", "$CC", "../../../examples/c_library.c", link)
            .shell("./a.out")
            .success();
        assert!(
            output.starts_with("s(2.5) = 15.625\nNE_ABSCI_OUTSIDE_KNOT_INTVL:\n  x = 5.0"),
            "{output}"
        );
    }
    let by_script = "for width in int32 int64; do
        . $NAGSHIM_PREFIX/lib/nagshim64/c/scripts/nagvars.sh $width
        $CC $NAGLIB_CINCLUDE \"$SOURCE/examples/c_library.c\" $NAGLIB_CLINK
        ./a.out | grep -c 15.625; done";
    assert_eq!(Scratch::new().shell(by_script).success(), "1\n1\n");
}

#[test]
fn the_scanner_reads_c_only_when_it_is_compiled() {
    let scratch = Scratch::new();
    scratch.write(
        "p.c",
        "void e01aec(), nag_1d_spline_fit(), e01sac();\nvoid f(void) \
        { e01aec(); nag_1d_spline_fit(); e01sac(); }\n",
    );
    for given in ["p.c", "."] {
        let run = scratch.shell(&format!("$NAGSHIM_PREFIX/bin/nagshim-scan {given}"));
        assert!(run.status == Some(2) && run.stderr.contains("only in compiled form"), "{run:?}");
    }
    scratch.shell("$CC -c p.c; ar rc p.a p.o").success();
    for given in ["p.o", "p.a", "."] {
        let table = scratch.shell(&format!("$NAGSHIM_PREFIX/bin/nagshim-scan {given}")).stdout;
        assert!(
            table.contains("(try e01sjc") && table.ends_with("3 needed, 2 supplied, 1 missing\n"),
            "{table}"
        );
    }
}
