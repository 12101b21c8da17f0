//! From conditions to a verdict: refinement in doubles, the trust check, and the slow path.

use super::report::Report;
use super::rounding::best_rounding;
use super::{Attempt, Conditions, Outcome, Refinement, Results, kernels, small};
use crate::checks;
use crate::error::{Error, Result};
use numeric::constants::PRECISION;
use numeric::memory::copied;
use numeric::number::Number;
use numeric::settle::{largest_result, settle};
use numeric::wide::Unbounded;

/// Success promises coefficients within this many eps, of the largest, of the exact ones.
const PROMISED_EPS: f64 = 1e4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Accurate,
    /// The caller's limit came first. It is `curable` if more iterations would give success.
    CutShort {
        curable: bool,
    },
    /// The coefficients are right, but no doubles near them were found with all indices below 1.
    Unrepresentable,
    /// The series is so large that, in doubles, it misses this value by more than any datum.
    Misses {
        condition: usize,
    },
    /// Underflow has taken the digits of the coefficients.
    Underflow,
    /// Some result is an infinity or NaN.
    Overflow,
    /// Doubles cannot be trusted with the problem, and it is too large for the slow path.
    Unsolved,
}

impl Verdict {
    pub fn outcome(self) -> Outcome {
        match self {
            Self::Accurate => Outcome::Accurate,
            Self::CutShort { .. } | Self::Unrepresentable | Self::Underflow => {
                Outcome::IterationLimit
            }
            Self::Misses { .. } | Self::Overflow | Self::Unsolved => Outcome::Diverged,
        }
    }
}

/// Interpolates finite values. Returns the verdict and the number of iterations.
#[inline]
pub fn interpolate(
    conditions: &Conditions,
    limits: Refinement,
    results: &mut Results,
) -> Result<(Verdict, usize)> {
    let Attempt { ending, trusted } = match small::attempt(conditions, limits, results) {
        Some(attempt) => attempt,
        None => kernels::attempt(conditions, limits, results)?,
    };
    if trusted {
        return Ok((Verdict::Accurate, ending.iterations));
    }
    let verdict = if ending.is_cut_short(limits) {
        look_past_limit(conditions, limits, results)?
    } else {
        rescue(conditions, results)?
    };
    let ran_out = verdict.outcome() == Outcome::IterationLimit;
    Ok((verdict, if ran_out { limits.max_iterations.max(1) } else { ending.iterations }))
}

/// Judges `results` that the caller's low limit has stopped, by what the default limit gives.
#[cold]
fn look_past_limit(
    conditions: &Conditions,
    limits: Refinement,
    results: &mut Results,
) -> Result<Verdict> {
    /// An index between 1 and this may be bad luck in rounding. It must not fail a program that passed with another
    /// library's rounding.
    const NEAR_MISS: f64 = 4.0;
    let well_short = results.are_finite() && results.indices.iter().any(|&p| p >= NEAR_MISS);
    let stopped =
        [copied(results.coefficients)?, copied(results.indices)?, copied(results.residuals)?];
    let usual = Refinement { max_iterations: Refinement::default().max_iterations, ..limits };
    let (verdict, _) = interpolate(conditions, usual, results)?;
    if !(well_short && matches!(verdict, Verdict::Accurate | Verdict::Unrepresentable)) {
        return Ok(verdict);
    }
    results.set(&stopped[0], &stopped[1], &stopped[2]);
    Ok(Verdict::CutShort { curable: verdict == Verdict::Accurate })
}

/// Puts the exact polynomial, well rounded, in the place of `results` that failed or are in doubt.
#[cold]
fn rescue(conditions: &Conditions, results: &mut Results) -> Result<Verdict> {
    let exact = match settle(conditions) {
        Err(Error::IllConditioned) if results.are_finite() => return Ok(Verdict::Unsolved),
        Err(Error::IllConditioned) => return Ok(Verdict::Overflow),
        other => other?,
    };
    let mut best = best_rounding(conditions, &exact)?;
    if best.badness() >= 1.0 && is_near(results.coefficients, &exact) {
        let refined = Report::of(conditions, results.coefficients)?;
        if refined.badness() < 1.0 {
            best = refined;
        }
    }
    results.set(&best.coefficients, &best.indices, &best.residuals);
    Ok(if !results.are_finite() {
        Verdict::Overflow
    } else if best.worst_miss.1 > 1.0 {
        Verdict::Misses { condition: best.worst_miss.0 }
    } else if best.badness() < 1.0 && is_near(&best.coefficients, &exact) {
        Verdict::Accurate
    } else if best.coefficients.iter().any(|a| a.is_subnormal()) {
        Verdict::Underflow
    } else {
        Verdict::Unrepresentable
    })
}

fn is_near(coefficients: &[f64], exact: &[Unbounded]) -> bool {
    let bound = largest_result(exact).times(PROMISED_EPS * PRECISION);
    coefficients.iter().zip(exact).all(|(&a, &exact)| (exact - a.into()).abs() <= bound)
}

impl Results<'_> {
    fn set(&mut self, coefficients: &[f64], indices: &[f64], residuals: &[f64]) {
        self.coefficients.copy_from_slice(coefficients);
        self.indices.copy_from_slice(indices);
        self.residuals.copy_from_slice(residuals);
    }

    fn are_finite(&self) -> bool {
        [&self.coefficients, &self.indices, &self.residuals]
            .iter()
            .all(|result| checks::finite(result).is_ok())
    }
}
