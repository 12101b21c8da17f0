//! Which names are NAG's, and which of those nagshim has. All are in lower case.

use crate::table::{OTHER_NAMES, ROUTINES, Routine, SYMBOLS};
use regex_lite::Regex;
use std::sync::LazyLock;

/// A chapter and three more characters, or a long name.
const ROUTINE: &str = concat!(
    r"(?:a0[02]|c0[2569]|d0[1-6]|e0[1245]|f0[1-8]|f1[0126]|g0[1-8]|g1[0-3]|g22|h0[1-5]|j06|m01|p01",
    r"|s[0-3]\d|x0[1-7]|x10)[a-z][a-z0-9][a-z]|nagf_\w+",
);

pub fn is_routine(name: &str) -> bool {
    static PATTERN: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(&format!("^(?:{ROUTINE})$")).unwrap());
    (name.len() == 6 || name.starts_with("nagf_")) && PATTERN.is_match(name)
}

/// Also true of the long names of NAG's C Library. Its short names have the form of the Fortran ones.
pub fn is_nag_symbol(name: &str) -> bool {
    is_routine(name) || name.starts_with("nag_")
}

/// What to try in place of a missing routine.
pub fn advice(name: &str) -> Option<String> {
    let double = name.strip_suffix('e').filter(|_| name.len() == 6).map(|stem| format!("{stem}f"));
    match double.filter(|double| interface(double).is_some()) {
        Some(double) => Some(format!("{}, with double precision arguments", double.to_uppercase())),
        None => replacement(name).map(String::from),
    }
}

/// One of our routines that does a like job, or a free library, by the start of the short or the long name.
fn replacement(name: &str) -> Option<&'static str> {
    const LIBRARIES: &[(&[&str], &str)] = &[
        (&["c05", "nagf_roots"], "MINPACK"),
        (&["c06", "nagf_sum"], "FFTW or FFTPACK"),
        (&["d01", "nagf_quad"], "QUADPACK"),
        (&["d02", "nagf_ode"], "ODEPACK or SUNDIALS"),
        (&["e01ac"], "E01DAF and E02DEF"),
        (&["e01ce", "e01cf"], "E01BEF and E01BFF, which also keep the shape of the data"),
        (&["e01sac", "e01sbc", "e01szc"], "e01sjc and e01skc, or e01sgc and e01shc"),
        (&["e01se", "e01sf"], "E01SGF and E01SHF"),
        (&["e02gb"], "E02GAF if there are no constraints, or else HiGHS or GLPK"),
        (&["e02jd", "e02je", "e02jf", "e02zk", "e02zl"], "E02DDF, with E02DEF or E02DFF"),
        (&["e04", "nagf_opt"], "MINPACK or NLopt"),
        (&["e05", "nagf_glopt"], "NLopt"),
        (
            &["f01", "f02", "f03", "f04", "f07", "f08", "nagf_lapack", "nagf_linsys", "nagf_eigen"],
            "LAPACK",
        ),
        (&["f06", "f16", "nagf_blas"], "BLAS"),
        (&["f11"], "SuiteSparse or PETSc"),
        (&["f12"], "ARPACK"),
        (&["g05", "nagf_rand"], "RANDOM_NUMBER or GSL"),
        (&["j06"], "PLplot"),
        (&["s", "nagf_specfun"], "SLATEC or GSL"),
    ];
    let chapter =
        LIBRARIES.iter().find(|(starts, _)| starts.iter().any(|start| name.starts_with(start)));
    chapter.filter(|_| is_routine(name)).map(|&(_, library)| library)
}

/// One of nagshim's routines, by any of its names.
pub fn interface(name: &str) -> Option<&'static Routine> {
    ROUTINES.iter().find(|routine| routine.name == name || routine.long_names.contains(&name))
}

/// Whether the libraries export exactly this symbol.
pub fn is_exported(symbol: &str) -> bool {
    SYMBOLS.lines().any(|exported| exported == symbol)
}

/// Whether this is one of nagshim's Fortran modules, or a name in one.
pub fn is_in_modules(name: &str) -> bool {
    OTHER_NAMES.contains(&name) || interface(name).is_some()
}
