//! The fits of every length to one set of equations.

use super::equations::Equations;
use super::triangle::Triangle;
use super::{PolynomialFit, moments};
use crate::error::{Error, Result};
use crate::numeric::scale::Scale;
use crate::numeric::simd::level;
use fearless_simd::dispatch;

impl Equations<'_> {
    /// Given weights in `factors` and values in `rhs`, minimises the weighted residuals of
    /// `multipliers` times g, for g of 1 to `terms` terms. `finish` gets each g and the length of
    /// its residual vector.
    pub fn solve(
        mut self,
        terms: usize,
        multipliers: Option<&[f64]>,
        mut finish: impl FnMut(Vec<f64>, f64) -> Result<PolynomialFit>,
    ) -> Result<Vec<PolynomialFit>> {
        let (weight_exponent, value_exponent) = dispatch!(level(), _ => self.weigh());
        for (factor, multiplier) in self.factors.iter_mut().zip(multipliers.unwrap_or_default()) {
            *factor *= multiplier;
        }
        let triangle = match dispatch!(level(), simd => moments::factorise(simd, &self, terms))? {
            Some(triangle) => triangle,
            None => Triangle::by_rotations(&self, terms)?,
        };

        let mut fits = Vec::new();
        fits.try_reserve_exact(terms).map_err(|_| Error::OutOfMemory)?;
        for len in 1..=terms {
            let (mut series, residual_length) = triangle.solution(len)?;
            series[0] *= 2.0;
            series.iter_mut().for_each(|coefficient| {
                *coefficient = Scale::new(value_exponent).apply(*coefficient)
            });
            fits.push(finish(
                series,
                Scale::new(weight_exponent + value_exponent).apply(residual_length),
            )?);
        }
        Ok(fits)
    }
}
