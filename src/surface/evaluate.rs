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

/// How many y of a mesh are worked at a time, so that their stencils and rows stay in the cache.
const STRIP: usize = 256;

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
        let mut along_y = [T::zero(); 4];
        for (row, value) in along_y.iter_mut().enumerate() {
            *value = dot(four(self.row(i + row), j), in_y);
        }
        dot(along_y, Piece::new(self.knots[0], i).cubics(x.into()))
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
    /// it is one of the latest six. Returns whether all the results are finite.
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
        let in_x = collected(mesh[0].iter().map(|&x| stencil(0, x)))?;
        let in_y = collected(mesh[1].iter().map(|&y| stencil(1, y)))?;
        let (mut rows, mut all_finite) = (filled(T::zero(), 6 * STRIP.min(in_y.len()))?, true);
        for (strip, start) in in_y.chunks(STRIP).zip((0..).step_by(STRIP)) {
            let (len, mut held) = (strip.len(), [usize::MAX; 3]);
            for (&(first, ref in_x), results) in in_x.iter().zip(results.chunks_mut(in_y.len())) {
                // Rows go to y two at a time, which halves the reading of the stencils.
                for pair in first / 2..=(first + 3) / 2 {
                    if std::mem::replace(&mut held[pair % 3], pair) != pair {
                        let odd = (2 * pair + 1).min(self.knots[0].len() - 5);
                        let both = [self.row(2 * pair), self.row(odd)];
                        let results = rows[pair % 3 * 2 * len..][..2 * len].split_at_mut(len);
                        match orders[1] {
                            0 => along_y(both, strip, 0, results),
                            order => along_y(both, strip, order, results),
                        }
                    }
                }
                let rows = [0, 1, 2, 3].map(|row| &rows[(first + row) % 6 * len..][..len]);
                let results = &mut results[start..][..len];
                all_finite &= match orders[0] {
                    // Only for doubles is that worth compiling at every level.
                    0 if const { size_of::<T>() == 8 } => {
                        dispatch!(level(), _ => along_x(rows, in_x, 0, results))
                    }
                    order => along_x(rows, in_x, order, results),
                };
            }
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
    [even, odd]: [&[f64]; 2],
    stencils: &[(usize, Stencil<T>)],
    order: usize,
    results: (&mut [T], &mut [T]),
) {
    for ((of_even, of_odd), (first, stencil)) in results.0.iter_mut().zip(results.1).zip(stencils) {
        (*of_even, *of_odd) =
            (stencil.apply(order, four(even, *first)), stencil.apply(order, four(odd, *first)));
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
