//! The steps that all three kinds of smoothing share.

use super::parameter::{self, Family};
use super::{Smoothed, Smoothing, Target};
use crate::error::Result;

/// Data scaled to order one, their knots, and the latest fit to them.
pub trait Fitter: Family {
    type Spline;

    /// Fits on the present knots, and returns the least sum of squares that they allow.
    fn least_squares(&mut self) -> Result<f64>;

    fn is_polynomial(&self) -> bool;

    /// Adds knots to a fit that leaves `sum`, or says why it cannot.
    fn add_knots(&mut self, sum: f64, target: Target) -> Result<Option<Smoothing>>;

    /// The latest fit, in the caller's terms and with a sum of squares that is true of it.
    fn result(&self, outcome: Smoothing, target: Target) -> Result<Smoothed<Self::Spline>>;

    /// Whether the spline strays too far from the data, by the rule in `overshoot`.
    fn is_wild(&self, spline: &Self::Spline) -> Result<bool>;

    /// Changes to other knots, and from then on adds only safe ones. Returns whether it could.
    fn restart(&mut self, from: Restart) -> Result<bool>;
}

/// Knots to go on from, when the usual ones have failed.
#[derive(Clone, Copy, PartialEq)]
pub enum Restart {
    /// The present ones, less those that are not safe.
    SafeKnots,
    Polynomial,
    /// Those of the interpolant.
    AllKnots,
}

/// Smooths from the fitter's present knots. `of_polynomial` is the sum of squares of a single
/// polynomial, in the caller's terms. It must be known unless the fitter starts from there.
pub fn smooth<F: Fitter>(
    fitter: &mut F,
    target: Target,
    of_polynomial: &mut f64,
) -> Result<Smoothed<F::Spline>> {
    let mut run = Run { fitter, target, of_polynomial: target.scaled(*of_polynomial), best: None };
    let found = run.attempt()?;
    let found = if run.is_final(&found)? { found } else { run.try_other_knots(found)? };
    *of_polynomial = target.restored(run.of_polynomial);
    Ok(found)
}

struct Run<'a, F: Fitter> {
    fitter: &'a mut F,
    target: Target,
    of_polynomial: f64,
    /// Once an attempt has failed: the spline that has come nearest the target.
    best: Option<Smoothed<F::Spline>>,
}

impl<F: Fitter> Run<'_, F> {
    /// Dierckx's method: add knots until the fit is too close, then smooth it back to the target.
    fn attempt(&mut self) -> Result<Smoothed<F::Spline>> {
        let target = self.target;
        let outcome = loop {
            let least = self.least_squares()?;
            // An all but singular fit can have a least sum that its coefficients do not bear out.
            let is_met = target.is_met_by(least) && target.is_met_by(self.fitter.sum());
            if is_met || (least < target.sum && self.fitter.is_polynomial()) {
                break Smoothing::Met;
            } else if least < target.sum {
                break parameter::search(self.fitter, target, [self.of_polynomial, least])?;
            } else if least.is_nan() {
                break Smoothing::NotConverged;
            } else if let Some(obstacle) = self.fitter.add_knots(least, target)? {
                break obstacle;
            }
        };
        self.fitter.result(outcome, target)
    }

    fn least_squares(&mut self) -> Result<f64> {
        let least = self.fitter.least_squares()?;
        if self.fitter.is_polynomial() {
            self.of_polynomial = least;
        }
        if self.best.is_some() {
            self.keep_if_nearer(self.fitter.result(Smoothing::NotConverged, self.target)?);
        }
        Ok(least)
    }

    /// Whether other knots could do no better than `found`.
    fn is_final(&self, found: &Smoothed<F::Spline>) -> Result<bool> {
        Ok(match found.outcome {
            Smoothing::Met => !self.fitter.is_wild(&found.spline)?,
            Smoothing::NotConverged => self.of_polynomial.is_nan(),
            // The margin is for the rounding of two sums that are in truth equal.
            _ => found.sum_of_squares <= 1.000_001 * self.target.restored(self.of_polynomial),
        })
    }

    #[cold]
    fn try_other_knots(&mut self, mut found: Smoothed<F::Spline>) -> Result<Smoothed<F::Spline>> {
        let mut outcome = Smoothing::NotConverged;
        if found.outcome == Smoothing::Met {
            // A wild spline is no candidate, however near the target.
            found.sum_of_squares = f64::NAN;
        }
        self.best = Some(found);
        for from in [Restart::SafeKnots, Restart::Polynomial, Restart::AllKnots] {
            if self.fitter.restart(from)? {
                let found = self.attempt()?;
                if found.outcome != Smoothing::Met {
                    outcome = found.outcome;
                    self.keep_if_nearer(found);
                } else if !self.fitter.is_wild(&found.spline)? {
                    return Ok(found);
                }
            }
        }
        Ok(Smoothed { outcome, ..self.best.take().expect("set above") })
    }

    fn keep_if_nearer(&mut self, found: Smoothed<F::Spline>) {
        let target = self.target.restored(self.target.sum);
        let miss = |found: &Smoothed<F::Spline>| (found.sum_of_squares - target).abs();
        if self.best.as_ref().is_none_or(|best| miss(&found) < miss(best) || miss(best).is_nan()) {
            self.best = Some(found);
        }
    }
}
