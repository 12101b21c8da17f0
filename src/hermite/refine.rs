//! Iterative refinement: when it stops, and which polynomial it returns.

use super::candidate::{ACCURATE, Candidate};
use super::iterate::Iterate;
use super::layout::{Layout, index_count};
use super::problem::Problem;
use super::shape::{Any, Shape, Small, Wide};
use super::{Conditions, Outcome, Refinement};
use crate::chebyshev::transform::Transform;
use crate::error::Result;
use crate::numeric::memory::{Arena, with_arena};
use crate::numeric::scale::Scale;
use crate::numeric::simd::{lanes, level_for_reducing};
use fearless_simd::{Simd, dispatch};

/// The most steps that may be spent on polishing, over and above the counted iterations.
const POLISHING_STEPS: usize = 6;
/// Past this, iterations only stir rounding errors. A limit of HUGE(0) must not mean hours of that.
const MOST_ITERATIONS_RUN: usize = 1000;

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
    /// False if some result overflowed, and is an infinity or NaN.
    pub finite: bool,
}

/// Interpolates finite values.
pub fn refine(
    conditions: &Conditions,
    limits: Refinement,
    results: &mut Results,
) -> Result<Summary> {
    let transform = Transform::of(conditions.values.len())?;
    let rows = results.indices.len();
    with_arena(index_count(conditions.points.len(), rows) + rows, |indices| {
        let job = Job { conditions, limits, transform: &transform, indices, results };
        dispatch!(level_for_reducing(conditions.points.len()), simd => job.choose_shape(simd))
    })?
}

struct Job<'a, 'r> {
    conditions: &'a Conditions<'a>,
    limits: Refinement,
    transform: &'a Transform,
    indices: Arena<'a, usize>,
    results: &'a mut Results<'r>,
}

impl Job<'_, '_> {
    #[inline(always)]
    fn choose_shape<S: Simd>(self, simd: S) -> Result<Summary> {
        match (self.results.indices.len(), self.conditions.points.len()) {
            (1, ..=8) => self.run::<S, Small<1, 8>>(simd),
            (2, ..=4) if const { lanes::<S>() <= 4 } => self.run::<S, Small<2, 4>>(simd),
            (1, _) => self.run::<S, Wide<1>>(simd),
            (2, _) => self.run::<S, Wide<2>>(simd),
            _ => self.run::<S, Any>(simd),
        }
    }

    #[inline(always)]
    fn run<S: Simd, Z: Shape>(self, simd: S) -> Result<Summary> {
        let Self { conditions, limits, transform, mut indices, results } = self;
        let layout = Layout::<Z>::new::<S>(conditions.orders, results.indices.len(), &mut indices);
        let tables = Problem::<Z>::TABLES + Iterate::<S, Z>::TABLES + Candidate::<Z>::TABLES;
        with_arena(
            tables.saturating_mul(layout.table_len()),
            #[inline(always)]
            |arena| {
                // Rebound, so that both can lend for the same short time.
                let (mut arena, mut indices) = (arena, indices);
                let problem = Problem::new(simd, conditions, layout, &mut arena);
                let mut best = Candidate::new::<S>(&problem.layout, &mut arena);
                let mut iterate = Iterate::new(simd, problem, transform, &mut arena, &mut indices);
                let (iterations, outcome) = iterate_until_done(&mut iterate, &mut best, limits)?;
                let finite = restore(&iterate.problem, &best, results);
                Ok(Summary { iterations, outcome, finite })
            },
        )?
    }
}

#[inline(always)]
fn iterate_until_done<'a, S: Simd, Z: Shape>(
    iterate: &mut Iterate<'a, S, Z>,
    best: &mut Candidate<'a, Z>,
    limits: Refinement,
) -> Result<(usize, Outcome)> {
    iterate.start()?;
    best.copy_from(&iterate.current);
    let (mut iterations, mut last_iteration) = (1, limits.max_iterations.max(1));
    let (mut current_is_best, mut polishing_steps) = (true, POLISHING_STEPS);

    while !iterate.current.is_exact() {
        let accurate = iterate.current.is_accurate();
        if accurate {
            last_iteration = last_iteration.min(limits.extra_iterations.saturating_add(iterations));
        }
        if iterate.settled || iterations == MOST_ITERATIONS_RUN {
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
        let polished = stepped && polishing && iterate.converging;
        if polished && !iterate.current.is_accurate() {
            iterate.set_aside_negligible_terms();
        }
        if polished && iterate.current.is_accurate() {
            polishing_steps -= 1;
        } else if iterations == last_iteration {
            break;
        } else if !stepped {
            return Ok((iterations, Outcome::Diverged));
        } else {
            iterations += 1;
            current_is_best = iterate.current.improves_on(best);
        }
        if current_is_best {
            best.copy_from(&iterate.current);
        }
    }
    let outcome = if best.is_accurate() { Outcome::Accurate } else { Outcome::IterationLimit };
    Ok((iterations, outcome))
}

/// Returns whether all results are finite.
#[inline(always)]
fn restore<Z: Shape>(problem: &Problem<Z>, best: &Candidate<Z>, results: &mut Results) -> bool {
    let (scale, mut finite) = (Scale::new(problem.exponent), true);
    for (result, &coefficient) in results.coefficients.iter_mut().zip(&*best.series) {
        *result = scale.apply(coefficient);
        finite &= result.is_finite();
    }
    for (result, &index) in results.indices.iter_mut().zip(&*best.indices) {
        *result = index / ACCURATE;
        finite &= result.is_finite();
    }
    problem.restore_residuals(&best.residuals, results.residuals) & finite
}
