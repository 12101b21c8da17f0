//! One piece of a spline, ready to be evaluated at a point or at a vector of points.

use std::ops::{Add, Div, Mul, Sub};

/// De Boor's convex combinations, with the last three over one divisor. That saves divisions, but needs
/// knots and results of moderate size, which the caller checks.
#[derive(Clone, Copy)]
pub struct Cubic<T> {
    /// The piece lies between the middle two.
    pub knots: [T; 6],
    coefficients: [T; 4],
    /// The spans of two intervals that take in the piece.
    middle: [T; 2],
    /// 1 over each span of three intervals.
    over: [T; 3],
    divisor: T,
}

impl<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T> + Div<Output = T>> Cubic<T> {
    #[inline(always)]
    pub fn new(knots: [T; 6], coefficients: [T; 4], one: T) -> Self {
        let k = knots;
        let middle = [k[3] - k[1], k[4] - k[2]];
        let over = [one / (k[3] - k[0]), one / (k[4] - k[1]), one / (k[5] - k[2])];
        Self { knots, coefficients, middle, over, divisor: (k[3] - k[2]) * (middle[0] * middle[1]) }
    }

    /// The least span of knots that it divides by, and a bound on the greatest.
    #[inline(always)]
    pub fn widths(&self) -> [T; 2] {
        let k = &self.knots;
        [k[3] - k[2], (k[3] - k[0]) + (k[5] - k[2])]
    }

    #[inline(always)]
    pub fn value(&self, x: T) -> T {
        let (k, c, over) = (&self.knots, &self.coefficients, &self.over);
        let blends = [
            ((k[3] - x) * c[0] + (x - k[0]) * c[1]) * over[0],
            ((k[4] - x) * c[1] + (x - k[1]) * c[2]) * over[1],
            ((k[5] - x) * c[2] + (x - k[2]) * c[3]) * over[2],
        ];
        self.quadratic(blends, x) / self.divisor
    }

    /// The first three derivatives, given the constants 6 and 1/2.
    #[inline(always)]
    pub fn derivatives(&self, x: T, six: T, half: T) -> [T; 3] {
        let (k, c, over) = (&self.knots, &self.coefficients, &self.over);
        let d = [(c[1] - c[0]) * over[0], (c[2] - c[1]) * over[1], (c[3] - c[2]) * over[2]];
        let bends = [(d[1] - d[0]) * self.middle[1], (d[2] - d[1]) * self.middle[0]];
        let sixfold = six / self.divisor;
        [
            self.quadratic(d, x) * (sixfold * half),
            ((k[3] - x) * bends[0] + (x - k[2]) * bends[1]) * sixfold,
            (bends[1] - bends[0]) * sixfold,
        ]
    }

    /// The quadratic spline with the coefficients `d`, times the divisor.
    #[inline(always)]
    fn quadratic(&self, d: [T; 3], x: T) -> T {
        let k = &self.knots;
        let e = [(k[3] - x) * d[0] + (x - k[1]) * d[1], (k[4] - x) * d[1] + (x - k[2]) * d[2]];
        ((k[3] - x) * self.middle[1]) * e[0] + ((x - k[2]) * self.middle[0]) * e[1]
    }
}
