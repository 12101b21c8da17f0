//! Groups of arguments that several routines take in the same way.

use super::arrays::{Outputs, input, spans};
use super::call::{Call, Checked, Reported};
use crate::abi::Integer;
use crate::checks;
use crate::error::Error;
use crate::fit::PolynomialFit;
use crate::interval::Interval;
use crate::monotone::pieces::Pieces;
use crate::samples::Samples;
use crate::spline::evaluate::Spline;
use std::fmt::Arguments;

/// X, Y and W, unchecked.
///
/// # Safety
/// As [`input`], for three arrays of `m` elements.
pub unsafe fn samples<'a>(
    call: Call,
    m: usize,
    x: *const f64,
    y: *const f64,
    w: *const f64,
) -> Checked<Samples<'a>> {
    // SAFETY: the caller's promise.
    unsafe {
        Ok(Samples {
            points: input(call, "X", x, m)?,
            values: input(call, "Y", y, m)?,
            weights: input(call, "W", w, m)?,
        })
    }
}

/// Stores each fit as a row of the matrix A, and its residual in S. Nothing else is touched.
///
/// # Safety
/// A and S are outputs with room for the last fit, A with leading dimension `lda`.
pub unsafe fn store_fits(
    call: Call,
    fits: &[PolynomialFit],
    a: *mut f64,
    lda: usize,
    s: *mut f64,
) -> Checked {
    let terms = fits.last().map_or(0, |fit| fit.series.coefficients.len());
    call.is_array("A", a, lda.saturating_mul(terms))?;
    call.is_array("S", s, terms)?;
    for fit in fits {
        let row = fit.series.coefficients.len() - 1;
        for (column, &coefficient) in fit.series.coefficients.iter().enumerate() {
            // SAFETY: row and column are below `terms`, which is at most `lda`.
            unsafe { *a.add(row + column * lda) = coefficient };
        }
        // SAFETY: the row is below `terms`.
        unsafe { *s.add(row) = fit.rms_residual };
    }
    Ok(())
}

/// NCAP7, LAMDA and C. Only NCAP7 is checked, as `code`.
///
/// # Safety
/// As [`input`], for NCAP7 knots and four fewer coefficients.
#[inline(always)]
pub unsafe fn spline<'a>(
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
        call.fail(code, format_args!("LAMDA(4) = {min:?} and LAMDA(NCAP7-3) = {max:?}, but they must be finite and increasing."))
    })
}

/// Checks that X lies in the range of a spline.
#[inline(always)]
pub fn within_knots(call: Call, code: Integer, spline: Spline, x: f64) -> Checked {
    call.within(code, "X", x, "[LAMDA(4), LAMDA(NCAP7-3)]", knot_range(call, code, spline)?)
}

/// N, X, F and D. N < 2 is code 1, and X out of order code 2.
///
/// # Safety
/// As [`input`], for three arrays of N elements.
pub unsafe fn pieces<'a>(
    call: Call,
    n: Integer,
    x: *const f64,
    f: *const f64,
    d: *const f64,
) -> Checked<Pieces<'a>> {
    let n = call.at_least(1, "N", n, 2)?;
    // SAFETY: the caller's promise.
    let pieces = unsafe {
        Pieces {
            points: input(call, "X", x, n)?,
            values: input(call, "F", f, n)?,
            slopes: input(call, "D", d, n)?,
        }
    };
    call.check(2, "X", checks::increasing(pieces.points))?;
    Ok(pieces)
}

/// Stores the values at PX in the first of `results`, and the slopes in the second if there is one.
///
/// # Safety
/// PX and each result are null or have M elements. `pieces` is not used after this.
#[inline(always)]
pub unsafe fn evaluate_pieces<const RESULTS: usize>(
    call: Call,
    pieces: Pieces,
    m: Integer,
    px: *const f64,
    results: [(&str, *mut f64); RESULTS],
) -> Checked {
    let m = call.at_least(3, "M", m, 1)?;
    // SAFETY: the caller's promise.
    let points = unsafe { input(call, "PX", px, m)? };
    let inputs = spans([pieces.points, pieces.values, pieces.slopes, points]);
    // SAFETY: the caller's promise; those four are all the inputs.
    let mut outputs =
        unsafe { Outputs::new(call, results.map(|(name, start)| (name, start, m)), &inputs)? };
    let range = pieces.range();
    let within = range.check_contains(points);
    pieces.evaluate_many(points, outputs.slices());
    outputs.commit();
    match within {
        Err(Error::OutsideInterval { index, value, .. }) => {
            Err(extrapolated(call, 4, format_args!("PX({})", index + 1), value, range))
        }
        other => call.complete(other),
    }
}

#[cold]
pub fn extrapolated(
    call: Call,
    code: Integer,
    name: Arguments,
    value: f64,
    Interval { min, max }: Interval,
) -> Reported {
    call.fail(code, format_args!(
        "{name} = {value:?} is outside [X(1), X(N)] = [{min:?}, {max:?}]. Results are returned, but they are \
         extrapolated there."
    ))
}
