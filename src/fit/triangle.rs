//! The triangular factor of a fit in the basis T_0, T_1, ..., which serves every lower degree too.

use super::equations::Equations;
use crate::error::{Error, Result};
use crate::numeric::memory::{copied, filled};
use crate::numeric::rotation::{eliminate, fold_equations, length};

/// The best fit of any length solves the leading part of `R a = rhs`.
pub struct Triangle {
    /// R, by rows, in a square.
    pub entries: Vec<f64>,
    pub rhs: Vec<f64>,
    /// The length of the residual vector of the longest fit.
    pub residual: f64,
}

impl Triangle {
    pub fn zero(terms: usize) -> Result<Self> {
        Ok(Self {
            entries: filled(0.0, terms.saturating_mul(terms))?,
            rhs: filled(0.0, terms)?,
            residual: 0.0,
        })
    }

    /// QR factorisation, an equation at a time: O(terms^2) each, and sound for any weights.
    pub fn by_rotations(equations: &Equations, terms: usize) -> Result<Self> {
        let mut triangle = Self::zero(terms)?;
        let mut row = filled(0.0, terms)?;
        let Equations { t, factors, rhs } = equations;
        triangle.residual = fold_equations(
            (0..t.len()).map(|r| (t[r], factors[r], rhs[r])),
            |t, factor, mut rhs| {
                let (mut current, mut next) = (factor, factor * t);
                for entry in &mut row {
                    *entry = current;
                    (current, next) = (next, 2.0 * t * next - current);
                }
                for (j, pivot_row) in triangle.entries.chunks_exact_mut(terms).enumerate() {
                    eliminate(&mut pivot_row[j..], &mut triangle.rhs[j], &mut row[j..], &mut rhs);
                }
                rhs
            },
        );
        // Points can be distinct and yet round to the same t.
        if (0..terms).any(|j| triangle.row(j)[j] == 0.0) {
            return Err(Error::IllConditioned);
        }
        Ok(triangle)
    }

    pub fn row(&self, j: usize) -> &[f64] {
        &self.entries[j * self.rhs.len()..][..self.rhs.len()]
    }

    /// The best fit of `len` terms, and the length of its residual vector.
    pub fn solution(&self, len: usize) -> Result<(Vec<f64>, f64)> {
        let mut series = copied(&self.rhs[..len])?;
        for j in (0..len).rev() {
            let known: f64 =
                self.row(j)[j + 1..].iter().zip(&series[j + 1..]).map(|(r, a)| r * a).sum();
            series[j] = (series[j] - known) / self.row(j)[j];
        }
        Ok((series, self.rhs[len..].iter().copied().fold(self.residual, length)))
    }

    /// Replaces `vector` by the inverse of R's transpose times it.
    pub fn solve_transposed(&self, vector: &mut [f64]) {
        for j in 0..vector.len() {
            vector[j] /= self.row(j)[j];
            let (solved, rest) = vector.split_at_mut(j + 1);
            for (element, entry) in rest.iter_mut().zip(&self.row(j)[j + 1..]) {
                *element -= entry * solved[j];
            }
        }
    }
}
