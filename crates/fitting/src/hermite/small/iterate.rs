//! The polynomial under refinement, and one step of its improvement.

use super::MOST_ROWS;
use super::chebyshev::{self, derivative};
use super::column::{Column, largest_modulus, repeated, sum_of_moduli};
use super::newton::NewtonBasis;
use super::problem::Problem;
use crate::error::Result;
use crate::hermite::rating::Rating;
use crate::hermite::refine::{Polynomials, Standing};
use crate::hermite::trust::{Evidence, shows_convergence};
use fearless_simd::{f64x8, prelude::*};
use fearless_simd_macros::simd;
use numeric::constants::PRECISION;
use numeric::scale::power_of_two;

/// The solver's rounding error in a coefficient, relative to the whole correction.
const SOLVER_NOISE: f64 = power_of_two(-44);

#[derive(Clone, Copy)]
pub struct Candidate<S: Simd, const V: usize> {
    pub series: Column<S, V>,
    pub residuals: Column<S, V>,
    pub indices: [f64; MOST_ROWS],
    sizes: [f64; MOST_ROWS],
    pub evidence: Evidence,
}

impl<S: Simd, const V: usize> Candidate<S, V> {
    #[inline(always)]
    pub fn rating(&self, rows: usize) -> Rating<'_> {
        Rating { indices: &self.indices[..rows], sizes: &self.sizes[..rows] }
    }
}

pub struct Iterate<'a, S: Simd, const V: usize> {
    simd: S,
    problem: &'a Problem<S, V>,
    newton: &'a NewtonBasis<S, V>,
    current: Candidate<S, V>,
    pub best: Candidate<S, V>,
    /// The sum of the moduli of the latest correction, or at first of the polynomial.
    latest_correction: f64,
}

impl<S: Simd, const V: usize> Polynomials for Iterate<'_, S, V> {
    #[inline(always)]
    fn first(&mut self) -> Result<Standing> {
        Ok(self.start(self.simd))
    }

    #[inline(always)]
    fn correct(&mut self) -> Result<Option<Standing>> {
        Ok(self.step(self.simd))
    }

    fn drop_negligible_terms(&mut self) -> Standing {
        self.drop_terms_below(1.9 * PRECISION);
        self.rate_afresh(self.simd)
    }

    fn improves_on_best(&self) -> bool {
        self.current.rating(self.problem.rows).improves_on(self.best.rating(self.problem.rows))
    }

    #[inline(always)]
    fn keep_as_best(&mut self) {
        self.best = self.current;
    }
}

impl<'a, S: Simd, const V: usize> Iterate<'a, S, V> {
    #[inline(always)]
    pub fn new(simd: S, problem: &'a Problem<S, V>, newton: &'a NewtonBasis<S, V>) -> Self {
        let current = Candidate {
            series: repeated(simd, 0.0),
            residuals: repeated(simd, 0.0),
            indices: [0.0; MOST_ROWS],
            sizes: [0.0; MOST_ROWS],
            evidence: Evidence::default(),
        };
        Self { simd, problem, newton, current, best: current, latest_correction: 0.0 }
    }

    #[inline(always)]
    fn start(&mut self, simd: S) -> Standing {
        self.current.series = self.newton.solve(simd, &self.problem.targets.high);
        if self.problem.rows > 2 {
            // Higher derivatives would magnify noise in the last coefficients beyond repair.
            self.drop_terms_below(PRECISION);
        }
        let standing = self.rate_afresh(simd);
        self.latest_correction = self.current.sizes[0];
        standing
    }

    #[simd]
    #[inline(never)]
    fn step(&mut self, simd: S) -> Option<Standing> {
        let Candidate { series, residuals, sizes, evidence, .. } = &mut self.current;
        let mut change = self.newton.solve(simd, residuals);
        let correction = sum_of_moduli(&change);
        if correction > sizes[0] || correction.is_nan() {
            return None;
        }
        let converging = correction < self.latest_correction / 2.0;
        let settled = shows_convergence(correction, || largest_modulus(&change), sizes[0]);
        (self.latest_correction, evidence.converged) = (correction, settled);
        evidence.largest_correction = evidence.largest_correction.max(correction);
        for v in 0..V {
            // Data from a polynomial of lower degree then give exactly that polynomial.
            let new = unless_below(series[v] + change[v], correction * SOLVER_NOISE);
            (series[v], change[v]) = (new, new - series[v]);
        }
        let standing = if settled
            && let Some(new) =
                chebyshev::updated(simd, self.problem, residuals, &change, correction)
        {
            *residuals = new;
            self.rate(simd)
        } else {
            self.rate_afresh(simd)
        };
        Some(Standing { converging, settled, ..standing })
    }

    /// Zeroes the coefficients that are below this `part` of the largest.
    #[inline(always)]
    fn drop_terms_below(&mut self, part: f64) {
        let least = largest_modulus(&self.current.series) * part;
        for vector in &mut self.current.series {
            *vector = unless_below(*vector, least);
        }
    }

    #[simd]
    #[inline(never)]
    fn rate_afresh(&mut self, simd: S) -> Standing {
        self.current.residuals = chebyshev::residuals(simd, self.problem, &self.current.series);
        self.rate(simd)
    }

    #[inline(always)]
    fn rate(&mut self, simd: S) -> Standing {
        let Candidate { series, residuals, indices, sizes, evidence } = &mut self.current;
        let (zero, mut series) = (f64x8::splat(simd, 0.0), *series);
        // `factor` turns a Taylor coefficient in s into a derivative in t.
        let (mut size, mut factor) = (sum_of_moduli(&series), 1.0);
        for k in 0..self.problem.rows.min(MOST_ROWS) {
            if k > 0 {
                series = derivative(simd, &series);
                (size, factor) = (size.max(sum_of_moduli(&series)), factor * (2 * k) as f64);
            }
            let (mut squares, mut count) = (zero, 0);
            for (orders, residuals) in self.problem.orders.iter().zip(&*residuals) {
                let is_of_order = orders.simd_eq(k as f64);
                squares += is_of_order.select(*residuals * *residuals, zero);
                count += is_of_order.to_bitmask().count_ones();
            }
            let mean_square = squares.reduce_sum() * f64::from(count).recip();
            sizes[k] = size;
            indices[k] = mean_square.sqrt() * factor / (size + f64::MIN_POSITIVE);
        }
        evidence.size = sizes[0];
        let rating = self.current.rating(self.problem.rows);
        let (accurate, exact) = (rating.is_accurate(), rating.is_exact());
        self.current.evidence.exact = exact;
        Standing { accurate, exact, converging: true, settled: false }
    }
}

#[inline(always)]
fn unless_below<S: Simd>(vector: f64x8<S>, least: f64) -> f64x8<S> {
    vector.abs().simd_lt(least).select(f64x8::splat(vector.token(), 0.0), vector)
}
