//! Least-squares polynomials of every degree up to a limit.
//!
//! `doubles` does a well-conditioned fit that has no conditions to meet. Any other fit goes to `precise`, which
//! first tries `pairs` of doubles and then wide numbers. Both of those solve the normal equations that `model`
//! forms.

pub mod constrained;
mod doubles;
mod equations;
pub mod minimax;
pub mod model;
mod moments;
mod pairs;
pub mod precise;
mod triangle;

use crate::chebyshev::ChebyshevSeries;
use crate::checks;
use crate::error::{Error, Result};
use crate::hermite::Conditions;
use crate::interval::Interval;
use crate::samples::Samples;
use numeric::memory::filled;

/// The least-squares polynomial of one degree.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PolynomialFit {
    /// The polynomial.
    pub series: ChebyshevSeries,
    /// The root of the weighted sum of squares over the degrees of freedom; 0 if there are none.
    pub rms_residual: f64,
}

impl PolynomialFit {
    fn new(interval: Interval, coefficients: Vec<f64>, rms_residual: f64) -> Self {
        Self { series: ChebyshevSeries { coefficients, interval }, rms_residual }
    }
}

impl Samples<'_> {
    /// The best polynomial of each degree from 0 to `degree`, on the interval that the points
    /// span (NAG's E02ADF).
    ///
    /// ```
    /// # use fitting as nagshim;
    /// let (points, values) = (&[0.0, 1.0, 2.0], &[0.0, 3.0, 0.0]);
    /// let samples = nagshim::Samples { points, values, weights: &[1.0; 3] };
    /// let fits = samples.fit_polynomials(2)?;
    /// assert!((fits[0].series.evaluate(0.5)? - 1.0).abs() < 1e-15);
    /// assert!((fits[2].series.evaluate(0.5)? - 2.25).abs() < 1e-15);
    /// # Ok::<(), nagshim::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the lengths differ, the points decrease or are all equal, a weight is not positive, or
    /// there are no more distinct points than `degree`.
    pub fn fit_polynomials(&self, degree: usize) -> Result<Vec<PolynomialFit>> {
        self.check()?;
        checks::positive_weights(self.weights)?;
        let interval = Interval::spanned_by(self.points)?;
        check_degree(degree, 0, checks::count_distinct(self.points))?;
        unconstrained(self, interval, degree, &mut filled(0.0, 3 * self.points.len())?)
    }

    /// The best polynomial that meets the n `conditions`, for each degree from n to `degree`
    /// (NAG's E02AGF). The signs of the weights are ignored, and a zero weight drops its point.
    ///
    /// ```
    /// # use fitting as nagshim;
    /// use nagshim::{Conditions, Samples};
    ///
    /// let through_origin = Conditions::new(0.0..=2.0, &[0.0], &[0], &[0.0])?;
    /// let samples = Samples { points: &[1.0, 2.0], values: &[1.0, 7.0], weights: &[1.0; 2] };
    /// let line = &samples.fit_constrained(&through_origin, 1)?[0].series;
    /// assert!((line.evaluate(1.0)? - 3.0).abs() < 1e-14);
    /// # Ok::<(), nagshim::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the lengths differ, the points decrease or leave the conditions' interval, `degree` is
    /// below n or not determined by the data, or the conditions are too ill-conditioned.
    pub fn fit_constrained(
        &self,
        conditions: &Conditions,
        degree: usize,
    ) -> Result<Vec<PolynomialFit>> {
        self.check()?;
        conditions.interval.check_contains(self.points)?;
        check_degree(degree, conditions.values.len(), constrained::free_points(self, conditions))?;
        constrained::fit(self, conditions, degree)
    }
}

fn check_degree(degree: usize, least: usize, free_points: usize) -> Result<()> {
    if degree < least || degree - least >= free_points {
        return Err(Error::InvalidDegree { degree, least, most: least + free_points - 1 });
    }
    Ok(())
}

/// The fits to checked samples. `work` has three elements for each.
pub fn unconstrained(
    samples: &Samples,
    interval: Interval,
    degree: usize,
    work: &mut [f64],
) -> Result<Vec<PolynomialFit>> {
    let fits = doubles::solve(samples, interval, degree + 1, work)?;
    let precise = precise::Fits { samples, interval, conditions: None, free_terms: degree + 1 };
    fits.map_or_else(|| pairs::solve(&precise), Ok)
}
