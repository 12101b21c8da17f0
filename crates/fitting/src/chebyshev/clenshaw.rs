//! Clenshaw's recurrence at `G` vectors of points, in plain and in compensated arithmetic.

use fearless_simd::prelude::*;
use numeric::compensated::{Pair, exact_product, exact_sum};
use numeric::simd::{Vector, load_group, splat};

/// The low parts grow as the square of the number of steps. After this many, they are added back into the high
/// parts.
const RUN: usize = 256;

/// The series at the points from `t[at]` on.
#[inline(always)]
pub fn plain<S: Simd, const G: usize>(
    simd: S,
    series: &[f64],
    t: &[f64],
    at: usize,
) -> [Vector<S>; G] {
    let t = load_group::<S, G>(simd, t, at);
    let (mut b1, mut b2) = ([splat(simd, 0.0); G], [splat(simd, 0.0); G]);
    for &coefficient in series[1..].iter().rev() {
        for g in 0..G {
            (b1[g], b2[g]) = ((t[g] * 2.0).mul_add(b1[g], splat(simd, coefficient) - b2[g]), b1[g]);
        }
    }
    for g in 0..G {
        b1[g] = t[g].mul_add(b1[g], splat(simd, series[0] / 2.0) - b2[g]);
    }
    b1
}

/// As [`plain`], in pairs, for a series whose first coefficient is already halved.
/// With `FIXED_POINT`, each `series.high` is on a grid and includes that grid's `offset`.
#[inline(always)]
pub fn compensated<S: Simd, const G: usize, const FIXED_POINT: bool>(
    simd: S,
    series: Pair<&[f64]>,
    offset: f64,
    t: Pair<&[f64]>,
    at: usize,
) -> [Pair<Vector<S>>; G] {
    let (t_high, t_low) =
        (load_group::<S, G>(simd, t.high, at), load_group::<S, G>(simd, t.low, at));
    let zero = Pair { high: splat(simd, 0.0), low: splat(simd, 0.0) };
    let (mut b1, mut b2) = ([zero; G], [zero; G]);
    let mut end = series.high.len();
    loop {
        let start = if FIXED_POINT { 1 } else { end.saturating_sub(RUN).max(1) };
        for (&high, &low) in series.high[start..end].iter().zip(&series.low[start..end]).rev() {
            let term = Pair { high: splat(simd, high), low: splat(simd, low) };
            for g in 0..G {
                let factor = Pair { high: t_high[g] * 2.0, low: t_low[g] * 2.0 };
                (b1[g], b2[g]) =
                    (step::<S, FIXED_POINT>(term, factor, b1[g], b2[g], offset), b1[g]);
            }
        }
        if start == 1 {
            break;
        }
        for g in 0..G {
            (b1[g], b2[g]) = (exact_sum(b1[g].high, b1[g].low), exact_sum(b2[g].high, b2[g].low));
        }
        end = start;
    }
    let term = Pair { high: splat(simd, series.high[0]), low: splat(simd, series.low[0]) };
    for g in 0..G {
        b1[g] = step::<S, FIXED_POINT>(
            term,
            Pair { high: t_high[g], low: t_low[g] },
            b1[g],
            b2[g],
            offset,
        );
    }
    b1
}

/// `term` + `factor` * `b1` - `b2`. The rounding errors of the high parts go to the low part.
#[inline(always)]
fn step<S: Simd, const FIXED_POINT: bool>(
    term: Pair<Vector<S>>,
    factor: Pair<Vector<S>>,
    b1: Pair<Vector<S>>,
    b2: Pair<Vector<S>>,
    offset: f64,
) -> Pair<Vector<S>> {
    let (high, error) = if FIXED_POINT {
        // On the grid, every sum is exact: only the product rounds.
        let addend = term.high - b2.high;
        let rounded = factor.high.mul_add_precise(b1.high, addend);
        (rounded - offset, factor.high.mul_add_precise(b1.high, addend - rounded))
    } else {
        let (addend, product) =
            (exact_sum(term.high, -b2.high), exact_product(factor.high, b1.high));
        let sum = exact_sum(addend.high, product.high);
        (sum.high, sum.low + (addend.low + product.low))
    };
    let low = factor.low.mul_add(b1.high, term.low - b2.low) + error;
    Pair { high, low: factor.high.mul_add(b1.low, low) }
}
