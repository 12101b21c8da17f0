//! Iterative refinement as NAG's manual describes it, followed by our additions. docs/e01-e02/differences.md lists those.

use super::Refinement;
use crate::error::Result;

/// A current polynomial and the best one so far. `small` or `kernels` does the arithmetic.
pub trait Polynomials {
    /// Interpolates the data, and rates the result.
    fn first(&mut self) -> Result<Standing>;
    /// Adds the interpolant of the residuals, and rates the result. `None`, and no change, if that
    /// correction outweighs the polynomial.
    fn correct(&mut self) -> Result<Option<Standing>>;
    /// Zeroes the coefficients that are within the promised 2 eps of zero, and rates the result.
    fn drop_negligible_terms(&mut self) -> Standing;
    fn improves_on_best(&self) -> bool;
    fn keep_as_best(&mut self);
}

/// How the current polynomial stands.
#[derive(Clone, Copy)]
pub struct Standing {
    /// Every performance index is below 8 eps.
    pub accurate: bool,
    /// Every performance index is 0.
    pub exact: bool,
    /// The latest correction was less than half the one before.
    pub converging: bool,
    /// Further corrections would leave the polynomial as it is.
    pub settled: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Ending {
    pub iterations: usize,
    pub diverged: bool,
}

impl Ending {
    /// Whether it was the caller's limit, set below the default, that ended refinement.
    #[inline]
    pub fn is_cut_short(self, limits: Refinement) -> bool {
        let limit = limits.max_iterations.max(1);
        self.iterations == limit && !self.diverged && limit < Refinement::default().max_iterations
    }
}

/// The manual's method. It leaves the polynomial to return as the best one.
#[inline(always)]
pub fn refine(polynomials: &mut impl Polynomials, limits: Refinement) -> Result<Ending> {
    let (mut iterations, mut last) = (1_usize, limits.max_iterations.max(1));
    let mut current = polynomials.first()?;
    loop {
        if current.accurate {
            last = last.min(iterations.saturating_add(limits.extra_iterations));
        }
        if iterations == 1 || polynomials.improves_on_best() {
            polynomials.keep_as_best();
            current = polish(polynomials, current)?;
        }
        if current.exact || iterations == last {
            return Ok(Ending { iterations, diverged: false });
        }
        if can_skip_the_rest(current, iterations) {
            return Ok(Ending { iterations: last, diverged: false });
        }
        let Some(corrected) = polynomials.correct()? else {
            return Ok(Ending { iterations, diverged: true });
        };
        (current, iterations) = (corrected, iterations + 1);
    }
}

/// Corrects an accurate polynomial within its own iteration. Small residuals do not prove that the
/// coefficients are right, and the manual's ranking looks at residuals alone: unpolished, a
/// polynomial could outrank a better one by the luck of its rounding errors.
#[inline(always)]
fn polish(polynomials: &mut impl Polynomials, mut current: Standing) -> Result<Standing> {
    const MOST_CORRECTIONS: usize = 6;
    for _ in 0..MOST_CORRECTIONS {
        if !current.accurate || current.exact || current.settled {
            break;
        }
        let Some(corrected) = polynomials.correct()? else { break };
        current = corrected;
        if current.converging && !current.accurate {
            // The data's own rounding fills the last terms, and high derivatives magnify them.
            current = polynomials.drop_negligible_terms();
        }
        if !(current.converging && current.accurate) {
            break;
        }
        polynomials.keep_as_best();
    }
    Ok(current)
}

/// Whether the remaining iterations may be counted without being run.
fn can_skip_the_rest(current: Standing, iterations: usize) -> bool {
    // Further iterations would only stir rounding errors. Without this limit, an ITMAX of HUGE(0) could take
    // hours.
    const MOST_RUN: usize = 1000;
    current.settled || iterations == MOST_RUN
}
