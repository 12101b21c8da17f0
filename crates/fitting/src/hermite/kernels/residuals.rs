//! Residuals of a Chebyshev series and its derivatives at the points.
//!
//! A residual is about eps times the numbers that cancel in it, so a series of full size needs
//! compensated arithmetic. A series that is itself at rounding level needs only plain doubles.

use super::problem::Problem;
use super::shape::Shape;
use crate::chebyshev::calculus::differentiate;
use crate::chebyshev::clenshaw::{compensated, plain};
use fearless_simd::prelude::*;
use fearless_simd_macros::simd;
use numeric::compensated::{Pair, exact_product, exact_sum};
use numeric::memory::Arena;
use numeric::scale::{exponent_of, power_of_two};
use numeric::simd::{
    Vector, first_lane, in_groups, lanes, load, padded, splat, store, sum_of_moduli, vector_starts,
};

pub struct Evaluator<'a> {
    /// The series of the derivative in hand.
    high: &'a mut [f64],
    low: &'a mut [f64],
    /// The same series, split at the grid of [`Self::split`].
    coarse: &'a mut [f64],
    fine: &'a mut [f64],
}

impl<'a> Evaluator<'a> {
    pub const TABLES: usize = 4;

    #[inline(always)]
    pub fn new<S: Simd>(problem: &Problem<'a, impl Shape>, arena: &mut Arena<'a, f64>) -> Self {
        let mut series = || problem.layout.new_series::<S>(arena);
        Self { high: series(), low: series(), coarse: series(), fine: series() }
    }

    /// Writes the table of targets minus `series`, with an error of the order of eps^2.
    ///
    /// `QUICK` works in fixed point, which takes half the operations but is less exact for large N.
    #[simd]
    #[inline(never)]
    pub fn residuals<S: Simd, const QUICK: bool>(
        &mut self,
        simd: S,
        problem: &Problem<'a, impl Shape>,
        series: &[f64],
        table: &mut [f64],
    ) {
        let layout = &problem.layout;
        self.high.copy_from_slice(series);
        self.low.fill(0.0);
        let t = Pair { high: &*problem.t.high, low: &*problem.t.low };
        for k in 0..layout.rows() {
            let terms = layout.conditions - k;
            if k > 0 {
                differentiate_pairs(&mut self.high[..=terms], &mut self.low[..=terms]);
            }
            for part in [&mut self.high, &mut self.low] {
                let halved = load(simd, part, 0) * first_lane(simd, 0.5, 1.0);
                store(simd, part, 0, halved);
            }
            let offset = if QUICK { self.split(simd, padded::<S>(terms)) } else { 0.0 };
            let (high, low) =
                if QUICK { (&*self.coarse, &*self.fine) } else { (&*self.high, &*self.low) };
            let series = Pair { high: &high[..terms], low: &low[..terms] };
            let row = layout.row(k);
            in_groups!(S, row.len(), [2, 1], |G, at| {
                let values = compensated::<S, G, QUICK>(simd, series, offset, t, at);
                for (g, value) in values.into_iter().enumerate() {
                    let at = row.start + at + g * lanes::<S>();
                    let high = load(simd, problem.targets.high, at) - value.high;
                    let low = load(simd, problem.targets.low, at) - value.low;
                    store(simd, table, at, high + low);
                }
            });
        }
    }

    /// Splits the series for a Clenshaw recurrence in fixed point, and returns its offset.
    ///
    /// The offset is so large that adding it to any number of the recurrence rounds to one fixed
    /// grid. Sums on that grid are exact, which leaves one rounding error a step, in the product.
    /// `coarse` gets the offset plus each coefficient, and `fine` what that rounded away.
    #[inline(always)]
    fn split<S: Simd>(&mut self, simd: S, len: usize) -> f64 {
        // Coefficient j adds at most j + 1 times its modulus to any b of the recurrence.
        let mut growth = Vector::<S>::from_fn(simd, |lane| lane as f64 + 1.0);
        let mut bound = splat(simd, 0.0);
        for at in vector_starts::<S>(len) {
            bound = load(simd, self.high, at).abs().mul_add(growth, bound);
            growth += lanes::<S>() as f64;
        }
        let offset = 6.0 * power_of_two(exponent_of(bound.reduce_sum() * 1.001).max(-1022));
        for at in vector_starts::<S>(len) {
            let high = load(simd, self.high, at);
            let coarse = high + offset;
            store(simd, self.coarse, at, coarse);
            store(simd, self.fine, at, (high - (coarse - offset)) + load(simd, self.low, at));
        }
        offset
    }

    /// Adds `sign` times the small `series` to a table, in plain doubles.
    #[simd]
    #[inline(never)]
    pub fn add_small<S: Simd>(
        &mut self,
        simd: S,
        problem: &Problem<'a, impl Shape>,
        sign: f64,
        series: &[f64],
        table: &mut [f64],
    ) {
        let layout = &problem.layout;
        for k in 0..layout.rows() {
            let terms = layout.conditions - k;
            let derivative = next_derivative(k, series, self.high, terms);
            let row = &mut table[layout.row(k)];
            in_groups!(S, row.len(), [4, 2, 1], |G, at| {
                let values = plain::<S, G>(simd, &derivative[..terms], problem.t.high, at);
                for (g, value) in values.into_iter().enumerate() {
                    let at = at + g * lanes::<S>();
                    store(simd, row, at, value.mul_add(sign, load(simd, row, at)));
                }
            });
        }
    }

    /// Writes, for each order, the sum of the moduli of the coefficients of that derivative.
    #[inline(always)]
    pub fn derivative_sizes<S: Simd>(
        &mut self,
        simd: S,
        problem: &Problem<'a, impl Shape>,
        series: &[f64],
        sizes: &mut [f64],
    ) {
        for (k, size) in sizes.iter_mut().enumerate() {
            let derivative = next_derivative(k, series, self.high, problem.layout.conditions - k);
            *size = sum_of_moduli(simd, derivative);
        }
    }
}

/// Derivative `k` of `series`, which has `terms` terms. Past the first, `work` holds the one
/// before.
#[inline(always)]
fn next_derivative<'s>(
    k: usize,
    series: &'s [f64],
    work: &'s mut [f64],
    terms: usize,
) -> &'s [f64] {
    if k == 0 {
        return series;
    }
    if k == 1 {
        work.copy_from_slice(series);
    }
    differentiate(&mut work[..=terms]);
    work
}

/// [`differentiate`] for a series of pairs.
#[inline(always)]
fn differentiate_pairs(high: &mut [f64], low: &mut [f64]) {
    let zero = Pair { high: 0.0, low: 0.0 };
    let (mut current, mut above) = (zero, zero);
    let mut weight = 2.0 * high.len() as f64;
    for (high, low) in high.iter_mut().zip(low).rev() {
        weight -= 2.0;
        let term = exact_product(*high, weight);
        let sum = exact_sum(above.high, term.high);
        let below =
            Pair { high: sum.high, low: above.low + (sum.low + (*low * weight + term.low)) };
        (*high, *low) = (current.high, current.low);
        (current, above) = (below, current);
    }
}
