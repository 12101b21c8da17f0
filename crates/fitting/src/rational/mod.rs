//! Rational functions: the continued fraction through points, and Padé approximants.

mod allowance;
pub mod fraction;
pub mod pade;
pub mod quotient;
mod thiele;

use crate::checks;
use crate::error::{Error, Result};
use fraction::Fraction;

/// a0 + a1 (x - u0)/(1 + a2 (x - u1)/(1 + ...)), with the coefficients a and the nodes u.
///
/// ```
/// # use fitting as nagshim;
/// let fraction = nagshim::ContinuedFraction::interpolate(&[1.0, 2.0, 4.0], &[1.0, 0.5, 0.25])?;
/// assert!((fraction.evaluate(8.0)? - 0.125).abs() < 1e-15);
/// assert!(fraction.evaluate(0.0).is_err());
/// # Ok::<(), nagshim::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct ContinuedFraction {
    coefficients: Vec<f64>,
    /// As many: the last is the point that the last term was chosen for.
    nodes: Vec<f64>,
}

impl ContinuedFraction {
    /// The rational function through the given values (NAG's E01RAF).
    ///
    /// # Errors
    /// If there are no points, the lengths differ, a number is not finite, two points are equal, no such
    /// function exists, or a coefficient is beyond the range of `f64`.
    pub fn interpolate(points: &[f64], values: &[f64]) -> Result<Self> {
        checks::at_least(points.len(), 1)?;
        checks::has_len(values, points.len())?;
        checks::finite(points).and_then(|()| checks::distinct(points))?;
        checks::finite(values)?;
        thiele::interpolate(points, values)
    }

    /// One for each term.
    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    /// One fewer than the coefficients.
    pub fn nodes(&self) -> &[f64] {
        &self.nodes[..self.nodes.len() - 1]
    }

    /// The value at `x` (NAG's E01RBF).
    ///
    /// # Errors
    /// If `x` is at or very near a pole, or is not finite.
    pub fn evaluate(&self, x: f64) -> Result<f64> {
        checks::finite(&[x])?;
        self.view().value(x).ok_or(Error::Pole { x })
    }

    fn view(&self) -> Fraction<'_> {
        Fraction { coefficients: &self.coefficients, nodes: self.nodes() }
    }
}

/// The quotient of two polynomials in powers of x, each with its constant term first.
///
/// ```
/// # use fitting as nagshim;
/// let exp = nagshim::Rational::pade(&[1.0, 1.0, 0.5], 1, 1)?;
/// assert_eq!((&exp.numerator[..], &exp.denominator[..]), (&[1.0, 0.5][..], &[1.0, -0.5][..]));
/// assert_eq!(exp.evaluate(1.0)?, 3.0);
/// # Ok::<(), nagshim::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "the names say it all")]
pub struct Rational {
    pub numerator: Vec<f64>,
    pub denominator: Vec<f64>,
}

impl Rational {
    /// The quotient of the degrees `l` over `m` whose power series begins as `series` does, up to
    /// x^(l + m) (NAG's E02RAF).
    ///
    /// # Errors
    /// If the series is too short or not finite, the approximant is degenerate, or a coefficient overflows.
    pub fn pade(series: &[f64], l: usize, m: usize) -> Result<Self> {
        let len = l.saturating_add(m).saturating_add(1);
        checks::at_least(series.len(), len)?;
        checks::finite(&series[..len])?;
        pade::approximant(&series[..len], l)
    }

    /// The value at `x` (NAG's E02RBF).
    ///
    /// # Errors
    /// If a polynomial has no terms, or `x` is at or very near a pole, or is not finite.
    pub fn evaluate(&self, x: f64) -> Result<f64> {
        checks::at_least(self.numerator.len().min(self.denominator.len()), 1)?;
        checks::finite(&[x])?;
        quotient::value(&self.numerator, &self.denominator, x).ok_or(Error::Pole { x })
    }
}
