//! The least-squares cubic spline on given knots.

use super::basis::Piece;
use super::{CubicSpline, SplineFit};
use crate::checks::{self, first_failure};
use crate::error::{Error, Result};
use crate::numeric::memory::filled;
use crate::numeric::rotation::{eliminate, fold_equations};
use crate::numeric::scale::Scale;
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

/// The fit to checked samples and knots, by rotating each equation into a band triangle.
pub fn fit(samples: &Samples, interior: &[f64]) -> Result<SplineFit> {
    let Samples { points, values, weights } = *samples;
    let count = interior.len() + 4;
    let mut knots = filled(points[0], count + 4)?;
    knots[4..count].copy_from_slice(interior);
    knots[count..].fill(points[points.len() - 1]);

    let (weight_scale, weight_exponent) = Scale::normalising(weights);
    let (value_scale, value_exponent) = Scale::normalising(values);
    let equations = points.iter().zip(values).zip(weights).map(|((&x, &value), &weight)| {
        (x, weight_scale.apply(weight), weight_scale.apply(weight) * value_scale.apply(value))
    });
    let (mut band, mut coefficients) = (filled([0.0; 4], count)?, filled(0.0, count)?);
    let mut first = 0;
    let residual = fold_equations(equations, |x, weight, mut rhs| {
        first += interior[first..].iter().take_while(|&&knot| knot <= x).count();
        let mut row = Piece::new(&knots, first).cubics(x).map(|cubic| cubic * weight);
        for j in 0..4 {
            eliminate(&mut band[first + j], &mut coefficients[first + j], &mut row[j..], &mut rhs);
        }
        rhs
    });

    let mut following = [0.0; 3];
    for (index, (coefficient, row)) in coefficients.iter_mut().zip(&band).enumerate().rev() {
        // A weight or a B-spline can underflow to zero.
        if row[0] == 0.0 {
            return Err(Error::UnsupportedSpline { index });
        }
        let solved =
            (*coefficient - row[1] * following[0] - row[2] * following[1] - row[3] * following[2])
                / row[0];
        following = [solved, following[0], following[1]];
        *coefficient = Scale::new(value_exponent).apply(solved);
    }
    let residual = Scale::new(weight_exponent + value_exponent).apply(residual);
    Ok(SplineFit {
        spline: CubicSpline { knots, coefficients },
        sum_of_squares: residual * residual,
    })
}
