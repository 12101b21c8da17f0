//! A polynomial with its residuals and performance indices.

use super::layout::Layout;
use super::problem::Problem;
use super::shape::Shape;
use crate::hermite::Results;
use crate::hermite::rating::{ACCURATE, Rating};
use crate::hermite::trust::Evidence;
use fearless_simd::prelude::*;
use numeric::memory::Arena;
use numeric::scale::{Scale, power_of_two};
use numeric::simd::{load, splat, vector_starts};

pub struct Candidate<'a> {
    pub series: &'a mut [f64],
    /// A table of targets minus this polynomial.
    pub residuals: &'a mut [f64],
    /// For each order k, the size S_k against which its residuals are measured.
    pub sizes: &'a mut [f64],
    /// For each order k, the index P_k: the root mean square residual r_k over S_k.
    pub indices: &'a mut [f64],
    pub evidence: Evidence,
}

impl<'a> Candidate<'a> {
    pub const TABLES: usize = 3;

    #[inline(always)]
    pub fn new<S: Simd>(layout: &Layout<'a, impl Shape>, arena: &mut Arena<'a, f64>) -> Self {
        Self {
            series: layout.new_series::<S>(arena),
            residuals: layout.new_table(arena),
            sizes: layout.new_per_order(arena),
            indices: layout.new_per_order(arena),
            evidence: Evidence::default(),
        }
    }

    /// Completes the candidate, given its residuals, and in `sizes` the size of each derivative.
    #[inline(always)]
    pub fn rate<S: Simd>(&mut self, simd: S, layout: &Layout<'a, impl Shape>) {
        let mut largest = 0.0;
        for k in 0..layout.rows() {
            // Written so that a NaN size is kept.
            if self.sizes[k] < largest {
                self.sizes[k] = largest;
            }
            largest = self.sizes[k];
            self.indices[k] = self.index_of(simd, layout, k, self.residuals);
        }
    }

    /// The index of order `k` that the table `residuals` would have with this polynomial's size.
    #[inline(always)]
    pub fn index_of<S: Simd>(
        &self,
        simd: S,
        layout: &Layout<'a, impl Shape>,
        k: usize,
        residuals: &[f64],
    ) -> f64 {
        let (row, zero) = (&residuals[layout.row(k)], splat(simd, 0.0));
        // Dividing before squaring keeps the squares in range.
        let reciprocal = 1.0 / (self.sizes[k] + f64::MIN_POSITIVE);
        let mut squares = zero;
        for at in vector_starts::<S>(row.len()) {
            let residual = load(simd, row, at);
            let ratio = residual.is_nan().select(zero, residual) * reciprocal;
            squares = ratio.mul_add(ratio, squares);
        }
        // The padding's NaNs were passed over, so look for overflow where it would have begun.
        let in_range = self.sizes[k] < power_of_two(950);
        if in_range {
            (squares.reduce_sum() / layout.row_lens[k] as f64).sqrt()
        } else {
            f64::INFINITY
        }
    }

    #[inline(always)]
    pub fn rating(&self) -> Rating<'_> {
        Rating { indices: self.indices, sizes: self.sizes }
    }

    #[inline(always)]
    pub fn copy_from(&mut self, other: &Self) {
        self.series.copy_from_slice(other.series);
        self.residuals.copy_from_slice(other.residuals);
        self.sizes.copy_from_slice(other.sizes);
        self.indices.copy_from_slice(other.indices);
        self.evidence = other.evidence;
    }

    /// Writes everything in the caller's order and units. Returns whether all is finite.
    #[inline(always)]
    pub fn restore(&self, problem: &Problem<impl Shape>, results: &mut Results) -> bool {
        let (scale, mut finite) = (Scale::new(problem.exponent), true);
        for (result, &coefficient) in results.coefficients.iter_mut().zip(&*self.series) {
            *result = scale.apply(coefficient);
            finite &= result.is_finite();
        }
        for (result, &index) in results.indices.iter_mut().zip(&*self.indices) {
            *result = index / ACCURATE;
            finite &= result.is_finite();
        }
        problem.restore_residuals(self.residuals, results.residuals) & finite
    }
}
