//! Every error exit, in every mode of IFAIL. Each program announces what its bad call must report.

use crate::common::expected::{HARD, SILENT, check_case};
use crate::support::{LIBRARIES, Scratch};

/// The last two stand for an IFAIL that was never set.
const MODES: [i32; 5] = [SILENT, HARD, -1, 13, -2_000_000_000];

fn check_program(file: &str, cases: usize) {
    for library in LIBRARIES {
        let program = Scratch::fortran(&format!("fortran_tests/{file}"), library, &[]);
        for (case, mode) in (1..=cases).flat_map(|case| MODES.map(|mode| (case, mode))) {
            let run = program.run_on(format!("{case} {mode}\n"));
            let check = std::panic::catch_unwind(|| check_case(&run, mode));
            assert!(check.is_ok(), "{file}, case {case}, IFAIL = {mode}, {library:?}: {run:#?}");
        }
        assert_eq!(
            program.run_on(format!("{} 1\n", cases + 1)).success(),
            "",
            "{file} has more cases"
        );
    }
}

#[test]
fn e01aef() {
    check_program("e01aef_errors.f90", 25);
}

#[test]
fn series() {
    check_program("series_errors.f90", 26);
}

#[test]
fn fits() {
    check_program("fit_errors.f90", 41);
}

#[test]
fn splines_and_monotone_pieces() {
    check_program("piecewise_errors.f90", 33);
}

#[test]
fn smoothing_minimax_and_tables() {
    check_program("curve_errors.f90", 22);
}

#[test]
fn surfaces_on_grids() {
    check_program("surface_errors.f90", 44);
}

#[test]
fn surfaces_on_scattered_points_and_lines() {
    check_program("scattered_errors.f90", 50);
}

#[test]
fn scattered_interpolants() {
    check_program("node_errors.f90", 54);
}

#[test]
fn routines_without_ifail_print_and_return() {
    let output = Scratch::fortran("fortran_tests/no_ifail.f90", LIBRARIES[0], &[]).run().success();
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

#[test]
fn many_points_rational_functions_and_linear_systems() {
    check_program("rational_errors.f90", 45);
}
