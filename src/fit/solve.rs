//! The fits of every length to one set of equations, in doubles, with an estimate of their errors.

use super::equations::Equations;
use super::triangle::Triangle;
use super::{PolynomialFit, moments};
use crate::error::{Error, Result};
use crate::numeric::number::Number;
use crate::numeric::scale::Scale;
use crate::numeric::simd::level;
use fearless_simd::dispatch;

/// The best g of one length.
pub struct Solution {
    pub series: Vec<f64>,
    /// Times 2^`residual_exponent`, which may take it beyond the range of a double.
    pub residual_length: f64,
    pub residual_exponent: i64,
    /// A generous estimate of the error in `series`, over eps.
    pub error: f64,
}

impl Solution {
    pub fn rms_residual(&self, equations: usize) -> f64 {
        match equations - self.series.len() {
            0 => 0.0,
            freedom => Scale::new(self.residual_exponent)
                .apply(self.residual_length / (freedom as f64).sqrt()),
        }
    }
}

impl Equations<'_> {
    /// Given weights in `factors` and values in `rhs`, minimises the weighted residuals of
    /// `multipliers` times g, for g of 1 to `terms` terms. Each value is right to eps times `noise`.
    /// `finish` makes a fit of each g, or gives up.
    pub fn solve(
        mut self,
        terms: usize,
        multipliers: Option<&[f64]>,
        noise: f64,
        mut finish: impl FnMut(Solution) -> Result<Option<PolynomialFit>>,
    ) -> Result<Option<Vec<PolynomialFit>>> {
        let (weight_exponent, value_exponent) = dispatch!(level(), _ => self.weigh());
        let (to_values, noise) =
            (Scale::new(value_exponent), Scale::new(-value_exponent).apply(noise));
        let weight_length = multipliers.map(|multipliers| self.multiply(multipliers));
        let (triangle, by_rotations) = match dispatch!(level(), simd => moments::factorise(simd, &self, terms))?
        {
            Some(triangle) => (triangle, false),
            None => (Triangle::by_rotations(&self, terms)?, true),
        };

        let mut fits = Vec::new();
        fits.try_reserve_exact(terms).map_err(|_| Error::OutOfMemory)?;
        let first_column = triangle.row(0)[0];
        let noise = noise * weight_length.map_or(1.0, |length| length / first_column);
        for len in 1..=terms {
            let (mut series, residual_length) = triangle.solution(len)?;
            let size: f64 = series.iter().map(|a| a.abs()).sum();
            // The usual bound for least squares. Rounding t disturbs T_j by about j eps. Moments are
            // used only where the errors of many equations average out.
            let condition = triangle.condition(len);
            let error = if by_rotations {
                let from_residual = condition * residual_length / first_column;
                condition * (noise + (size + from_residual) * len as f64)
            } else {
                (condition / (len as f64).sqrt()) * (noise + size)
            };
            series[0] *= 2.0;
            series.iter_mut().for_each(|coefficient| *coefficient = to_values.apply(*coefficient));
            let (residual_exponent, error) =
                (weight_exponent + value_exponent, to_values.apply(error));
            let Some(fit) = finish(Solution { series, residual_length, residual_exponent, error })?
            else {
                return Ok(None);
            };
            fits.push(fit);
        }
        Ok(Some(fits))
    }

    /// Returns the length of the factors as they were.
    fn multiply(&mut self, multipliers: &[f64]) -> f64 {
        let squares: f64 = self.factors.iter().map(|factor| factor * factor).sum();
        self.factors.iter_mut().zip(multipliers).for_each(|(factor, by)| *factor *= by);
        squares.sqrt()
    }
}

/// Whether `series`, with an `error` over eps, keeps the fits' promise: 1e4 eps of the larger of
/// its largest coefficient and the largest value fitted.
pub fn keeps_promise(series: &[f64], error: f64, largest_value: f64) -> bool {
    let reference = series.iter().fold(largest_value, |largest, a| largest.at_least(a.abs()));
    series.iter().all(|a| a.is_finite()) && error / 4e3 <= reference
}
