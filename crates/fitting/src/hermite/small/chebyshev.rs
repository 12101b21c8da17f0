//! A Chebyshev series at the conditions, by Clenshaw's recurrence: b_j = a_j + s b_(j+1) - b_(j+2).
//!
//! The series is (b_0 - b_2)/2. In a derivative's lane, the lane before of b_(j+1) takes the place of a_j.

use super::column::{Column, LANES, after, before, carry, element, indices, repeated};
use super::problem::Problem;
use fearless_simd::{f64x8, prelude::*};
use numeric::compensated::{Pair, exact_sum};
use numeric::scale::power_of_two;

/// The targets minus `series`, with an error of the order of eps^2.
#[inline(always)]
pub fn residuals<S: Simd, const V: usize>(
    simd: S,
    problem: &Problem<S, V>,
    series: &Column<S, V>,
) -> Column<S, V> {
    let (zero, mut carried) = (f64x8::splat(simd, 0.0), [[[0.0; 2]; LANES]; V]);
    let mut residuals = [zero; V];
    for (v, residual) in residuals.iter_mut().enumerate() {
        let [mut b1, mut b2] = [Pair { high: zero, low: zero }; 2];
        for j in (1..problem.len.min(V * LANES)).rev() {
            let carried = &mut carried[j / LANES][j % LANES];
            (b1, b2) = (step(problem, v, element(series, j), b1, b2, carried), b1);
        }
        let twice_b2 = Pair { high: b2.high * 2.0, low: b2.low * 2.0 };
        let twice = step(problem, v, series[0][0], b1, twice_b2, &mut carried[0][0]);
        let whole = twice.high.mul_add(-0.5, problem.targets.high[v])
            + twice.low.mul_add(-0.5, problem.targets.low[v]);
        *residual = problem.orders[v].simd_ge(0.0).select(whole, zero);
    }
    residuals
}

/// Vector `v` of b_j. The rounding errors of the high parts go to the low part.
#[inline(always)]
fn step<S: Simd, const V: usize>(
    problem: &Problem<S, V>,
    v: usize,
    coefficient: f64,
    b1: Pair<f64x8<S>>,
    b2: Pair<f64x8<S>>,
    [carried_high, carried_low]: &mut [f64; 2],
) -> Pair<f64x8<S>> {
    let (s, zero) = (problem.s.high[v], f64x8::splat(b1.high.token(), 0.0));
    let (mut term, is_value) =
        (f64x8::splat(s.token(), coefficient), problem.orders[v].simd_eq(0.0));
    if problem.rows > 1 {
        term = is_value.select(term, carry(b1.high, carried_high));
    }
    // An exact sum whose second error takes in that of the product.
    let part = s * b1.high - b2.high;
    let of_product = part + b2.high;
    let errors = s.mul_add_precise(b1.high, -of_product) + ((of_product - part) - b2.high);
    let sum = exact_sum(part, term);
    let mut low = s.mul_add(b1.low, problem.s.low[v].mul_add(b1.high, errors + sum.low) - b2.low);
    if problem.rows > 1 {
        low += is_value.select(zero, carry(b1.low, carried_low));
    }
    Pair { high: sum.high, low }
}

/// The `residuals` after a small `change` in their series, in plain doubles. The moduli of the change add up to
/// about `size`. `None` if cancellation may have left some residual with too few digits.
#[inline(always)]
pub fn updated<S: Simd, const V: usize>(
    simd: S,
    problem: &Problem<S, V>,
    residuals: &Column<S, V>,
    change: &Column<S, V>,
    size: f64,
) -> Option<Column<S, V>> {
    let [mut b1, mut b2] = [repeated::<S, V>(simd, 0.0); 2];
    // Two steps at a time, so that no column is copied.
    for j in (1..problem.len.div_ceil(2).min(V * LANES / 2)).rev() {
        plain_step(simd, problem, element(change, 2 * j + 1), &b1, &mut b2);
        plain_step(simd, problem, element(change, 2 * j), &b2, &mut b1);
    }
    plain_step(simd, problem, element(change, 1), &b1, &mut b2);
    b1.iter_mut().for_each(|b| *b *= 2.0);
    plain_step(simd, problem, element(change, 0), &b2, &mut b1);
    // Taylor coefficient k of T_j is at most j^2k / (2k)!.
    let (mut growth, mut most) = (1.0, 1.0_f64);
    for k in 1..problem.rows {
        growth *= (problem.len * problem.len) as f64 / (2 * k * (2 * k - 1)) as f64;
        most = most.max(growth);
    }
    let (mut residuals, mut is_doubtful) = (*residuals, false);
    for v in 0..V {
        let (is_used, new) = (problem.orders[v].simd_ge(0.0), b1[v].mul_add(-0.5, residuals[v]));
        is_doubtful |= (is_used & new.abs().simd_lt(size * (most * power_of_two(-34)))).any_true();
        residuals[v] = is_used.select(new, residuals[v]);
    }
    (!is_doubtful).then_some(residuals)
}

/// Puts b_j in the place of b_(j+2).
#[inline(always)]
fn plain_step<S: Simd, const V: usize>(
    simd: S,
    problem: &Problem<S, V>,
    coefficient: f64,
    b1: &Column<S, V>,
    b2: &mut Column<S, V>,
) {
    for (v, b) in b2.iter_mut().enumerate() {
        let term = f64x8::splat(simd, coefficient);
        *b = if problem.rows > 1 {
            let term = problem.orders[v].simd_eq(0.0).select(term, before(simd, b1, v));
            problem.s.high[v].mul_add(b1[v], -*b) + term
        } else {
            problem.s.high[v].mul_add(b1[v], term - *b)
        };
    }
}

/// The series of the derivative in t. Its coefficient j is the sum of 2i a_i over i = j + 1, j + 3 and so on.
#[inline(always)]
pub fn derivative<S: Simd, const V: usize>(simd: S, series: &Column<S, V>) -> Column<S, V> {
    let zero = f64x8::splat(simd, 0.0);
    let (mut sums, mut carried) = (*series, zero);
    for v in (0..V).rev() {
        let mut sum = after(simd, series, v) * ((indices(simd, v) + 1.0) * 2.0);
        sum += sum.slide::<2>(zero);
        sums[v] = sum + sum.slide::<4>(zero) + carried;
        carried = f64x8::from_fn(simd, |lane| sums[v][lane % 2]);
    }
    sums
}
