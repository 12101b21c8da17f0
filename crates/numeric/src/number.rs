//! One interface for a double and a [`Wide`](super::wide::Wide) number, so that a formula that may
//! need more digits or more range is written once.

use super::scale::power_of_two;
use std::ops::{Add, Div, Mul, Neg, Sub};

pub trait Number:
    Copy
    + PartialOrd
    + From<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// The nearest double.
    fn rounded(self) -> f64;

    fn abs(self) -> Self;

    #[inline]
    fn zero() -> Self {
        0.0.into()
    }

    /// `a - b`, which in a wide number cannot overflow.
    #[inline]
    fn difference(a: f64, b: f64) -> Self {
        Self::from(a) - Self::from(b)
    }

    #[inline(always)]
    fn times(self, factor: f64) -> Self {
        self * factor.into()
    }

    /// The bits of the nearest double.
    #[inline]
    fn bits(self) -> u64 {
        self.rounded().to_bits()
    }

    /// `if self < 0 { negative } else { otherwise }`, without a branch. -0 may count as below 0.
    #[inline]
    fn choose(self, negative: Self, otherwise: Self) -> Self {
        std::hint::select_unpredictable(self < Self::zero(), negative, otherwise)
    }

    /// Whether `self` lies between two bounds that are not negative. -0 may count as below 0.
    #[inline]
    fn is_between(self, low: f64, high: f64) -> bool {
        (self >= low.into()) & (self <= high.into())
    }

    /// Whether the modulus of `self` lies between two bounds.
    #[inline]
    fn is_of_size(self, low: f64, high: f64) -> bool {
        self.abs().is_between(low, high)
    }

    /// `self`, unless `other` is greater.
    #[inline]
    fn at_least(self, other: Self) -> Self {
        if other > self { other } else { self }
    }
}

impl Number for f64 {
    #[inline]
    fn rounded(self) -> f64 {
        self
    }

    #[inline]
    fn abs(self) -> Self {
        f64::abs(self)
    }
}

/// Whether `x` is 0, or lies between 2^-250 and 2^250 in modulus. A product of three such numbers, or of their
/// differences or reciprocals, neither overflows nor underflows.
#[inline]
pub fn is_moderate(x: f64) -> bool {
    (x == 0.0) | ((x.abs() >= power_of_two(-250)) & (x.abs() <= power_of_two(250)))
}

/// Whether doubles have the range to work with `values`. A NaN has no range to exceed.
#[inline]
pub fn all_moderate(values: &[f64]) -> bool {
    values.iter().fold(true, |all, &x| all & (is_moderate(x) | x.is_nan()))
}

/// Whether the gap between two points or knots is of moderate size. If all its gaps are, and its result passes
/// [`is_safe_result`], a cubic has lost nothing to overflow or underflow. These two checks are quicker than
/// checking every input.
#[inline(always)]
pub fn is_safe_width<T: Number>(width: T) -> bool {
    width.is_between(SAFE_WIDTHS[0], SAFE_WIDTHS[1])
}

/// See [`is_safe_width`].
#[inline(always)]
pub fn is_safe_result<T: Number>(result: T) -> bool {
    result.is_of_size(LEAST_SAFE_RESULT, f64::MAX)
}

/// A formula for a cubic multiplies its result by up to three widths. The least product is 2^(-3*150 - 400) =
/// 2^-850, which is far above underflow at 2^-1022.
pub const SAFE_WIDTHS: [f64; 2] = [power_of_two(-150), power_of_two(150)];
pub const LEAST_SAFE_RESULT: f64 = power_of_two(-400);
