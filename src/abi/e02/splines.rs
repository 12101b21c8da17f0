//! The arguments that the routines on a given spline share.

use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::{Call, Checked, fail};
use crate::interval::Interval;
use crate::spline::evaluate::Spline;

/// NCAP7, LAMDA and C. Only NCAP7 is checked, as `code`.
///
/// # Safety
/// As [`input`], for NCAP7 knots and four fewer coefficients.
#[inline(always)]
pub unsafe fn read<'a>(
    call: Call,
    code: Integer,
    ncap7: Integer,
    lamda: *const f64,
    c: *const f64,
) -> Checked<Spline<'a>> {
    let len = call.at_least(code, "NCAP7", ncap7, 8)?;
    // SAFETY: the caller's promise.
    unsafe {
        Ok(Spline {
            knots: input(call, "LAMDA", lamda, len)?,
            coefficients: input(call, "C", c, len - 4)?,
        })
    }
}

/// The range of a spline. An empty one is `code`.
#[inline(always)]
pub fn knot_range(call: Call, code: Integer, spline: Spline) -> Checked<Interval> {
    spline.range().map_err(|_| {
        let (min, max) = (spline.knots[3], spline.knots[spline.knots.len() - 4]);
        fail!(
            call,
            code,
            "LAMDA(4) = {min:?} and LAMDA(NCAP7-3) = {max:?}, but they must be finite and \
             increasing."
        )
    })
}

/// Checks that X lies in the range of a spline.
#[inline(always)]
pub fn within_knots(call: Call, code: Integer, spline: Spline, x: f64) -> Checked {
    call.within(code, "X", x, "[LAMDA(4), LAMDA(NCAP7-3)]", knot_range(call, code, spline)?)
}
