//! The data of a least-squares fit.

use crate::checks;
use crate::error::Result;

/// Data for a fit that minimises the sum of `(weights[r] * (values[r] - f(points[r])))²`.
#[derive(Clone, Copy, Debug)]
pub struct Samples<'a> {
    /// The abscissae, in non-decreasing order.
    pub points: &'a [f64],
    /// The ordinates.
    pub values: &'a [f64],
    /// The weights, which multiply the residuals before they are squared.
    pub weights: &'a [f64],
}

impl Samples<'_> {
    /// Checks all that every fit asks: the lengths, and the order of the points.
    pub(crate) fn check(&self) -> Result<()> {
        checks::at_least(self.points.len(), 1)?;
        checks::has_len(self.values, self.points.len())?;
        checks::has_len(self.weights, self.points.len())?;
        checks::non_decreasing(self.points)
    }
}
