//! The arguments that the routines on a given spline share.

use super::search;
use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::{Call, Checked};
use fitting::interval::Interval;
use fitting::spline::Side;
use fitting::spline::evaluate::Spline;
use numeric::number::Number;
use std::slice::from_raw_parts;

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
    let (min, max) = (spline.knots[3], spline.knots[spline.knots.len() - 4]);
    call.named_interval(code, ["LAMDA(4)", "LAMDA(NCAP7-3)"], min, max)
}

/// Checks that X lies in the range of a spline.
#[inline(always)]
pub fn within_knots(call: Call, code: Integer, spline: Spline, x: f64) -> Checked {
    call.within(code, "X", x, "[LAMDA(4), LAMDA(NCAP7-3)]", knot_range(call, code, spline)?)
}

/// The checks and [`Spline::evaluate`] in one, with a hint, for the ordinary case.
///
/// # Safety
/// As [`read`].
#[inline(always)]
pub unsafe fn quickly<T: search::Search, const RESULTS: usize>(
    ncap7: Integer,
    lamda: *const f64,
    c: *const f64,
    x: f64,
    side: Side,
) -> Option<[f64; RESULTS]> {
    if !(8..=i32::MAX as Integer).contains(&ncap7) || lamda.is_null() || c.is_null() {
        return None;
    }
    let (len, x) = (ncap7 as usize, T::from(x));
    // SAFETY: the caller's promise, and the checks above.
    let (knots, coefficients) = unsafe { (from_raw_parts(lamda, len), from_raw_parts(c, len - 4)) };
    let spline = Spline { knots, coefficients };
    if !is_inside(spline, x) {
        return None;
    }
    let first = search::first_covering(knots, x, side);
    // SAFETY: that is the first of four B-splines. Without bounds checks, nothing here can panic.
    unsafe { std::hint::assert_unchecked(first < len - 7) };
    spline.quickly(first, x)
}

/// Whether the range is finite, and `x` strictly within it.
#[inline(always)]
fn is_inside<T: Number>(Spline { knots, .. }: Spline, x: T) -> bool {
    let gaps = [x - knots[3].into(), T::from(knots[knots.len() - 4]) - x];
    gaps.iter().all(|gap| gap.is_between(f64::MIN_POSITIVE, f64::MAX))
}
