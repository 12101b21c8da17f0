//! The triangular factor of a fit in the basis T_0, T_1, ... Its first k rows and columns are the factor of the fit
//! with k terms, so one factor serves every degree.

use crate::error::Result;
use numeric::memory::{copied, filled};
use numeric::rotation::length;

/// The best fit of any length solves the leading part of `R a = rhs`.
pub struct Triangle {
    /// R, by rows, in a square.
    pub entries: Vec<f64>,
    pub rhs: Vec<f64>,
    terms: Vec<Term>,
}

/// What belongs to one term, and to the fit that ends with it.
#[derive(Clone, Copy, Default)]
struct Term {
    reciprocal_pivot: f64,
    /// The sum of the squares of the entries of R's inverse, so far.
    inverse_squares: f64,
    residual_length: f64,
}

impl Triangle {
    pub fn zero(terms: usize) -> Result<Self> {
        Ok(Self {
            entries: filled(0.0, terms.saturating_mul(terms))?,
            rhs: filled(0.0, terms)?,
            terms: filled(Term::default(), terms)?,
        })
    }

    /// Completes R, for solving with it. `work` has an element for each term.
    pub fn measure_inverse(&mut self, work: &mut [f64]) {
        for (term, pivot) in self.terms.iter_mut().zip(self.entries.iter().step_by(work.len() + 1))
        {
            term.reciprocal_pivot = 1.0 / pivot;
        }
        for i in 0..work.len() {
            work.fill(0.0);
            work[i] = 1.0;
            self.solve_transposed_from(i, work);
            let mut squares = 0.0;
            for (term, entry) in self.terms.iter_mut().zip(&*work) {
                squares += entry * entry;
                term.inverse_squares += squares;
            }
        }
    }

    /// Given the length of the residual vector of the longest fit, finds that of each.
    pub fn set_residual(&mut self, mut residual: f64) {
        for (term, &rhs) in self.terms.iter_mut().zip(&self.rhs).rev() {
            (term.residual_length, residual) = (residual, length(residual, rhs));
        }
    }

    /// The norm of the inverse for `len` terms, times that of the first column. It is not finite
    /// after a pivot that was not positive.
    pub fn condition(&self, len: usize) -> f64 {
        self.terms[len - 1].inverse_squares.sqrt() * self.entries[0]
    }

    pub fn row(&self, j: usize) -> &[f64] {
        &self.entries[j * self.rhs.len()..][..self.rhs.len()]
    }

    /// The best fit of `len` terms, and the length of its residual vector.
    pub fn solution(&self, len: usize) -> Result<(Vec<f64>, f64)> {
        let mut series = copied(&self.rhs[..len])?;
        for j in (0..len).rev() {
            let solved = series[j] * self.terms[j].reciprocal_pivot;
            series[j] = solved;
            for (element, row) in series[..j].iter_mut().zip(self.entries.chunks(self.rhs.len())) {
                *element -= row[j] * solved;
            }
        }
        Ok((series, self.terms[len - 1].residual_length))
    }

    /// Replaces `vector` by the inverse of R's transpose times it.
    pub fn solve_transposed(&self, vector: &mut [f64]) {
        self.solve_transposed_from(0, vector);
    }

    /// The same, for a vector that is zero before `start`.
    fn solve_transposed_from(&self, start: usize, vector: &mut [f64]) {
        for j in start..vector.len() {
            vector[j] *= self.terms[j].reciprocal_pivot;
            let (solved, rest) = vector.split_at_mut(j + 1);
            for (element, entry) in rest.iter_mut().zip(&self.row(j)[j + 1..]) {
                *element -= entry * solved[j];
            }
        }
    }
}
