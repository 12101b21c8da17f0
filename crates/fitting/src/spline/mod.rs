//! Cubic splines in B-spline form.

pub mod basis;
mod cubic;
pub mod evaluate;
pub mod fit;
pub mod guide;
pub mod interpolate;
pub mod many;
pub mod search;
pub mod slopes;

pub use search::Side;

use crate::checks;
use crate::error::Result;
use crate::samples::Samples;
use evaluate::Spline;
use numeric::memory::filled;

/// A sum of cubic B-splines, defined from its fourth knot to its fourth last.
///
/// ```
/// # use fitting as nagshim;
/// use nagshim::{CubicSpline, Side};
///
/// let cube = CubicSpline::interpolate(&[0.0, 1.0, 2.0, 3.0, 4.0], &[0.0, 1.0, 8.0, 27.0, 64.0])?;
/// assert!((cube.evaluate(2.5)? - 15.625).abs() < 1e-13);
/// assert!((cube.derivatives(2.0, Side::Left)?[1] - 12.0).abs() < 1e-13);
/// assert!((cube.integral()? - 64.0).abs() < 1e-13);
/// # Ok::<(), nagshim::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct CubicSpline {
    knots: Vec<f64>,
    coefficients: Vec<f64>,
}

/// A least-squares spline.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SplineFit {
    /// The spline.
    pub spline: CubicSpline,
    /// The sum of the squares of its weighted residuals.
    pub sum_of_squares: f64,
}

impl CubicSpline {
    /// The spline with these knots, and four fewer coefficients.
    ///
    /// # Errors
    /// If there are fewer than 8 knots, they decrease, their range is empty, or the lengths
    /// disagree.
    pub fn new(knots: Vec<f64>, coefficients: Vec<f64>) -> Result<Self> {
        checks::at_least(knots.len(), 8)?;
        checks::has_len(&coefficients, knots.len() - 4)?;
        checks::non_decreasing(&knots)?;
        let spline = Self { knots, coefficients };
        spline.view().range()?;
        Ok(spline)
    }

    /// The not-a-knot spline through the given values (NAG's E01BAF).
    ///
    /// # Errors
    /// If there are fewer than 4 points, they do not increase, or the lengths differ.
    pub fn interpolate(points: &[f64], values: &[f64]) -> Result<Self> {
        let m = points.len();
        checks::at_least(m, 4)?;
        checks::has_len(values, m)?;
        checks::increasing(points)?;
        let (mut knots, mut coefficients) = (filled(0.0, m + 4)?, filled(0.0, m)?);
        interpolate::set_knots(points, &mut knots);
        let mut work = filled(0.0, interpolate::WORK * m)?;
        interpolate::interpolate(points, values, &mut coefficients, &mut work)?;
        Ok(Self { knots, coefficients })
    }

    pub(crate) fn unchecked(knots: Vec<f64>, coefficients: Vec<f64>) -> Self {
        Self { knots, coefficients }
    }

    /// All the knots, those at and beyond the ends included.
    pub fn knots(&self) -> &[f64] {
        &self.knots
    }

    /// The coefficient of each B-spline.
    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    /// The value at `x`; where the spline jumps, the limit from the right (NAG's E02BBF).
    ///
    /// # Errors
    /// If `x` is outside the range.
    pub fn evaluate(&self, x: f64) -> Result<f64> {
        self.view().range()?.check_contains(&[x])?;
        Ok(self.view().evaluate::<1>(x, Side::Right)[0])
    }

    /// [`Self::evaluate`] at each of the `points`, and quicker (NAG's E02BFF).
    ///
    /// # Errors
    /// If a point is outside the range.
    pub fn evaluate_many(&self, points: &[f64]) -> Result<Vec<f64>> {
        self.view().range()?.check_contains(points)?;
        let (mut values, mut places) = (filled(0.0, points.len())?, filled(0, points.len())?);
        self.view().evaluate_many(
            points,
            many::Places::Sought(&mut places, Side::Right),
            &mut [&mut values],
        );
        Ok(values)
    }

    /// The value and the first three derivatives at `x` (NAG's E02BCF). `side` matters only on a
    /// knot inside the range.
    ///
    /// # Errors
    /// If `x` is outside the range.
    pub fn derivatives(&self, x: f64, side: Side) -> Result<[f64; 4]> {
        self.view().range()?.check_contains(&[x])?;
        Ok(self.view().evaluate(x, side))
    }

    /// The integral over the whole range (NAG's E02BDF).
    ///
    /// # Errors
    /// If a knot lies beyond the range: each end must be fourfold.
    pub fn integral(&self) -> Result<f64> {
        let range = self.view().range()?;
        range.check_contains(&self.knots)?;
        Ok(self.view().integral())
    }

    pub(crate) fn view(&self) -> Spline<'_> {
        Spline { knots: &self.knots, coefficients: &self.coefficients }
    }
}

impl Samples<'_> {
    /// The best cubic spline with the given interior knots (NAG's E02BAF).
    ///
    /// ```
    /// # use fitting as nagshim;
    /// let points = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0];
    /// let samples = nagshim::Samples { points: &points, values: &points, weights: &[1.0; 6] };
    /// let fit = samples.fit_spline(&[2.5])?;
    /// assert!((fit.spline.evaluate(0.5)? - 0.5).abs() < 1e-15 && fit.sum_of_squares < 1e-28);
    /// # Ok::<(), nagshim::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the lengths differ, the points or knots decrease, a knot is not strictly inside the
    /// points' range, a weight is not positive, or the points do not determine the spline.
    pub fn fit_spline(&self, interior_knots: &[f64]) -> Result<SplineFit> {
        self.check()?;
        checks::positive_weights(self.weights)?;
        fit::check_interior_knots(interior_knots, self.points)?;
        fit::check_support(interior_knots, self.points)?;
        fit::fit(self, interior_knots)
    }
}
