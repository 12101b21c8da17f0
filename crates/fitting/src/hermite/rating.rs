//! How NAG's manual measures a polynomial, and decides which of two is better. docs/e01-e02/e01aef.md defines r_k and S_k.

use numeric::scale::power_of_two;

/// 8 eps, from NAG's manual. A polynomial is accurate when every index is below this.
pub const ACCURATE: f64 = power_of_two(-50);

#[derive(Clone, Copy)]
pub struct Rating<'a> {
    /// For each order k, the index P_k: the root mean square residual r_k over S_k.
    pub indices: &'a [f64],
    /// For each order k, the size S_k of the polynomial and its first k derivatives.
    pub sizes: &'a [f64],
}

impl Rating<'_> {
    #[inline]
    pub fn is_accurate(self) -> bool {
        self.indices.iter().all(|&index| index < ACCURATE)
    }

    #[inline]
    pub fn is_exact(self) -> bool {
        self.indices.iter().all(|&index| index == 0.0)
    }

    /// Whether this polynomial should take the place of the `best` so far.
    pub fn improves_on(self, best: Self) -> bool {
        let mean_residual = |rating: Self, k: usize| rating.indices[k] * rating.sizes[k];
        let worst = |rating: Self| rating.indices.iter().copied().fold(0.0, f64::max);
        let accurate_orders =
            |rating: Self| rating.indices.iter().filter(|&&index| index < ACCURATE).count();
        let some_residual_fell =
            (0..self.indices.len()).any(|k| mean_residual(self, k) < mean_residual(best, k));
        some_residual_fell
            && if best.is_accurate() {
                worst(self) < worst(best)
            } else {
                accurate_orders(self) >= accurate_orders(best)
            }
    }
}
