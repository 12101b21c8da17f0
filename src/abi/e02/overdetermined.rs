//! What E02GAF and E02GCF share.

use crate::abi::prelude::*;
use fitting::error::Result;
use fitting::{LeastNorm, Overdetermined};
use numeric::memory::filled;

/// The caller's array A, which is larger than the equations in it.
#[derive(Clone, Copy)]
pub struct Matrix<'a> {
    pub elements: In<'a, f64>,
    pub rows: Integer,
    pub columns: Integer,
    /// Whether it is in C's order.
    pub is_by_rows: bool,
}

/// Where the results go, other than the residuals.
pub struct Results<'a> {
    pub x: Out<'a, f64>,
    pub norm: Var<'a, f64>,
    pub rank: Var<'a, Integer>,
    pub iter: Var<'a, Integer>,
}

/// The caller's A and B.
pub struct Equations<'a> {
    pub count: usize,
    pub unknowns: usize,
    pub a: Matrix<'a>,
    /// Whether each equation is a column of A, and not a row.
    pub is_transposed: bool,
    pub b: InOut<'a, f64>,
}

impl Equations<'_> {
    /// Solves them by `method`. Sets B to the residuals, and X and the three scalars.
    pub fn solve(
        self,
        call: &mut Call,
        method: impl FnOnce(Overdetermined) -> Result<LeastNorm>,
        Results { x, norm, rank, iter }: Results,
    ) -> Checked {
        let (columns, values) = (self.columns(call)?, call.read(self.b, self.count)?);
        call.check(3, "B", checks::finite(values))?;
        call.is_array(x, self.unknowns)?;
        let solution = match method(Overdetermined { columns: &columns, values }) {
            Err(Error::Overflow) => Err(fail!(
                call,
                2,
                Solvable,
                "The solution {X}, or the norm of its residuals, overflows. Scale {A} or {B}."
            )),
            Err(Error::IllConditioned) => Err(fail!(
                call,
                2,
                Solvable,
                "Rounding errors stopped the simplex method. Scale the rows of {A} more evenly."
            )),
            other => call.check(2, "A", other),
        }?;
        call.store(self.b, &solution.residuals)?;
        call.store(x, &solution.unknowns)?;
        call.set(norm, solution.norm);
        call.set(rank, solution.rank as Integer);
        call.set(iter, solution.iterations as Integer);
        if solution.is_unique {
            return Ok(());
        }
        let reason =
            if solution.rank < self.unknowns { ": {A} has rank {}, with {} unknowns" } else { "" };
        Err(fail!(
            call,
            1,
            Solvable,
            "{X} is a best solution, but not the only one{}.",
            reason,
            solution.rank,
            self.unknowns
        ))
    }

    /// A copy of the matrix, a column for each unknown. The rest of A may be unset, and is not read.
    fn columns(&self, call: &Call) -> Checked<Vec<f64>> {
        let (m, n) = (self.count, self.unknowns);
        let (height, width) = if self.is_transposed { (n, m) } else { (m, n) };
        let Matrix { elements, rows, columns, is_by_rows } = self.a;
        let (down, across) = if is_by_rows { (columns as usize, 1) } else { (1, rows as usize) };
        let last = down.saturating_mul(height - 1).saturating_add(across.saturating_mul(width - 1));
        call.is_array(elements, last.saturating_add(1))?;
        let mut columns = call.complete(filled(0.0, m * n))?;
        for column in 0..width {
            for row in 0..height {
                let entry = call.read_at(elements, row * down + column * across);
                if !entry.is_finite() {
                    let place = Value::Entry("A", [row, column]);
                    return Err(fail!(
                        call,
                        3,
                        Finite,
                        "{} = {}, but it must be finite.",
                        place,
                        entry
                    ));
                }
                columns[if self.is_transposed { row * m + column } else { column * m + row }] =
                    entry;
            }
        }
        Ok(columns)
    }
}
