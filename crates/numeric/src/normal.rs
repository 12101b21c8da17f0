//! Banded normal equations.
//!
//! Forming them squares the condition number, so they are only for pairs and wide numbers, which have digits to
//! spare.

use super::memory::{copied, filled};
use super::number::Number;
use crate::Result;

pub struct Normal<T> {
    width: usize,
    /// Row by row, `width` entries from the diagonal on.
    pub band: Vec<T>,
    pub rhs: Vec<T>,
    /// The sum of the squares of the equations' right-hand sides.
    pub squares: T,
}

impl<T: Number> Normal<T> {
    pub fn new(unknowns: usize, width: usize) -> Result<Self> {
        let band = filled(T::zero(), unknowns.saturating_mul(width))?;
        Ok(Self { width, band, rhs: filled(T::zero(), unknowns)?, squares: T::zero() })
    }

    /// Adds an equation whose `row` begins at the unknown `first`.
    #[inline(always)]
    pub fn add(&mut self, first: usize, row: &[T], rhs: T) {
        // A surface's rows are long and mostly zeros, so skipping the zeros pays. In a short row it does not.
        let counts = |entry: T| row.len() <= 4 || entry != T::zero();
        for (i, &factor) in row.iter().enumerate().filter(|entry| counts(*entry.1)) {
            let entries = &mut self.band[(first + i) * self.width..];
            for (entry, &other) in entries.iter_mut().zip(&row[i..]) {
                if counts(other) {
                    *entry = *entry + factor * other;
                }
            }
            self.rhs[first + i] = self.rhs[first + i] + factor * rhs;
        }
        self.squares = self.squares + rhs * rhs;
    }

    /// Gaussian elimination, which leaves an upper triangle.
    #[inline(always)]
    pub fn eliminate(&mut self) {
        let (n, width) = (self.rhs.len(), self.width);
        for i in 0..n {
            let (pivot_row, below) = self.band[i * width..].split_at_mut(width);
            let reach = width.min(n - i);
            for (offset, row) in (1..reach).zip(below.chunks_mut(width)) {
                let factor = pivot_row[offset] / pivot_row[0];
                for (entry, &pivot) in row.iter_mut().zip(&pivot_row[offset..reach]) {
                    *entry = *entry - factor * pivot;
                }
                self.rhs[i + offset] = self.rhs[i + offset] - factor * self.rhs[i];
            }
        }
    }

    /// After elimination: the best fit with the first `len` unknowns, and its sum of squares,
    /// which rounding can make negative.
    #[inline(always)]
    pub fn solution(&self, len: usize) -> Result<(Vec<T>, T)> {
        let (mut solution, mut squares) = (copied(&self.rhs[..len])?, self.squares);
        for (&rhs, row) in solution.iter().zip(self.band.chunks(self.width)) {
            squares = squares - rhs * rhs / row[0];
        }
        self.back_substitute(&mut solution);
        Ok((solution, squares))
    }

    /// After elimination: the product of the pivots.
    pub fn determinant(&self) -> T {
        self.band.iter().step_by(self.width).fold(1.0.into(), |product, &pivot| product * pivot)
    }

    /// After elimination: the diagonal of the inverse of the matrix, and for each j the trace of the
    /// inverse of its first j + 1 rows and columns.
    pub fn inverse_diagonal(&self) -> Result<(Vec<T>, Vec<f64>)> {
        let n = self.rhs.len();
        let (mut diagonal, mut traces) = (filled(T::zero(), n)?, filled(0.0, n)?);
        let mut column = filled(T::zero(), n)?;
        for (j, row) in self.band.chunks(self.width).enumerate() {
            column[..j].fill(T::zero());
            column[j] = 1.0.into();
            self.back_substitute(&mut column[..=j]);
            for (sum, &entry) in diagonal.iter_mut().zip(&column[..=j]) {
                // Only rounding errors make a pivot negative, and they must not cancel here.
                *sum = *sum + entry * entry * row[0].abs();
                traces[j] += sum.rounded();
            }
        }
        Ok((diagonal, traces))
    }

    #[inline(always)]
    fn back_substitute(&self, vector: &mut [T]) {
        for (i, row) in self.band.chunks(self.width).enumerate().take(vector.len()).rev() {
            let mut rest = vector[i];
            for (&entry, &known) in row[1..].iter().zip(&vector[i + 1..]) {
                rest = rest - entry * known;
            }
            vector[i] = rest / row[0];
        }
    }
}
