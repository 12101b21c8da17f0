//! Every error exit. Each program announces what its bad call must report.

use crate::common::expected::{
    HARD, SILENT, check_case, count_cases, error_programs, is_past_the_last_case,
};
use crate::support::{LIBRARIES, Library, STATIC, Scratch, in_parallel};
use crate::table::ROUTINES;
use std::collections::BTreeSet;

/// The last two stand for an IFAIL that was never set.
const MODES: [i32; 5] = [SILENT, HARD, -1, 13, -2_000_000_000];

/// Returns the routine and the code of each case.
fn check_program(file: &str, library: Library, modes: &[i32]) -> Vec<(String, i32)> {
    let (program, mut announced) = (Scratch::fortran(file, library, &[]), vec![]);
    for (case, &mode) in (1..).flat_map(|case| modes.iter().map(move |mode| (case, mode))) {
        let run = program.run_on(format!("{case} {mode}\n"));
        if is_past_the_last_case(&run) {
            break;
        }
        let check = std::panic::catch_unwind(|| check_case(&run, mode));
        let failure = |_| panic!("{file}, case {case}, IFAIL = {mode}, {library:?}: {run:#?}");
        announced.push(check.unwrap_or_else(failure));
    }
    assert_eq!(announced.len(), count_cases(file) * modes.len(), "{file}");
    announced
}

#[test]
fn every_code_of_every_routine_has_a_case() {
    let of_program = |file: &String| {
        check_program(file, LIBRARIES[3], &[HARD]);
        check_program(file, STATIC, &[-1])
    };
    let tested = BTreeSet::from_iter(in_parallel(&error_programs(), of_program).concat());
    let routines = ROUTINES.iter().filter(|routine| routine.has_ifail);
    let listed =
        routines.flat_map(|one| one.codes.iter().map(|&code| (one.name.to_uppercase(), code)));
    let listed = BTreeSet::from_iter(listed);
    assert_eq!(Vec::from_iter(listed.difference(&tested)), [] as [&(String, i32); 0], "no case");
    assert_eq!(
        Vec::from_iter(tested.difference(&listed)),
        [] as [&(String, i32); 0],
        "not on a page"
    );
}

/// One boundary serves every routine, so one routine can stand for all.
#[test]
fn e01aef_in_every_mode_with_every_library() {
    for library in LIBRARIES {
        check_program("fortran_tests/e01/e01aef_errors.f90", library, &MODES);
    }
}

#[test]
#[ignore = "`make test-wide` runs it"]
fn every_case_in_every_mode_with_every_library() {
    in_parallel(&error_programs(), |file| {
        LIBRARIES.map(|library| check_program(file, library, &MODES))
    });
}

#[test]
fn routines_without_ifail_print_and_return() {
    let output =
        Scratch::fortran("fortran_tests/runtime/no_ifail.f90", LIBRARIES[0], &[]).run().success();
    let explanations: Vec<_> = output.lines().filter(|line| !line.contains("NAG")).collect();
    assert_eq!(
        explanations,
        [
            " ** N = 0, but it must be at least 1.",
            " ** M1 = 3, but it must be below both 100 and N = 3.",
            " ** X(3) = 1.0 follows X(2) = 2.0, but X must be strictly increasing.",
            " ** N = 0, but it must be at least 1.",
            " ** A(1) = A(3) = 1.0, but the points must be distinct.",
            "1 checks held, 0 did not",
        ]
    );
    assert_eq!(output.matches("soft failure").count(), 5);
}
