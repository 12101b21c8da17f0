//! Every error exit, in every mode of IFAIL. Each program announces what its bad call must report.

use crate::support::{LIBRARIES, Run, Scratch};

const SILENT: i32 = 1;
const HARD: i32 = 0;
/// The last two stand for an IFAIL that was never set.
const MODES: [i32; 5] = [SILENT, HARD, -1, 13, -2_000_000_000];

fn check_case(run: &Run, mode: i32) {
    let mut lines: Vec<&str> = run.stdout.lines().collect();
    let announcement: Vec<&str> = lines.remove(0).splitn(3, '|').collect();
    let (routine, code, text) = (announcement[0], announcement[1], announcement[2]);
    assert_eq!(run.stderr, "");
    assert_eq!(run.status, Some(i32::from(mode == HARD)));
    if mode != HARD {
        assert_eq!(lines.pop().unwrap(), format!("returned {code} T"));
    }
    if mode == SILENT {
        return assert!(lines.is_empty());
    }
    assert!(lines.iter().all(|line| line.starts_with(" ** ") && line.len() <= 80));
    let ending = if mode == HARD {
        "hard failure - execution terminated"
    } else {
        "soft failure - control returned"
    };
    assert_eq!(lines.pop().unwrap(), format!(" ** NAG {ending}"));
    assert_eq!(
        lines.pop().unwrap(),
        format!(" ** ABNORMAL EXIT from NAG Library routine {routine}: IFAIL ={code:>6}")
    );
    let explanation: String = lines.iter().map(|line| &line[3..]).collect();
    assert!(explanation.contains(text));
}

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
    check_program("curve_errors.f90", 20);
}

#[test]
fn surfaces_on_grids() {
    check_program("surface_errors.f90", 42);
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
