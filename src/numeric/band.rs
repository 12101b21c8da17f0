//! A banded least-squares problem, reduced to a triangle an equation at a time.

use super::memory::{collected, copied, filled};
use super::rotation::{eliminate, eliminate_with_sides, length};
use crate::error::Result;

pub struct Band {
    pub width: usize,
    /// Row by row, `width` entries from the diagonal on. The diagonal is not negative.
    pub entries: Vec<f64>,
    /// Row by row, one element for each of `sides` right-hand sides.
    pub rhs: Vec<f64>,
    sides: usize,
}

impl Band {
    pub fn new(unknowns: usize, width: usize, sides: usize) -> Result<Self> {
        let entries = filled(0.0, unknowns.saturating_mul(width))?;
        Ok(Self { width, entries, rhs: filled(0.0, unknowns.saturating_mul(sides))?, sides })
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

    pub fn diagonal(&self) -> impl Iterator<Item = f64> {
        self.entries.iter().copied().step_by(self.width)
    }

    /// Rotates in an equation whose `row` begins at the unknown `first`, and leaves in `rhs` what no
    /// solution can remove. No earlier equation may reach further to the right than this `row`.
    #[inline(always)]
    pub fn absorb(&mut self, first: usize, row: &mut [f64], rhs: &mut [f64]) {
        let pivot_rows = self.entries[first * self.width..].chunks_exact_mut(self.width);
        let pivot_sides = self.rhs[first * self.sides..].chunks_exact_mut(self.sides);
        for (j, (pivot_row, pivot_rhs)) in pivot_rows.zip(pivot_sides).take(row.len()).enumerate() {
            eliminate_with_sides(pivot_row, pivot_rhs, &mut row[j..], rhs);
        }
    }

    /// The same for one right-hand side and a width known when compiling, which unrolls it.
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

    /// The same with its transpose, for one right-hand side.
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

    /// For one right-hand side: estimates of the norms of the triangle and of its inverse.
    pub fn norms(&self) -> Result<[f64; 2]> {
        let norm = |vector: &[f64]| vector.iter().copied().fold(0.0, length);
        // Two steps of inverse iteration, from a vector with no pattern.
        let mut probe =
            collected((0..self.unknowns()).map(|i| ((i * i % 101) as f64).sin() + 0.1))?;
        for _ in 0..2 {
            let size = norm(&probe);
            probe.iter_mut().for_each(|element| *element /= size);
            self.forward_substitute(&mut probe);
            self.back_substitute(&mut probe);
        }
        Ok([self.entries.chunks(self.width).map(norm).fold(0.0, f64::max), norm(&probe).sqrt()])
    }

    /// For one right-hand side: drops, in turn, each row that `is_negligible` by its diagonal, and
    /// returns the shortest solution of the rest, and their number (Hayes and Halliday, 1974).
    pub fn shortest_solution(
        mut self,
        mut is_negligible: impl FnMut(usize, f64) -> bool,
    ) -> Result<(Vec<f64>, usize)> {
        let (n, width) = (self.unknowns(), self.width);
        let (mut kept, mut row) = (filled(0, n)?, filled(0.0, width)?);
        kept.clear();
        for i in 0..n {
            if !is_negligible(i, self.row(i)[0]) {
                kept.push(i);
                continue;
            }
            row.copy_from_slice(self.row(i));
            let mut rhs = self.rhs[i];
            for below in i + 1..n {
                row.copy_within(1.., 0);
                row[width - 1] = 0.0;
                eliminate(
                    &mut self.entries[below * width..][..width],
                    &mut self.rhs[below],
                    &mut row,
                    &mut rhs,
                );
            }
        }
        let solution = if kept.len() == n { self.solution()? } else { self.shortest_of(&kept)? };
        Ok((solution, kept.len()))
    }

    /// With K for the `kept` rows, K' (K K')^-1 rhs, from the triangle of K', and corrected once.
    fn shortest_of(&self, kept: &[usize]) -> Result<Vec<f64>> {
        let (mut transposed, mut column) =
            (Self::new(kept.len(), self.width, 1)?, filled(0.0, self.width)?);
        for j in 0..self.unknowns() {
            let first = kept.partition_point(|&i| i + self.width <= j);
            column.fill(0.0);
            for (entry, &i) in column.iter_mut().zip(kept[first..].iter().take_while(|&&i| i <= j))
            {
                *entry = self.row(i)[j - i];
            }
            transposed.absorb(first, &mut column, &mut [0.0]);
        }
        let (mut solution, mut multipliers) =
            (filled(0.0, self.unknowns())?, filled(0.0, kept.len())?);
        for _ in 0..2 {
            for (residual, &i) in multipliers.iter_mut().zip(kept) {
                let fitted: f64 = self.row(i).iter().zip(&solution[i..]).map(|(a, x)| a * x).sum();
                *residual = self.rhs[i] - fitted;
            }
            transposed.forward_substitute(&mut multipliers);
            transposed.back_substitute(&mut multipliers);
            for (multiplier, &i) in multipliers.iter().zip(kept) {
                solution[i..].iter_mut().zip(self.row(i)).for_each(|(x, a)| *x += a * multiplier);
            }
        }
        Ok(solution)
    }
}
