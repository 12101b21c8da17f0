//! A double Chebyshev series, for data on lines of constant y.

use super::lines_fit::{Fit, Line, NO_FACTOR};
use crate::chebyshev::ChebyshevSeries;
use crate::chebyshev::evaluate::value_of;
use crate::chebyshev::position::Position;
use crate::checks;
use crate::error::{Error, Result};
use crate::interval::Interval;
use numeric::memory::{collected, filled};
use std::ops::RangeInclusive;

/// The sum of aᵢⱼ Tᵢ(s) Tⱼ(t), in which each T₀ counts half, s runs from −1 to 1 along a line, and
/// t across the lines.
///
/// ```
/// # use fitting as nagshim;
/// use nagshim::{ChebyshevSurface, Line, Samples};
///
/// let line = |y, values| Line {
///     y,
///     interval: 0.0..=2.0,
///     samples: Samples { points: &[0.0, 2.0], values, weights: &[1.0; 2] },
/// };
/// let lines = [line(0.0, &[0.0, 0.0]), line(1.0, &[0.0, 2.0])];
/// let product = ChebyshevSurface::fit(&lines, [1, 1], [None, None])?;
/// assert_eq!(product.along(0.5, 0.0..=2.0)?.evaluate(1.5)?, 0.75);
/// # Ok::<(), nagshim::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct ChebyshevSurface {
    coefficients: Vec<f64>,
    terms_in_y: usize,
    /// Of no width if there is one line.
    y_range: Interval,
}

impl ChebyshevSurface {
    /// Fits each line, and then each coefficient across the lines (NAG's E02CAF). `degrees` are in
    /// x and y. `factors` are Chebyshev series in s and t that must divide the result.
    ///
    /// # Errors
    /// If the lines or the points on one are out of order or range, a factor's last coefficient is
    /// 0, or the data are too few for the degrees.
    pub fn fit(lines: &[Line], degrees: [usize; 2], factors: [Option<&[f64]>; 2]) -> Result<Self> {
        let factors = factors.map(|factor| factor.unwrap_or(NO_FACTOR));
        for (degree, factor) in degrees.into_iter().zip(factors) {
            checks::at_least(factor.len(), 1)?;
            let least = factor.len() - 1;
            if degree < least || degree == usize::MAX || factor[least] == 0.0 {
                return Err(Error::InvalidDegree { degree, least, most: usize::MAX - 1 });
            }
        }
        let fit = Fit { lines, degrees, factors };
        checks::at_least(lines.len(), fit.free_terms(1))?;
        checks::increasing(&collected(lines.iter().map(|line| line.y))?)?;
        for Line { interval, samples, .. } in lines {
            samples.check()?;
            Interval::from_range(interval.clone())?.check_contains(samples.points)?;
            checks::at_least(samples.distinct_weighted().count(), fit.free_terms(0))?;
        }
        Ok(Self { coefficients: fit.solve()?, terms_in_y: degrees[1] + 1, y_range: fit.y_range() })
    }

    /// The aᵢⱼ, with j running fastest.
    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    /// The polynomial on the line at `y`, along which s spans `interval` (NAG's E02CBF).
    ///
    /// # Errors
    /// If `y` is beyond the lines, or the interval is invalid.
    pub fn along(&self, y: f64, interval: RangeInclusive<f64>) -> Result<ChebyshevSeries> {
        self.y_range.check_contains(&[y])?;
        let mut series = filled(0.0, self.coefficients.len() / self.terms_in_y)?;
        let is_single = self.y_range.min == self.y_range.max;
        let position =
            if is_single { Position::normalised(0.0) } else { Position::within(self.y_range, y) };
        restrict(&self.coefficients, position, &mut series);
        ChebyshevSeries::new(interval, series)
    }
}

/// Writes the series in x that the double series is at the `position` in y.
pub fn restrict(coefficients: &[f64], position: Position<f64>, series: &mut [f64]) {
    let rows = coefficients.chunks_exact(coefficients.len() / series.len());
    series.iter_mut().zip(rows).for_each(|(term, row)| *term = value_of(row, position));
}
