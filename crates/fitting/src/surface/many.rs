//! A bicubic spline at many points, a vector of them at a time. The results have the bits of those for one point.

use super::evaluate::Surface;
use crate::spline::basis::{Piece, dot};
use crate::spline::guide::Guide;
use crate::spline::search::{Side, first_covering};
use fearless_simd::{dispatch, prelude::*};
use numeric::simd::{MAX_LANES, Vector, gather, lanes, level, load, splat, store};

/// How many points are searched for together. An evaluation then need not wait for its own search.
const AHEAD: usize = 32;

impl Surface<'_> {
    /// The points must be in the domain.
    pub fn values(self, [x, y]: [&[f64]; 2], values: &mut [f64]) {
        let (blocks, rest) = values.as_chunks_mut::<AHEAD>();
        if !blocks.is_empty() {
            let guides = [Guide::new(self.knots[0], x.len()), Guide::new(self.knots[1], x.len())];
            for ((values, x), y) in blocks.iter_mut().zip(x.as_chunks().0).zip(y.as_chunks().0) {
                let firsts = [(0, x), (1, y)].map(|(d, at)| search(self.knots[d], &guides[d], at));
                if !dispatch!(level(), simd => self.block(simd, [x, y], &firsts, values)) {
                    self.one_by_one([x, y], values);
                }
            }
        }
        let done = x.len() - rest.len();
        self.one_by_one([&x[done..], &y[done..]], rest);
    }

    #[inline(never)]
    fn one_by_one(self, [x, y]: [&[f64]; 2], values: &mut [f64]) {
        for ((value, &x), &y) in values.iter_mut().zip(x).zip(y) {
            *value = self.value(x, y);
        }
    }

    /// Returns whether doubles had the range for every value.
    #[inline(always)]
    fn block<S: Simd>(
        self,
        simd: S,
        points: [&[f64; AHEAD]; 2],
        firsts: &[[usize; AHEAD]; 2],
        values: &mut [f64; AHEAD],
    ) -> bool {
        let ([of_x, of_y], row_len) = (self.spans(), self.row(0).len());
        let (constants, mut are_finite) = ([splat(simd, 0.0), splat(simd, 1.0)], true);
        for at in (0..AHEAD).step_by(lanes::<S>()) {
            let (mut cubics, mut starts) = ([[constants[0]; 4]; 2], [[0; MAX_LANES]; 2]);
            for d in 0..2 {
                let mut piece = Piece([constants[0]; 6]);
                starts[d][..lanes::<S>()].copy_from_slice(&firsts[d][at..][..lanes::<S>()]);
                gather(simd, &self.knots[d][1..], &starts[d], &mut piece.0);
                cubics[d] = piece.recurrence(load(simd, points[d], at), constants)[3];
            }
            let (mut corners, mut along_y) = (starts[1], [constants[0]; 4]);
            corners.iter_mut().zip(starts[0]).for_each(|(corner, i)| *corner += i * row_len);
            for (row, value) in along_y.iter_mut().enumerate() {
                let mut coefficients = [constants[0]; 4];
                gather(simd, &self.coefficients[row * row_len..], &corners, &mut coefficients);
                *value = dot(coefficients, cubics[1]);
            }
            let value: Vector<S> = dot(along_y, cubics[0]);
            store(simd, values, at, value);
            are_finite &= (value + of_x + of_y).abs().simd_le(f64::MAX).all_true();
        }
        are_finite
    }
}

/// The first B-spline that covers each point.
#[inline(never)]
fn search(knots: &[f64], guide: &Option<Guide>, points: &[f64; AHEAD]) -> [usize; AHEAD] {
    let (mut firsts, max) = ([0; AHEAD], knots[knots.len() - 4]);
    for (first, &x) in firsts.iter_mut().zip(points) {
        *first = match guide {
            Some(guide) if x < max => guide.first_covering_inside(knots, x, Side::Right),
            _ => first_covering(knots, x, Side::Right),
        };
    }
    firsts
}
