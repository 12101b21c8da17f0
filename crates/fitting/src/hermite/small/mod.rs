//! The arithmetic under `refine` for a few conditions, each in a vector lane of its own.
//!
//! `problem` puts them there, in the `order` in which they will be met. `newton` tabulates its basis once, after
//! which a solve is a sum of multiples of `column`s. `chebyshev` finds residuals, and `iterate` takes turns of the two.
//!
//! The variable is s = 2t, and a derivative is kept as a Taylor coefficient. A point's conditions are side by side, so
//! to multiply a polynomial by s is to multiply each lane by its s and add the lane before.

mod chebyshev;
mod column;
mod iterate;
mod newton;
mod order;
mod problem;

use super::refine::refine;
use super::trust::least_separation;
use super::{Attempt, Conditions, Refinement, Results};
use column::LANES;
use fearless_simd::Simd;
use fearless_simd_macros::simd;
use iterate::Iterate;
use newton::NewtonBasis;
use numeric::lanes::fused_level;
use problem::Problem;

const MOST_CONDITIONS: usize = 4 * LANES;
/// Values, and five derivatives.
const MOST_ROWS: usize = 6;

/// Refines the polynomial through finite values, and writes the best one. Declines, and writes nothing, if the
/// problem is too large or extreme, or if the result is in doubt.
#[inline]
pub fn attempt(
    conditions: &Conditions,
    limits: Refinement,
    results: &mut Results,
) -> Option<Attempt> {
    if conditions.values.len() > MOST_CONDITIONS || results.indices.len() > MOST_ROWS {
        return None;
    }
    #[cfg(target_arch = "x86_64")]
    if let Some(simd) = numeric::simd::level().as_avx512() {
        return choose_length(simd, conditions, limits, results);
    }
    choose_length(fused_level()?, conditions, limits, results)
}

#[inline(always)]
fn choose_length<S: Simd>(
    simd: S,
    conditions: &Conditions,
    limits: Refinement,
    results: &mut Results,
) -> Option<Attempt> {
    match conditions.values.len().div_ceil(LANES) {
        1 => run::<S, 1>(simd, conditions, limits, results),
        2 => run::<S, 2>(simd, conditions, limits, results),
        3 => run::<S, 3>(simd, conditions, limits, results),
        _ => run::<S, 4>(simd, conditions, limits, results),
    }
}

/// `V` vectors hold the conditions.
#[simd]
#[inline(never)]
fn run<S: Simd, const V: usize>(
    simd: S,
    conditions: &Conditions,
    limits: Refinement,
    results: &mut Results,
) -> Option<Attempt> {
    let mut problem = Problem::<S, V>::empty(simd, conditions, results.indices.len());
    if !problem.fill(simd, conditions) {
        return None;
    }
    let mut newton = NewtonBasis::empty(simd);
    if newton.tabulate_values(simd, &problem) < least_separation(problem.rows) {
        return None;
    }
    newton.tabulate_coefficients(simd, &problem);
    let mut iterate = Iterate::new(simd, &problem, &newton);
    let ending = refine(&mut iterate, limits).ok()?;
    let best = &iterate.best;
    let trusted = best.rating(problem.rows).is_accurate() && best.evidence.is_convincing();
    if !(trusted || ending.is_cut_short(limits)) {
        return None;
    }
    problem.restore(&best.series, &best.residuals, &best.indices, results);
    Some(Attempt { ending, trusted })
}

#[cfg(test)]
mod tests;
