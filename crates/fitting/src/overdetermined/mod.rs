//! The L1 and minimax solutions of more linear equations than unknowns.
//!
//! Both are simplex methods. They run first in doubles, which nearly always find the best vertex, and then
//! in pairs from that vertex, which proves it best or moves on. If pairs leave any doubt, wide numbers go on.

mod absolute;
mod arithmetic;
mod basis;
mod columns;
mod minimax;
mod stage;
mod start;
mod system;
mod vectors;
mod walk;

use crate::checks;
use crate::error::Result;
use system::System;

/// The equations A x = b, of which there are at least as many as unknowns.
///
/// ```
/// # use fitting as nagshim;
/// let system = nagshim::Overdetermined { columns: &[1.0, 1.0, 1.0], values: &[1.0, 2.0, 9.0] };
/// assert_eq!(system.least_absolute(0.0)?.unknowns, [2.0]);
/// assert_eq!(system.minimax(0.0, 0.0)?.unknowns, [5.0]);
/// # Ok::<(), nagshim::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Overdetermined<'a> {
    /// A, one column after another.
    pub columns: &'a [f64],
    /// b.
    pub values: &'a [f64],
}

/// The x that makes a norm of b - A x least.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LeastNorm {
    /// x. An unknown whose column depends on the others is 0.
    pub unknowns: Vec<f64>,
    /// b - A x, for x before it was rounded.
    pub residuals: Vec<f64>,
    /// Their norm.
    pub norm: f64,
    /// The solution y of the dual problem: y A = 0, and no x has a norm below y b.
    pub multipliers: Vec<f64>,
    /// The number of independent columns.
    pub rank: usize,
    /// Whether no other x is as good.
    pub is_unique: bool,
    #[doc(hidden)]
    pub iterations: usize,
    /// By how much `norm` may exceed the least possible, as a fraction of that.
    #[doc(hidden)]
    pub excess: f64,
}

impl Overdetermined<'_> {
    /// Makes the sum of the moduli of the residuals least (NAG's E02GAF).
    ///
    /// A column is dependent if the others give it to within `tolerance`, for which 0 means eps^(2/3).
    ///
    /// # Errors
    /// If the lengths do not fit, an element is not finite, or the solution overflows.
    pub fn least_absolute(&self, tolerance: f64) -> Result<LeastNorm> {
        absolute::solve(&self.system(tolerance, absolute::DEFAULT_TOLERANCE)?)
    }

    /// Makes the largest modulus of a residual least, or at most 1 + `excess` times that (NAG's E02GCF).
    ///
    /// `tolerance` is as above, but 0 means 10 eps.
    ///
    /// # Errors
    /// As for [`Self::least_absolute`].
    pub fn minimax(&self, tolerance: f64, excess: f64) -> Result<LeastNorm> {
        minimax::solve(
            &self.system(tolerance, minimax::DEFAULT_TOLERANCE)?,
            if excess > 0.0 { excess.min(f64::MAX) } else { 0.0 },
        )
    }

    fn system(&self, tolerance: f64, default: f64) -> Result<System<'_>> {
        let m = self.values.len();
        checks::at_least(m, 1)?;
        let n = self.columns.len().div_ceil(m).max(1);
        checks::has_len(self.columns, m * n)?;
        checks::at_least(m, n)?;
        checks::finite(self.columns).and_then(|()| checks::finite(self.values))?;
        System::new(self, if tolerance > 0.0 { tolerance.min(f64::MAX) } else { default })
    }
}
