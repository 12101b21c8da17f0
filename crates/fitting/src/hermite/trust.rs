//! Decides whether a polynomial that was found in doubles keeps the promise of IFAIL = 0.
//!
//! Small performance indices are not enough, for two reasons. They are relative to the size of the series, which
//! may be huge. And within a tight cluster of points, a wrong polynomial can have residuals too small for even
//! pairs of doubles to see.
//!
//! The thresholds here are cautious choices, not theorems. A polynomial that fails one goes to the slow path, which
//! costs only time. tests/accuracy/hermite_trust.rs checks that those which pass keep the promise.

use numeric::scale::power_of_two;

/// What refinement saw on its way to a polynomial. Sizes are in units of the largest datum, with derivatives taken
/// in t.
#[derive(Clone, Copy, Debug, Default)]
pub struct Evidence {
    /// The sum of the moduli of the coefficients.
    pub size: f64,
    /// The greatest sum of the moduli of the coefficients of a correction.
    pub largest_correction: f64,
    /// See [`shows_convergence`].
    pub converged: bool,
    /// Its residuals are all zero.
    pub exact: bool,
}

impl Evidence {
    #[inline]
    pub fn is_convincing(self) -> bool {
        // Rounding the coefficients then moves a value by at most 2^40 eps = 2^-13 of the largest datum.
        let not_huge = self.size <= power_of_two(40);
        // The first correction is about eps times the condition number, and each later one is that fraction of the
        // one before. So with this bound, each correction gains at least 14 bits.
        let contracts = self.largest_correction <= power_of_two(-14);
        not_huge && contracts && (self.converged || self.exact)
    }
}

/// Whether a correction is so small that the polynomial needs no more. `sum` adds up its moduli, `largest` finds the
/// greatest of them, and `size` adds up those of the polynomial.
///
/// A change of 2^-45 of the size is 256 eps, well inside the promise of 1e4 eps. If the data lie on a polynomial of
/// low degree, every term of the correction can be rounding noise. The sum may then be up to 512 times as large, as
/// long as no single term is.
#[inline(always)]
pub fn shows_convergence(sum: f64, largest: impl FnOnce() -> f64, size: f64) -> bool {
    let harmless = size * power_of_two(-45);
    sum <= harmless || (sum <= size * power_of_two(-36) && largest() <= harmless)
}

/// The least separation that the points may have without counting as a tight cluster.
///
/// The separation at a point is the product of its distances to the other points, measured in 2t, with one factor
/// for each of their conditions. It is above 1 for Chebyshev points, and 2^-17 for 55 even points, so both pass.
#[inline]
pub fn least_separation(orders: usize) -> f64 {
    // A derivative divides by the same small distances again, so it needs more room.
    power_of_two(if orders == 1 { -20 } else { -12 })
}
