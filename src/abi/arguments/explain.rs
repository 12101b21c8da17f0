//! Turns an error from the mathematics into a fault that names the routine's own arguments.

use crate::abi::Integer;
use crate::abi::call::{Call, Checked, Failed, Faults};
use crate::abi::fault::{NO_MEMORY, UNEXPECTED, Value, element, fail, name};
use fitting::Error;
use fitting::interval::Interval;

type Name = &'static str;

impl Call<'_> {
    /// Reports a failed check on `array` as `code`.
    #[inline(always)]
    pub fn check<T>(
        &self,
        code: Integer,
        array: Name,
        result: Result<T, impl Into<Error>>,
    ) -> Checked<T> {
        result.map_err(|error| self.faults.explain(code, array, error.into()))
    }

    /// For work on checked arguments, which can fail only for lack of memory.
    #[inline(always)]
    pub fn complete<T>(&self, result: Result<T, impl Into<Error>>) -> Checked<T> {
        self.check(UNEXPECTED, "", result)
    }

    /// [`Self::check`], for a check of the part of an array that follows its first `skipped`.
    pub fn check_part(
        &self,
        code: Integer,
        array: Name,
        skipped: usize,
        result: Result<(), Error>,
    ) -> Checked {
        let in_whole = result.map_err(|mut error| {
            if let Error::OutOfOrder { index, .. } | Error::NotFinite { index, .. } = &mut error {
                *index += skipped;
            }
            error
        });
        self.check(code, array, in_whole)
    }

    #[inline(always)]
    pub fn interval(&self, code: Integer, xmin: f64, xmax: f64) -> Checked<Interval> {
        self.check(code, "", Interval::new(xmin, xmax))
    }

    /// The interval whose ends are the arguments or elements that `names` gives.
    #[inline(always)]
    pub fn named_interval(
        &self,
        code: Integer,
        names: impl FnOnce() -> [Value; 2],
        min: f64,
        max: f64,
    ) -> Checked<Interval> {
        Interval::new(min, max).map_err(|_| {
            let [low, high] = names();
            fail!(
                self,
                code,
                Interval,
                "{} = {} and {} = {}, but they must be finite and increasing.",
                low,
                min,
                high,
                max
            )
        })
    }

    /// Checks that the scalar `argument` lies in `interval`, whose ends are called `ends`.
    #[inline(always)]
    pub fn within(
        &self,
        code: Integer,
        argument: Name,
        value: f64,
        ends: Name,
        interval: Interval,
    ) -> Checked {
        if !interval.contains(value) {
            return Err(self.faults.outside(code, name(argument), value, ends, interval));
        }
        Ok(())
    }

    /// The same for each of `points`, which follow the first `skipped` elements of `array`.
    #[inline(always)]
    pub fn all_within(
        &self,
        code: Integer,
        (array, skipped): (Name, usize),
        points: &[f64],
        ends: Name,
        interval: Interval,
    ) -> Checked {
        match interval.check_contains(points) {
            Err(Error::OutsideInterval { index, value, .. }) => Err(self.faults.outside(
                code,
                element(array, skipped + index),
                value,
                ends,
                interval,
            )),
            other => self.complete(other),
        }
    }

    /// The value that `evaluate` gives at the point X of a rational function, unless that is a pole. A failure is
    /// code 1.
    #[inline(always)]
    pub fn off_the_poles(&self, x: f64, evaluate: impl FnOnce(f64) -> Option<f64>) -> Checked<f64> {
        if !x.is_finite() {
            return Err(fail!(self, 1, Finite, "{X} = {}, but it must be finite.", x));
        }
        evaluate(x).ok_or_else(|| {
            fail!(
                self,
                1,
                Solvable,
                "{X} = {}, which is at or very near a pole, or makes the value overflow.",
                x
            )
        })
    }
}

impl Faults<'_> {
    #[cold]
    #[inline(never)]
    fn outside(
        self,
        code: Integer,
        what: Value,
        value: f64,
        ends: Name,
        Interval { min, max }: Interval,
    ) -> Failed {
        fail!(
            self,
            code,
            Within,
            "{} = {}, but it must lie in {} = [{}, {}].",
            what,
            value,
            name(ends),
            min,
            max
        )
    }

    #[cold]
    #[inline(never)]
    pub fn explain(self, code: Integer, array: Name, error: Error) -> Failed {
        let at = |index| element(array, index);
        match error {
            Error::InvalidInterval { min, max } => {
                fail!(
                    self,
                    code,
                    Interval,
                    "{XMIN} = {} and {XMAX} = {}, but they must be finite, with {XMIN < XMAX}.",
                    min,
                    max
                )
            }
            Error::OutsideInterval { index, value, min, max } => {
                self.outside(code, at(index), value, "[XMIN, XMAX]", Interval { min, max })
            }
            Error::RepeatedPoint { first, second, value } => {
                fail!(
                    self,
                    code,
                    Distinct,
                    "{} = {} = {}, but the points must be distinct.",
                    at(first),
                    at(second),
                    value
                )
            }
            Error::NotFinite { index, value } => {
                fail!(self, code, Finite, "{} = {}, but it must be finite.", at(index), value)
            }
            Error::OutOfOrder { index, previous, value, strict } => fail!(
                self,
                code,
                Order,
                "{} = {} follows {} = {}, but {} must be {}.",
                at(index),
                value,
                at(index - 1),
                previous,
                name(array),
                if strict { "strictly increasing" } else { "non-decreasing" }
            ),
            Error::InvalidWeight { index, value } => {
                fail!(
                    self,
                    code,
                    Positive,
                    "{} = {}, but it must be positive and finite.",
                    at(index),
                    value
                )
            }
            Error::OutOfMemory => {
                fail!(self, NO_MEMORY, Memory, "Working memory could not be allocated.")
            }
            other => {
                fail!(
                    self,
                    UNEXPECTED,
                    Internal,
                    "An internal error occurred in nagshim: {}.",
                    Value::Unexpected(other)
                )
            }
        }
    }
}
