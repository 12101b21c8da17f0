//! The fast way to a well-conditioned fit: O(terms) work for each equation.
//!
//! T_i T_j = (T_(i+j) + T_|i-j|) / 2, so the normal equations follow from the weighted sums of
//! single polynomials, the moments. Normal equations square the condition number, so they are
//! used only when it proves small, and their solution is corrected once from its residuals.

use super::equations::Equations;
use super::triangle::Triangle;
use crate::chebyshev::clenshaw;
use crate::error::Result;
use fearless_simd::prelude::*;
use fearless_simd_macros::simd;
use numeric::memory::filled;
use numeric::simd::{MAX_LANES, Vector, lanes, load, load_group, splat, store};

/// The most that the mean of the normal matrix's reciprocal eigenvalues may be, relative to its first entry. The
/// normal equations then lose only a few bits, which one correction restores.
const WELL_CONDITIONED: f64 = 32.0;
/// Vectors of equations that advance together.
const GROUP: usize = 4;

/// `None` if the equations are not well-conditioned.
#[simd]
pub fn factorise<S: Simd>(
    simd: S,
    equations: &Equations,
    terms: usize,
) -> Result<Option<Triangle>> {
    let mut of_weights = Moments::new::<S>(2 * terms - 1)?;
    let mut of_rhs = Moments::new::<S>(terms)?;
    let blocks = Blocks::new::<S>(equations);
    for index in 0..blocks.count {
        let [t, factors, rhs] = blocks.get(index);
        let factors = load_group(simd, factors, 0);
        of_weights.add(simd, t, factors, factors);
        of_rhs.add(simd, t, factors, load_group(simd, rhs, 0));
    }
    let Some(mut triangle) = cholesky(&mut of_weights.totals::<S>(), terms)? else {
        return Ok(None);
    };
    let mut rhs = of_rhs.totals::<S>();
    triangle.solve_transposed(&mut rhs);
    triangle.rhs = rhs;

    let (mut series, _) = triangle.solution(terms)?;
    series[0] *= 2.0;
    let mut of_residuals = Moments::new::<S>(terms)?;
    let mut squares = splat(simd, 0.0);
    for index in 0..blocks.count {
        let [t, factors, rhs] = blocks.get(index);
        let fitted = clenshaw::plain::<S, GROUP>(simd, &series, t, 0);
        let (factors, mut residuals) =
            (load_group(simd, factors, 0), load_group::<S, GROUP>(simd, rhs, 0));
        for g in 0..GROUP {
            residuals[g] -= factors[g] * fitted[g];
            squares = residuals[g].mul_add(residuals[g], squares);
        }
        of_residuals.add(simd, t, factors, residuals);
    }
    let mut correction = of_residuals.totals::<S>();
    triangle.solve_transposed(&mut correction);
    let mut remaining = squares.reduce_sum();
    for (rhs, correction) in triangle.rhs.iter_mut().zip(correction) {
        *rhs += correction;
        remaining -= correction * correction;
    }
    triangle.set_residual(if remaining < 0.0 { 0.0 } else { remaining.sqrt() });
    Ok(Some(triangle))
}

/// The factor of the normal matrix, if that is well-conditioned. It uses up `moments`.
fn cholesky(moments: &mut [f64], terms: usize) -> Result<Option<Triangle>> {
    let mut triangle = Triangle::zero(terms)?;
    for i in 0..terms {
        let (done, rest) = triangle.entries.split_at_mut(i * terms);
        let row = &mut rest[i..terms];
        for (offset, entry) in row.iter_mut().enumerate() {
            *entry = (moments[2 * i + offset] + moments[offset]) / 2.0;
        }
        for above in done.chunks_exact(terms) {
            row.iter_mut().zip(&above[i..]).for_each(|(entry, factor)| *entry -= above[i] * factor);
        }
        let pivot = row[0].sqrt();
        row.iter_mut().for_each(|entry| *entry /= pivot);
    }
    triangle.measure_inverse(&mut moments[..terms]);
    Ok((triangle.condition(terms).powi(2) <= WELL_CONDITIONED * terms as f64).then_some(triangle))
}

/// The equations in groups of vectors. The last group is padded with equations of no weight.
struct Blocks<'a> {
    count: usize,
    len: usize,
    columns: [&'a [f64]; 3],
    last: [[f64; GROUP * MAX_LANES]; 3],
}

impl<'a> Blocks<'a> {
    #[inline(always)]
    fn new<S: Simd>(equations: &'a Equations) -> Self {
        let len = GROUP * lanes::<S>();
        let columns = [&*equations.t, &*equations.factors, &*equations.rhs];
        let count = equations.t.len().div_ceil(len);
        let mut last = [[0.0; GROUP * MAX_LANES]; 3];
        for (last, column) in last.iter_mut().zip(columns) {
            let rest = &column[(count - 1) * len..];
            last[..rest.len()].copy_from_slice(rest);
        }
        Self { count, len, columns, last }
    }

    #[inline(always)]
    fn get(&self, index: usize) -> [&[f64]; 3] {
        let column = |c: usize| {
            if index + 1 < self.count {
                &self.columns[c][index * self.len..]
            } else {
                &self.last[c][..]
            }
        };
        [column(0), column(1), column(2)]
    }
}

/// Sums of u v T_j(t), a vector of partial sums for each j.
struct Moments(Vec<f64>);

impl Moments {
    #[inline(always)]
    fn new<S: Simd>(len: usize) -> Result<Self> {
        Ok(filled(0.0, len * lanes::<S>()).map(Self)?)
    }

    #[inline(always)]
    fn add<S: Simd>(&mut self, simd: S, t: &[f64], u: [Vector<S>; GROUP], v: [Vector<S>; GROUP]) {
        let t = load_group::<S, GROUP>(simd, t, 0);
        let (mut current, mut next) = (u, u);
        for g in 0..GROUP {
            current[g] = u[g] * v[g];
            next[g] = current[g] * t[g];
        }
        for sums in self.0.chunks_exact_mut(lanes::<S>()) {
            let sum = (current[0] + current[1]) + (current[2] + current[3]);
            store(simd, sums, 0, load(simd, sums, 0) + sum);
            for g in 0..GROUP {
                (current[g], next[g]) = (next[g], (t[g] * 2.0).mul_sub(next[g], current[g]));
            }
        }
    }

    #[inline(always)]
    fn totals<S: Simd>(mut self) -> Vec<f64> {
        let len = self.0.len() / lanes::<S>();
        for j in 0..len {
            self.0[j] = self.0[j * lanes::<S>()..][..lanes::<S>()].iter().sum();
        }
        self.0.truncate(len);
        self.0
    }
}
