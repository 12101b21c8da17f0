//! Values, derivatives and the integral of a spline in B-spline form.

use super::basis::{Piece, dot};
use super::search::{Side, first_covering};
use crate::error::Result;
use crate::interval::Interval;
use crate::numeric::number::{Number, all_moderate, is_safe_result, is_safe_width};
use crate::numeric::wide::Unbounded;

/// At least 8 knots, which need not be in order, and 4 fewer coefficients.
#[derive(Clone, Copy)]
pub struct Spline<'a> {
    pub knots: &'a [f64],
    pub coefficients: &'a [f64],
}

impl Spline<'_> {
    #[inline]
    pub fn range(self) -> Result<Interval> {
        Interval::new(self.knots[3], self.knots[self.knots.len() - 4])
    }

    /// The value, if `RESULTS` is 1, or that and three derivatives, at an `x` in the range.
    #[inline]
    pub fn evaluate<const RESULTS: usize>(self, x: f64, side: Side) -> [f64; RESULTS] {
        let first = first_covering(self.knots, x, side);
        // At the ends the value must be exactly the coefficient there.
        let inside = self.knots[3] < x && x < self.knots[self.knots.len() - 4];
        let quick = inside.then(|| self.quickly(first, x)).flatten();
        quick.unwrap_or_else(|| {
            let all = self.carefully(first, x);
            std::array::from_fn(|order| all[order])
        })
    }

    /// De Boor's convex combinations, with the last three over one divisor. `None` if the scale of
    /// the knots or of a result does not allow that.
    #[inline(always)]
    pub fn quickly<T: Number, const RESULTS: usize>(
        self,
        first: usize,
        x: T,
    ) -> Option<[f64; RESULTS]> {
        let (Piece(k), c) = (Piece::<T>::new(self.knots, first), self.active::<T>(first));
        let (left, right) = ([x - k[0], x - k[1], x - k[2]], [k[3] - x, k[4] - x, k[5] - x]);
        let (width, middle, outer) =
            (k[3] - k[2], [k[3] - k[1], k[4] - k[2]], [k[3] - k[0], k[4] - k[1], k[5] - k[2]]);
        let one = T::from(1.0);
        let over = [one / outer[0], one / outer[1], one / outer[2]];
        let divisor = width * (middle[0] * middle[1]);
        let combine = |d: [T; 3]| {
            let e = [right[0] * d[0] + left[1] * d[1], right[1] * d[1] + left[2] * d[2]];
            (right[0] * middle[1]) * e[0] + (left[2] * middle[0]) * e[1]
        };
        let between = |i: usize| (right[i] * c[i] + left[i] * c[i + 1]) * over[i];
        let value = combine([between(0), between(1), between(2)]) / divisor;
        if !(is_safe_width(width) && is_safe_width(outer[0] + outer[2]) && is_safe_result(value)) {
            return None;
        }
        let mut results = [value.rounded(); RESULTS];
        if let [_, first, second, third] = &mut results[..] {
            let slope = |i: usize| (c[i + 1] - c[i]) * over[i];
            let (d, sixfold) = ([slope(0), slope(1), slope(2)], T::from(6.0) / divisor);
            let bends = [(d[1] - d[0]) * middle[1], (d[2] - d[1]) * middle[0]];
            let derivatives = [
                combine(d) * sixfold.times(0.5),
                (right[0] * bends[0] + left[2] * bends[1]) * sixfold,
                (bends[1] - bends[0]) * sixfold,
            ];
            if !(derivatives[0] + derivatives[1] + derivatives[2]).is_of_size(0.0, f64::MAX) {
                return None;
            }
            for (result, derivative) in [first, second, third].into_iter().zip(derivatives) {
                *result = derivative.rounded();
            }
        }
        Some(results)
    }

    #[inline(never)]
    fn carefully(self, first: usize, x: f64) -> [f64; 4] {
        let (piece, coefficients) = (Piece::<f64>::new(self.knots, first), self.active(first));
        if all_moderate(&piece.0) && all_moderate(&coefficients) && all_moderate(&[x]) {
            return piece.derivatives(coefficients, x);
        }
        let piece = Piece::<Unbounded>::new(self.knots, first);
        piece.derivatives(self.active(first), x.into()).map(Number::rounded)
    }

    pub fn precise_value(self, x: f64) -> Unbounded {
        let first = first_covering(self.knots, x, Side::Right);
        dot(self.active(first), Piece::new(self.knots, first).cubics(x.into()))
    }

    #[inline(always)]
    fn active<T: Number>(self, first: usize) -> [T; 4] {
        let coefficients = &self.coefficients[first..][..4];
        std::array::from_fn(|i| coefficients[i].into())
    }

    /// The first knot that keeps an end of the ordered knots from being fourfold, and that end.
    pub fn loose_end_knot(self) -> Option<(usize, usize)> {
        let last = self.knots.len() - 1;
        [(0, 3), (last, last - 3)]
            .into_iter()
            .find(|&(outer, end)| self.knots[outer] != self.knots[end])
    }

    /// The integral over the range, for fourfold end knots.
    pub fn integral(self) -> f64 {
        let integral = self.integral_in();
        if is_safe_result(integral) { integral } else { self.integral_in::<Unbounded>().rounded() }
    }

    /// A B-spline's integral is a quarter of its support.
    fn integral_in<T: Number>(self) -> T {
        let terms = self.knots.iter().zip(&self.knots[4..]).zip(self.coefficients);
        let term = |((&start, &end), &coefficient)| T::difference(end, start).times(coefficient);
        terms.map(term).fold(T::zero(), |sum, term| sum + term).times(0.25)
    }
}
