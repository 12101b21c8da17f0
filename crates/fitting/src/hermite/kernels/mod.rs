//! The tuned arithmetic under `refine` for any problem, in doubles and pairs of doubles.
//!
//! `problem` holds the data, scaled to order one and arranged by `layout` and `shape`. `iterate` improves the
//! polynomial by turns of `residuals` and `solve`, and keeps the best `candidate`. `solve` is built on
//! `differences` and `search`.

mod candidate;
mod differences;
mod iterate;
mod layout;
mod problem;
mod residuals;
mod search;
mod separation;
mod shape;
mod solve;

use super::refine::refine;
use super::{Attempt, Conditions, Refinement, Results};
use crate::chebyshev::transform::Transform;
use crate::error::Result;
use fearless_simd::{Simd, dispatch};
use iterate::Iterate;
use layout::{Layout, index_count};
use numeric::memory::{Arena, with_arena};
use numeric::simd::level_for_reducing;
use problem::Problem;
use shape::{Any, Rows, Shape};

/// Refines the polynomial through finite values, and writes the best one.
pub fn attempt(
    conditions: &Conditions,
    limits: Refinement,
    results: &mut Results,
) -> Result<Attempt> {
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
    fn choose_shape<S: Simd>(self, simd: S) -> Result<Attempt> {
        match self.results.indices.len() {
            1 => self.run::<S, Rows<1>>(simd),
            2 => self.run::<S, Rows<2>>(simd),
            _ => self.run::<S, Any>(simd),
        }
    }

    #[inline(always)]
    fn run<S: Simd, Z: Shape>(self, simd: S) -> Result<Attempt> {
        let Self { conditions, limits, transform, mut indices, results } = self;
        let layout = Layout::<Z>::new::<S>(conditions.orders, results.indices.len(), &mut indices);
        with_arena(
            (Problem::<Z>::TABLES + Iterate::<S, Z>::TABLES).saturating_mul(layout.table_len()),
            #[inline(always)]
            |arena| {
                // Rebound, so that both can lend for the same short time.
                let (mut arena, mut indices) = (arena, indices);
                let problem = Problem::new(simd, conditions, layout, &mut arena);
                let mut iterate = Iterate::new(simd, problem, transform, &mut arena, &mut indices);
                let ending = refine(&mut iterate, limits)?;
                let Iterate { problem, best, .. } = &iterate;
                let trusted = best.restore(problem, results)
                    && best.rating().is_accurate()
                    && best.evidence.is_convincing()
                    && !separation::has_tight_cluster(simd, problem);
                Ok(Attempt { ending, trusted })
            },
        )?
    }
}
