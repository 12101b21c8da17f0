//! The middle tier of precision: pairs of doubles, eight at a time in SIMD lanes.
//!
//! A formula that is generic over [`Lanes`] works on those eight pairs, and also on any single [`Number`]. Every
//! function that such a formula calls must be `inline(always)`. Otherwise it is compiled without the vector
//! instructions.

use super::compensated::{Pair, exact_sum};
use super::number::Number;
use super::scale::power_of_two;
use super::simd::level;
use fearless_simd::{f64x8, prelude::*};
use std::ops::{Add, Div, Mul, Neg, Sub};

/// A bound on the relative error of one operation on pairs: 4 eps^2.
pub const PAIR_PRECISION: f64 = power_of_two(-104);

/// Numbers that are worked on side by side. A vector can be made only from another, which proves
/// that the CPU has its instructions; that is all that the constructors take `self` for.
pub trait Lanes:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    type Scalar: Number;
    const WIDTH: usize;

    fn gather(self, of_lane: impl Fn(usize) -> Self::Scalar) -> Self;

    fn lane(self, index: usize) -> Self::Scalar;

    #[inline(always)]
    fn repeat(self, value: Self::Scalar) -> Self {
        self.gather(|_| value)
    }

    #[inline(always)]
    fn like(self, value: f64) -> Self {
        self.repeat(value.into())
    }

    #[inline(always)]
    fn doubles(self, of_lane: impl Fn(usize) -> f64) -> Self {
        self.gather(|lane| of_lane(lane).into())
    }

    #[inline(always)]
    fn total(self) -> Self::Scalar {
        let mut total = self.lane(0);
        for index in 1..Self::WIDTH {
            total = total + self.lane(index);
        }
        total
    }
}

impl<T: Number> Lanes for T {
    type Scalar = T;
    const WIDTH: usize = 1;

    #[inline(always)]
    fn gather(self, of_lane: impl Fn(usize) -> T) -> T {
        of_lane(0)
    }

    #[inline(always)]
    fn lane(self, _: usize) -> T {
        self
    }
}

#[derive(Clone, Copy)]
pub struct Pairs<S: Simd>(Pair<f64x8<S>>);

impl<S: Simd> Pairs<S> {
    #[inline(always)]
    pub fn zero(simd: S) -> Self {
        Self(Pair { high: f64x8::splat(simd, 0.0), low: f64x8::splat(simd, 0.0) })
    }
}

impl<S: Simd> Lanes for Pairs<S> {
    type Scalar = Pair<f64>;
    const WIDTH: usize = 8;

    #[inline(always)]
    fn gather(self, of_lane: impl Fn(usize) -> Pair<f64>) -> Self {
        let (simd, mut highs, mut lows) = (self.0.high.token(), [0.0; 8], [0.0; 8]);
        for lane in 0..8 {
            Pair { high: highs[lane], low: lows[lane] } = of_lane(lane);
        }
        Self(Pair { high: highs.simd_into(simd), low: lows.simd_into(simd) })
    }

    #[inline(always)]
    fn repeat(self, Pair { high, low }: Pair<f64>) -> Self {
        let simd = self.0.high.token();
        Self(Pair { high: f64x8::splat(simd, high), low: f64x8::splat(simd, low) })
    }

    #[inline(always)]
    fn lane(self, index: usize) -> Pair<f64> {
        Pair { high: self.0.high[index], low: self.0.low[index] }
    }
}

impl<S: Simd> Neg for Pairs<S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(Pair { high: -self.0.high, low: -self.0.low })
    }
}

macro_rules! operation {
    ($Trait:ident, $method:ident, |$a:ident, $b:ident| $result:expr) => {
        impl<S: Simd> $Trait for Pairs<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self.0, other.0);
                Self($result)
            }
        }
    };
}
operation!(Add, add, |a, b| sum(a, b));
operation!(Sub, sub, |a, b| sum(a, Pair { high: -b.high, low: -b.low }));
operation!(Mul, mul, |a, b| a.times(b));
operation!(Div, div, |a, b| a.over(b));

/// Right to about 100 bits of the larger term.
#[inline(always)]
fn sum<S: Simd>(a: Pair<f64x8<S>>, b: Pair<f64x8<S>>) -> Pair<f64x8<S>> {
    let leading = exact_sum(a.high, b.high);
    let rest = leading.low + (a.low + b.low);
    let high = leading.high + rest;
    Pair { high, low: rest - (high - leading.high) }
}

/// The one level that pairs are compiled for, which keeps the build short. It has FMA.
#[cfg(target_arch = "x86_64")]
pub fn fused_level() -> Option<fearless_simd::Avx2> {
    level().as_avx2()
}

#[cfg(target_arch = "aarch64")]
pub fn fused_level() -> Option<fearless_simd::Neon> {
    level().as_neon()
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
pub fn fused_level() -> Option<fearless_simd::Fallback> {
    level().is_fallback().then(fearless_simd::Fallback::new)
}

/// Evaluates `$body` with `$zero` as the best [`Lanes`] of pairs that the CPU has. Single pairs in
/// it get the FMA instruction too.
#[macro_export]
macro_rules! in_pairs {
    (|$zero:pat_param| $body:expr) => {
        match $crate::lanes::fused_level() {
            Some(simd) => fearless_simd::Simd::vectorize(
                simd,
                #[inline(always)]
                || {
                    let $zero = $crate::lanes::Pairs::zero(simd);
                    $body
                },
            ),
            None => {
                let $zero = $crate::compensated::Pair::from(0.0);
                $body
            }
        }
    };
}
pub use in_pairs;
