//! Checks on counts and lengths.

use crate::abi::Integer;
use crate::abi::call::{Call, Checked, Reported, fail};

impl Call {
    /// Checks that the argument `name` is at least `least` >= 0, and returns it as a size.
    #[inline(always)]
    pub fn at_least(
        self,
        code: Integer,
        name: &str,
        value: Integer,
        least: Integer,
    ) -> Checked<usize> {
        if value < least {
            return Err(self.too_small(code, name, value, None, least.into()));
        }
        Ok(value as usize)
    }

    /// Checks the argument `name` against a bound, worked out from `formula` without overflow.
    #[inline(always)]
    pub fn covers(
        self,
        code: Integer,
        name: &str,
        value: Integer,
        formula: &str,
        bound: i128,
    ) -> Checked {
        if i128::from(value) < bound {
            return Err(self.too_small(code, name, value, Some(formula), bound));
        }
        Ok(())
    }

    /// As [`Self::covers`], for workspace of which the routine needs little or none. A C function has no such
    /// argument, so the largest length that it can give is enough for any problem.
    #[inline(always)]
    pub fn covers_workspace(
        self,
        code: Integer,
        name: &str,
        value: Integer,
        formula: &str,
        bound: i128,
    ) -> Checked {
        if value == Integer::MAX && self.is_from_c() {
            return Ok(());
        }
        self.covers(code, name, value, formula, bound)
    }

    /// The length of an array, `formula`, which is the product of two `counts`.
    #[inline]
    pub fn product(self, code: Integer, formula: &str, counts: [usize; 2]) -> Checked<usize> {
        let most = (Integer::MAX as u128).min(isize::MAX as u128 / 8);
        let product = counts[0] as u128 * counts[1] as u128;
        if product > most {
            return Err(fail!(self, code, "{formula} = {product}, but it must be at most {most}."));
        }
        Ok(product as usize)
    }

    /// Checks that the argument `name` equals `formula`.
    pub fn equals(
        self,
        code: Integer,
        name: &str,
        value: Integer,
        formula: &str,
        expected: usize,
    ) -> Checked {
        if i128::from(value) != expected as i128 {
            return Err(fail!(
                self,
                code,
                "{name} = {value}, but it must equal {formula} = {expected}."
            ));
        }
        Ok(())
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
        self,
        code: Integer,
        name: &str,
        value: Integer,
        formula: Option<&str>,
        bound: i128,
    ) -> Reported {
        let (formula, equals) = formula.map_or(("", ""), |formula| (formula, " = "));
        fail!(self, code, "{name} = {value}, but it must be at least {formula}{equals}{bound}.")
    }
}
