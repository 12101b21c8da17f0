//! The caller's conditions in lanes, moved to s and scaled to order one without losing a digit; and the way back.

use super::column::{Column, LANES, element, largest_modulus, repeated};
use super::{MOST_CONDITIONS, MOST_ROWS, order};
use crate::hermite::rating::ACCURATE;
use crate::hermite::{Conditions, Results};
use fearless_simd::{f64x8, prelude::*};
use numeric::compensated::{Pair, exact_sum};
use numeric::scale::{exponent_of, power_of_two};

/// While the width's powers and the data together are this close to 1, as a power of two, no digit leaves the range.
const MOST_EXPONENT: i64 = 850;

pub struct Problem<S: Simd, const V: usize> {
    pub len: usize,
    /// One more than the highest order.
    pub rows: usize,
    /// The caller's points. Unlike rounded values of s, these keep every difference.
    pub x: Column<S, V>,
    pub s_per_x: f64,
    pub s: Pair<Column<S, V>>,
    /// The order of each lane's derivative; -1 in a spare lane.
    pub orders: Column<S, V>,
    /// The Taylor coefficients in s, over `unit`.
    pub targets: Pair<Column<S, V>>,
    unit: f64,
    /// What turns each lane's Taylor coefficient into a derivative in x.
    factors: Column<S, V>,
    /// The lane of each of the caller's values.
    lanes: [u8; MOST_CONDITIONS],
}

impl<S: Simd, const V: usize> Problem<S, V> {
    #[inline(always)]
    pub fn empty(simd: S, given: &Conditions, rows: usize) -> Self {
        let zeros = Pair { high: repeated(simd, 0.0), low: repeated(simd, 0.0) };
        Self {
            len: given.values.len(),
            rows,
            x: repeated(simd, given.points[0]),
            s_per_x: 0.0,
            s: zeros,
            orders: repeated(simd, -1.0),
            targets: zeros,
            unit: 1.0,
            factors: repeated(simd, 1.0),
            lanes: [0; MOST_CONDITIONS],
        }
    }

    /// Returns whether every scale is moderate.
    #[inline(always)]
    pub fn fill(&mut self, simd: S, given: &Conditions) -> bool {
        let width = exact_sum(given.interval.max, -given.interval.min);
        let spare = MOST_EXPONENT - exponent_of(width.high).abs() * (self.rows as i64 - 1).max(1);
        if spare < 0 {
            return false;
        }
        self.s_per_x = 4.0 / width.high;
        self.gather(given);
        let x_per_s = Pair {
            high: f64x8::splat(simd, width.high / 4.0),
            low: f64x8::splat(simd, width.low / 4.0),
        };
        let middle = exact_sum(given.interval.min / 2.0, given.interval.max / 2.0);
        for v in 0..V {
            let offset = exact_sum(self.x[v], f64x8::splat(simd, -middle.high));
            let s = exact_sum(offset.high, offset.low - middle.low).over(x_per_s);
            (self.s.high[v], self.s.low[v]) = (s.high, s.low);
        }
        if self.rows > 1 {
            self.make_taylor_coefficients(simd, x_per_s);
        }
        self.normalise(spare) || given.values.iter().all(|&value| value == 0.0)
    }

    #[inline(always)]
    fn gather(&mut self, given: &Conditions) {
        let (mut firsts, mut next) = ([0; MOST_CONDITIONS], 0);
        for (first, order) in firsts.iter_mut().zip(given.orders) {
            (*first, next) = (next as u8, next + order + 1);
        }
        let mut index = 0;
        for &point in &order::of(given.points)[..given.points.len()] {
            let (point, mut k) = (usize::from(point), 0.0);
            let (x, first) = (given.points[point], usize::from(firsts[point]));
            for (source, &value) in
                (first..).zip(&given.values[first..=first + given.orders[point]])
            {
                let (v, lane) = (index / LANES, index % LANES);
                (self.x[v][lane], self.orders[v][lane], self.targets.high[v][lane]) = (x, k, value);
                self.lanes[source] = index as u8;
                (index, k) = (index + 1, k + 1.0);
            }
        }
    }

    /// Derivative k is multiplied by `x_per_s`^k / k!.
    #[inline(always)]
    fn make_taylor_coefficients(&mut self, simd: S, x_per_s: Pair<f64x8<S>>) {
        let zero = f64x8::splat(simd, 0.0);
        for v in 0..V {
            let mut target = Pair { high: self.targets.high[v], low: zero };
            let mut factorial = f64x8::splat(simd, 1.0);
            for k in 1..self.rows {
                let (goes_on, next) = (self.orders[v].simd_ge(k as f64), target.times(x_per_s));
                target.high = goes_on.select(next.high, target.high);
                target.low = goes_on.select(next.low, target.low);
                factorial = goes_on.select(factorial * k as f64, factorial);
                let factor = self.factors[v] * (k as f64 * self.s_per_x);
                self.factors[v] = goes_on.select(factor, self.factors[v]);
            }
            Pair { high: self.targets.high[v], low: self.targets.low[v] } =
                target.over(Pair { high: factorial, low: zero });
        }
    }

    /// Brings the largest target near 1. Returns whether its exponent was within the `spare` range.
    #[inline(always)]
    fn normalise(&mut self, spare: i64) -> bool {
        let exponent = exponent_of(largest_modulus(&self.targets.high));
        if exponent.abs() > spare {
            return false;
        }
        self.unit = power_of_two(exponent);
        for v in 0..V {
            self.targets.high[v] *= power_of_two(-exponent);
            self.targets.low[v] *= power_of_two(-exponent);
        }
        true
    }

    /// Writes a polynomial and its report in the caller's order and units.
    #[inline(always)]
    pub fn restore(
        &self,
        series: &Column<S, V>,
        residuals: &Column<S, V>,
        indices: &[f64; MOST_ROWS],
        results: &mut Results,
    ) {
        let (mut series, mut residuals) = (*series, *residuals);
        for v in 0..V {
            series[v] *= self.unit;
            residuals[v] *= self.factors[v] * self.unit;
        }
        let (whole, rest) = results.coefficients.as_chunks_mut::<LANES>();
        for (coefficients, vector) in whole.iter_mut().zip(series) {
            vector.store_slice(coefficients);
        }
        rest.iter_mut().zip(series[V - 1].as_slice()).for_each(|(result, &a)| *result = a);
        for (result, &lane) in results.residuals.iter_mut().zip(&self.lanes) {
            *result = element(&residuals, lane.into());
        }
        for (result, index) in results.indices.iter_mut().zip(indices) {
            *result = index / ACCURATE;
        }
    }
}
