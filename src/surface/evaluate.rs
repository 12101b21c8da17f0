//! Values and derivatives of a bicubic spline.

use crate::checks;
use crate::error::Result;
use crate::interval::Interval;
use crate::numeric::memory::{collected, filled};
use crate::numeric::number::{Number, is_safe_result, is_safe_width};
use crate::numeric::scale::largest_modulus;
use crate::numeric::simd::level;
use crate::numeric::wide::Unbounded;
use crate::spline::basis::{Piece, Stencil, dot};
use crate::spline::search::{Side, first_covering};
use fearless_simd::dispatch;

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

    pub fn values(self, [x, y]: [&[f64]; 2], values: &mut [f64]) {
        for ((value, &x), &y) in values.iter_mut().zip(x).zip(y) {
            *value = self.value(x, y);
        }
    }

    #[inline(always)]
    pub fn value_in<T: Number>(self, x: f64, y: f64) -> T {
        let (i, j) = (
            first_covering(self.knots[0], x, Side::Right),
            first_covering(self.knots[1], y, Side::Right),
        );
        let in_y = Piece::<T>::new(self.knots[1], j).cubics(y.into());
        let along_y = |row: usize| dot(four(self.row(i + row), j), in_y);
        dot(
            [along_y(0), along_y(1), along_y(2), along_y(3)],
            Piece::new(self.knots[0], i).cubics(x.into()),
        )
    }

    /// Writes the derivative of the given `orders`, each at most 2, at every crossing of the `mesh`.
    /// A line beyond the range counts as its edge.
    pub fn on_mesh(self, mesh: [&[f64]; 2], orders: [usize; 2], results: &mut [f64]) -> Result<()> {
        let all_finite = self.mesh_in::<f64>(mesh, orders, results)?;
        let in_range = match orders {
            [0, 0] => self.spans().iter().all(|span| span.is_finite()),
            _ => {
                self.spans().into_iter().all(is_safe_width)
                    && is_safe_result(largest_modulus(results))
            }
        };
        if !(all_finite && in_range) {
            self.mesh_in::<Unbounded>(mesh, orders, results)?;
        }
        Ok(())
    }

    /// Each row of coefficients that is needed is first taken to the y of the mesh, and kept while
    /// it is one of the latest four. Returns whether all the results are finite.
    fn mesh_in<T: Number>(
        self,
        mesh: [&[f64]; 2],
        orders: [usize; 2],
        results: &mut [f64],
    ) -> Result<bool> {
        let stencil = |d: usize, x: f64| {
            let knots = self.knots[d];
            let x = x.clamp(knots[3], knots[knots.len() - 4]);
            let first = first_covering(knots, x, Side::Right);
            (first, Piece::<T>::new(knots, first).stencil(orders[d], x.into()))
        };
        let (len, in_y) = (mesh[1].len(), collected(mesh[1].iter().map(|&y| stencil(1, y)))?);
        let (mut rows, mut held) = (filled(T::zero(), 4 * len)?, [usize::MAX; 4]);
        let mut all_finite = true;
        for (&x, results) in mesh[0].iter().zip(results.chunks_mut(len.max(1))) {
            let (first, in_x) = stencil(0, x);
            for i in first..first + 4 {
                if std::mem::replace(&mut held[i % 4], i) != i {
                    let (row, results) = (self.row(i), &mut rows[i % 4 * len..][..len]);
                    match orders[1] {
                        0 => along_y(row, &in_y, 0, results),
                        order => along_y(row, &in_y, order, results),
                    }
                }
            }
            let rows = [0, 1, 2, 3].map(|row| &rows[(first + row) % 4 * len..][..len]);
            all_finite &= match orders[0] {
                // Only for doubles is that worth compiling at every level.
                0 if const { size_of::<T>() == 8 } => {
                    dispatch!(level(), _ => along_x(rows, &in_x, 0, results))
                }
                order => along_x(rows, &in_x, order, results),
            };
        }
        Ok(all_finite)
    }

    #[inline(always)]
    fn row(&self, i: usize) -> &[f64] {
        let len = self.knots[1].len() - 4;
        &self.coefficients[i * len..][..len]
    }

    #[inline(always)]
    fn spans(self) -> [f64; 2] {
        let span = |knots: &[f64]| knots[knots.len() - 1] - knots[0];
        [span(self.knots[0]), span(self.knots[1])]
    }
}

#[inline(always)]
fn four<T: Number>(row: &[f64], first: usize) -> [T; 4] {
    let four = &row[first..][..4];
    [four[0].into(), four[1].into(), four[2].into(), four[3].into()]
}

#[inline(always)]
fn along_y<T: Number>(
    row: &[f64],
    stencils: &[(usize, Stencil<T>)],
    order: usize,
    results: &mut [T],
) {
    for (result, (first, stencil)) in results.iter_mut().zip(stencils) {
        *result = stencil.apply(order, four(row, *first));
    }
}

#[inline(always)]
fn along_x<T: Number>(
    rows: [&[T]; 4],
    stencil: &Stencil<T>,
    order: usize,
    results: &mut [f64],
) -> bool {
    let len = results.len();
    let (a, b, c, d) = (&rows[0][..len], &rows[1][..len], &rows[2][..len], &rows[3][..len]);
    let mut all_finite = true;
    for r in 0..len {
        results[r] = stencil.apply(order, [a[r], b[r], c[r], d[r]]).rounded();
        all_finite &= results[r].is_finite();
    }
    all_finite
}
