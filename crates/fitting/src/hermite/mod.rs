//! The polynomial through given values and derivatives, as a Chebyshev series.
//!
//! Start reading at `refine`, which is the iteration that NAG's manual describes. `rating` is its measure of a
//! polynomial. `interpolate` runs the iteration on tuned arithmetic, and accepts the result if it passes the check
//! in `trust`. That arithmetic is in `small` for a few conditions, and in `kernels` for whatever `small` declines.
//!
//! Otherwise `interpolate` takes the slow path: `precise` finds the polynomial in wide numbers, `rounding` turns
//! its coefficients into doubles, and `report` computes their residuals.

pub mod interpolate;
mod kernels;
mod precise;
mod rating;
mod refine;
mod report;
mod rounding;
mod small;
mod trust;

use crate::chebyshev::ChebyshevSeries;
use crate::checks;
use crate::error::{Error, Result};
use crate::interval::Interval;
use interpolate::Verdict;
use numeric::memory::filled;
use std::ops::RangeInclusive;

/// Values and derivatives that a polynomial must take at distinct points of an interval.
#[derive(Clone, Copy, Debug)]
pub struct Conditions<'a> {
    #[doc(hidden)]
    pub interval: Interval,
    #[doc(hidden)]
    pub points: &'a [f64],
    #[doc(hidden)]
    pub orders: &'a [usize],
    #[doc(hidden)]
    pub values: &'a [f64],
}

impl<'a> Conditions<'a> {
    /// `orders[i]` is the highest derivative given at `points[i]`. `values` lists, point by point,
    /// the value and then each derivative with respect to x. The points may come in any order.
    ///
    /// # Errors
    /// If there is no point, the lengths disagree, a point is repeated or outside `interval`, or
    /// a number is not finite.
    pub fn new(
        interval: RangeInclusive<f64>,
        points: &'a [f64],
        orders: &'a [usize],
        values: &'a [f64],
    ) -> Result<Self> {
        checks::at_least(points.len(), 1)?;
        checks::has_len(orders, points.len())?;
        checks::has_len(
            values,
            orders.iter().fold(points.len(), |sum, &order| sum.saturating_add(order)),
        )?;
        let interval = Interval::from_range(interval)?;
        interval.check_contains(points)?;
        checks::distinct(points)?;
        checks::finite(values)?;
        Ok(Self { interval, points, orders, values })
    }

    /// The one polynomial of least degree that meets the conditions (NAG's E01AEF).
    ///
    /// Takes O(N²) time an iteration and O(N) memory for N conditions. An ill-conditioned problem
    /// still gives a polynomial, so look at [`Interpolation::outcome`].
    ///
    /// ```
    /// # use fitting as nagshim;
    /// use nagshim::{Conditions, Outcome, Refinement};
    ///
    /// // x² from its value and slope at 1 and its value at 3.
    /// let conditions = Conditions::new(1.0..=3.0, &[1.0, 3.0], &[1, 0], &[1.0, 2.0, 9.0])?;
    /// let result = conditions.interpolate(Refinement::default())?;
    /// assert_eq!(result.outcome, Outcome::Accurate);
    /// assert_eq!(result.series.coefficients(), [9.0, 4.0, 0.5]);
    /// # Ok::<(), nagshim::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Overflow`] or [`Error::OutOfMemory`].
    pub fn interpolate(&self, limits: Refinement) -> Result<Interpolation> {
        let mut coefficients = filled(0.0, self.values.len())?;
        let mut residuals = filled(0.0, self.values.len())?;
        let mut indices = filled(0.0, self.orders.iter().max().map_or(0, |highest| highest + 1))?;
        let mut results = Results {
            coefficients: &mut coefficients,
            indices: &mut indices,
            residuals: &mut residuals,
        };
        let (verdict, iterations) = interpolate::interpolate(self, limits, &mut results)?;
        if verdict == Verdict::Overflow {
            return Err(Error::Overflow);
        }
        let outcome = verdict.outcome();
        let series = ChebyshevSeries { coefficients, interval: self.interval };
        Ok(Interpolation { series, outcome, indices, residuals, iterations })
    }
}

/// Where the results go, in the caller's order and units.
pub struct Results<'a> {
    pub coefficients: &'a mut [f64],
    /// For each order, the performance index over 8 eps.
    pub indices: &'a mut [f64],
    pub residuals: &'a mut [f64],
}

/// What came of refinement in doubles.
#[derive(Clone, Copy, Debug)]
struct Attempt {
    ending: refine::Ending,
    /// The results are finite, accurate, and pass the trust check.
    trusted: bool,
}

/// Limits on iterative refinement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Refinement {
    /// Iterations to do after the first accurate polynomial; 2 by default.
    pub extra_iterations: usize,
    /// The most iterations in all; 10 by default. The first is always done.
    pub max_iterations: usize,
}

impl Default for Refinement {
    fn default() -> Self {
        Self { extra_iterations: 2, max_iterations: 10 }
    }
}

/// Whether the polynomial can be relied on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// Every performance index is below 1. Besides, every coefficient is within 10⁴ × 2⁻⁵³, of the
    /// largest, of the exact interpolant's, and no value is missed by more than the largest datum
    /// (derivatives being scaled to an interval of width 2).
    Accurate,
    /// The iterations ran out, and some performance index is not below 1.
    IterationLimit,
    /// The problem is too ill-conditioned for a series of doubles.
    Diverged,
}

/// The best polynomial found, and how well it meets its conditions.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Interpolation {
    /// The polynomial.
    pub series: ChebyshevSeries,
    /// Whether it can be relied on.
    pub outcome: Outcome,
    /// For each order of derivative, the root mean square residual relative to the size of the
    /// series, in units of 2⁻⁵⁰. Below 1 is accurate.
    pub indices: Vec<f64>,
    /// Each given value or derivative minus the polynomial's.
    pub residuals: Vec<f64>,
    /// The number of iterations, counting the first polynomial as one.
    pub iterations: usize,
}
