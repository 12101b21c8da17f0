//! One interpolation in plain doubles: Newton form, its values at the extrema, then the transform.

use super::differences::{Differences, Order};
use super::problem::Problem;
use super::shape::Shape;
use crate::chebyshev::transform::Transform;
use crate::error::Result;
use fearless_simd::prelude::*;
use fearless_simd_macros::simd;
use numeric::memory::Arena;
use numeric::scale::power_of_two;
use numeric::simd::{first_lane, in_groups, lanes, load, load_group, splat, store, sum_of_moduli};

pub struct Solver<'a> {
    transform: &'a Transform,
    differences: Differences<'a>,
    nodes: &'a mut [f64],
    newton: &'a mut [f64],
    values: &'a mut [f64],
}

impl<'a> Solver<'a> {
    pub const TABLES: usize = Differences::TABLES + 3;

    #[inline(always)]
    pub fn new<S: Simd>(
        problem: &Problem<'a, impl Shape>,
        transform: &'a Transform,
        arena: &mut Arena<'a, f64>,
        indices: &mut Arena<'a, usize>,
    ) -> Self {
        let layout = &problem.layout;
        Self {
            transform,
            differences: Differences::new(problem, arena, indices),
            nodes: layout.new_series::<S>(arena),
            newton: layout.new_series::<S>(arena),
            values: layout.new_series::<S>(arena),
        }
    }

    /// Writes the Chebyshev coefficients of the polynomial that meets the table `targets`.
    #[simd]
    #[inline(never)]
    pub fn solve<S: Simd>(
        &mut self,
        simd: S,
        problem: &Problem<'a, impl Shape>,
        targets: &[f64],
        series: &mut [f64],
    ) -> Result<()> {
        let terms = problem.layout.conditions;
        let mut constant = 0.0;
        // Data with a long flat stretch have all of it chosen first. From about a thousand points
        // the Newton form then leaves the range of a double, and only an even spread will do.
        for order in [Order::LeastCoefficient, Order::Leja] {
            self.differences.newton_form(
                simd,
                problem,
                targets,
                order,
                self.nodes,
                &mut self.newton[..terms],
            );
            // The constant term bypasses the transform, which would spread its rounding error.
            constant = std::mem::take(&mut self.newton[0]);
            in_groups!(S, self.values.len(), [8, 2, 1], |G, at| {
                self.evaluate::<S, G>(simd, terms, at)
            });
            if self.stayed_in_range(simd, terms) {
                break;
            }
        }
        self.transform.apply(simd, self.values, series)?;
        let first = load(simd, series, 0) + first_lane(simd, 2.0 * constant, 0.0);
        store(simd, series, 0, first);
        Ok(())
    }

    /// Overflow shows in the values. Underflow does not, so look for its signs in the coefficients.
    #[inline(always)]
    fn stayed_in_range<S: Simd>(&self, simd: S, terms: usize) -> bool {
        // It takes hundreds of factors to leave the range.
        const SAFE_RUN: usize = 128;
        if terms <= SAFE_RUN {
            return true;
        }
        let vanishing = self.newton[..terms]
            .iter()
            .filter(|coefficient| coefficient.abs() < power_of_two(-400));
        vanishing.count() <= SAFE_RUN && sum_of_moduli(simd, self.values).is_finite()
    }

    /// Horner's rule at `G` vectors of extrema.
    #[inline(always)]
    fn evaluate<S: Simd, const G: usize>(&mut self, simd: S, terms: usize, at: usize) {
        let mut s = load_group::<S, G>(simd, self.transform.extrema(), at);
        for s in &mut s {
            *s *= 2.0;
        }
        let (&last, earlier) = self.newton[..terms].split_last().expect("there is a condition");
        let mut values = [splat(simd, last); G];
        for (&coefficient, &node) in earlier.iter().zip(&*self.nodes).rev() {
            for g in 0..G {
                values[g] = values[g].mul_add(s[g] - node, coefficient);
            }
        }
        for (g, &value) in values.iter().enumerate() {
            store(simd, self.values, at + g * lanes::<S>(), value);
        }
    }
}
