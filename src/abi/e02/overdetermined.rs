//! What E02GAF and E02GCF share.

use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::{Call, Checked, fail};
use fitting::checks;
use fitting::error::{Error, Result};
use fitting::overdetermined::{LeastNorm, Overdetermined};
use numeric::memory::filled;

/// The caller's array A, which is larger than the equations in it.
pub struct Matrix {
    pub start: *const f64,
    pub rows: Integer,
    pub columns: Integer,
    /// Whether it is in C's order.
    pub is_by_rows: bool,
}

/// Where the results go, other than the residuals.
pub struct Results {
    pub x: *mut f64,
    pub norm: *mut f64,
    pub rank: *mut Integer,
    pub iter: *mut Integer,
}

/// The caller's A and B.
pub struct Equations {
    pub count: usize,
    pub unknowns: usize,
    pub a: Matrix,
    /// Whether each equation is a column of A, and not a row.
    pub is_transposed: bool,
    pub b: *mut f64,
}

impl Equations {
    /// Solves them by `method`. Sets B to the residuals, and X and the three scalars.
    ///
    /// # Safety
    /// The arrays have their documented sizes, and the scalars are variables.
    pub unsafe fn solve(
        self,
        call: Call,
        method: impl FnOnce(Overdetermined) -> Result<LeastNorm>,
        Results { x, norm, rank, iter }: Results,
    ) -> Checked {
        // SAFETY: the caller's promise.
        unsafe {
            let (columns, values) = (self.columns(call)?, input(call, "B", self.b, self.count)?);
            call.check(3, "B", checks::finite(values))?;
            call.is_array("X", x, self.unknowns)?;
            let solution = method(Overdetermined { columns: &columns, values }).map_err(|error| match error {
                Error::Overflow => fail!(call, 2, "The solution X, or the norm of its residuals, overflows. Scale A or B."),
                Error::IllConditioned => fail!(call, 2, "Rounding errors stopped the simplex method. Scale the rows of A more evenly."),
                other => call.explain(2, "A", other),
            })?;
            store(call, "B", self.b, &solution.residuals)?;
            store(call, "X", x, &solution.unknowns)?;
            (*norm, *rank, *iter) =
                (solution.norm, solution.rank as Integer, solution.iterations as Integer);
            match (solution.rank, self.unknowns) {
                _ if solution.is_unique => Ok(()),
                (rank, n) if rank < n => Err(fail!(
                    call,
                    1,
                    "X is a best solution, but not the only one: A has rank {rank}, with {n} unknowns."
                )),
                _ => Err(fail!(call, 1, "X is a best solution, but not the only one.")),
            }
        }
    }

    /// A copy of the matrix, a column for each unknown. The rest of A may be unset, and is not read.
    ///
    /// # Safety
    /// As for [`Self::solve`].
    unsafe fn columns(&self, call: Call) -> Checked<Vec<f64>> {
        let (m, n) = (self.count, self.unknowns);
        let (height, width) = if self.is_transposed { (n, m) } else { (m, n) };
        let Matrix { start, rows, columns, is_by_rows } = self.a;
        let (down, across) = if is_by_rows { (columns as usize, 1) } else { (1, rows as usize) };
        let last = down.saturating_mul(height - 1).saturating_add(across.saturating_mul(width - 1));
        call.is_array("A", start, last.saturating_add(1))?;
        let mut columns = call.complete(filled(0.0, m * n))?;
        for column in 0..width {
            for row in 0..height {
                // SAFETY: the caller's promise.
                let element = unsafe { *start.add(row * down + column * across) };
                if !element.is_finite() {
                    return Err(fail!(
                        call,
                        3,
                        "A({}, {}) = {element:?}, but it must be finite.",
                        row + 1,
                        column + 1
                    ));
                }
                columns[if self.is_transposed { row * m + column } else { column * m + row }] =
                    element;
            }
        }
        Ok(columns)
    }
}
