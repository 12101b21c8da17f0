//! Fits that meet given values and derivatives.
//!
//! Every such polynomial is `base + zeros * g`: `base` interpolates the conditions, `zeros`
//! vanishes to the same orders at the same points, and g is free to be fitted.

use super::PolynomialFit;
use super::equations::Equations;
use super::precise;
use super::solve::{Solution, keeps_promise};
use crate::chebyshev::ChebyshevSeries;
use crate::chebyshev::evaluate::value_of;
use crate::chebyshev::position::Position;
use crate::chebyshev::transform::{Transform, from_extrema_values};
use crate::error::{Error, Result};
use crate::hermite::{Conditions, Outcome, Refinement};
use crate::numeric::memory::filled;
use crate::numeric::number::Number;
use crate::numeric::scale::largest_modulus;
use crate::numeric::wide::Unbounded;
use crate::samples::Samples;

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
    let base = match conditions.interpolate(Refinement::default()) {
        Ok(found) if found.outcome != Outcome::Diverged => found.series.coefficients,
        Ok(_) | Err(Error::Overflow) => return Err(Error::IllConditioned),
        Err(other) => return Err(other),
    };
    let (interval, free_terms) = (conditions.interval, degree + 1 - base.len());
    let precise = precise::Fits { samples, interval, conditions: Some(conditions), free_terms };
    in_doubles(samples, conditions, &base, degree)?.map_or_else(|| precise.solve(), Ok)
}

/// `None` if doubles are not enough.
fn in_doubles(
    samples: &Samples,
    conditions: &Conditions,
    base: &[f64],
    degree: usize,
) -> Result<Option<Vec<PolynomialFit>>> {
    let (interval, fixed, count) = (conditions.interval, base.len(), samples.points.len());
    let (mut work, mut zeros_at_points) = (filled(0.0, 3 * count)?, filled(0.0, count)?);
    let equations = Equations::within(&mut work);
    let scale = interval.safe_scale();
    for (r, &x) in samples.points.iter().enumerate() {
        let position = Position::within(interval, x);
        equations.t[r] = position.t();
        if samples.weights[r] != 0.0 {
            equations.factors[r] = samples.weights[r].abs();
            equations.rhs[r] = samples.values[r] - value_of(base, position);
            let half_width = (interval.max * scale - interval.min * scale) / 2.0;
            zeros_at_points[r] =
                zeros(conditions, |point| (x * scale - point * scale) / half_width);
        }
    }

    // The product is formed from its values, which is stable whatever the order of the points.
    let transform = Transform::of(degree + 1)?;
    let extrema = &transform.extrema()[..=degree];
    let (mut zeros_at_extrema, mut product) = (filled(0.0, degree + 1)?, filled(0.0, degree + 1)?);
    for (value, &t) in zeros_at_extrema.iter_mut().zip(extrema) {
        *value = zeros(conditions, |point| t - Position::within(interval, point).t());
    }
    let weighted = samples.weighted().count();
    let largest = samples.weighted().fold(0.0, |largest, (_, y, _)| largest.at_least(y.abs()));
    let base_error = base.iter().map(|a| a.abs()).sum::<f64>() * fixed as f64;
    let (noise, largest_zeros) = (largest + base_error, largest_modulus(&zeros_at_extrema));
    equations.solve(degree + 1 - fixed, Some(&zeros_at_points), noise, |solution| {
        let Solution { series: free, error, .. } = &solution;
        for (r, &t) in extrema.iter().enumerate() {
            product[r] = zeros_at_extrema[r] * value_of(free, Position::normalised(t));
        }
        let mut series = filled(0.0, fixed + free.len())?;
        from_extrema_values(&product, &mut series)?;
        series.iter_mut().zip(base).for_each(|(coefficient, base)| *coefficient += base);
        let stands = keeps_promise(&series, base_error + 2.0 * largest_zeros * error, largest);
        Ok((stands || !samples.are_finite())
            .then(|| PolynomialFit::new(interval, series, solution.rms_residual(weighted))))
    })
}

/// The polynomial that vanishes where the conditions are, given the distance in t to each point.
fn zeros(conditions: &Conditions, distance_to: impl Fn(f64) -> f64) -> f64 {
    // Doubled distances keep a long product near 1 when the points are well spread.
    let factors = conditions.points.iter().zip(conditions.orders);
    factors
        .flat_map(|(&point, &order)| std::iter::repeat_n(2.0 * distance_to(point), order + 1))
        .product()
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
