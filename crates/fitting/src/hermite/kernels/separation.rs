//! How far the points are from crowding together, for the trust check.

use super::problem::Problem;
use super::shape::Shape;
use crate::hermite::trust::least_separation;
use fearless_simd::prelude::*;
use fearless_simd_macros::simd;
use numeric::scale::power_of_two;
use numeric::simd::{Bits, Vector, lanes, load, splat, vector_starts};
use std::f64::consts::FRAC_PI_2;

/// A longer product of distances could leave the range of a double.
const RUN: usize = 32;
const FRACTION_BITS: u64 = (1 << 52) - 1;

/// Whether there is a cluster too tight to be trusted to doubles.
#[inline(always)]
pub fn has_tight_cluster<S: Simd, Z: Shape>(simd: S, problem: &Problem<Z>) -> bool {
    let layout = &problem.layout;
    !is_well_spread(simd, problem.t.high, layout.row_lens[0])
        && least_product(simd, problem) < least_separation(layout.rows())
}

/// The usual case, in O(M) time: sorted points, nowhere over twice as dense as Chebyshev points.
#[inline(always)]
fn is_well_spread<S: Simd>(simd: S, t: &[f64], points: usize) -> bool {
    let step = FRAC_PI_2 / points as f64 * (t[points - 1] - t[0]).signum();
    let mut is_dense = splat(simd, 0.0).simd_ne(0.0);
    for at in vector_starts::<S>(t.len()) {
        let this = load(simd, t, at);
        let after = if at + lanes::<S>() < t.len() {
            load(simd, t, at + lanes::<S>())
        } else {
            splat(simd, f64::NAN)
        };
        // The next point's angle is at least `step` on. The padding's NaN fails every comparison.
        let gap = this.slide::<1>(after) - this;
        let least_square = (-this).mul_add(this, 1.0 + step * step / 4.0) * (step * step);
        is_dense |= (gap * gap.abs() * step.signum()).simd_lt(least_square);
    }
    !is_dense.any_true()
}

/// The least, over the points, of the product of the distances in 2t to the other points'
/// conditions. It may be too small by half, and is held between 2^-1000 and 2^1000.
#[simd]
#[inline(never)]
fn least_product<S: Simd, Z: Shape>(simd: S, problem: &Problem<Z>) -> f64 {
    let (all, layout, one) = (&*problem.t.high, &problem.layout, splat(simd, 1.0));
    let mut least = 1000;
    for at in vector_starts::<S>(all.len()) {
        let t = load(simd, all, at);
        let (mut product, mut exponents, mut runs) = (one, Bits::<S>::splat(simd, 0), 0);
        let mut of_row = one;
        for k in 0..layout.rows() {
            let len = layout.row_lens[k];
            for start in (0..len).step_by(RUN) {
                // Rows of the same points have the same product.
                if k == 0 || len > RUN || len != layout.row_lens[k - 1] {
                    let nodes = &all[start..len.min(start + RUN)];
                    of_row = distances(simd, t, nodes, at.wrapping_sub(start));
                }
                product *= of_row;
                // A product that underflows keeps the least exponent, and the padding's NaN the
                // greatest.
                let bits = product.abs().to_bits();
                let fraction = Vector::<S>::from_bits((bits & FRACTION_BITS) | one.to_bits());
                product = product.simd_eq(0.0).select(product, fraction);
                (exponents, runs) = (exponents + (bits >> 52), runs + 1);
            }
        }
        let sums = exponents.as_slice().iter();
        least = sums.fold(least, |least, &sum| least.min(sum as i64 - 1023 * runs));
    }
    power_of_two(least.max(-1000))
}

/// The product of twice the distances from `t` to `nodes`, but for each lane's own, of which the
/// first would have the index `own`.
#[inline(always)]
fn distances<S: Simd>(simd: S, t: Vector<S>, nodes: &[f64], own: usize) -> Vector<S> {
    let own = own.min(nodes.len());
    let (before, rest) = nodes.split_at(own);
    let (among, after) = rest.split_at(rest.len().min(lanes::<S>()));
    let mut product = splat(simd, power_of_two(nodes.len() as i64));
    let lane = Vector::<S>::from_fn(simd, |lane| lane as f64);
    for (index, &node) in among.iter().enumerate() {
        product *= lane.simd_eq(index as f64).select(splat(simd, 0.5), t - node);
    }
    for others in [before, after] {
        let (fours, rest) = others.as_chunks();
        for &[a, b, c, d] in fours {
            product *= ((t - a) * (t - b)) * ((t - c) * (t - d));
        }
        for &node in rest {
            product *= t - node;
        }
    }
    product
}
