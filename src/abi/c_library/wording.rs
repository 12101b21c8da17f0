//! Puts a Fortran routine's explanation into the terms of its C function: `LAMDA(5)` becomes `spline->lamda[4]`.

use crate::abi::Integer;
use std::fmt::{self, Display, Formatter};

/// What a name becomes if the C function has no argument of that name.
const NAMES: &[(&str, &str)] = &[
    ("C", "spline->c"),
    ("IP", "p"),
    ("KPLUS1", "k + 1"),
    ("LAMDA", "spline->lamda"),
    ("LDA", "tda"),
    ("LDS", "pds"),
    ("MU", "spline->mu"),
    ("N", "(m + sum(p))"),
    ("NC", "(spline->nx - 4)*(spline->ny - 4)"),
    ("NCAP7", "spline->n"),
    ("NP1", "n + 1"),
    ("PX", "spline->nx"),
    ("PY", "spline->ny"),
    ("W", "weights"),
    ("WRK", "perf"),
];

const PHRASES: &[(&str, &str)] = &[
    ("B-spline", "B-spline"),
    ("*KPLUS1", "*(k + 1)"),
    ("START = 2", "start = Nag_SplineSorted_Indexed_Perm"),
    (" (enter with IFAIL = 1)", ""),
    (" for any LWRK to suffice", ""),
];

pub struct InC<'a> {
    pub explanation: &'a str,
    /// The names of the C function's arguments.
    pub arguments: &'a [&'a str],
}

impl Display for InC<'_> {
    fn fmt(&self, text: &mut Formatter) -> fmt::Result {
        let mut rest = self.explanation;
        if let Some(need) = beyond_an_integer(rest) {
            write!(
                text,
                "An Integer holds at most {}, but the length of an array must be at least ",
                Integer::MAX
            )?;
            rest = need;
        }
        while let Some(first) = rest.chars().next() {
            if let Some((fortran, c)) = PHRASES.iter().find(|phrase| rest.starts_with(phrase.0)) {
                text.write_str(c)?;
                rest = &rest[fortran.len()..];
                continue;
            }
            let end =
                rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(rest.len());
            let word;
            (word, rest) = rest.split_at(end.max(first.len_utf8()));
            if !first.is_ascii_uppercase() || word.contains(|c: char| c.is_ascii_lowercase()) {
                text.write_str(word)?;
                continue;
            }
            self.name(word, text)?;
            if let Some((subscript, after)) =
                rest.strip_prefix('(').and_then(|rest| rest.split_once(')'))
            {
                self.subscript(subscript, text)?;
                rest = after;
            }
        }
        Ok(())
    }
}

impl InC<'_> {
    fn name(&self, name: &str, text: &mut Formatter) -> fmt::Result {
        let is_argument = self.arguments.iter().any(|argument| argument.eq_ignore_ascii_case(name));
        if let Some((_, other)) = NAMES.iter().find(|pair| pair.0 == name && !is_argument) {
            return text.write_str(other);
        }
        let (stem, ending) =
            if name.len() == 6 && name.starts_with("E0") { (&name[..5], "c") } else { (name, "") };
        stem.chars().try_for_each(|c| write!(text, "{}", c.to_ascii_lowercase()))?;
        text.write_str(ending)
    }

    /// Counts from 0 in place of 1.
    fn subscript(&self, subscript: &str, text: &mut Formatter) -> fmt::Result {
        let number = |digits: &str| digits.parse::<i128>().unwrap_or(0);
        match subscript.split_once(", ") {
            Some((":", point)) => write!(text, " (point {})", number(point) - 1),
            Some((row, column)) => {
                write!(text, " (row {}, column {})", number(row) - 1, number(column) - 1)
            }
            None if subscript == "r" => text.write_str("[r]"),
            None if number(subscript) > 0 => write!(text, "[{}]", number(subscript) - 1),
            None => {
                let (name, less) = subscript.split_once('-').unwrap_or((subscript, "0"));
                text.write_str("[")?;
                self.name(name, text)?;
                write!(text, "-{}]", number(less) + 1)
            }
        }
    }
}

/// What an array needs, if even the greatest integer was too small a length for it.
fn beyond_an_integer(explanation: &str) -> Option<&str> {
    let (given, need) = explanation.split_once(", but it must be at least ")?;
    (given.split_once(" = ")?.1.parse() == Ok(Integer::MAX)).then_some(need)
}
