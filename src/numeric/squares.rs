//! A sum of squared residuals that is true of the coefficients returned, however large they are.

use super::number::Number;
use super::scale::largest_modulus;
use super::wide::Unbounded;
use crate::constants::PRECISION;

/// Whether rounding errors in the values of a spline could show in the fifth digit of `sum`.
/// `weight_squares` is the sum of the squares of the weights.
pub fn is_in_doubt(sum: f64, coefficients: &[f64], weight_squares: f64) -> bool {
    4.0 * PRECISION * largest_modulus(coefficients) * weight_squares.sqrt() > 1e-5 * sum.sqrt()
}

/// The sum from each sample's weight, value and fitted value.
pub fn precise_sum(samples: impl Iterator<Item = (f64, f64, Unbounded)>) -> f64 {
    let residuals = samples.map(|(weight, value, fitted)| (fitted - value.into()).times(weight));
    residuals.fold(Unbounded::zero(), |sum, residual| sum + residual * residual).rounded()
}
