//! Turns an error from the mathematics into an IFAIL and a message that names the routine's own arguments.

use crate::abi::Integer;
use crate::abi::call::{Call, Checked, NO_MEMORY, Reported, UNEXPECTED, fail};
use fitting::error::{Error, Result};
use fitting::interval::Interval;
use std::fmt::Display;

impl Call {
    /// Reports a failed check on the array `name` as `code`.
    #[inline(always)]
    pub fn check<T>(
        self,
        code: Integer,
        name: &str,
        result: std::result::Result<T, impl Into<Error>>,
    ) -> Checked<T> {
        result.map_err(|error| self.explain(code, name, error.into()))
    }

    /// For work on checked arguments, which can fail only for lack of memory.
    #[inline(always)]
    pub fn complete<T>(self, result: std::result::Result<T, impl Into<Error>>) -> Checked<T> {
        self.check(UNEXPECTED, "", result)
    }

    #[inline(always)]
    pub fn interval(self, code: Integer, xmin: f64, xmax: f64) -> Checked<Interval> {
        self.check(code, "", Interval::new(xmin, xmax))
    }

    /// The point X of a rational function, and the value that `evaluate` gives there unless it is a pole.
    /// A failure is code 1.
    #[inline(always)]
    pub fn off_the_poles(self, x: f64, evaluate: impl FnOnce(f64) -> Option<f64>) -> Checked<f64> {
        if !x.is_finite() {
            return Err(fail!(self, 1, "X = {x:?}, but it must be finite."));
        }
        evaluate(x).ok_or_else(|| {
            fail!(
                self,
                1,
                "X = {x:?}, which is at or very near a pole, or makes the value overflow."
            )
        })
    }

    /// Checks that the scalar `name` lies in `interval`, whose ends are called `ends`.
    #[inline(always)]
    pub fn within(
        self,
        code: Integer,
        name: &str,
        value: f64,
        ends: &str,
        interval: Interval,
    ) -> Checked {
        if interval.contains(value) {
            Ok(())
        } else {
            Err(self.outside(code, name, value, ends, interval.min, interval.max))
        }
    }

    /// The same for each element of the array `name`, of which the first is number `first`.
    #[inline(always)]
    pub fn all_within(
        self,
        code: Integer,
        (name, first): (&str, usize),
        points: &[f64],
        ends: &str,
        interval: Interval,
    ) -> Checked {
        match interval.check_contains(points) {
            Err(Error::OutsideInterval { index, value, min, max }) => Err(fail!(
                self,
                code,
                "{name}({}) = {value:?}, but it must lie in {ends} = [{min:?}, {max:?}].",
                index + first
            )),
            other => self.complete(other),
        }
    }

    /// [`Self::check`], for a check of the part of an array that follows its first `skipped`.
    pub fn check_part(
        self,
        code: Integer,
        name: &str,
        skipped: usize,
        result: Result<()>,
    ) -> Checked {
        let in_whole = result.map_err(|mut error| {
            if let Error::OutOfOrder { index, .. } | Error::NotFinite { index, .. } = &mut error {
                *index += skipped;
            }
            error
        });
        self.check(code, name, in_whole)
    }

    /// The interval whose ends are the arguments `names`.
    pub fn named_interval(
        self,
        code: Integer,
        names: [impl Display; 2],
        min: f64,
        max: f64,
    ) -> Checked<Interval> {
        let [low, high] = names;
        Interval::new(min, max).map_err(|_| {
            fail!(
                self,
                code,
                "{low} = {min:?} and {high} = {max:?}, but they must be finite and increasing."
            )
        })
    }

    #[cold]
    #[inline(never)]
    fn outside(
        self,
        code: Integer,
        name: &str,
        value: f64,
        ends: &str,
        min: f64,
        max: f64,
    ) -> Reported {
        fail!(self, code, "{name} = {value:?}, but it must lie in {ends} = [{min:?}, {max:?}].")
    }

    #[cold]
    #[inline(never)]
    pub fn explain(self, code: Integer, name: &str, error: Error) -> Reported {
        match error {
            Error::InvalidInterval { min, max } => {
                fail!(
                    self,
                    code,
                    "XMIN = {min:?} and XMAX = {max:?}, but they must be finite, with XMIN < XMAX."
                )
            }
            Error::OutsideInterval { index, value, min, max } => {
                fail!(
                    self,
                    code,
                    "{name}({}) = {value:?}, but it must lie in [XMIN, XMAX] = [{min:?}, {max:?}].",
                    index + 1
                )
            }
            Error::RepeatedPoint { first, second, value } => {
                fail!(
                    self,
                    code,
                    "{name}({}) = {name}({}) = {value:?}, but the points must be distinct.",
                    first + 1,
                    second + 1
                )
            }
            Error::NotFinite { index, value } => {
                fail!(self, code, "{name}({}) = {value:?}, but it must be finite.", index + 1)
            }
            Error::OutOfOrder { index, previous, value, strict } => fail!(
                self,
                code,
                "{name}({}) = {value:?} follows {name}({index}) = {previous:?}, but {name} must \
                 be {}.",
                index + 1,
                if strict { "strictly increasing" } else { "non-decreasing" }
            ),
            Error::InvalidWeight { index, value } => {
                fail!(
                    self,
                    code,
                    "{name}({}) = {value:?}, but it must be positive and finite.",
                    index + 1
                )
            }
            Error::OutOfMemory => {
                fail!(self, NO_MEMORY, "Working memory could not be allocated.")
            }
            other => fail!(self, UNEXPECTED, "An internal error occurred in nagshim: {other}."),
        }
    }
}
