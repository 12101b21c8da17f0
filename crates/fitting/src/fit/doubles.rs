//! The fits of every degree in doubles, with an estimate of their errors.

use super::equations::Equations;
use super::{PolynomialFit, moments};
use crate::chebyshev::position::Position;
use crate::error::{Error, Result};
use crate::interval::Interval;
use crate::samples::Samples;
use crate::squares::MOST_ERROR;
use fearless_simd::dispatch;
use numeric::scale::{Scale, largest_modulus};
use numeric::simd::level;

/// The fits of 1 to `terms` terms, or `None` if doubles are not enough. `work` has three elements
/// for each sample.
pub fn solve(
    samples: &Samples,
    interval: Interval,
    terms: usize,
    work: &mut [f64],
) -> Result<Option<Vec<PolynomialFit>>> {
    let mut equations = Equations::within(work);
    equations.factors.copy_from_slice(samples.weights);
    equations.rhs.copy_from_slice(samples.values);
    let (largest, (weight_exponent, value_exponent)) = dispatch!(level(), _ => {
        for (t, &x) in equations.t.iter_mut().zip(samples.points) {
            *t = Position::within(interval, x).t();
        }
        (largest_modulus(samples.values), equations.weigh())
    });
    let Some(triangle) = dispatch!(level(), simd => moments::factorise(simd, &equations, terms))?
    else {
        return Ok(None);
    };

    let (largest, mut fits) = (Scale::new(-value_exponent).apply(largest), Vec::new());
    fits.try_reserve_exact(terms).map_err(|_| Error::OutOfMemory)?;
    for len in 1..=terms {
        let (mut series, residual_length) = triangle.solution(len)?;
        // The estimate is in units of eps. Rounding errors in the many equations are independent, so they partly
        // cancel, which the square root allows for.
        let size: f64 = series.iter().map(|a| a.abs()).sum();
        let error = triangle.condition(len) / (len as f64).sqrt() * (largest + size);
        series[0] *= 2.0;
        let is_accurate = error <= MOST_ERROR * largest_modulus(&series).max(largest);
        Scale::new(value_exponent).apply_to_all(&mut series);
        if !(is_accurate && series.iter().all(|a| a.is_finite())) {
            return Ok(None);
        }
        let rms = match samples.points.len() - len {
            0 => 0.0,
            freedom => residual_length / (freedom as f64).sqrt(),
        };
        let rms = Scale::new(weight_exponent + value_exponent).apply(rms);
        fits.push(PolynomialFit::new(interval, series, rms));
    }
    Ok(Some(fits))
}
