//! The least-squares cubic spline on given knots.

use super::basis::Piece;
use super::interpolate::store_rounded;
use super::{CubicSpline, SplineFit};
use crate::checks::{self, first_failure};
use crate::error::{Error, Result};
use crate::samples::Samples;
use crate::squares::{MOST_ERROR, is_accurate};
use numeric::band::Band;
use numeric::compensated::Pair;
use numeric::constants::PRECISION;
use numeric::lanes::{Lanes, PAIR_PRECISION, in_pairs};
use numeric::memory::{collected, filled, followed_by};
use numeric::normal::Normal;
use numeric::number::{Number, all_moderate};
use numeric::rotation::fold_equations;
use numeric::scale::{Scale, Units, largest_modulus, power_of_two};
use numeric::settle::{Calculation, Part, settle};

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

/// The fit to checked samples and knots.
pub fn fit(samples: &Samples, interior: &[f64]) -> Result<SplineFit> {
    let (points, count) = (samples.points, interior.len() + 4);
    let knots = with_end_knots(points[0], interior, points[points.len() - 1])?;

    let (fit, mut coefficients) = (Fit { samples, knots: &knots }, filled(0.0, count)?);
    let (mut sum_of_squares, condition) = fit.by_rotations(&mut coefficients)?;
    let stands = condition <= MOST_ERROR;
    if !stands && samples.are_finite() {
        sum_of_squares = match fit.in_pairs(condition, &mut coefficients)? {
            Some(sum) => sum,
            None => {
                let results = settle(&fit)?;
                store_rounded(&results, &mut coefficients);
                results[count].abs().rounded()
            }
        };
    }
    Ok(SplineFit { spline: CubicSpline { knots, coefficients }, sum_of_squares })
}

struct Fit<'a> {
    samples: &'a Samples<'a>,
    knots: &'a [f64],
}

impl Fit<'_> {
    /// Rotates each equation into a band triangle. Returns the sum of squares, and the condition of
    /// the normal equations, which is infinite if doubles lack the range.
    fn by_rotations(&self, coefficients: &mut [f64]) -> Result<(f64, f64)> {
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

        let in_range =
            (knots[count] - knots[0]).is_finite() && checks::finite(coefficients).is_ok();
        let condition = if in_range { condition(&band, &mut row_sums) } else { f64::INFINITY };
        let residual = Scale::new(weight_exponent + value_exponent).apply(residual);
        Ok((residual * residual, condition))
    }

    /// Solves the normal equations in pairs, and returns the sum of squares if that is enough.
    fn in_pairs(&self, condition: f64, coefficients: &mut [f64]) -> Result<Option<f64>> {
        let sizes = self.samples.extremes();
        // A product of two B-splines has some 16 roundings, and the sums' add up like a random walk.
        let rounding = PAIR_PRECISION * (16.0 + (sizes.count as f64).sqrt());
        if !(condition * rounding <= MOST_ERROR * PRECISION && all_moderate(self.knots)) {
            return Ok(None);
        }
        let units = Units::of(sizes.weight, sizes.value);
        let (diagonal, (solution, squares)) = in_pairs!(|zero| {
            let mut normal = self.normal_equations(zero, units)?;
            let diagonal = collected(normal.band.iter().step_by(4).map(|entry| entry.rounded()))?;
            normal.eliminate();
            Ok::<_, Error>((diagonal, normal.solution(coefficients.len())?))
        })?;
        store_rounded::<Pair<f64>>(&solution, coefficients);

        // Four B-splines meet at a point, so this bounds the squares of the terms of all residuals.
        let terms: f64 = diagonal.iter().zip(&*coefficients).map(|(d, c)| 4.0 * d * c * c).sum();
        let ([to_weight, to_value], squares) = (units.factors(), squares.rounded().abs());
        let floor = sizes.least_weight * to_weight * sizes.value * to_value;
        let floor = floor * (sizes.count as f64).sqrt();
        let stands = is_accurate(squares, rounding * (terms + squares), floor)
            && diagonal.iter().all(|&entry| entry >= power_of_two(-700));
        Scale::new(units.of_values).apply_to_all(coefficients);
        let scale = Scale::new(units.of_weights + units.of_values);
        Ok(stands.then(|| scale.apply(scale.apply(squares))))
    }

    /// The B-splines are worked in lanes like `zero`.
    #[inline(always)]
    fn normal_equations<L: Lanes>(&self, zero: L, units: Units) -> Result<Normal<L::Scalar>> {
        let (Samples { points, values, weights }, knots) = (*self.samples, self.knots);
        let (count, [to_weight, to_value]) = (knots.len() - 4, units.factors());
        let (mut normal, mut firsts, mut first) = (Normal::new(count, 4)?, filled(0, L::WIDTH)?, 0);
        for (start, points) in (0..).step_by(L::WIDTH).zip(points.chunks(L::WIDTH)) {
            // Spare lanes repeat the last point.
            let x = |lane: usize| points[lane.min(points.len() - 1)];
            for (lane, slot) in firsts.iter_mut().enumerate() {
                first += knots[first + 4..count].iter().take_while(|&&k| k <= x(lane)).count();
                *slot = first;
            }
            let mut piece = Piece([zero; 6]);
            for (i, knot) in piece.0.iter_mut().enumerate() {
                *knot = zero.doubles(|lane| knots[firsts[lane] + 1 + i]);
            }
            let cubics = piece.cubics(zero.doubles(x));
            for (lane, &first) in firsts.iter().enumerate().take(points.len()) {
                let weight = weights[start + lane] * to_weight;
                let mut row = [L::Scalar::from(weight); 4];
                for (entry, cubic) in row.iter_mut().zip(&cubics) {
                    *entry = *entry * cubic.lane(lane);
                }
                let value = L::Scalar::from(values[start + lane] * to_value);
                normal.add(first, &row, value.times(weight));
            }
        }
        Ok(normal)
    }
}

/// The normal matrix is totally positive, so its inverse has a chessboard of signs. Its `row_sums`,
/// with alternating signs, therefore solve to give Skeel's condition number exactly.
fn condition(band: &Band, row_sums: &mut [f64]) -> f64 {
    let in_range = row_sums.iter().all(|sum| sum.is_normal());
    row_sums.iter_mut().step_by(2).for_each(|sum| *sum = -*sum);
    band.solve_normal(row_sums);
    if in_range && checks::finite(row_sums).is_ok() {
        largest_modulus(row_sums)
    } else {
        f64::INFINITY
    }
}

impl Calculation for Fit<'_> {
    type Error = crate::error::Error;

    /// The coefficients, followed by the sum of squares and the determinant.
    fn run<T: Number>(&self) -> Result<Vec<T>> {
        let mut normal = self.normal_equations(T::zero(), Units::default())?;
        normal.eliminate();
        let (coefficients, squares) = normal.solution(self.knots.len() - 4)?;
        Ok(followed_by(coefficients, &[squares, normal.determinant()])?)
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        let [values, squares] = self.samples.sizes(&[]);
        let coefficients = Part::separate(self.knots.len() - 4, values);
        [coefficients, Part::separate(1, squares), Part::determinant()].into_iter()
    }
}
