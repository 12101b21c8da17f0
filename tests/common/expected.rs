//! What the programs in fortran_tests must print.

use super::scratch::Run;

/// Those that check their own results.
pub const PROGRAMS: &[&str] = &[
    "e01aef.f90",
    "series.f90",
    "fits.f90",
    "splines.f90",
    "monotone.f90",
    "curves.f90",
    "surfaces.f90",
    "scattered.f90",
    "triangles.f90",
    "shepard.f90",
    "spline_points.f90",
    "rational.f90",
    "scalars.f90",
    "constants.f90",
    "legacy.f",
    "habits.f",
];

#[track_caller]
pub fn assert_all_checks_held(run: Run) {
    assert_eq!(run.stderr, "");
    assert!(run.success().ends_with("checks held, 0 did not\n"));
}

pub const SOFT: &str = " ** M = 0, but it must be at least 1.
 ** ABNORMAL EXIT from NAG Library routine E01AEF: IFAIL =     1
 ** NAG soft failure - control returned
";

pub fn hard() -> String {
    SOFT.replace("soft failure - control returned", "hard failure - execution terminated")
}

/// Values of IFAIL on entry.
pub const SILENT: i32 = 1;
pub const HARD: i32 = 0;

/// One run of a program of error exits, which first announces what its bad call must report.
pub fn check_case(run: &Run, mode: i32) {
    let mut lines: Vec<&str> = run.stdout.lines().collect();
    assert!(!lines.is_empty(), "the program announced no case: {run:?}");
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
