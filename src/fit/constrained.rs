//! Fits that meet given values and derivatives.
//!
//! Every such polynomial is `base + zeros * g`: `base` interpolates the conditions, `zeros`
//! vanishes to the same orders at the same points, and g is free to be fitted.

use super::PolynomialFit;
use super::equations::Equations;
use crate::chebyshev::ChebyshevSeries;
use crate::chebyshev::evaluate::value_of;
use crate::chebyshev::position::Position;
use crate::chebyshev::transform::{Transform, from_extrema_values};
use crate::error::{Error, Result};
use crate::hermite::{Conditions, Outcome, Refinement};
use crate::numeric::memory::filled;
use crate::samples::Samples;

/// The number of distinct points that have weight and no condition.
pub fn free_points(samples: &Samples, conditions: &Conditions) -> usize {
    let mut previous = f64::NAN;
    let weighted = samples.points.iter().zip(samples.weights).filter(|&(_, &weight)| weight != 0.0);
    weighted
        .filter(|&(&x, _)| {
            std::mem::replace(&mut previous, x) != x && !conditions.points.contains(&x)
        })
        .count()
}

/// The fits to checked samples, of each degree from the number of conditions to `degree`.
pub fn fit(
    samples: &Samples,
    conditions: &Conditions,
    degree: usize,
) -> Result<Vec<PolynomialFit>> {
    let (interval, fixed, count) =
        (conditions.interval, conditions.values.len(), samples.points.len());
    let base = match conditions.interpolate(Refinement::default()) {
        Ok(found) if found.outcome == Outcome::Accurate => found.series.coefficients,
        Ok(_) | Err(Error::Overflow) => return Err(Error::IllConditioned),
        Err(other) => return Err(other),
    };

    let (mut work, mut zeros_at_points) = (filled(0.0, 3 * count)?, filled(0.0, count)?);
    let equations = Equations::within(&mut work);
    let scale = interval.safe_scale();
    for (r, &x) in samples.points.iter().enumerate() {
        let position = Position::within(interval, x);
        equations.t[r] = position.t();
        if samples.weights[r] != 0.0 {
            equations.factors[r] = samples.weights[r].abs();
            equations.rhs[r] = samples.values[r] - value_of(&base, position);
            zeros_at_points[r] = zeros(conditions, |point| {
                interval.over_half_width(x * scale - point * scale) / scale
            })?;
        }
    }

    // The product is formed from its values, which is stable whatever the order of the points.
    let transform = Transform::of(degree + 1)?;
    let extrema = &transform.extrema()[..=degree];
    let (mut zeros_at_extrema, mut product) = (filled(0.0, degree + 1)?, filled(0.0, degree + 1)?);
    for (value, &t) in zeros_at_extrema.iter_mut().zip(extrema) {
        *value = zeros(conditions, |point| t - Position::within(interval, point).t())?;
    }
    let weighted = samples.weights.iter().filter(|&&weight| weight != 0.0).count();
    equations.solve(degree + 1 - fixed, Some(&zeros_at_points), |free, residual_length| {
        for (r, &t) in extrema.iter().enumerate() {
            product[r] = zeros_at_extrema[r] * value_of(&free, Position::normalised(t));
        }
        let mut series = filled(0.0, fixed + free.len())?;
        from_extrema_values(&product, &mut series)?;
        series.iter_mut().zip(&base).for_each(|(coefficient, base)| *coefficient += base);
        Ok(PolynomialFit::new(interval, series, residual_length, weighted - free.len()))
    })
}

/// The polynomial that vanishes where the conditions are, given the distance in t to each point.
fn zeros(conditions: &Conditions, distance_to: impl Fn(f64) -> f64) -> Result<f64> {
    // Doubled distances keep a long product near 1 when the points are well spread.
    let factors = conditions.points.iter().zip(conditions.orders);
    let product: f64 = factors
        .flat_map(|(&point, &order)| std::iter::repeat_n(2.0 * distance_to(point), order + 1))
        .product();
    if product.is_finite() { Ok(product) } else { Err(Error::IllConditioned) }
}

/// Data minus `series`, times the modulus of each weight.
pub fn weighted_residuals(samples: &Samples, series: &ChebyshevSeries) -> Result<Vec<f64>> {
    let mut residuals = filled(0.0, samples.points.len())?;
    series.evaluate_many(samples.points, &mut residuals)?;
    for ((residual, value), &weight) in
        residuals.iter_mut().zip(samples.values).zip(samples.weights)
    {
        *residual = if weight == 0.0 { 0.0 } else { weight.abs() * (value - *residual) };
    }
    Ok(residuals)
}
