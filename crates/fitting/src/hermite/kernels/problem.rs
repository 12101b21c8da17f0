//! The caller's conditions, moved to t in [-1, 1] and scaled to order one, without losing a digit.

use super::layout::Layout;
use super::shape::Shape;
use crate::hermite::Conditions;
use fearless_simd::prelude::*;
use numeric::compensated::{Pair, exact_sum};
use numeric::memory::Arena;
use numeric::scale::{Scale, exponent_of};
use numeric::simd::{Vector, load, splat, store, vector_starts};

pub struct Problem<'a, Z: Shape> {
    pub layout: Layout<'a, Z>,
    /// The points times a power of two. Unlike rounded values of t, these keep every difference.
    pub x: &'a mut [f64],
    /// The width of the interval on the scale of `x`.
    pub width: f64,
    pub t: Pair<&'a mut [f64]>,
    /// The values and the derivatives in t, divided by 2^`exponent`.
    pub targets: Pair<&'a mut [f64]>,
    pub exponent: i64,
    /// h^k for each order k, h being half the interval's width. It may be far beyond the range of
    /// a double, so it is kept as a mantissa and an exponent.
    mantissas: Pair<&'a mut [f64]>,
    exponents: &'a mut [f64],
}

impl<'a, Z: Shape> Problem<'a, Z> {
    /// How many tables' worth of the arena `new` takes, at most.
    pub const TABLES: usize = 7;

    #[inline(always)]
    pub fn new<S: Simd>(
        simd: S,
        given: &Conditions,
        layout: Layout<'a, Z>,
        arena: &mut Arena<'a, f64>,
    ) -> Self {
        let interval = given.interval;
        let x_exponent = exponent_of(interval.min.abs().max(interval.max.abs()));
        let x_scale = Scale::new(-x_exponent);
        let (min, max) = (x_scale.apply(interval.min), x_scale.apply(interval.max));
        let width = exact_sum(max, -min);
        let mut problem = Self {
            x: layout.new_row(arena),
            width: width.high,
            t: Pair { high: layout.new_row(arena), low: layout.new_row(arena) },
            targets: Pair { high: layout.new_table(arena), low: layout.new_table(arena) },
            exponent: 0,
            mantissas: Pair { high: layout.new_per_order(arena), low: layout.new_per_order(arena) },
            exponents: layout.new_per_order(arena),
            layout,
        };
        problem.set_points(simd, given.points, x_scale, exact_sum(min, max), width);
        problem.set_powers(width, x_exponent - 1);
        problem.set_targets(simd, given.values);
        problem
    }

    /// t = (2x - `sum_of_ends`) / `width`.
    #[inline(always)]
    fn set_points<S: Simd>(
        &mut self,
        simd: S,
        points: &[f64],
        scale: Scale,
        sum_of_ends: Pair<f64>,
        width: Pair<f64>,
    ) {
        let width = Pair { high: splat(simd, width.high), low: splat(simd, width.low) };
        for at in vector_starts::<S>(self.x.len()) {
            let x = scale.apply(gather(simd, points, self.layout.points, at));
            let offset = exact_sum(x * 2.0, splat(simd, -sum_of_ends.high));
            let t = exact_sum(offset.high, offset.low - sum_of_ends.low).over(width);
            store(simd, self.x, at, x);
            store(simd, self.t.high, at, t.high);
            store(simd, self.t.low, at, t.low);
        }
    }

    /// h is `mantissa` times 2^`exponent`.
    #[inline(always)]
    fn set_powers(&mut self, mantissa: Pair<f64>, exponent: i64) {
        for k in 1..self.layout.rows() {
            let (previous, previous_exponent) = self.power(k - 1);
            let power = previous.times(mantissa);
            let excess = exponent_of(power.high);
            self.mantissas.high[k] = Scale::new(-excess).apply(power.high);
            self.mantissas.low[k] = Scale::new(-excess).apply(power.low);
            self.exponents[k] = (previous_exponent + exponent + excess) as f64;
        }
    }

    #[inline(always)]
    fn power(&self, k: usize) -> (Pair<f64>, i64) {
        if k == 0 {
            return (Pair { high: 1.0, low: 0.0 }, 0);
        }
        (
            Pair { high: self.mantissas.high[k], low: self.mantissas.low[k] },
            self.exponents[k] as i64,
        )
    }

    /// Also chooses the exponent, to bring the largest target near 1.
    #[inline(always)]
    fn set_targets<S: Simd>(&mut self, simd: S, values: &[f64]) {
        let (layout, zero) = (&self.layout, splat(simd, 0.0));
        let mut exponent = None;
        for k in 0..layout.rows() {
            let (row, mut largest) = (&mut self.targets.high[layout.row(k)], zero);
            for at in vector_starts::<S>(row.len()) {
                let value =
                    gather(simd, &values[k..], &layout.first_values[..layout.row_lens[k]], at);
                largest = largest.max(value.is_nan().select(zero, value.abs()));
                store(simd, row, at, value);
            }
            let largest = largest.reduce_max();
            if largest > 0.0 {
                exponent = exponent.max(Some(exponent_of(largest) + self.power(k).1));
            }
        }
        self.exponent = exponent.unwrap_or(0);

        for k in 0..layout.rows() {
            let (mantissa, exponent) = self.power(k);
            let mantissa =
                Pair { high: splat(simd, mantissa.high), low: splat(simd, mantissa.low) };
            let scale = Scale::new(exponent - self.exponent);
            let (high, low) =
                (&mut self.targets.high[layout.row(k)], &mut self.targets.low[layout.row(k)]);
            for at in vector_starts::<S>(high.len()) {
                let target =
                    Pair { high: scale.apply(load(simd, high, at)), low: zero }.times(mantissa);
                store(simd, high, at, target.high);
                store(simd, low, at, target.low);
            }
        }
    }

    /// Writes a table of residuals in the caller's order and units. Returns whether all are finite.
    #[inline(always)]
    pub fn restore_residuals(&self, table: &[f64], residuals: &mut [f64]) -> bool {
        let (layout, mut finite) = (&self.layout, true);
        for k in 0..layout.rows() {
            let (mantissa, exponent) = self.power(k);
            let (reciprocal, scale) = (1.0 / mantissa.high, Scale::new(self.exponent - exponent));
            let first_values = &layout.first_values[..layout.row_lens[k]];
            for (&first, &residual) in first_values.iter().zip(&table[layout.row(k)]) {
                residuals[first + k] = scale.apply(residual * reciprocal);
                finite &= residuals[first + k].is_finite();
            }
        }
        finite
    }
}

/// The elements of `from` that a vector of `indices` names, and NaN past the last index.
#[inline(always)]
fn gather<S: Simd>(simd: S, from: &[f64], indices: &[usize], at: usize) -> Vector<S> {
    Vector::<S>::from_fn(simd, |lane| indices.get(at + lane).map_or(f64::NAN, |&index| from[index]))
}
