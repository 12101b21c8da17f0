//! The polynomial under refinement, and one step of its improvement.
//!
//! The sum of all the corrections is kept unrounded, as the current polynomial plus a `tail`. The residuals of the
//! rounded polynomial could never fall below its rounding errors. Those of the unrounded sum keep shrinking, so
//! they are what goes to the solver, and the solver's errors shrink with them.

use super::candidate::Candidate;
use super::problem::Problem;
use super::residuals::Evaluator;
use super::shape::Shape;
use super::solve::Solver;
use crate::chebyshev::transform::Transform;
use crate::error::Result;
use crate::hermite::refine::{Polynomials, Standing};
use crate::hermite::trust::shows_convergence;
use fearless_simd::prelude::*;
use fearless_simd_macros::simd;
use numeric::compensated::Pair;
use numeric::constants::PRECISION;
use numeric::memory::Arena;
use numeric::scale::{Scale, largest_modulus, power_of_two};
use numeric::simd::{load, splat, store, sum_of_moduli, vector_starts};

/// Residuals of the unrounded sum this far below the polynomial's own can change nothing in it.
const NEGLIGIBLE_RESIDUAL: f64 = power_of_two(-20);
/// The solver's rounding error in a coefficient, relative to the whole correction.
const SOLVER_NOISE: f64 = power_of_two(-51);
/// The most conditions for which residuals in fixed point are good to three digits and more.
const QUICK_UP_TO: usize = 256;

pub struct Iterate<'a, S, Z: Shape> {
    simd: S,
    pub problem: Problem<'a, Z>,
    solver: Solver<'a>,
    evaluator: Evaluator<'a>,
    current: Candidate<'a>,
    pub best: Candidate<'a>,
    tail: &'a mut [f64],
    /// The residuals of `current` plus `tail`.
    unrounded_residuals: &'a mut [f64],
    correction: &'a mut [f64],
    /// The sum of the moduli of the latest correction, or at first of the polynomial.
    latest_correction: f64,
}

impl<S: Simd, Z: Shape> Polynomials for Iterate<'_, S, Z> {
    fn first(&mut self) -> Result<Standing> {
        self.start(self.simd)
    }

    fn correct(&mut self) -> Result<Option<Standing>> {
        self.step(self.simd)
    }

    fn drop_negligible_terms(&mut self) -> Standing {
        self.set_aside_negligible_terms(self.simd)
    }

    fn improves_on_best(&self) -> bool {
        self.current.rating().improves_on(self.best.rating())
    }

    fn keep_as_best(&mut self) {
        self.simd.vectorize(
            #[inline(always)]
            || self.best.copy_from(&self.current),
        );
    }
}

impl<'a, S: Simd, Z: Shape> Iterate<'a, S, Z> {
    pub const TABLES: usize = Solver::TABLES + Evaluator::TABLES + 2 * Candidate::TABLES + 3;

    #[inline(always)]
    pub fn new(
        simd: S,
        problem: Problem<'a, Z>,
        transform: &'a Transform,
        arena: &mut Arena<'a, f64>,
        indices: &mut Arena<'a, usize>,
    ) -> Self {
        let layout = &problem.layout;
        Self {
            simd,
            tail: layout.new_series::<S>(arena),
            correction: layout.new_series::<S>(arena),
            latest_correction: 0.0,
            unrounded_residuals: layout.new_table(arena),
            evaluator: Evaluator::new::<S>(&problem, arena),
            solver: Solver::new::<S>(&problem, transform, arena, indices),
            current: Candidate::new::<S>(layout, arena),
            best: Candidate::new::<S>(layout, arena),
            problem,
        }
    }

    #[simd]
    fn start(&mut self, simd: S) -> Result<Standing> {
        let Self { solver, problem, current, .. } = self;
        solver.solve(simd, problem, problem.targets.high, current.series)?;
        if self.problem.layout.rows() > 2 {
            // Higher derivatives would magnify noise in the last coefficients beyond repair.
            self.add_correction(largest_modulus(self.current.series) * PRECISION);
            self.tail.fill(0.0);
        }
        let has_tail = self.round_to_subnormals();
        if self.is_low_order() && self.problem.layout.conditions <= QUICK_UP_TO {
            self.recompute_residuals::<true>(has_tail);
        } else {
            self.recompute_residuals::<false>(has_tail);
        }
        let standing = self.rate();
        self.latest_correction = self.current.sizes[0];
        Ok(standing)
    }

    #[simd]
    fn step(&mut self, simd: S) -> Result<Option<Standing>> {
        self.solver.solve(simd, &self.problem, self.unrounded_residuals, self.correction)?;
        let (correction, size) = (sum_of_moduli(simd, self.correction), self.current.sizes[0]);
        if correction > size || correction.is_nan() {
            return Ok(None);
        }
        let evidence = &mut self.current.evidence;
        let converging = correction < self.latest_correction / 2.0;
        let converged = shows_convergence(correction, || largest_modulus(self.correction), size);
        (self.latest_correction, evidence.converged) = (correction, converged);
        evidence.largest_correction = evidence.largest_correction.max(correction);
        let changed = self.add_correction(correction * SOLVER_NOISE);
        self.round_to_subnormals();

        // The cheap update's rounding errors stay in the unrounded residuals, so if each of those
        // comes out negligible it was accurate enough.
        let updated = converged && self.is_low_order() && {
            self.update_residuals();
            self.only_rounding_remains_at_each_point(correction)
        };
        if !updated {
            self.recompute_residuals::<false>(true);
        }
        let standing = self.rate();
        let settled = updated || !changed || (converged && self.only_rounding_remains());
        Ok(Some(Standing { converging, settled, ..standing }))
    }

    /// The terms go to the tail.
    #[simd]
    fn set_aside_negligible_terms(&mut self, _simd: S) -> Standing {
        self.correction.fill(0.0);
        self.add_correction(largest_modulus(self.current.series) * (1.9 * PRECISION));
        self.round_to_subnormals();
        self.recompute_residuals::<false>(true);
        self.rate()
    }

    /// Whether there are only values and slopes. Higher derivatives are far smaller in the middle
    /// of the interval than at its ends, and shortcuts would cost their residuals the third digit.
    #[inline(always)]
    fn is_low_order(&self) -> bool {
        self.problem.layout.rows() <= 6
    }

    /// Returns whether any coefficient changed. One that comes out below `noise` becomes zero,
    /// so that data from a polynomial of lower degree give exactly that polynomial.
    #[inline(always)]
    fn add_correction(&mut self, noise: f64) -> bool {
        let (simd, series) = (self.simd, &mut *self.current.series);
        let mut changed = false;
        for at in vector_starts::<S>(series.len()) {
            let old = Pair { high: load(simd, series, at), low: load(simd, self.tail, at) };
            let new = old.plus(load(simd, self.correction, at));
            let is_noise = new.high.abs().simd_lt(noise);
            let coefficient = is_noise.select(splat(simd, 0.0), new.high);
            store(simd, series, at, coefficient);
            store(simd, self.tail, at, is_noise.select(new.high, new.low));
            changed |= coefficient.simd_ne(old.high).any_true();
        }
        changed
    }

    /// For tiny data, moves to the tail what underflow will take from the returned coefficients.
    /// Returns whether the data are that tiny.
    #[inline(always)]
    fn round_to_subnormals(&mut self) -> bool {
        let exponent = self.problem.exponent;
        let tiny = exponent < -500;
        if tiny {
            for (coefficient, tail) in self.current.series.iter_mut().zip(&mut *self.tail) {
                let returned =
                    Scale::new(-exponent).apply(Scale::new(exponent).apply(*coefficient));
                *tail += *coefficient - returned;
                *coefficient = returned;
            }
        }
        tiny
    }

    /// Both tables of residuals afresh, in compensated arithmetic.
    #[inline(always)]
    fn recompute_residuals<const QUICK: bool>(&mut self, has_tail: bool) {
        let Self { simd, problem, evaluator, current, .. } = self;
        evaluator.residuals::<S, QUICK>(*simd, problem, current.series, current.residuals);
        self.unrounded_residuals.copy_from_slice(current.residuals);
        if has_tail {
            evaluator.add_small(*simd, problem, -1.0, self.tail, self.unrounded_residuals);
        }
    }

    /// Both tables of residuals from the old ones, in plain arithmetic, after a small correction.
    #[inline(always)]
    fn update_residuals(&mut self) {
        let Self { simd, problem, evaluator, current, .. } = self;
        evaluator.add_small(*simd, problem, -1.0, self.correction, self.unrounded_residuals);
        current.residuals.copy_from_slice(self.unrounded_residuals);
        evaluator.add_small(*simd, problem, 1.0, self.tail, current.residuals);
    }

    #[inline(always)]
    fn rate(&mut self) -> Standing {
        let Self { simd, problem, evaluator, current, .. } = self;
        evaluator.derivative_sizes(*simd, problem, current.series, current.sizes);
        current.rate(*simd, &problem.layout);
        let (accurate, exact) = (current.rating().is_accurate(), current.rating().is_exact());
        (current.evidence.size, current.evidence.exact) = (current.sizes[0], exact);
        Standing { accurate, exact, converging: true, settled: false }
    }

    /// Whether each residual is all but entirely due to rounding the coefficients.
    #[inline(always)]
    fn only_rounding_remains_at_each_point(&self, correction: f64) -> bool {
        // A residual below this may be the update's own error, which can cancel in the other table.
        let (simd, noise) = (self.simd, correction * power_of_two(-30));
        let mut remains = splat(simd, 0.0).simd_ne(0.0);
        for at in vector_starts::<S>(self.unrounded_residuals.len()) {
            let residual = load(simd, self.current.residuals, at).abs();
            remains |= residual.simd_gt(0.0) & residual.simd_lt(noise);
            let limit = residual * NEGLIGIBLE_RESIDUAL;
            remains |= load(simd, self.unrounded_residuals, at).abs().simd_gt(limit);
        }
        !remains.any_true()
    }

    /// The same for the root mean square of each order, which a chance zero cannot spoil.
    #[inline(always)]
    fn only_rounding_remains(&self) -> bool {
        let layout = &self.problem.layout;
        let mut negligible = true;
        for k in 0..layout.rows() {
            let unrounded = self.current.index_of(self.simd, layout, k, self.unrounded_residuals);
            negligible &= unrounded < self.current.indices[k] * NEGLIGIBLE_RESIDUAL;
        }
        negligible
    }
}
