//! Where a point lies in its interval, to the accuracy that evaluation needs.
//!
//! Near an end, rounding t alone would cost a series of degree n an error of n^2 eps. So a
//! position also keeps 1 - t^2, which the distances to the two ends give to full relative accuracy.

use crate::interval::Interval;
use fearless_simd::prelude::*;
use numeric::number::Number;
use numeric::simd::Vector;

#[derive(Clone, Copy)]
pub struct Position<T> {
    pub two_t: T,
    /// 4 (1 - t^2).
    pub end_gap: T,
}

impl<T: Number> Position<T> {
    #[inline(always)]
    pub fn normalised(t: T) -> Self {
        let (two_t, two) = (t + t, T::from(2.0));
        Self { two_t, end_gap: (two - two_t) * (two + two_t) }
    }

    /// Given the distances to the two ends, and the width.
    #[inline(always)]
    pub fn from_distances(from_min: T, to_max: T, width: T) -> Self {
        let (from_min, to_max) = (from_min / width, to_max / width);
        Self { two_t: (from_min - to_max).times(2.0), end_gap: from_min.times(16.0) * to_max }
    }
}

impl Position<f64> {
    #[inline(always)]
    pub fn within(interval: Interval, x: f64) -> Self {
        let scale = interval.safe_scale();
        let (min, max, x) = (interval.min * scale, interval.max * scale, x * scale);
        Self::from_distances(x - min, max - x, max - min)
    }

    #[inline(always)]
    pub fn t(self) -> f64 {
        self.two_t / 2.0
    }
}

/// [`Position::within`] for vectors of points, without a division for each.
#[derive(Clone, Copy)]
pub struct Mapping {
    scale: f64,
    min: f64,
    max: f64,
    reciprocal_width: f64,
}

impl Mapping {
    pub fn new(interval: Interval) -> Self {
        // The reciprocal of a tiny width would overflow.
        let scale = if interval.max - interval.min < 1e-290 {
            2f64.powi(200)
        } else {
            interval.safe_scale()
        };
        let (min, max) = (interval.min * scale, interval.max * scale);
        Self { scale, min, max, reciprocal_width: 1.0 / (max - min) }
    }

    #[inline(always)]
    pub fn position<S: Simd>(self, x: Vector<S>) -> Position<Vector<S>> {
        // 1 + t, and 4 (1 - t).
        let from_min = x.mul_add(self.scale, -self.min) * (2.0 * self.reciprocal_width);
        let to_max = x.mul_add(-self.scale, self.max) * (8.0 * self.reciprocal_width);
        Position { two_t: to_max.mul_add(-0.25, from_min), end_gap: from_min * to_max }
    }
}
