//! Checks on counts and lengths.

use crate::abi::Integer;
use crate::abi::call::{Call, Checked, Failed, Faults, Language};
use crate::abi::fault::{Value, fail, name};

type Name = &'static str;

impl Call<'_> {
    /// Checks that `argument` is at least `least` >= 0, and returns it as a size.
    #[inline(always)]
    pub fn at_least(
        &self,
        code: Integer,
        argument: Name,
        value: Integer,
        least: Integer,
    ) -> Checked<usize> {
        if value < least {
            return Err(too_small(self.faults, code, argument, value, least));
        }
        Ok(value as usize)
    }

    /// Checks `argument` against a bound, worked out from `formula` without overflow.
    #[inline(always)]
    pub fn covers(
        &self,
        code: Integer,
        argument: Name,
        value: Integer,
        formula: Name,
        bound: i128,
    ) -> Checked {
        if i128::from(value) < bound {
            let is_ample = self.is_ample(value);
            return Err(too_short(self.faults, code, [argument, formula], value, bound, is_ample));
        }
        Ok(())
    }

    /// As [`Self::covers`], for workspace of which the routine needs little or none. A C function has no such
    /// argument, so the largest length that it can give is enough for any problem.
    #[inline(always)]
    pub fn covers_workspace(
        &self,
        code: Integer,
        argument: Name,
        value: Integer,
        formula: Name,
        bound: i128,
    ) -> Checked {
        if self.is_ample(value) {
            Ok(())
        } else {
            self.covers(code, argument, value, formula, bound)
        }
    }

    /// Whether `length` stands for one that a C function does not take.
    #[inline(always)]
    pub(super) fn is_ample(&self, length: Integer) -> bool {
        self.language == Language::C && length == Integer::MAX
    }

    /// The length of an array, `formula`, which is the product of two `counts`.
    #[inline(always)]
    pub fn product(&self, code: Integer, formula: Name, counts: [usize; 2]) -> Checked<usize> {
        const MOST: u128 =
            if Integer::BITS == 32 { i32::MAX as u128 } else { isize::MAX as u128 / 8 };
        let product = counts[0] as u128 * counts[1] as u128;
        if product > MOST {
            let [product, most] = [product, MOST].map(|number| number as i128);
            return Err(fail!(
                self,
                code,
                Most,
                "{} = {}, but it must be at most {}.",
                name(formula),
                product,
                most
            ));
        }
        Ok(product as usize)
    }

    /// Checks that `argument` equals `formula`.
    pub fn equals(
        &self,
        code: Integer,
        argument: Name,
        value: Integer,
        formula: Name,
        expected: usize,
    ) -> Checked {
        if i128::from(value) != expected as i128 {
            return Err(fail!(
                self,
                code,
                Related,
                "{} = {}, but it must equal {} = {}.",
                name(argument),
                value,
                name(formula),
                expected
            ));
        }
        Ok(())
    }
}

/// A sentence for a message, if `array` could be 64-bit integers whose upper halves were read too.
pub fn width_hint(array: &[Integer]) -> &'static str {
    let looks_wide = array.len() > 1 && array.iter().skip(1).step_by(2).all(|&half| half == 0);
    match size_of::<Integer>() {
        4 if looks_wide => {
            " This library takes 32-bit integers. If yours have 64 bits, link libnagshim64."
        }
        _ => "",
    }
}

#[cold]
#[inline(never)]
fn too_small(
    faults: Faults,
    code: Integer,
    argument: Name,
    value: Integer,
    least: Integer,
) -> Failed {
    fail!(faults, code, Least, "{} = {}, but it must be at least {}.", name(argument), value, least)
}

/// How the fault of a short array begins. Its blanks are for the name of the length, and its value.
pub(super) fn opening(is_ample: bool) -> Value {
    Value::Phrase(match is_ample {
        true => "An {} holds at most {}, but the length of an array must be at least",
        false => "{} = {}, but it must be at least",
    })
}

#[cold]
#[inline(never)]
fn too_short(
    faults: Faults,
    code: Integer,
    [argument, formula]: [Name; 2],
    value: Integer,
    bound: i128,
    is_ample: bool,
) -> Failed {
    let argument = name(if is_ample { "Integer" } else { argument });
    fail!(
        faults,
        code,
        Related,
        "{} {} = {}.",
        opening(is_ample),
        argument,
        value,
        name(formula),
        bound
    )
}
