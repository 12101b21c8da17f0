//! The arguments that the routines on a given spline share.

use crate::abi::hints::slot;
use crate::abi::prelude::*;
use fitting::Side;
use fitting::interval::Interval;
use fitting::spline::evaluate::Spline;
use std::sync::atomic::Ordering::Relaxed;

/// NCAP7, LAMDA and C.
pub type Given<'a> = (Integer, In<'a, f64>, In<'a, f64>);

/// Only NCAP7 is checked, as `code`.
#[inline(always)]
pub fn read<'c>(
    call: &'c Call,
    code: Integer,
    (ncap7, lamda, c): Given<'c>,
) -> Checked<Spline<'c>> {
    let len = call.at_least(code, "NCAP7", ncap7, 8)?;
    Ok(Spline { knots: call.read(lamda, len)?, coefficients: call.read(c, len - 4)? })
}

/// The range of a spline. An empty one is `code`.
#[inline(always)]
pub fn knot_range(call: &Call, code: Integer, spline: Spline) -> Checked<Interval> {
    let (min, max) = (spline.knots[3], spline.knots[spline.knots.len() - 4]);
    call.named_interval(code, || ["LAMDA(4)", "LAMDA(NCAP7-3)"].map(name), min, max)
}

/// Checks that X lies in the range of a spline.
#[inline(always)]
pub fn within_knots(call: &Call, code: Integer, spline: Spline, x: f64) -> Checked {
    call.within(code, "X", x, "[LAMDA(4), LAMDA(NCAP7-3)]", knot_range(call, code, spline)?)
}

/// The checks and [`Spline::evaluate`] in one, with a hint, for the ordinary case.
#[inline(always)]
pub fn quickly<T: OnePoint, const RESULTS: usize>(
    call: &Call,
    (ncap7, lamda, c): Given,
    x: f64,
    side: Side,
) -> Option<[f64; RESULTS]> {
    if ncap7 < 8 {
        return None;
    }
    let (len, x) = (ncap7 as usize, T::from(x));
    let (knots, coefficients) = (call.peek(lamda, len)?, call.peek(c, len - 4)?);
    if !(is_positive(x - knots[3].into()) && is_positive(T::from(knots[len - 4]) - x)) {
        return None;
    }
    // This test always passes, and saves all the bounds checks that would follow.
    let first = Some(first_covering(knots, x, side)).filter(|&first| first < len - 7)?;
    Spline { knots, coefficients }.quickly(first, x)
}

#[inline(always)]
fn is_positive(gap: impl OnePoint) -> bool {
    gap.is_between(f64::MIN_POSITIVE, f64::MAX)
}

/// Found at once if `x` is strictly within the piece of the last call.
#[inline(always)]
fn first_covering<T: OnePoint>(knots: &[f64], x: T, side: Side) -> usize {
    let slot = slot(knots);
    let hint = slot.load(Relaxed) as usize;
    // One test for both, which a jump about the table then fails predictably.
    if hint < knots.len() - 7
        && is_positive((x - knots[hint + 3].into()) * (T::from(knots[hint + 4]) - x))
    {
        return hint;
    }
    let first = x.first_covering(knots, side);
    slot.store(first as u32, Relaxed);
    first
}
