//! What must hold on both systems.

use crate::common::expected::{
    HARD, PROGRAMS, SILENT, SOFT, assert_all_checks_held, check_case, hard,
};
use crate::common::scratch::{read, source};
use crate::system::{BUILDS, Program, is_windows};

/// The names of the files in `folder` that have this `ending`.
fn files(folder: &str, ending: &str) -> Vec<String> {
    let names = source(folder)
        .read_dir()
        .unwrap()
        .map(|file| file.unwrap().file_name().into_string().unwrap());
    let names = Vec::from_iter(names.filter(|name| name.ends_with(ending)));
    assert!(names.len() > 5);
    names
}

#[test]
fn the_fortran_tests_pass() {
    for (file, build) in PROGRAMS.iter().flat_map(|file| BUILDS.map(|build| (file, build))) {
        println!("{file}, {build:?}");
        assert_all_checks_held(Program::test(file, build).run());
    }
}

/// Starting a program is slow here, so each way to link is tried in one mode of IFAIL.
#[test]
fn every_error_exit_is_reported() {
    for file in files("fortran_tests", "_errors.f90") {
        for (build, mode) in BUILDS.into_iter().zip([-1, SILENT, HARD]) {
            let program = Program::test(&file, build);
            let runs = (1..).map(|case| program.run_on(&format!("{case} {mode}\n")));
            let cases = runs
                .take_while(|run| !(run.status == Some(0) && run.stdout.is_empty()))
                .inspect(|run| {
                    println!("{file}, {build:?}: {run:?}");
                    check_case(run, mode);
                });
            assert!(cases.count() >= 20);
        }
    }
}

#[test]
fn the_examples_print_their_results() {
    for (file, build) in
        files("examples", ".f90").iter().flat_map(|file| BUILDS.map(|build| (file, build)))
    {
        let (name, program) = (
            file.trim_end_matches(".f90"),
            Program::fortran(&format!("\"$SOURCE\"/examples/{file}"), build),
        );
        let data =
            std::fs::read_to_string(source(&format!("examples/{name}.d"))).unwrap_or_default();
        assert_eq!(
            program.run_on(&data).success(),
            read(source(&format!("examples/{name}.r"))),
            "{file}, {build:?}"
        );
    }
}

#[test]
fn messages_keep_their_place_and_a_hard_failure_loses_nothing() {
    for build in BUILDS {
        let program = Program::test("units.f90", build);
        let (run, expected) = (program.run(), format!("first\n{SOFT}second\n  padded\n \nlast\n"));
        assert_eq!(
            (run.status, &*run.stdout, &*run.stderr),
            (Some(1), &*expected, ""),
            "{build:?}"
        );
        assert_eq!(program.text("log.txt"), format!("third\n{SOFT}fourth\n{}", hard()));
        assert_eq!(program.text("results.txt"), "still in a buffer\n");

        let program = Program::test("new_unit.f90", build);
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
        let program = Program::test("nested_output.f90", build);
        let run = program.run();
        let expected = format!("{SOFT}1\nearlier\n{}", hard());
        assert_eq!((run.status, run.stdout), (Some(1), expected), "{build:?}");
        assert_eq!(program.text("results.txt"), "still in a buffer\n");
    }
}

#[test]
fn threads_agree_and_their_messages_stay_whole() {
    for build in &BUILDS[..2] {
        let output = Program::test("threads.f90 -fopenmp", *build).run().success();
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
