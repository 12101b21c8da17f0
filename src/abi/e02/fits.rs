//! The arguments that the least-squares routines share.

use crate::abi::prelude::*;
use fitting::{PolynomialFit, Samples};

/// `m` points, values and weights, unchecked.
pub fn samples<'c>(call: &'c Call, m: usize, [x, y, w]: [In<'c, f64>; 3]) -> Checked<Samples<'c>> {
    Ok(Samples { points: call.read(x, m)?, values: call.read(y, m)?, weights: call.read(w, m)? })
}

/// Stores each fit as a row of the matrix A, and its residual in S. Nothing else is touched.
pub fn store(
    call: &mut Call,
    fits: &[PolynomialFit],
    a: Out<f64>,
    lda: usize,
    s: Out<f64>,
) -> Checked {
    let terms = fits.last().map_or(0, |fit| fit.series.coefficients().len());
    call.is_array(a, lda.saturating_mul(terms))?;
    call.is_array(s, terms)?;
    for fit in fits {
        let row = fit.series.coefficients().len() - 1;
        for (column, &coefficient) in fit.series.coefficients().iter().enumerate() {
            call.store_at(a, row + column * lda, coefficient);
        }
        call.store_at(s, row, fit.rms_residual);
    }
    Ok(())
}
