//! The residuals and indices of any coefficients, in wide arithmetic.

use super::Conditions;
use super::rating::ACCURATE;
use crate::chebyshev::calculus::differentiate;
use crate::chebyshev::series;
use crate::error::Result;
use numeric::memory::{collected, copied, filled};
use numeric::number::Number;
use numeric::scale::{largest_modulus, power_of_two};
use numeric::wide::{Unbounded, Wide};

pub struct Report {
    pub coefficients: Vec<f64>,
    /// In the caller's order and units.
    pub residuals: Vec<f64>,
    /// For each order k, the index P_k over 8 eps.
    pub indices: Vec<f64>,
    /// For each order k, the residual in t that would by itself make that index 1.
    pub allowances: Vec<Unbounded>,
    /// In t.
    pub largest_datum: Unbounded,
    /// The condition whose value is missed by most, and by how many times the largest datum.
    pub worst_miss: (usize, f64),
}

impl Report {
    pub fn of(conditions: &Conditions, coefficients: &[f64]) -> Result<Self> {
        // A series 2^200 times its data almost never meets them, but it takes more digits to be sure.
        let (report, doubt) = Self::in_precision::<4>(conditions, coefficients)?;
        if doubt {
            return Ok(Self::in_precision::<72>(conditions, coefficients)?.0);
        }
        Ok(report)
    }

    /// Also returns whether the precision leaves the misses in doubt.
    fn in_precision<const LIMBS: usize>(
        conditions: &Conditions,
        coefficients: &[f64],
    ) -> Result<(Self, bool)> {
        let orders = conditions.orders.iter().max().map_or(0, |highest| highest + 1);
        let (interval, zero) = (conditions.interval, Wide::<LIMBS>::zero());
        let (mut indices, mut allowances) = (filled(0.0, orders)?, filled(zero.resized(), orders)?);
        let mut residuals = filled(0.0, coefficients.len())?;
        let mut derivative = collected(coefficients.iter().map(|&a| Wide::from(a)))?;
        let (mut power, mut size, mut largest_datum) = (Wide::from(1.0), zero, zero);
        let (mut worst, mut miss) = (0, zero);
        for k in 0..orders {
            size = derivative.iter().fold(zero, |sum, a| sum + a.abs()).at_least(size);
            let (mut squares, mut count) = (zero, 0.0_f64);
            for (j, (point, _)) in conditions.each().enumerate().filter(|(_, (_, of))| *of == k) {
                let datum = power.times(conditions.values[j]);
                let t: Wide<LIMBS> = interval.normalised(conditions.points[point]);
                let residual = datum - series::value(&derivative, t);
                residuals[j] = (residual / power).rounded();
                (squares, count) = (squares + residual * residual, count + 1.0);
                largest_datum = largest_datum.at_least(datum.abs());
                if k == 0 && residual.abs() > miss {
                    (worst, miss) = (j, residual.abs());
                }
            }
            let allowance = size.times(ACCURATE * count.sqrt());
            allowances[k] = allowance.resized();
            if squares != zero {
                indices[k] = (squares / (allowance * allowance)).root().rounded();
            }
            differentiate(&mut derivative);
            power = power * interval.half_width();
        }
        let worst_miss = (worst, if miss == zero { 0.0 } else { (miss / largest_datum).rounded() });
        let noise = Wide::from(largest_modulus(coefficients)).times(power_of_two(-200));
        let doubt = noise > largest_datum && noise > miss;
        let (coefficients, largest_datum) = (copied(coefficients)?, largest_datum.resized());
        Ok((
            Self { coefficients, residuals, indices, allowances, largest_datum, worst_miss },
            doubt,
        ))
    }

    /// Below 1 if the polynomial is accurate and misses no value.
    pub fn badness(&self) -> f64 {
        let all = self.indices.iter().copied().chain([self.worst_miss.1]);
        all.map(|x| if x.is_nan() { f64::INFINITY } else { x }).fold(0.0, f64::max)
    }
}
