//! A banded least-squares problem. Each equation, as it arrives, is rotated into an upper triangular band matrix,
//! called the triangle.

use super::memory::{collected, copied, filled};
use super::rotation::{eliminate, eliminate_with_sides, norm};
use crate::Result;

pub struct Band {
    pub width: usize,
    /// Row by row, `width` entries from the diagonal on. The diagonal is not negative.
    pub entries: Vec<f64>,
    /// Row by row, one element for each of `sides` right-hand sides.
    pub rhs: Vec<f64>,
    /// The least sum of squared residuals. It is for the caller to add each equation's share.
    pub leftover: f64,
    sides: usize,
}

impl Band {
    pub fn new(unknowns: usize, width: usize, sides: usize) -> Result<Self> {
        let entries = filled(0.0, unknowns.saturating_mul(width))?;
        let rhs = filled(0.0, unknowns.saturating_mul(sides))?;
        Ok(Self { width, entries, rhs, leftover: 0.0, sides })
    }

    pub fn copied(&self) -> Result<Self> {
        Ok(Self { entries: copied(&self.entries)?, rhs: copied(&self.rhs)?, ..*self })
    }

    #[inline]
    pub fn unknowns(&self) -> usize {
        self.entries.len() / self.width
    }

    #[inline]
    pub fn row(&self, i: usize) -> &[f64] {
        &self.entries[i * self.width..][..self.width]
    }

    pub fn diagonal(&self) -> impl ExactSizeIterator<Item = f64> {
        self.entries.iter().copied().step_by(self.width)
    }

    /// Rotates in an equation whose `row` begins at the unknown `first`, and leaves in `rhs` its share
    /// of the residual. No earlier equation may reach further to the right than this `row`.
    #[inline(always)]
    pub fn absorb(&mut self, first: usize, row: &mut [f64], rhs: &mut [f64]) {
        let pivot_rows = self.entries[first * self.width..].chunks_exact_mut(self.width);
        let pivot_sides = self.rhs[first * self.sides..].chunks_exact_mut(self.sides);
        for (j, (pivot_row, pivot_rhs)) in pivot_rows.zip(pivot_sides).take(row.len()).enumerate() {
            eliminate_with_sides(pivot_row, pivot_rhs, &mut row[j..], rhs);
        }
    }

    /// As `absorb`, for one right-hand side. The width is a constant, so that the loops unroll.
    #[inline(always)]
    pub fn absorb_narrow<const WIDTH: usize>(
        &mut self,
        first: usize,
        mut row: [f64; WIDTH],
        mut rhs: f64,
    ) -> f64 {
        assert!(self.width == WIDTH && self.sides == 1);
        let pivot_rows = &mut self.entries.as_chunks_mut::<WIDTH>().0[first..][..WIDTH];
        let pivot_sides = &mut self.rhs[first..][..WIDTH];
        for j in 0..WIDTH {
            eliminate(&mut pivot_rows[j], &mut pivot_sides[j], &mut row[j..], &mut rhs);
        }
        rhs
    }

    /// Replaces `vector`, which is laid out like `rhs`, by the triangle's inverse times it.
    #[inline(always)]
    pub fn back_substitute(&self, vector: &mut [f64]) {
        for i in (0..self.unknowns()).rev() {
            let (row, (unknown, later)) =
                (self.row(i), vector[i * self.sides..].split_at_mut(self.sides));
            for (entry, known) in row[1..].iter().zip(later.chunks_exact(self.sides)) {
                unknown.iter_mut().zip(known).for_each(|(x, known)| *x -= entry * known);
            }
            unknown.iter_mut().for_each(|x| *x /= row[0]);
        }
    }

    /// Replaces `vector` by the inverse of the triangle's transpose times it, for one right-hand side.
    pub fn forward_substitute(&self, vector: &mut [f64]) {
        for i in 0..self.unknowns() {
            let (row, solved) = (self.row(i), vector[i] / self.row(i)[0]);
            vector[i] = solved;
            vector[i + 1..].iter_mut().zip(&row[1..]).for_each(|(x, entry)| *x -= entry * solved);
        }
    }

    #[inline(always)]
    pub fn solution(&self) -> Result<Vec<f64>> {
        let mut solution = copied(&self.rhs)?;
        self.back_substitute(&mut solution);
        Ok(solution)
    }

    /// For one right-hand side: an estimate of the norm of the triangle's inverse.
    pub fn inverse_norm(&self) -> Result<f64> {
        self.scaled_inverse_norm(&filled(1.0, self.unknowns())?)
    }

    /// An estimate of the norm of the inverse, once each column is divided by its element of `lengths`.
    pub fn scaled_inverse_norm(&self, lengths: &[f64]) -> Result<f64> {
        // Two steps of inverse iteration, from a vector with no pattern.
        let mut probe =
            collected((0..self.unknowns()).map(|i| ((i * i % 101) as f64).sin() + 0.1))?;
        for _ in 0..2 {
            let size = norm(&probe);
            probe.iter_mut().zip(lengths).for_each(|(x, length)| *x = *x / size * length);
            self.solve_normal(&mut probe);
            probe.iter_mut().zip(lengths).for_each(|(x, length)| *x *= length);
        }
        Ok(norm(&probe).sqrt())
    }

    pub fn column_lengths(&self) -> Result<Vec<f64>> {
        let mut lengths = filled(0.0, self.unknowns())?;
        for (i, row) in self.entries.chunks(self.width).enumerate() {
            lengths[i..].iter_mut().zip(row).for_each(|(sum, entry)| *sum += entry * entry);
        }
        lengths.iter_mut().for_each(|sum| *sum = sum.sqrt());
        Ok(lengths)
    }

    /// For one right-hand side: the sum of the squares of the triangle's residuals at `solution`.
    pub fn misfit(&self, solution: &[f64]) -> f64 {
        (0..self.unknowns()).map(|i| self.residual(i, solution).powi(2)).sum()
    }

    pub fn residual(&self, i: usize, solution: &[f64]) -> f64 {
        self.rhs[i] - self.row(i).iter().zip(&solution[i..]).map(|(a, x)| a * x).sum::<f64>()
    }

    /// For one right-hand side: solves the normal equations with `vector` on their right.
    pub fn solve_normal(&self, vector: &mut [f64]) {
        self.forward_substitute(vector);
        self.back_substitute(vector);
    }
}
