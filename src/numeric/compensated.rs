//! Numbers carried as the unevaluated sum of two doubles.

use super::real::Real;

#[derive(Clone, Copy, Debug)]
pub struct Pair<T> {
    pub high: T,
    pub low: T,
}

/// `a + b` exactly.
#[inline(always)]
pub fn exact_sum<K, T: Real<K>>(a: T, b: T) -> Pair<T> {
    let high = a + b;
    let b_part = high - a;
    Pair { high, low: (a - (high - b_part)) + (b - b_part) }
}

/// `a * b` exactly, barring underflow.
#[inline(always)]
pub fn exact_product<K, T: Real<K>>(a: T, b: T) -> Pair<T> {
    let high = a * b;
    Pair { high, low: a.fused(b, -high) }
}

impl<T> Pair<T> {
    /// The sum, with `high` as the nearest double to it.
    #[inline(always)]
    pub fn plus<K>(self, term: T) -> Self
    where
        T: Real<K>,
    {
        let sum = exact_sum(self.high, term);
        exact_sum(sum.high, sum.low + self.low)
    }

    #[inline(always)]
    pub fn times<K>(self, factor: Self) -> Self
    where
        T: Real<K>,
    {
        let Pair { high, low } = exact_product(self.high, factor.high);
        Pair { high, low: low + self.high.times_plus(factor.low, self.low * factor.high) }
    }

    #[inline(always)]
    pub fn over<K>(self, divisor: Self) -> Self
    where
        T: Real<K>,
    {
        let high = self.high / divisor.high;
        let remainder = (-high).fused(divisor.high, self.high) + (self.low - high * divisor.low);
        Pair { high, low: remainder / divisor.high }
    }
}
