//! Values, derivatives and the integral of a spline in B-spline form.

use super::basis::{Piece, Side, first_covering};
use crate::error::Result;
use crate::interval::Interval;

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

    #[inline(always)]
    fn piece_at(self, x: f64, side: Side) -> (Piece, [f64; 4]) {
        let first = first_covering(self.knots, x, side);
        (
            Piece::new(self.knots, first),
            self.coefficients[first..][..4].try_into().expect("four coefficients"),
        )
    }

    #[inline]
    pub fn value(self, x: f64) -> f64 {
        let (piece, coefficients) = self.piece_at(x, Side::Right);
        piece.value(coefficients, x)
    }

    #[inline]
    pub fn derivatives(self, x: f64, side: Side) -> [f64; 4] {
        let (piece, coefficients) = self.piece_at(x, side);
        piece.derivatives(coefficients, x)
    }

    /// The first knot that keeps an end of the ordered knots from being fourfold, and that end.
    pub fn loose_end_knot(self) -> Option<(usize, usize)> {
        let last = self.knots.len() - 1;
        [(0, 3), (last, last - 3)]
            .into_iter()
            .find(|&(outer, end)| self.knots[outer] != self.knots[end])
    }

    /// The integral over `range`, for fourfold end knots. A B-spline's is a quarter of its support.
    pub fn integral(self, range: Interval) -> f64 {
        let scale = range.safe_scale();
        let supports =
            self.knots.iter().zip(&self.knots[4..]).map(|(start, end)| end * scale - start * scale);
        supports
            .zip(self.coefficients)
            .map(|(support, coefficient)| support * coefficient)
            .sum::<f64>()
            * (0.25 / scale)
    }
}
