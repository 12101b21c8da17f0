//! The upper triangle R of a small least-squares problem.

use crate::error::Result;
use numeric::memory::filled;
use numeric::rotation::eliminate;

pub struct Triangle {
    rows: Vec<f64>,
    rhs: Vec<f64>,
    /// The next equation, which `absorb` uses up.
    pub row: Vec<f64>,
}

impl Triangle {
    pub fn new(unknowns: usize) -> Result<Self> {
        let rows = filled(0.0, unknowns.saturating_mul(unknowns))?;
        Ok(Self { rows, rhs: filled(0.0, unknowns)?, row: filled(0.0, unknowns)? })
    }

    pub fn clear(&mut self) {
        self.rows.fill(0.0);
        self.rhs.fill(0.0);
    }

    pub fn absorb(&mut self, mut rhs: f64) {
        for (i, pivot_row) in self.rows.chunks_exact_mut(self.row.len()).enumerate() {
            eliminate(&mut pivot_row[i..], &mut self.rhs[i], &mut self.row[i..], &mut rhs);
        }
    }

    pub fn least_pivot(&self) -> f64 {
        self.rows
            .iter()
            .step_by(self.row.len() + 1)
            .fold(f64::MAX, |least, pivot| least.min(*pivot))
    }

    pub fn solve(&self, solution: &mut [f64]) {
        solution.copy_from_slice(&self.rhs);
        substitute_back(&self.rows, solution);
    }

    /// Divides `row` by the matrix of the normal equations, R'R.
    pub fn divide_row(&mut self) {
        for (i, row) in self.rows.chunks_exact(self.row.len()).enumerate() {
            let x = self.row[i] / row[i];
            self.row[i] = x;
            self.row[i + 1..].iter_mut().zip(&row[i + 1..]).for_each(|(rest, a)| *rest -= a * x);
        }
        substitute_back(&self.rows, &mut self.row);
    }
}

fn substitute_back(rows: &[f64], x: &mut [f64]) {
    for (i, row) in rows.chunks_exact(x.len()).enumerate().rev() {
        let known: f64 = row[i + 1..].iter().zip(&x[i + 1..]).map(|(a, x)| a * x).sum();
        x[i] = (x[i] - known) / row[i];
    }
}
