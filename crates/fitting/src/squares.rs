//! Sums of squared residuals that stay accurate when the coefficients of a fit are huge.
//!
//! A residual is then the small difference of large numbers, and a sum formed in the plain way can be all rounding
//! error.

use crate::error::Result;
use numeric::constants::PRECISION;
use numeric::memory::collected;
use numeric::number::Number;
use numeric::scale::largest_modulus;
use numeric::wide::Unbounded;

/// The fits promise an error of at most 1e4 eps. An estimate is not a bound, so it must be 2.5 times smaller than
/// that.
pub const MOST_ERROR: f64 = 4e3;

/// Whether sqrt(`squares`) is right to [`MOST_ERROR`] eps of the larger of itself and `floor`, given the `error` in
/// `squares`.
pub fn is_accurate(squares: f64, error: f64, floor: f64) -> bool {
    let of_root = if error < squares { error / squares.sqrt() } else { error.sqrt() };
    of_root <= MOST_ERROR * PRECISION * squares.sqrt().max(floor)
}

/// Whether rounding errors could show in the fifth digit of `sum`. The docs promise four digits.
///
/// Each residual is a difference of two numbers, and `sizes` bounds the weighted sum of the squares of those
/// numbers. A value of a cubic spline has four terms, so it is taken to have four rounding errors.
fn is_lost(sum: f64, sizes: f64) -> bool {
    4.0 * PRECISION * sizes.sqrt() > 1e-5 * sum.sqrt()
}

/// Whether rounding errors in the values of a spline could show in the fifth digit of `sum`.
/// `weight_squares` is the sum of the squares of the weights.
pub fn is_in_doubt(sum: f64, coefficients: &[f64], weight_squares: f64) -> bool {
    is_lost(sum, largest_modulus(coefficients).powi(2) * weight_squares)
}

/// A spline and its data, scaled to order one.
pub trait Residuals {
    /// The weight and the value of each sample.
    fn samples(&self) -> impl Iterator<Item = (f64, f64)>;

    /// The value at each sample of the spline with these `coefficients`.
    fn fitted(&self, coefficients: &[f64]) -> Result<Vec<f64>>;

    /// The sum of squares to five digits, if doubles can find it even though it [`is_in_doubt`]. If the sum is
    /// below `floor`, its error need only be small compared with `floor`.
    ///
    /// Two facts often save it. B-splines add up to 1, so a large offset can be taken out of both the data and the
    /// coefficients. And a huge coefficient does no harm at a point where its B-spline is tiny.
    fn careful_sum(&self, coefficients: &[f64], floor: f64) -> Result<Option<f64>> {
        let heaviest = |a: (f64, f64), b: (f64, f64)| if b.0.abs() > a.0.abs() { b } else { a };
        let offset = self.samples().fold((0.0, 0.0), heaviest).1;
        let mut centred = collected(coefficients.iter().map(|c| c - offset))?;
        let fitted = self.fitted(&centred)?;
        centred.iter_mut().for_each(|c| *c = c.abs());
        let (bounds, mut sum, mut sizes) = (self.fitted(&centred)?, 0.0, 0.0);
        for (((weight, value), fitted), bound) in self.samples().zip(fitted).zip(bounds) {
            sum += (weight * ((value - offset) - fitted)).powi(2);
            sizes += (weight * bound).powi(2);
        }
        Ok((sizes.is_finite() && !is_lost(sum + floor, sizes)).then_some(sum))
    }
}

/// The sum from each sample's weight, value and fitted value.
pub fn precise_sum(samples: impl Iterator<Item = (f64, f64, Unbounded)>) -> f64 {
    let residuals = samples.map(|(weight, value, fitted)| (fitted - value.into()).times(weight));
    residuals.fold(Unbounded::zero(), |sum, residual| sum + residual * residual).rounded()
}
