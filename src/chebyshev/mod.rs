//! Chebyshev series on an interval.

#![forbid(unsafe_code)]

pub(crate) mod calculus;
pub(crate) mod transform;

use crate::interval::Interval;

/// A series.
#[derive(Clone, Debug, PartialEq)]
pub struct ChebyshevSeries {
    pub(crate) coefficients: Vec<f64>,
    pub(crate) interval: Interval,
}

impl ChebyshevSeries {
    /// a₀, a₁, …, with a₀ not halved.
    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }
}
