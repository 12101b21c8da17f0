//! Values and derivatives of a bicubic spline on a mesh: a pass along y, then one along x.

use super::evaluate::{Surface, four};
use crate::error::Result;
use crate::spline::basis::{Piece, Stencil};
use crate::spline::search::{Side, first_covering};
use fearless_simd::{dispatch, f64x4, prelude::*};
use numeric::memory::{collected, filled};
use numeric::number::{Number, is_safe_result, is_safe_width};
use numeric::scale::largest_modulus;
use numeric::simd::level;
use numeric::wide::Unbounded;

/// How many y of a mesh are worked at a time, so that their stencils and rows stay in the cache.
const STRIP: usize = 1024;

impl Surface<'_> {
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
    fn mesh_in<T: Pass>(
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
                            0 => T::values_along_y(both, strip, results),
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
}

/// The first B-spline that covers a y, and its stencil.
type Place<T> = (usize, Stencil<T>);

trait Pass: Number {
    fn values_along_y(
        rows: [&[f64]; 2],
        places: &[Place<Self>],
        results: (&mut [Self], &mut [Self]),
    ) {
        along_y(rows, places, 0, results);
    }
}

impl Pass for Unbounded {}

impl Pass for f64 {
    fn values_along_y(rows: [&[f64]; 2], places: &[Place<f64>], results: (&mut [f64], &mut [f64])) {
        let (groups, rest) = places.as_chunks();
        let (even, odd) = (results.0.as_chunks_mut(), results.1.as_chunks_mut());
        // Rows of one length share their bounds checks.
        let rows = [rows[0], &rows[1][..rows[0].len()]];
        let outputs = groups.iter().zip(even.0).zip(odd.0);
        dispatch!(level(), simd => for ((group, even), odd) in outputs {
            (*even, *odd) = (four_values(simd, rows[0], group), four_values(simd, rows[1], group));
        });
        along_y(rows, rest, 0, (even.1, odd.1));
    }
}

/// The sums are in the order of `basis::dot`, so a mesh and a single point give the same bits.
#[inline(always)]
fn four_values<S: Simd>(simd: S, row: &[f64], places: &[Place<f64>; 4]) -> [f64; 4] {
    let mut halves = [fearless_simd::f64x2::splat(simd, 0.0); 4];
    for (half, (first, stencil)) in halves.iter_mut().zip(places) {
        let products = f64x4::from_slice(simd, &row[*first..*first + 4])
            * f64x4::from_slice(simd, &stencil.basis);
        let (low, high) = products.split();
        *half = low + high;
    }
    let (left, right) = (halves[0].combine(halves[1]), halves[2].combine(halves[3]));
    (left.unzip_low(right) + left.unzip_high(right)).into()
}

#[inline(always)]
fn along_y<T: Number>(
    [even, odd]: [&[f64]; 2],
    stencils: &[Place<T>],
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
