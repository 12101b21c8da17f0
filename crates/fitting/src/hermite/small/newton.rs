//! Newton's basis. Polynomial j is the product of s - s_i over the conditions i before j.
//!
//! It is 0 at each of those conditions, so its table is a triangle, and a solve takes one pass. Its degree is j, so
//! the table of its Chebyshev coefficients is the other triangle.

use super::column::{Column, LANES, after, before, carry, indices, repeated};
use super::problem::Problem;
use fearless_simd::{f64x8, prelude::*};

/// One vector of each of eight polynomials.
type Block = [[f64; LANES]; LANES];

#[repr(C, align(64))]
pub struct NewtonBasis<S: Simd, const V: usize> {
    /// Vector v of the polynomials of block b is at `[v][b]`. It has their values at the conditions if v >= b, and
    /// otherwise their coefficients.
    table: [[Block; V]; V],
    /// The coefficients for v = b.
    last_coefficients: [Block; V],
    /// The reciprocal of each polynomial at its own condition.
    reciprocals: Column<S, V>,
}

impl<S: Simd, const V: usize> NewtonBasis<S, V> {
    #[inline(always)]
    pub fn empty(simd: S) -> Self {
        let table = [[[[0.0; LANES]; LANES]; V]; V];
        Self {
            table,
            last_coefficients: [[[0.0; LANES]; LANES]; V],
            reciprocals: repeated(simd, 0.0),
        }
    }

    /// Returns the least separation of a point, as `trust` defines it.
    #[inline(always)]
    pub fn tabulate_values(&mut self, simd: S, problem: &Problem<S, V>) -> f64 {
        let (zero, one) = (f64x8::splat(simd, 0.0), f64x8::splat(simd, 1.0));
        let (mut least, mut carried) = (f64x8::splat(simd, f64::MAX), [[0.0; LANES]; V]);
        for v in 0..V {
            let (x, is_value) = (problem.x[v], problem.orders[v].simd_le(0.0));
            // For each lane, the product over the other points' conditions so far.
            let (mut product, mut values) = (one, is_value.select(one, zero));
            for (block, carried) in carried.iter_mut().enumerate() {
                let nodes = problem.x[block].as_slice().iter().take(problem.len - block * LANES);
                if block > v {
                    for &node in nodes {
                        product *= x.simd_eq(node).select(one, (x - node) * problem.s_per_x);
                    }
                    continue;
                }
                for (lane, &node) in nodes.enumerate() {
                    let distance = (x - node) * problem.s_per_x;
                    product *= x.simd_eq(node).select(one, distance);
                    values.store_slice(&mut self.table[v][block][lane]);
                    values = if problem.rows > 1 {
                        let lower = is_value.select(zero, carry(values, &mut carried[lane]));
                        values.mul_add(distance, lower)
                    } else {
                        product
                    };
                }
            }
            let diagonal = f64x8::from_fn(simd, |lane| self.table[v][v][lane][lane]);
            self.reciprocals[v] = problem.orders[v].simd_ge(0.0).select(one / diagonal, zero);
            least = least.min(product.abs());
        }
        least.reduce_min()
    }

    /// s T_i is T_(i-1) + T_(i+1), and the first coefficient is kept doubled.
    #[inline(always)]
    pub fn tabulate_coefficients(&mut self, simd: S, problem: &Problem<S, V>) {
        let (one, is_first) = (f64x8::splat(simd, 1.0), indices(simd, 0).simd_eq(0.0));
        let (mut series, mut s) = (repeated::<S, V>(simd, 0.0), None);
        series[0] = is_first.select(one + one, series[0]);
        for block in 0..V {
            for lane in 0..LANES {
                let last = series;
                for v in 0..block + 1 {
                    if let Some(s) = s {
                        let weights = if v == 0 { is_first.select(one + one, one) } else { one };
                        let rest = (-last[v]).mul_add(s, before(simd, &last, v));
                        series[v] = after(simd, &last, v).mul_add(weights, rest);
                    }
                    let place =
                        if v < block { &mut self.table[v] } else { &mut self.last_coefficients };
                    series[v].store_slice(&mut place[block][lane]);
                }
                s = Some(problem.s.high[block][lane]);
            }
        }
    }

    /// The Chebyshev coefficients of the polynomial that meets `targets`.
    #[inline(always)]
    pub fn solve(&self, simd: S, targets: &Column<S, V>) -> Column<S, V> {
        let (mut newton, mut series) = ([[0.0; LANES]; V], repeated::<S, V>(simd, 0.0));
        for v in 0..V {
            let mut rest = targets[v];
            for (block, factors) in self.table[v].iter().zip(&newton[..v]) {
                rest -= combination(simd, block, factors);
            }
            rest *= self.reciprocals[v];
            // Only this loop must wait for each coefficient in turn.
            for (lane, &values) in self.table[v][v].iter().enumerate() {
                newton[v][lane] = rest[lane];
                rest = (self.reciprocals[v] * f64x8::from_slice(simd, &values))
                    .mul_add(-rest[lane], rest);
            }
        }
        for v in 0..V {
            for block in (v + 1..V).rev() {
                series[v] += combination(simd, &self.table[v][block], &newton[block]);
            }
            series[v] += combination(simd, &self.last_coefficients[v], &newton[v]);
        }
        series
    }
}

/// The last terms are usually the least, so they go first.
#[inline(always)]
fn combination<S: Simd>(simd: S, block: &Block, factors: &[f64; LANES]) -> f64x8<S> {
    let mut sum = f64x8::from_slice(simd, &block[LANES - 1]) * factors[LANES - 1];
    for lane in (0..LANES - 1).rev() {
        sum = f64x8::from_slice(simd, &block[lane]).mul_add(factors[lane], sum);
    }
    sum
}
