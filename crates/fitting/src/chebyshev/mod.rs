//! Chebyshev series on an interval.

pub mod calculus;
pub mod clenshaw;
pub mod evaluate;
mod fft;
pub mod position;
pub mod series;
pub mod transform;

use crate::checks;
use crate::error::Result;
use crate::interval::Interval;
use calculus::Operation;
use numeric::memory::{copied, filled};
use position::Position;
use std::ops::RangeInclusive;

/// The polynomial a₀/2 + a₁T₁(t) + … + aₙTₙ(t), where t runs from −1 to 1 across an interval of x.
///
/// ```
/// # use fitting as nagshim;
/// use nagshim::ChebyshevSeries;
///
/// let square = ChebyshevSeries::new(1.0..=3.0, vec![9.0, 4.0, 0.5])?;
/// assert_eq!(square.evaluate(2.5)?, 6.25);
/// assert_eq!(square.derivative()?.evaluate(2.5)?, 5.0);
/// assert!((square.integral(0.0)?.evaluate(3.0)? - 26.0 / 3.0).abs() < 1e-14);
/// # Ok::<(), nagshim::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct ChebyshevSeries {
    pub(crate) coefficients: Vec<f64>,
    pub(crate) interval: Interval,
}

impl ChebyshevSeries {
    /// The series with the coefficients a₀, a₁, …, of which a₀ counts half.
    ///
    /// # Errors
    /// If there is no coefficient, or the interval is empty or not finite.
    pub fn new(interval: RangeInclusive<f64>, coefficients: Vec<f64>) -> Result<Self> {
        checks::at_least(coefficients.len(), 1)?;
        Ok(Self { coefficients, interval: Interval::from_range(interval)? })
    }

    /// The series of degree n that takes `values[r]` at t = cos(rπ/n) (NAG's E02AFF).
    /// The points descend: the first value is at the top of the interval. Takes O(n log n) time.
    ///
    /// # Errors
    /// If there are fewer than two values, the interval is invalid, or memory runs out.
    pub fn from_extrema_values(interval: RangeInclusive<f64>, values: &[f64]) -> Result<Self> {
        checks::at_least(values.len(), 2)?;
        let mut series = Self::new(interval, filled(0.0, values.len())?)?;
        transform::from_extrema_values(values, &mut series.coefficients)?;
        Ok(series)
    }

    /// a₀, a₁, …, with a₀ not yet halved.
    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    /// The interval of x.
    pub fn interval(&self) -> RangeInclusive<f64> {
        self.interval.min..=self.interval.max
    }

    /// The value at `x` (NAG's E02AKF, and E02AEF on `-1.0..=1.0`).
    ///
    /// # Errors
    /// If `x` is outside the interval.
    pub fn evaluate(&self, x: f64) -> Result<f64> {
        self.interval.check_contains(&[x])?;
        Ok(evaluate::value_of(&self.coefficients, Position::within(self.interval, x)))
    }

    /// Writes the value at each of `points`, several at a time (`nagshim_cheb_eval`).
    ///
    /// ```
    /// # use fitting as nagshim;
    /// let square = nagshim::ChebyshevSeries::new(1.0..=3.0, vec![9.0, 4.0, 0.5])?;
    /// let mut values = [0.0; 3];
    /// square.evaluate_many(&[1.0, 1.5, 3.0], &mut values)?;
    /// assert_eq!(values, [1.0, 2.25, 9.0]);
    /// # Ok::<(), nagshim::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the lengths differ or a point is outside the interval. Nothing is then written.
    #[doc(alias = "nagshim_cheb_eval")]
    pub fn evaluate_many(&self, points: &[f64], values: &mut [f64]) -> Result<()> {
        checks::has_len(values, points.len())?;
        let series = &self.coefficients[..];
        evaluate::check_within(self.interval, points)?;
        evaluate::values_at(self.interval, series.len(), |index| series[index], points, values);
        Ok(())
    }

    /// The derivative with respect to x (NAG's E02AHF). It has one term fewer, but at least one.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn derivative(&self) -> Result<Self> {
        let mut coefficients = copied(&self.coefficients)?;
        Operation::Derivative.apply(self.interval, &mut coefficients)?;
        coefficients.truncate((coefficients.len() - 1).max(1));
        Ok(Self { coefficients, interval: self.interval })
    }

    /// The integral with respect to x that is `start` at the bottom of the interval (NAG's E02AJF).
    ///
    /// # Errors
    /// If memory runs out.
    pub fn integral(&self, start: f64) -> Result<Self> {
        let mut coefficients = filled(0.0, self.coefficients.len() + 1)?;
        coefficients[..self.coefficients.len()].copy_from_slice(&self.coefficients);
        Operation::Integral { start }.apply(self.interval, &mut coefficients)?;
        Ok(Self { coefficients, interval: self.interval })
    }
}
