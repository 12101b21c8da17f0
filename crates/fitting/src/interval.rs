//! A closed interval with finite, increasing ends.

use crate::checks::{finite, first_failure};
use crate::error::{Error, Result};
use numeric::number::Number;
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub min: f64,
    pub max: f64,
}

impl Interval {
    #[inline]
    pub fn new(min: f64, max: f64) -> Result<Self> {
        if min >= f64::MIN && min < max && max <= f64::MAX {
            Ok(Self { min, max })
        } else {
            Err(Error::InvalidInterval { min, max })
        }
    }

    pub fn from_range(range: RangeInclusive<f64>) -> Result<Self> {
        Self::new(*range.start(), *range.end())
    }

    #[inline]
    pub fn contains(self, x: f64) -> bool {
        (self.min <= x) & (x <= self.max)
    }

    #[inline]
    pub fn check_contains(self, points: &[f64]) -> Result<()> {
        let Self { min, max } = self;
        match first_failure(points.iter().map(|&x| self.contains(x))) {
            Some(index) => Err(Error::OutsideInterval { index, value: points[index], min, max }),
            None => Ok(()),
        }
    }

    /// The interval that the sorted, non-empty `points` span.
    #[inline]
    pub fn spanned_by(points: &[f64]) -> Result<Self> {
        Self::new(points[0], points[points.len() - 1])
    }

    /// The least interval that holds the finite `points`, which must not all be equal.
    pub fn enclosing(points: &[f64]) -> Result<Self> {
        finite(points)?;
        let extend = |(min, max): (f64, f64), &x: &f64| (min.min(x), max.max(x));
        let (min, max) = points.iter().fold((f64::INFINITY, f64::NEG_INFINITY), extend);
        Self::new(min, max)
    }

    #[inline]
    pub fn half_width<T: Number>(self) -> T {
        T::difference(self.max, self.min).times(0.5)
    }

    /// The t of `x`, which runs from -1 to 1.
    #[inline]
    pub fn normalised<T: Number>(self, x: f64) -> T {
        let Self { min, max } = self;
        (T::difference(x, min) - T::difference(max, x)) / T::difference(max, min)
    }

    /// A power of two by which to multiply points so that their differences cannot overflow.
    #[inline]
    pub fn safe_scale(self) -> f64 {
        if self.is_moderate() { 1.0 } else { 1.0 / 16.0 }
    }

    /// Whether even a few times the width is far from overflow.
    #[inline]
    pub fn is_moderate(self) -> bool {
        const LARGE: f64 = f64::MAX / 16.0;
        self.min >= -LARGE && self.max <= LARGE
    }
}
