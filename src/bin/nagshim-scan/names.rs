//! Which names are NAG's, and which of those nagshim has. All are in lower case.

use regex_lite::Regex;
use std::collections::BTreeSet;
use std::sync::LazyLock;

/// A chapter and three more characters, or a long name.
pub const ROUTINE: &str = concat!(
    r"(?:a0[02]|c0[2569]|d0[1-6]|e0[1245]|f0[1-8]|f1[0126]|g0[1-8]|g1[0-3]|g22|h0[1-5]|m01|p01",
    r"|s[0-3]\d|x0[1-7]|x10)[a-z][a-z0-9][a-z]|nagf_\w+",
);

/// Also true of the routines of NAG's C library, which nagshim does not replace.
pub fn is_nag_symbol(name: &str) -> bool {
    static PATTERN: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(&format!(r"^(?:{ROUTINE}|nag_\w+)$")).unwrap());
    PATTERN.is_match(name)
}

fn words(text: &'static str) -> impl Iterator<Item = &'static str> {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
}

/// Whether the libraries export exactly this symbol.
pub fn is_exported(symbol: &str) -> bool {
    static SYMBOLS: LazyLock<BTreeSet<&str>> = LazyLock::new(|| {
        words(include_str!("../../../include/nagshim.h"))
            .filter(|word| word.ends_with('_'))
            .collect()
    });
    SYMBOLS.contains(symbol)
}

/// Whether this is one of nagshim's Fortran modules, or a name in one.
pub fn is_in_modules(name: &str) -> bool {
    static NAMES: LazyLock<BTreeSet<&str>> = LazyLock::new(|| {
        let lines = include_str!("../../../include/nag_library.f90").lines();
        lines.flat_map(|line| words(line.split('!').next().unwrap_or(line))).collect()
    });
    NAMES.contains(name)
}
