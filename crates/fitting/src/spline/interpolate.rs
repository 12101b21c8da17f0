//! The not-a-knot cubic spline through given points.
//!
//! The sweep in `slopes` carries a bound on its own rounding errors. Where that is too large, as
//! with a close pair of points next to an end, it is repeated with more digits.

use super::slopes::{Sweep, TRACKED};
use crate::checks;
use crate::error::Result;
use numeric::compensated::Pair;
use numeric::lanes::in_pairs;
use numeric::memory::{collected, filled};
use numeric::number::{Number, is_safe_result, is_safe_width};
use numeric::scale::power_of_two;
use numeric::settle::{Calculation, DataSize, Part, settle};

/// The sweep tracks the size of the numbers that went into each coefficient, and its error is below about 3 eps
/// times that size. Doubles are trusted if the size is at most this multiple of the largest coefficient. The error
/// is then about 50 eps, half of what is promised. Evenly spaced points need a multiple of 12.
pub const MOST_GROWTH: f64 = 16.0;
/// Pairs have about 50 bits more than doubles, so they allow this much growth.
pub const MOST_GROWTH_IN_PAIRS: f64 = power_of_two(48);
/// Elements of work for each point.
pub const WORK: usize = 4;

/// For m >= 4 increasing points, writes m + 4 knots.
pub fn set_knots(points: &[f64], knots: &mut [f64]) {
    let m = points.len();
    knots[..4].fill(points[0]);
    knots[4..m].copy_from_slice(&points[2..m - 2]);
    knots[m..].fill(points[m - 1]);
}

/// Writes the m coefficients. `work` has [`WORK`] elements for each point.
pub fn interpolate(
    points: &[f64],
    values: &[f64],
    coefficients: &mut [f64],
    work: &mut [f64],
) -> Result<()> {
    let (mut largest, mut size, mut sum) = (0.0, 0.0, 0.0);
    let (rows, lines) = work.as_chunks_mut().0.split_at_mut(points.len());
    let rise = |j: usize| [values[j + 1] - values[j], (values[j + 1] - values[j]).abs()];
    Sweep::<f64, 2, TRACKED> { points, rows, lines }.run(rise, |j, [excess, bound]| {
        let coefficient = values[anchor(j, points.len())] + excess;
        (largest, size) = (largest.at_least(coefficient.abs()), size.at_least(bound));
        sum += bound;
        coefficients[j] = coefficient;
    });
    let in_range = has_safe_widths(points) && sum.is_finite() && is_safe_result(largest);
    if in_range && size <= MOST_GROWTH * largest {
        return Ok(());
    }
    Interpolant { points, values }
        .redo(in_range && size <= MOST_GROWTH_IN_PAIRS * largest, coefficients)
}

/// The point to whose value the sweep's result for coefficient `j` of `m` is added.
#[inline]
pub fn anchor(j: usize, m: usize) -> usize {
    match j {
        1 => 0,
        _ if j == m - 2 => m - 1,
        _ => j,
    }
}

/// Whether products of the gaps between `points` and safe numbers stay within range.
pub fn has_safe_widths(points: &[f64]) -> bool {
    let gaps = points.iter().zip(&points[1..]).map(|(x, next)| next - x);
    gaps.fold(true, |all, gap| all & is_safe_width(gap))
}

struct Interpolant<'a> {
    points: &'a [f64],
    values: &'a [f64],
}

impl Interpolant<'_> {
    #[cold]
    fn redo(&self, pairs_suffice: bool, coefficients: &mut [f64]) -> Result<()> {
        // Doubles have dealt rightly with zeros and with gaps in the data.
        if checks::finite(self.values).is_err() || self.values.iter().all(|&y| y == 0.0) {
            let level = if checks::finite(self.values).is_ok() { 0.0 } else { f64::NAN };
            let inner = coefficients.len() - 1;
            coefficients[1..inner].fill(level);
        } else if pairs_suffice {
            store_rounded(&in_pairs!(|_| self.run::<Pair<f64>>())?, coefficients);
        } else {
            store_rounded(&settle(self)?, coefficients);
        }
        Ok(())
    }
}

pub fn store_rounded<T: Number>(results: &[T], doubles: &mut [f64]) {
    doubles.iter_mut().zip(results).for_each(|(double, result)| *double = result.rounded());
}

impl Calculation for Interpolant<'_> {
    type Error = crate::error::Error;

    const MOST_LIMBS: usize = 74;

    #[inline(always)]
    fn run<T: Number>(&self) -> Result<Vec<T>> {
        let Self { points, values } = *self;
        let m = points.len();
        let mut coefficients = collected((0..m).map(|j| T::from(values[anchor(j, m)])))?;
        let (rows, lines) = (&mut filled([T::zero(); 2], m)?, &mut filled([T::zero()], m)?);
        Sweep::<T, 1, false> { points, rows, lines }.run(
            |j| [T::difference(values[j + 1], values[j])],
            |j, [excess]| coefficients[j] = coefficients[j] + excess,
        );
        Ok(coefficients)
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        let values = self.values.iter().copied();
        std::iter::once(Part::separate(values.len(), DataSize::of(values)))
    }
}
