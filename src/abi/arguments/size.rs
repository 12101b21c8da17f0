//! The declared size of an array, worked out from arguments that have not been checked.

use crate::abi::Integer;
use std::ops::{Add, Div, Mul, Sub};

/// Its arithmetic stops at the ends of its range, which no real array reaches.
#[derive(Clone, Copy)]
pub struct Size(i64);

impl Size {
    #[inline(always)]
    #[allow(clippy::useless_conversion, reason = "Integer is i64 in one build of two")]
    pub fn of(number: Integer) -> Self {
        Self(number.into())
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self(self.0.saturating_abs())
    }

    /// The number of elements of an array with these extents.
    #[inline(always)]
    pub fn product<const RANK: usize>(extents: [Self; RANK]) -> usize {
        extents.iter().fold(1, |len: usize, extent| len.saturating_mul(extent.0.max(0) as usize))
    }
}

macro_rules! operations {
    ($($Trait:ident, $method:ident, $saturating:ident;)+) => {$(
        impl $Trait for Size {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$saturating(other.0))
            }
        }
    )+};
}

operations! {
    Add, add, saturating_add;
    Sub, sub, saturating_sub;
    Mul, mul, saturating_mul;
    Div, div, saturating_div;
}
