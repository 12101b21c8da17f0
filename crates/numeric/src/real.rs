//! One interface for a double and a vector of doubles, so that a formula is written once.

use fearless_simd::prelude::*;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// `Kind` is [`Scalar`] or the SIMD level; it only keeps the two implementations apart.
pub trait Real<Kind>:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + Add<f64, Output = Self>
    + Mul<f64, Output = Self>
{
    /// `value` in the shape of `self`.
    fn constant(self, value: f64) -> Self;

    /// `self * factor + term`, rounded once or twice, whichever is faster.
    fn times_plus(self, factor: Self, term: Self) -> Self;

    /// `if self < 0 { negative } else { otherwise }`, lane by lane.
    fn if_negative(self, negative: Self, otherwise: Self) -> Self;
}

pub struct Scalar;

impl Real<Scalar> for f64 {
    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn times_plus(self, factor: Self, term: Self) -> Self {
        self * factor + term
    }

    #[inline(always)]
    fn if_negative(self, negative: Self, otherwise: Self) -> Self {
        std::hint::select_unpredictable(self < 0.0, negative, otherwise)
    }
}

impl<S: Simd, V: SimdFloat<S, Element = f64>> Real<(S,)> for V {
    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        V::splat(self.token(), value)
    }

    #[inline(always)]
    fn times_plus(self, factor: Self, term: Self) -> Self {
        self.mul_add(factor, term)
    }

    #[inline(always)]
    fn if_negative(self, negative: Self, otherwise: Self) -> Self {
        self.simd_lt(0.0).select(negative, otherwise)
    }
}

pub trait Fused<Kind>: Real<Kind> {
    /// `self * factor + term`, rounded once. Slow on a CPU without FMA.
    fn fused(self, factor: Self, term: Self) -> Self;
}

impl Fused<Scalar> for f64 {
    #[inline(always)]
    fn fused(self, factor: Self, term: Self) -> Self {
        self.mul_add(factor, term)
    }
}

impl<S: Simd, V: SimdFloat<S, Element = f64>> Fused<(S,)> for V {
    #[inline(always)]
    fn fused(self, factor: Self, term: Self) -> Self {
        self.mul_add_precise(factor, term)
    }
}
