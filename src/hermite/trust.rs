//! Whether a polynomial found in doubles keeps the promise of success.
//!
//! Small indices do not show that: they are relative to the size of the series, and residuals, even
//! in pairs of doubles, are blind to what the data say within a tight cluster of points.

use crate::numeric::scale::{largest_modulus, power_of_two};

/// What refinement saw on its way to a polynomial. The unit is the largest datum, scaled to t.
#[derive(Clone, Copy, Debug, Default)]
pub struct Evidence {
    /// The sum of the moduli of the coefficients.
    pub size: f64,
    /// The same for the largest of the corrections.
    pub largest_correction: f64,
    /// See [`shows_convergence`].
    pub converged: bool,
    /// Its residuals are all zero.
    pub exact: bool,
}

impl Evidence {
    #[inline]
    pub fn is_convincing(self) -> bool {
        // Then rounding the coefficients cannot make the series miss a value by much.
        let not_huge = self.size <= power_of_two(40);
        // The first correction is about eps times the condition number, and each later one is
        // that fraction of the one before.
        let contracts = self.largest_correction <= power_of_two(-14);
        not_huge && contracts && (self.converged || self.exact)
    }
}

/// Whether a `correction`, whose moduli add up to `sum`, is the last that a polynomial of `size`
/// needs. For data on a polynomial of low degree it can be all noise, so each term must be harmless.
#[inline(always)]
pub fn shows_convergence(correction: &[f64], sum: f64, size: f64) -> bool {
    let harmless = size * power_of_two(-45);
    sum <= harmless || (sum <= size * power_of_two(-36) && largest_modulus(correction) <= harmless)
}

/// There is a tight cluster if, at some point, the product of the distances in 2t to the other
/// points' conditions is below this. It is above 1 for Chebyshev points, and 2^-17 for 55 even ones.
#[inline]
pub fn least_separation(orders: usize) -> f64 {
    // A derivative divides by the same small distances again.
    power_of_two(if orders == 1 { -20 } else { -12 })
}
