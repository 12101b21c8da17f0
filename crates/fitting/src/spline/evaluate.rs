//! Values, derivatives and the integral of a spline in B-spline form.

use super::basis::{Piece, dot};
use super::cubic::Cubic;
use super::search::{Side, first_covering};
use crate::error::Result;
use crate::interval::Interval;
use numeric::number::{Number, all_moderate, is_safe_result, is_safe_width};
use numeric::wide::Unbounded;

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
        self.evaluate_piece(first_covering(self.knots, x, side), x)
    }

    /// The same for the cubic of the piece whose first B-spline is `first`, at any `x`.
    #[inline]
    pub fn evaluate_piece<const RESULTS: usize>(self, first: usize, x: f64) -> [f64; RESULTS] {
        // At the ends the value must be exactly the coefficient there.
        let inside = self.knots[3] < x && x < self.knots[self.knots.len() - 4];
        let quick = inside.then(|| self.quickly(first, x)).flatten();
        quick.unwrap_or_else(|| {
            let all = self.carefully(first, x);
            std::array::from_fn(|order| all[order])
        })
    }

    /// `None` if the scale of the knots or of a result is beyond the reach of `Cubic`.
    #[inline(always)]
    pub fn quickly<T: Number, const RESULTS: usize>(
        self,
        first: usize,
        x: T,
    ) -> Option<[f64; RESULTS]> {
        let cubic =
            Cubic::new(Piece::<T>::new(self.knots, first).0, self.active(first), 1.0.into());
        let (value, [least, greatest]) = (cubic.value(x), cubic.widths());
        if !(is_safe_width(least) && is_safe_width(greatest) && is_safe_result(value)) {
            return None;
        }
        let mut results = [value.rounded(); RESULTS];
        if let [_, first, second, third] = &mut results[..] {
            let derivatives = cubic.derivatives(x, 6.0.into(), 0.5.into());
            if !(derivatives[0] + derivatives[1] + derivatives[2]).is_of_size(0.0, f64::MAX) {
                return None;
            }
            (*first, *second, *third) =
                (derivatives[0].rounded(), derivatives[1].rounded(), derivatives[2].rounded());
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
