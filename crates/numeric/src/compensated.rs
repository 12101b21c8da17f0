//! Numbers carried as the unevaluated sum of two doubles.

use super::number::Number;
use super::real::Fused;
use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Pair<T> {
    pub high: T,
    pub low: T,
}

/// `a + b` exactly.
#[inline(always)]
pub fn exact_sum<K, T: Fused<K>>(a: T, b: T) -> Pair<T> {
    let high = a + b;
    let b_part = high - a;
    Pair { high, low: (a - (high - b_part)) + (b - b_part) }
}

/// `a * b` exactly, barring underflow.
#[inline(always)]
pub fn exact_product<K, T: Fused<K>>(a: T, b: T) -> Pair<T> {
    let high = a * b;
    Pair { high, low: a.fused(b, -high) }
}

impl<T> Pair<T> {
    /// The sum, with `high` as the nearest double to it.
    #[inline(always)]
    pub fn plus<K>(self, term: T) -> Self
    where
        T: Fused<K>,
    {
        let sum = exact_sum(self.high, term);
        exact_sum(sum.high, sum.low + self.low)
    }

    #[inline(always)]
    pub fn times<K>(self, factor: Self) -> Self
    where
        T: Fused<K>,
    {
        let Pair { high, low } = exact_product(self.high, factor.high);
        Pair { high, low: low + self.high.times_plus(factor.low, self.low * factor.high) }
    }

    #[inline(always)]
    pub fn over<K>(self, divisor: Self) -> Self
    where
        T: Fused<K>,
    {
        let high = self.high / divisor.high;
        let remainder = (-high).fused(divisor.high, self.high) + (self.low - high * divisor.low);
        Pair { high, low: remainder / divisor.high }
    }
}

/// As a [`Number`], a pair has about 100 bits, counted from the largest term of each sum.
impl Number for Pair<f64> {
    #[inline]
    fn rounded(self) -> f64 {
        self.high + self.low
    }

    #[inline]
    fn abs(self) -> Self {
        if self.high < 0.0 { -self } else { self }
    }
}

impl Pair<f64> {
    /// The leading 106 bits of a wider number.
    pub fn leading<T: Number>(number: T) -> Self {
        let high = number.rounded();
        Self { high, low: (number - high.into()).rounded() }
    }
}

impl From<f64> for Pair<f64> {
    #[inline]
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl Neg for Pair<f64> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low }
    }
}

macro_rules! operation {
    ($Trait:ident, $method:ident, |$a:ident, $b:ident| $result:expr) => {
        impl $Trait for Pair<f64> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, $b: Self) -> Self {
                let $a = self;
                $result
            }
        }
    };
}
operation!(Add, add, |a, b| Pair { high: a.high, low: a.low + b.low }.plus(b.high));
operation!(Sub, sub, |a, b| a.add(-b));
operation!(Mul, mul, |a, b| Pair::times(a, b));
operation!(Div, div, |a, b| a.over(b));
