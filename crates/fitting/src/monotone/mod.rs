//! Piecewise cubics in Hermite form that keep the shape of their data.

pub mod pieces;
pub mod slopes;

use crate::checks;
use crate::error::Result;
use numeric::memory::{copied, filled};
use pieces::Pieces;

/// A piecewise cubic with a given value and slope at each point. Beyond the first and last point,
/// the nearest cubic goes on.
///
/// ```
/// # use fitting as nagshim;
/// let step = nagshim::MonotoneCubic::new(&[0.0, 1.0, 2.0, 3.0], &[0.0, 0.0, 1.0, 1.0])?;
/// assert_eq!(step.evaluate(2.5), 1.0); // no overshoot
/// assert_eq!(step.value_and_slope(1.5), (0.5, 1.5));
/// assert_eq!(step.integral(0.0, 3.0), 1.5);
/// # Ok::<(), nagshim::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct MonotoneCubic {
    points: Vec<f64>,
    values: Vec<f64>,
    slopes: Vec<f64>,
}

impl MonotoneCubic {
    /// The interpolant that is monotone between each two points (NAG's E01BEF).
    ///
    /// # Errors
    /// If there are fewer than 2 points, they do not increase, or the lengths differ.
    pub fn new(points: &[f64], values: &[f64]) -> Result<Self> {
        let mut cubic = Self::with_slopes(points, values, &filled(0.0, points.len())?)?;
        slopes::monotone_slopes(points, values, &mut cubic.slopes);
        Ok(cubic)
    }

    /// The interpolant with the caller's own slopes, which need not keep it monotone.
    ///
    /// # Errors
    /// As [`Self::new`].
    pub fn with_slopes(points: &[f64], values: &[f64], slopes: &[f64]) -> Result<Self> {
        checks::at_least(points.len(), 2)?;
        checks::has_len(values, points.len())?;
        checks::has_len(slopes, points.len())?;
        checks::increasing(points)?;
        Ok(Self { points: copied(points)?, values: copied(values)?, slopes: copied(slopes)? })
    }

    /// The slope at each point.
    pub fn slopes(&self) -> &[f64] {
        &self.slopes
    }

    /// The value at `x` (NAG's E01BFF).
    pub fn evaluate(&self, x: f64) -> f64 {
        self.pieces().evaluate::<1>(x)[0]
    }

    /// The value and the first derivative at `x` (NAG's E01BGF).
    pub fn value_and_slope(&self, x: f64) -> (f64, f64) {
        self.pieces().evaluate::<2>(x).into()
    }

    /// The integral between two limits, in either order (NAG's E01BHF).
    pub fn integral(&self, from: f64, to: f64) -> f64 {
        self.pieces().integral(from, to)
    }

    fn pieces(&self) -> Pieces<'_> {
        Pieces { points: &self.points, values: &self.values, slopes: &self.slopes }
    }
}
