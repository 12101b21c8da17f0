//! The caller's conditions, moved to t in [-1, 1] and scaled to order one, without losing a digit.

use super::Conditions;
use super::layout::Layout;
use crate::numeric::compensated::{Pair, exact_sum};
use crate::numeric::memory::Arena;
use crate::numeric::scale::{Scale, exponent_of, largest_modulus};
use crate::numeric::simd::{load, splat, store, vector_starts};
use fearless_simd::Simd;

pub struct Problem<'a> {
    pub layout: Layout<'a>,
    /// The points times a power of two. Unlike rounded values of t, these keep every difference.
    pub x: &'a [f64],
    /// The width of the interval on the scale of `x`.
    pub width: f64,
    pub t: Pair<&'a [f64]>,
    /// A table of the values and the derivatives in t, divided by 2^`exponent`.
    pub targets: Pair<&'a [f64]>,
    pub exponent: i64,
    powers: Powers<'a>,
}

/// h^k for each order k, h being half the interval's width. It may be far beyond the range of a
/// double, so it is kept as a mantissa and an exponent.
struct Powers<'a> {
    mantissas: Pair<&'a [f64]>,
    exponents: &'a [f64],
}

impl<'a> Powers<'a> {
    #[inline(always)]
    fn new(mantissa: Pair<f64>, exponent: i64, rows: usize, arena: &mut Arena<'a, f64>) -> Self {
        let (high, low, exponents) = (arena.take(rows), arena.take(rows), arena.take(rows));
        high[0] = 1.0;
        for k in 1..rows {
            let power = Pair { high: high[k - 1], low: low[k - 1] }.times(mantissa);
            let excess = exponent_of(power.high);
            high[k] = Scale::new(-excess).apply(power.high);
            low[k] = Scale::new(-excess).apply(power.low);
            exponents[k] = exponents[k - 1] + (exponent + excess) as f64;
        }
        Self { mantissas: Pair { high, low }, exponents }
    }

    #[inline(always)]
    fn get(&self, k: usize) -> (Pair<f64>, i64) {
        (
            Pair { high: self.mantissas.high[k], low: self.mantissas.low[k] },
            self.exponents[k] as i64,
        )
    }
}

impl<'a> Problem<'a> {
    /// How many tables' worth of the arena `new` takes, at most.
    pub const TABLES: usize = 7;

    #[inline(always)]
    pub fn new<S: Simd>(
        simd: S,
        given: &Conditions,
        layout: Layout<'a>,
        arena: &mut Arena<'a, f64>,
    ) -> Self {
        let interval = given.interval;
        let x_exponent = exponent_of(interval.min.abs().max(interval.max.abs()));
        let x_scale = Scale::new(-x_exponent);
        let (min, max) = (x_scale.apply(interval.min), x_scale.apply(interval.max));
        let width = exact_sum(max, -min);

        let x = arena.take(layout.columns());
        x.fill(f64::NAN);
        for (slot, &point) in x.iter_mut().zip(layout.points) {
            *slot = x_scale.apply(given.points[point]);
        }
        let t = normalise_points(simd, x, exact_sum(min, max), width, arena);
        let powers = Powers::new(width, x_exponent - 1, layout.rows(), arena);
        let (targets, exponent) = normalise_values(simd, given.values, &layout, &powers, arena);
        Self { layout, x, width: width.high, t, targets, exponent, powers }
    }

    /// Writes a table of residuals in the caller's order and units.
    #[inline(always)]
    pub fn restore_residuals(&self, table: &[f64], residuals: &mut [f64]) {
        let layout = &self.layout;
        for k in 0..layout.rows() {
            let (mantissa, exponent) = self.powers.get(k);
            let (reciprocal, scale) = (1.0 / mantissa.high, Scale::new(self.exponent - exponent));
            let first_values = &layout.first_values[..layout.row_lens[k]];
            for (&first, &residual) in first_values.iter().zip(&table[layout.row(k)]) {
                residuals[first + k] = scale.apply(residual * reciprocal);
            }
        }
    }
}

/// t = (2x - `sum_of_ends`) / `width`.
#[inline(always)]
fn normalise_points<'a, S: Simd>(
    simd: S,
    x: &[f64],
    sum_of_ends: Pair<f64>,
    width: Pair<f64>,
    arena: &mut Arena<'a, f64>,
) -> Pair<&'a [f64]> {
    let (high, low) = (arena.take(x.len()), arena.take(x.len()));
    let width = Pair { high: splat(simd, width.high), low: splat(simd, width.low) };
    for at in vector_starts::<S>(x.len()) {
        let offset = exact_sum(load(simd, x, at) * 2.0, splat(simd, -sum_of_ends.high));
        let t = exact_sum(offset.high, offset.low - sum_of_ends.low).over(width);
        store(simd, high, at, t.high);
        store(simd, low, at, t.low);
    }
    Pair { high, low }
}

/// The table of targets, and the exponent that was divided out to bring the largest near 1.
#[inline(always)]
fn normalise_values<'a, S: Simd>(
    simd: S,
    values: &[f64],
    layout: &Layout,
    powers: &Powers,
    arena: &mut Arena<'a, f64>,
) -> (Pair<&'a [f64]>, i64) {
    let (high, low) = (arena.take(layout.table_len()), arena.take(layout.table_len()));
    high.fill(f64::NAN);
    let mut exponent = None;
    for k in 0..layout.rows() {
        let row = &mut high[layout.row(k)][..layout.row_lens[k]];
        for (slot, &first) in row.iter_mut().zip(layout.first_values) {
            *slot = values[first + k];
        }
        let largest = largest_modulus(row);
        if largest > 0.0 {
            exponent = exponent.max(Some(exponent_of(largest) + powers.get(k).1));
        }
    }
    let exponent = exponent.unwrap_or(0);

    for k in 0..layout.rows() {
        let (mantissa, power_exponent) = powers.get(k);
        let mantissa = Pair { high: splat(simd, mantissa.high), low: splat(simd, mantissa.low) };
        let scale = Scale::new(power_exponent - exponent);
        let (high, low) = (&mut high[layout.row(k)], &mut low[layout.row(k)]);
        for at in vector_starts::<S>(high.len()) {
            let value = Pair { high: scale.apply(load(simd, high, at)), low: splat(simd, 0.0) };
            let target = value.times(mantissa);
            store(simd, high, at, target.high);
            store(simd, low, at, target.low);
        }
    }
    (Pair { high, low }, exponent)
}
