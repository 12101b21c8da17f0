//! The arguments that the least-squares routines share.

use crate::abi::arguments::input;
use crate::abi::call::{Call, Checked};
use fitting::fit::PolynomialFit;
use fitting::samples::Samples;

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
pub unsafe fn store(
    call: Call,
    fits: &[PolynomialFit],
    a: *mut f64,
    lda: usize,
    s: *mut f64,
) -> Checked {
    let terms = fits.last().map_or(0, |fit| fit.series.coefficients().len());
    call.is_array("A", a, lda.saturating_mul(terms))?;
    call.is_array("S", s, terms)?;
    for fit in fits {
        let row = fit.series.coefficients().len() - 1;
        for (column, &coefficient) in fit.series.coefficients().iter().enumerate() {
            // SAFETY: row and column are below `terms`, which is at most `lda`.
            unsafe { *a.add(row + column * lda) = coefficient };
        }
        // SAFETY: the row is below `terms`.
        unsafe { *s.add(row) = fit.rms_residual };
    }
    Ok(())
}
