//! Values of a bicubic spline at single points.

use crate::checks;
use crate::error::Result;
use crate::interval::Interval;
use crate::spline::basis::{Piece, dot};
use crate::spline::search::{Side, first_covering};
use numeric::number::Number;
use numeric::wide::Unbounded;

/// Checks the order of at least 8 knots, and returns their range.
#[inline]
pub fn knot_range(knots: &[f64]) -> Result<Interval> {
    checks::non_decreasing(knots)?;
    Interval::new(knots[3], knots[knots.len() - 4])
}

/// Knots in x and y that have a [`knot_range`], and their coefficients.
#[derive(Clone, Copy)]
pub struct Surface<'a> {
    pub knots: [&'a [f64]; 2],
    pub coefficients: &'a [f64],
}

impl Surface<'_> {
    #[inline]
    pub fn value(self, x: f64, y: f64) -> f64 {
        let value: f64 = self.value_in(x, y);
        let [of_x, of_y] = self.spans();
        if (value + of_x + of_y).is_finite() {
            value
        } else {
            self.value_in::<Unbounded>(x, y).rounded()
        }
    }

    #[inline(always)]
    pub fn value_in<T: Number>(self, x: f64, y: f64) -> T {
        let (i, j) = (
            first_covering(self.knots[0], x, Side::Right),
            first_covering(self.knots[1], y, Side::Right),
        );
        let in_y = Piece::<T>::new(self.knots[1], j).cubics(y.into());
        let mut along_y = [T::zero(); 4];
        for (row, value) in along_y.iter_mut().enumerate() {
            *value = dot(four(self.row(i + row), j), in_y);
        }
        dot(along_y, Piece::new(self.knots[0], i).cubics(x.into()))
    }

    #[inline(always)]
    pub fn row(&self, i: usize) -> &[f64] {
        let len = self.knots[1].len() - 4;
        &self.coefficients[i * len..][..len]
    }

    #[inline(always)]
    pub fn spans(self) -> [f64; 2] {
        let span = |knots: &[f64]| knots[knots.len() - 1] - knots[0];
        [span(self.knots[0]), span(self.knots[1])]
    }
}

#[inline(always)]
pub fn four<T: Number>(row: &[f64], first: usize) -> [T; 4] {
    let four = &row[first..][..4];
    [four[0].into(), four[1].into(), four[2].into(), four[3].into()]
}
