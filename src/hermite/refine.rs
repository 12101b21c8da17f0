//! Iterative refinement: when it stops, and which polynomial it returns.

use super::candidate::{ACCURATE, Candidate};
use super::iterate::Iterate;
use super::layout::Layout;
use super::problem::Problem;
use super::{Conditions, Outcome, Refinement};
use crate::chebyshev::transform::Transform;
use crate::error::Result;
use crate::numeric::memory::{Arena, with_arena};
use crate::numeric::scale::Scale;
use crate::numeric::simd::level;
use fearless_simd::{Simd, dispatch};

/// The most steps that may be spent on polishing, over and above the counted iterations.
const POLISHING_STEPS: usize = 6;

/// Where [`refine`] puts its results, in the caller's order and units.
pub struct Results<'a> {
    pub coefficients: &'a mut [f64],
    /// For each order, the performance index over 8 eps.
    pub indices: &'a mut [f64],
    pub residuals: &'a mut [f64],
}

#[derive(Clone, Copy, Debug)]
pub struct Summary {
    pub iterations: usize,
    pub outcome: Outcome,
}

/// Interpolates finite values. What overflows is left as an infinity or NaN in `results`.
pub fn refine(
    conditions: &Conditions,
    limits: Refinement,
    results: &mut Results,
) -> Result<Summary> {
    let transform = Transform::of(conditions.values.len())?;
    let rows = results.indices.len();
    with_arena(
        Layout::arena_len(conditions.points.len(), rows) + rows,
        |indices| dispatch!(level(), simd => run(simd, conditions, limits, &transform, indices, results)),
    )?
}

#[inline(always)]
fn run<S: Simd>(
    simd: S,
    conditions: &Conditions,
    limits: Refinement,
    transform: &Transform,
    mut indices: Arena<usize>,
    results: &mut Results,
) -> Result<Summary> {
    let layout = Layout::new::<S>(conditions.orders, results.indices.len(), &mut indices);
    let tables = Problem::TABLES + Iterate::<S>::TABLES + Candidate::TABLES;
    with_arena(
        tables.saturating_mul(layout.table_len()),
        #[inline(always)]
        |arena| {
            // Rebound, so that both can lend for as short a time as `problem` lives.
            let (mut arena, mut indices) = (arena, indices);
            let problem = Problem::new(simd, conditions, layout, &mut arena);
            let mut iterate = Iterate::new(simd, &problem, transform, &mut arena, &mut indices);
            let mut best = Candidate::new::<S>(&problem.layout, &mut arena);
            let summary = iterate_until_done(&mut iterate, &mut best, limits)?;
            restore(&problem, &best, results);
            Ok(summary)
        },
    )?
}

#[inline(always)]
fn iterate_until_done<'a, S: Simd>(
    iterate: &mut Iterate<'a, S>,
    best: &mut Candidate<'a>,
    limits: Refinement,
) -> Result<Summary> {
    iterate.start()?;
    best.copy_from(&iterate.current);
    let (mut iterations, mut last_iteration) = (1, limits.max_iterations.max(1));
    let (mut current_is_best, mut polishing_steps) = (true, POLISHING_STEPS);

    while !iterate.current.is_exact() {
        let accurate = iterate.current.is_accurate();
        if accurate {
            last_iteration = last_iteration.min(limits.extra_iterations.saturating_add(iterations));
        }
        if iterate.settled {
            iterations = last_iteration;
            break;
        }
        // Small residuals do not prove that the coefficients are right, and the ranking looks at
        // residuals alone. So an accurate polynomial is polished within its own iteration, lest
        // it outrank a better one by the luck of its rounding errors.
        let polishing = accurate && current_is_best && iterate.converging && polishing_steps > 0;
        if !polishing && iterations == last_iteration {
            break;
        }
        let stepped = iterate.step()?;
        if stepped && polishing && iterate.converging && iterate.current.is_accurate() {
            polishing_steps -= 1;
        } else if iterations == last_iteration {
            break;
        } else if !stepped {
            return Ok(Summary { iterations, outcome: Outcome::Diverged });
        } else {
            iterations += 1;
            current_is_best = iterate.current.improves_on(best);
        }
        if current_is_best {
            best.copy_from(&iterate.current);
        }
    }
    let outcome = if best.is_accurate() { Outcome::Accurate } else { Outcome::IterationLimit };
    Ok(Summary { iterations, outcome })
}

#[inline(always)]
fn restore(problem: &Problem, best: &Candidate, results: &mut Results) {
    let scale = Scale::new(problem.exponent);
    for (result, &coefficient) in results.coefficients.iter_mut().zip(&*best.series) {
        *result = scale.apply(coefficient);
    }
    for (result, &index) in results.indices.iter_mut().zip(&*best.indices) {
        *result = index / ACCURATE;
    }
    problem.restore_residuals(best.residuals, results.residuals);
}
