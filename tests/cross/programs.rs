//! What must hold on both systems.

use crate::common::expected::{
    HARD, SILENT, SOFT, assert_all_checks_held, check_case, checking_programs, count_cases,
    error_programs, hard, is_past_the_last_case,
};
use crate::common::scratch::{files, read, source};
use crate::system::{BUILDS, Program, is_windows};

#[test]
fn the_fortran_tests_pass() {
    for (file, build) in
        checking_programs().iter().flat_map(|file| BUILDS.map(|build| (file, build)))
    {
        println!("{file}, {build:?}");
        assert_all_checks_held(Program::test(file, build).run());
    }
}

/// Starting a program is slow here, so each way to link is tried in one mode of IFAIL.
#[test]
fn every_error_exit_is_reported() {
    for file in error_programs() {
        for (build, mode) in BUILDS.into_iter().zip([-1, SILENT, HARD]) {
            let program = Program::test(&file, build);
            let runs = (1..).map(|case| program.run_on(&format!("{case} {mode}\n")));
            let cases = runs.take_while(|run| !is_past_the_last_case(run)).inspect(|run| {
                println!("{file}, {build:?}: {run:?}");
                check_case(run, mode);
            });
            assert_eq!(cases.count(), count_cases(&file), "{file}");
        }
    }
}

#[test]
fn the_examples_print_their_results() {
    let examples = files("examples");
    let names = examples.iter().filter_map(|file| file.strip_suffix(".f90"));
    for (name, build) in names.flat_map(|name| BUILDS.map(|build| (name, build))) {
        let program = Program::fortran(&format!("\"$SOURCE\"/{name}.f90"), build);
        let data = std::fs::read_to_string(source(&format!("{name}.d"))).unwrap_or_default();
        let expected = read(source(&format!("{name}.r")));
        assert_eq!(program.run_on(&data).success(), expected, "{name}, {build:?}");
    }
}

#[test]
fn messages_keep_their_place_and_a_hard_failure_loses_nothing() {
    for build in BUILDS {
        let program = Program::test("runtime/units.f90", build);
        let (run, expected) = (program.run(), format!("first\n{SOFT}second\n  padded\n \nlast\n"));
        assert_eq!(
            (run.status, &*run.stdout, &*run.stderr),
            (Some(1), &*expected, ""),
            "{build:?}"
        );
        assert_eq!(program.text("log.txt"), format!("third\n{SOFT}fourth\n{}", hard()));
        assert_eq!(program.text("results.txt"), "still in a buffer\n");

        let program = Program::test("runtime/new_unit.f90", build);
        assert_eq!(program.run().success(), "");
        assert_eq!(program.text("log.txt"), format!("first\n{SOFT}last\n"));

        let from_c = Program::build(
            "gcc $C_WARNINGS -I$ROOT/../../include \"$SOURCE\"/tests/linked/c/messages.c",
            (build.0, false),
        );
        let run = from_c.run();
        assert_eq!(
            (run.status, run.stdout),
            (Some(1), format!("first\n{SOFT}second\n{}", hard())),
            "{build:?}"
        );
    }
}

#[test]
fn a_failure_inside_a_write_does_not_hang() {
    for build in BUILDS {
        let program = Program::test("runtime/nested_output.f90", build);
        let run = program.run();
        let expected = format!("{SOFT}1\nearlier\n{}", hard());
        assert_eq!((run.status, run.stdout), (Some(1), expected), "{build:?}");
        assert_eq!(program.text("results.txt"), "still in a buffer\n");
    }
}

#[test]
fn threads_agree_and_their_messages_stay_whole() {
    for build in &BUILDS[..2] {
        let output = Program::test("runtime/threads.f90 -fopenmp", *build).run().success();
        assert_eq!(output, SOFT.repeat(24) + "3 checks held, 0 did not\n");
    }
}

#[test]
fn a_programs_own_copies_win() {
    for build in BUILDS {
        let output =
            Program::fortran("\"$SOURCE\"/tests/cross/own_copies.f90", build).run().success();
        assert_eq!(output, "42 ** NPLUS1\n42 ** ABNORM\n42 ** NAG so\n0.25\n", "{build:?}");
    }
}

#[test]
fn the_c_interface_works() {
    for build in BUILDS {
        let program = |file| {
            Program::build(
                &format!(
                    "gcc $C_WARNINGS -I$ROOT/c/include \"$SOURCE\"/tests/linked/c_library/{file}"
                ),
                build,
            )
        };
        program("twins.c").run().success();
        program("errors.c").run().success();
        let run = program("habits.c").run();
        assert!(run.stderr.starts_with("nagshim, in e02bbc: NE_ABSCI"), "{run:?}");
        let conversion = if !build.1 {
            "d"
        } else if is_windows() {
            "lld"
        } else {
            "ld"
        };
        assert!(run.success().starts_with(&format!("12 {conversion}\n *** Start")));
    }
}
