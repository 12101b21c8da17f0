//! Fits that meet given values and derivatives.
//!
//! Every such polynomial is `base + zeros * g`: `base` interpolates the conditions, `zeros`
//! vanishes to the same orders at the same points, and g is free to be fitted.

use super::PolynomialFit;
use super::{pairs, precise};
use crate::chebyshev::ChebyshevSeries;
use crate::error::{Error, Result};
use crate::hermite::{Conditions, Outcome, Refinement};
use crate::samples::Samples;
use numeric::memory::filled;
use numeric::number::Number;
use numeric::wide::Unbounded;

/// The number of distinct points that have weight and no condition.
pub fn free_points(samples: &Samples, conditions: &Conditions) -> usize {
    samples.distinct_weighted().filter(|x| !conditions.points.contains(x)).count()
}

/// The fits to checked samples, of each degree from the number of conditions to `degree`.
pub fn fit(
    samples: &Samples,
    conditions: &Conditions,
    degree: usize,
) -> Result<Vec<PolynomialFit>> {
    match conditions.interpolate(Refinement::default()) {
        Ok(found) if found.outcome != Outcome::Diverged => {}
        Ok(_) | Err(Error::Overflow) => return Err(Error::IllConditioned),
        Err(other) => return Err(other),
    }
    let (interval, free_terms) = (conditions.interval, degree + 1 - conditions.values.len());
    pairs::solve(&precise::Fits { samples, interval, conditions: Some(conditions), free_terms })
}

/// Data minus `series`, times the modulus of each weight.
pub fn weighted_residuals(samples: &Samples, series: &ChebyshevSeries) -> Result<Vec<f64>> {
    let mut residuals = filled(0.0, samples.points.len())?;
    series.evaluate_many(samples.points, &mut residuals)?;
    for ((residual, &value), &weight) in
        residuals.iter_mut().zip(samples.values).zip(samples.weights)
    {
        let fitted = *residual;
        *residual = if weight == 0.0 { 0.0 } else { weight.abs() * (value - fitted) };
        if residual.is_infinite() {
            *residual = Unbounded::difference(value, fitted).times(weight.abs()).rounded();
        }
    }
    Ok(residuals)
}
