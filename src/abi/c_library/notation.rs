//! C's notation for the names in a fault: `LAMDA(5)` is `spline->lamda[4]`.

use crate::abi::fault::{Notation, Subscript};
use std::fmt::{self, Formatter};

/// What a name stands for if the C function has no argument of that name.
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

pub struct InC<'a> {
    /// The names of the C function's arguments.
    pub arguments: &'a [&'a str],
}

impl Notation for InC<'_> {
    fn formula(&self, mut rest: &str, out: &mut Formatter) -> fmt::Result {
        let mut previous = "";
        while let Some(first) = rest.chars().next() {
            let end = rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_');
            let word;
            (word, rest) = rest.split_at(end.unwrap_or(rest.len()).max(first.len_utf8()));
            if !first.is_ascii_uppercase() || word.contains(|c: char| c.is_ascii_lowercase()) {
                out.write_str(word)?;
            } else if let Some((index, after)) =
                rest.strip_prefix('(').and_then(|r| r.split_once(')'))
            {
                self.name(word, false, out)?;
                self.index(index, out)?;
                rest = after;
            } else {
                self.name(word, previous == "*", out)?;
            }
            previous = word;
        }
        Ok(())
    }

    fn subscript(&self, subscript: Subscript, out: &mut Formatter) -> fmt::Result {
        match subscript {
            Subscript::Element(index) => write!(out, "[{index}]"),
            Subscript::Entry([row, column]) => write!(out, " (row {row}, column {column})"),
            Subscript::Column(column) => write!(out, " (point {column})"),
        }
    }

    fn choose(&self, [_, c]: [&'static str; 2]) -> &'static str {
        c
    }
}

impl InC<'_> {
    fn name(&self, name: &str, is_factor: bool, out: &mut Formatter) -> fmt::Result {
        let is_argument = self.arguments.iter().any(|argument| argument.eq_ignore_ascii_case(name));
        match NAMES.iter().find(|pair| pair.0 == name && !is_argument) {
            Some((_, sum)) if is_factor && sum.ends_with(" + 1") => write!(out, "({sum})"),
            Some((_, other)) => out.write_str(other),
            None => {
                let is_routine = name.len() == 6 && name.starts_with("E0");
                let (stem, ending) = if is_routine { (&name[..5], "c") } else { (name, "") };
                stem.chars().try_for_each(|c| write!(out, "{}", c.to_ascii_lowercase()))?;
                out.write_str(ending)
            }
        }
    }

    /// A subscript within a formula, counted from 0 in place of 1: `r` for any, a number, or a name less a number.
    fn index(&self, index: &str, out: &mut Formatter) -> fmt::Result {
        let (name, less) = index.split_once('-').unwrap_or((index, "0"));
        match (name.parse::<usize>(), less.parse::<usize>()) {
            (Ok(number), _) => write!(out, "[{}]", number - 1),
            (_, Ok(less)) if name != "r" => {
                out.write_str("[")?;
                self.name(name, false, out)?;
                write!(out, "-{}]", less + 1)
            }
            _ => write!(out, "[{index}]"),
        }
    }
}
