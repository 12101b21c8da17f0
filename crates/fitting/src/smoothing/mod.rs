//! Smoothing splines with automatic knots, by Dierckx's method (Curve and Surface Fitting with Splines, 1993).
//!
//! The target is the sum of squares that the caller asks for. `method` has the steps. First, `knots` are added
//! until the least-squares spline has a sum below the target. Then the `jumps` of its third derivative are
//! penalised, and `parameter` finds the penalty that raises the sum to the target. If the result has too much
//! `overshoot`, the search is repeated on other knots.
//!
//! `curve`, `grid` and `scattered` do the fitting for their own kinds of data.

pub mod curve;
pub mod grid;
mod jumps;
mod knots;
mod method;
mod overshoot;
mod parameter;
pub mod scattered;

use crate::checks;
use crate::error::{Error, Result};
use numeric::constants::PRECISION;
use numeric::scale::Scale;

/// A smoothing spline, and how it meets its target.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Smoothed<Spline> {
    /// The spline.
    pub spline: Spline,
    /// The sum of the squares of its weighted residuals; exactly 0 for the interpolant.
    pub sum_of_squares: f64,
    /// Whether that meets the target.
    pub outcome: Smoothing,
}

impl<Spline> Smoothed<Spline> {
    /// Takes `sum` for a sum of squares that was in doubt, and judges a success again by it.
    fn with_true_sum(self, sum: f64, target: Target, is_polynomial: bool) -> Self {
        let scaled = target.scaled(sum);
        let is_met = target.is_met_by(scaled) || (is_polynomial && scaled < target.sum);
        let fell_short = self.outcome == Smoothing::Met && !is_met;
        let outcome = if fell_short { Smoothing::NotConverged } else { self.outcome };
        Self { sum_of_squares: sum, outcome, ..self }
    }

    /// A NaN among the data, or an overflow, leaves `coefficients` that meet no target.
    fn unless_spoilt(self, coefficients: impl Fn(&Spline) -> &[f64]) -> Self {
        if checks::finite(coefficients(&self.spline)).is_ok() {
            return self;
        }
        Self { sum_of_squares: f64::NAN, outcome: Smoothing::NotConverged, ..self }
    }
}

/// How smoothing ended. In every case there is a spline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Smoothing {
    /// The sum of squares is within a thousandth of the target, or a single polynomial is below it.
    Met,
    /// More knots are needed than were allowed.
    OutOfKnots,
    /// More knots are needed, but there are already more coefficients than points.
    OutOfPoints,
    /// More knots are needed, but any new one would all but coincide with an old one.
    KnotsTooClose,
    /// No smoothing parameter was found that meets the target, or the spline is not finite.
    NotConverged,
}

/// Whether a target asks for the interpolant.
pub fn means_interpolation(target: f64) -> bool {
    target < PRECISION
}

fn check_target(target: f64) -> Result<()> {
    if target >= 0.0 { Ok(()) } else { Err(Error::InvalidTarget { value: target }) }
}

/// The sum of squares to aim for, on the scale to which the data have been brought.
#[derive(Clone, Copy)]
struct Target {
    sum: f64,
    /// Weighted values have been divided by 2 to this power.
    exponent: i64,
}

impl Target {
    fn new(given: f64, exponent: i64) -> Self {
        let unscaled = Self { sum: given, exponent };
        Self { sum: unscaled.scaled(given).max(f64::MIN_POSITIVE), exponent }
    }

    fn scaled(self, sum: f64) -> f64 {
        let scale = Scale::new(-self.exponent);
        scale.apply(scale.apply(sum))
    }

    fn restored(self, sum: f64) -> f64 {
        let scale = Scale::new(self.exponent);
        scale.apply(scale.apply(sum))
    }

    fn tolerance(self) -> f64 {
        0.001 * self.sum
    }

    fn is_met_by(self, sum: f64) -> bool {
        (sum - self.sum).abs() < self.tolerance()
    }
}
