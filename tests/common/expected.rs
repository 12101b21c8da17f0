//! What the programs in fortran_tests must print.

use super::scratch::{Run, files, read, source};

/// All but the harness, and those of runtime/, each of which has a test of its own.
fn programs() -> impl Iterator<Item = String> {
    let all = files("fortran_tests").into_iter();
    all.filter(|file| !file.ends_with("/harness.f90") && !file.contains("/runtime/"))
}

/// Those that check their own results.
pub fn checking_programs() -> Vec<String> {
    programs().filter(|file| !file.ends_with("_errors.f90")).collect()
}

/// Those that make one bad call a run.
pub fn error_programs() -> Vec<String> {
    programs().filter(|file| file.ends_with("_errors.f90")).collect()
}

/// A gap in their numbers would end a loop over them early.
pub fn count_cases(file: &str) -> usize {
    regex_lite::Regex::new(r"(?m)^ *case \(\d+\)").unwrap().find_iter(&read(source(file))).count()
}

pub fn is_past_the_last_case(run: &Run) -> bool {
    run.status == Some(0) && run.stdout.is_empty()
}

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

/// One run of a program of error exits, which first announces what its bad call must report. Returns the routine
/// and the code.
pub fn check_case(run: &Run, mode: i32) -> (String, i32) {
    let mut lines: Vec<&str> = run.stdout.lines().collect();
    assert!(!lines.is_empty(), "the program announced no case: {run:?}");
    let announcement: Vec<&str> = lines.remove(0).splitn(3, '|').collect();
    let (routine, code, text) = (announcement[0], announcement[1], announcement[2]);
    let announced = (routine.into(), code.parse().unwrap());
    assert_eq!(run.stderr, "");
    assert_eq!(run.status, Some(i32::from(mode == HARD)));
    if mode != HARD {
        assert_eq!(lines.pop().unwrap(), format!("returned {code} T"));
    }
    if mode == SILENT {
        assert!(lines.is_empty());
        return announced;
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
    announced
}
