//! Puts a fault into words, with its names in the notation of the caller's language.

use super::{Fault, Point, Value};
use std::fmt::{self, Display, Formatter};

/// Each index counts from 0.
#[derive(Clone, Copy)]
pub enum Subscript {
    Element(usize),
    Entry([usize; 2]),
    Column(usize),
}

pub trait Notation {
    /// A formula is given as Fortran has it, with names in capitals.
    fn formula(&self, formula: &str, out: &mut Formatter) -> fmt::Result;

    fn subscript(&self, subscript: Subscript, out: &mut Formatter) -> fmt::Result;

    fn choose(&self, fortran_and_c: [&'static str; 2]) -> &'static str;
}

/// Fortran's notation.
pub struct AsWritten;

impl Notation for AsWritten {
    fn formula(&self, formula: &str, out: &mut Formatter) -> fmt::Result {
        out.write_str(formula)
    }

    fn subscript(&self, subscript: Subscript, out: &mut Formatter) -> fmt::Result {
        match subscript {
            Subscript::Element(index) => write!(out, "({})", index + 1),
            Subscript::Entry([row, column]) => write!(out, "({}, {})", row + 1, column + 1),
            Subscript::Column(column) => write!(out, "(:, {})", column + 1),
        }
    }

    fn choose(&self, [fortran, _]: [&'static str; 2]) -> &'static str {
        fortran
    }
}

pub const fn count_blanks(text: &str) -> usize {
    let (mut bytes, mut count) = (text.as_bytes(), 0);
    while let [first, rest @ ..] = bytes {
        count += matches!((first, rest), (b'{', [b'}', ..])) as usize;
        bytes = rest;
    }
    count
}

type Values<'a> = &'a mut dyn Iterator<Item = Value>;

/// The words before the first braces, what those braces stand for, and the rest of the text.
fn split(text: &'static str, values: Values) -> Option<(&'static str, Value, &'static str)> {
    let (words, rest) = text.split_once('{')?;
    let (formula, rest) = rest.split_once('}')?;
    Some((words, if formula.is_empty() { values.next()? } else { Value::Name(formula) }, rest))
}

impl Fault {
    /// The name of the argument at fault, which is the first that the text gives.
    pub fn argument(&self) -> Option<&'static str> {
        let (mut text, values) = (self.text, &mut self.values.into_iter().flatten());
        loop {
            let value;
            (_, value, text) = split(text, values)?;
            if let Value::Name(name) | Value::Element(name, _) | Value::Entry(name, _) = value {
                return Some(name);
            }
        }
    }

    pub fn explanation<'a>(&'a self, notation: &'a dyn Notation) -> impl Display {
        Explanation { fault: self, notation }
    }
}

struct Explanation<'a> {
    fault: &'a Fault,
    notation: &'a dyn Notation,
}

impl Display for Explanation<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        self.text(self.fault.text, &mut self.fault.values.into_iter().flatten(), out)
    }
}

impl Explanation<'_> {
    fn text(&self, mut text: &'static str, values: Values, out: &mut Formatter) -> fmt::Result {
        while let Some((words, value, rest)) = split(text, values) {
            out.write_str(words)?;
            self.value(value, values, out)?;
            text = rest;
        }
        out.write_str(text)
    }

    fn value(&self, value: Value, later: Values, out: &mut Formatter) -> fmt::Result {
        let part = |array: &str, subscript, out: &mut Formatter| {
            self.notation.formula(array, out)?;
            self.notation.subscript(subscript, out)
        };
        match value {
            Value::Integer(number) => write!(out, "{number}"),
            Value::Real(number) => write!(out, "{number:?}"),
            Value::Rounded(number, digits) => write!(out, "{number:.digits$e}"),
            Value::Character(byte) => write!(out, "'{}'", byte.escape_ascii()),
            Value::Address(address) => write!(out, "{address:#x}"),
            Value::Name(formula) => self.notation.formula(formula, out),
            Value::Element(array, index) => part(array, Subscript::Element(index), out),
            Value::Entry(array, indices) => part(array, Subscript::Entry(indices), out),
            Value::Column(array, index) => part(array, Subscript::Column(index), out),
            Value::Elements(arrays, index) => {
                for (axis, array) in arrays.iter().filter(|array| !array.is_empty()).enumerate() {
                    out.write_str(if axis == 0 { "(" } else { ", " })?;
                    part(array, Subscript::Element(index), out)?;
                }
                out.write_str(")")
            }
            Value::Point(Point { coordinates, dimensions }) => {
                for (axis, x) in coordinates.iter().take(dimensions).enumerate() {
                    write!(out, "{}{x:?}", if axis == 0 { "(" } else { ", " })?;
                }
                out.write_str(if dimensions > coordinates.len() { ", ...)" } else { ")" })
            }
            Value::Phrase(text) => self.text(text, later, out),
            Value::Either(texts) => self.text(self.notation.choose(texts), later, out),
            Value::Unexpected(error) => write!(out, "{error}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::abi::fault::{Rule, element};

    #[test]
    fn a_phrase_takes_the_values_that_follow_it() {
        let values = [element("X", 2), 0.5.into(), "{N} = {}".into(), 7.into(), "Stop".into()];
        let fault = Fault::new(1, Rule::Related, "{} = {} with {}. {}.", &values);
        assert_eq!(fault.explanation(&AsWritten).to_string(), "X(3) = 0.5 with N = 7. Stop.");
        assert_eq!(fault.argument(), Some("X"));
    }
}
