//! The least-squares cubic spline on given knots.

use super::basis::Piece;
use super::interpolate::store_rounded;
use super::search::{Side, first_covering};
use super::{CubicSpline, SplineFit};
use crate::checks::{self, first_failure};
use crate::error::{Error, Result};
use crate::numeric::band::Band;
use crate::numeric::memory::filled;
use crate::numeric::normal::Normal;
use crate::numeric::number::Number;
use crate::numeric::rotation::fold_equations;
use crate::numeric::scale::Scale;
use crate::numeric::settle::{Calculation, Part, settle};
use crate::samples::Samples;

/// Checks that the interior knots are in order, and strictly between the first and last point.
pub fn check_interior_knots(interior: &[f64], points: &[f64]) -> Result<()> {
    let (min, max) = (points[0], points[points.len() - 1]);
    match first_failure(interior.iter().map(|&knot| (min < knot) & (knot < max))) {
        Some(index) => Err(Error::OutsideInterval { index, value: interior[index], min, max }),
        None => checks::non_decreasing(interior),
    }
}

/// Checks that each B-spline can be given a point of its own, in order, inside its support.
pub fn check_support(interior: &[f64], points: &[f64]) -> Result<()> {
    // Giving each the earliest point that it can take leaves the most for the others.
    let (mut unused, mut taken) = (points.iter().copied(), f64::NEG_INFINITY);
    for index in 0..interior.len() + 4 {
        let start = index.checked_sub(4).map_or(taken, |knot| taken.max(interior[knot]));
        let end = interior.get(index).copied().unwrap_or(f64::INFINITY);
        taken = unused
            .find(|&x| x > start)
            .filter(|&x| x < end)
            .ok_or(Error::UnsupportedSpline { index })?;
    }
    Ok(())
}

/// The `interior` knots between four at `min` and four at `max`.
pub fn with_end_knots(min: f64, interior: &[f64], max: f64) -> Result<Vec<f64>> {
    let count = interior.len() + 4;
    let mut knots = filled(min, count + 4)?;
    knots[4..count].copy_from_slice(interior);
    knots[count..].fill(max);
    Ok(knots)
}

/// The condition of the normal equations up to which doubles keep the promise of 1e4 eps.
const MOST_CONDITION: f64 = 4e3;

/// The fit to checked samples and knots.
pub fn fit(samples: &Samples, interior: &[f64]) -> Result<SplineFit> {
    let (points, count) = (samples.points, interior.len() + 4);
    let knots = with_end_knots(points[0], interior, points[points.len() - 1])?;

    let (fit, mut coefficients) = (Fit { samples, knots: &knots }, filled(0.0, count)?);
    let (mut sum_of_squares, stands) = fit.by_rotations(&mut coefficients)?;
    if !stands && samples.are_finite() {
        let results = settle(&fit)?;
        store_rounded(&results, &mut coefficients);
        sum_of_squares = results[count].abs().rounded();
    }
    Ok(SplineFit { spline: CubicSpline { knots, coefficients }, sum_of_squares })
}

struct Fit<'a> {
    samples: &'a Samples<'a>,
    knots: &'a [f64],
}

impl Fit<'_> {
    /// Rotates each equation into a band triangle. Returns the sum of squares, and whether doubles
    /// were enough.
    fn by_rotations(&self, coefficients: &mut [f64]) -> Result<(f64, bool)> {
        let (Samples { points, values, weights }, knots) = (*self.samples, self.knots);
        let (weight_scale, weight_exponent) = Scale::normalising(weights);
        let (value_scale, value_exponent) = Scale::normalising(values);
        let equations = points.iter().zip(values).zip(weights).map(|((&x, &value), &weight)| {
            (x, weight_scale.apply(weight), weight_scale.apply(weight) * value_scale.apply(value))
        });
        let count = coefficients.len();
        let (mut band, mut row_sums) = (Band::new(count, 4, 1)?, filled(0.0, count)?);
        let mut first = 0;
        let residual = fold_equations(equations, |x, weight, rhs| {
            first += knots[first + 4..count].iter().take_while(|&&knot| knot <= x).count();
            let row = Piece::new(knots, first).cubics(x).map(|cubic: f64| cubic * weight);
            row_sums[first..].iter_mut().zip(row).for_each(|(sum, entry)| *sum += entry * weight);
            band.absorb_narrow(first, row, rhs)
        });
        coefficients.copy_from_slice(&band.rhs);
        band.back_substitute(coefficients);
        Scale::new(value_exponent).apply_to_all(coefficients);

        let stands = is_well_conditioned(&band, &mut row_sums)
            && (knots[count] - knots[0]).is_finite()
            && checks::finite(coefficients).is_ok();
        let residual = Scale::new(weight_exponent + value_exponent).apply(residual);
        Ok((residual * residual, stands))
    }
}

/// The normal matrix is totally positive, so its inverse has a chessboard of signs. Its `row_sums`,
/// with alternating signs, therefore solve to give Skeel's condition number exactly.
fn is_well_conditioned(band: &Band, row_sums: &mut [f64]) -> bool {
    let in_range = row_sums.iter().all(|sum| sum.is_normal());
    row_sums.iter_mut().step_by(2).for_each(|sum| *sum = -*sum);
    band.solve_normal(row_sums);
    in_range && row_sums.iter().all(|condition| condition.abs() <= MOST_CONDITION)
}

impl Calculation for Fit<'_> {
    /// The coefficients, followed by the sum of squares.
    fn run<T: Number>(&self) -> Result<Vec<T>> {
        let count = self.knots.len() - 4;
        let mut normal = Normal::new(count, 4)?;
        for (x, y, weight) in self.samples.weighted() {
            let first = first_covering(self.knots, x, Side::Right);
            let row = Piece::<T>::new(self.knots, first).cubics(x.into());
            normal.add(first, &row.map(|cubic| cubic.times(weight)), T::from(y).times(weight));
        }
        normal.eliminate();
        let (mut results, squares) = normal.solution(count)?;
        results.try_reserve_exact(1).map_err(|_| Error::OutOfMemory)?;
        results.push(squares);
        Ok(results)
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        let [values, squares] = self.samples.sizes(&[]);
        [Part::separate(self.knots.len() - 4, values), Part::separate(1, squares)].into_iter()
    }
}
