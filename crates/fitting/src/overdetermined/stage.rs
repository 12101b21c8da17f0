//! The order in which a simplex method uses the three arithmetics.

use super::LeastNorm;
use super::arithmetic::{Arithmetic, Paired, Precise, Proving};
use super::basis::{Basis, Condition};
use super::system::System;
use crate::error::{Error, Result};
use numeric::memory::{collected, copied};
use numeric::number::{Number, is_moderate};
use numeric::scale::largest_modulus;

/// A vertex, and the work that it took.
pub struct Progress {
    pub conditions: Vec<Condition>,
    pub iterations: usize,
}

pub trait Method {
    /// What it knows of the best vertex.
    type Proof<T>;

    fn system(&self) -> &System<'_>;

    /// Improves `progress`, for the right-hand sides `values`, by at most so many steps. `None` if that is too few.
    fn improve<T: Arithmetic>(
        &self,
        progress: &mut Progress,
        values: &[T],
        steps: usize,
    ) -> Result<Option<Self::Proof<T>>>;

    /// Whether the rounding errors of pairs, and their nudges, are negligible in this `proof`.
    fn is_sure(&self, proof: &Self::Proof<Paired>) -> bool;

    fn conclude<T: Proving>(&self, proof: Self::Proof<T>, progress: &Progress)
    -> Result<LeastNorm>;
}

/// Far more steps than either method has been seen to take.
pub fn step_limit(system: &System) -> usize {
    1000 + 200 * system.unknowns()
}

pub fn widened<T: Number>(values: &[f64]) -> Result<Vec<T>> {
    Ok(collected(values.iter().map(|&value| value.into()))?)
}

/// Finds the best vertex, with as much of the work as possible in doubles, and then in pairs.
pub fn optimise<M: Method>(method: &M, mut progress: Progress) -> Result<LeastNorm> {
    let (system, start) = (method.system(), copied(&progress.conditions)?);
    unless_lost(method.improve(&mut progress, system.values, step_limit(system)))?;
    if is_moderate(largest_modulus(system.values))
        && let Some(proof) = unless_lost(finish::<M, Paired>(method, &mut progress))?
        && method.is_sure(&proof)
    {
        return method.conclude(proof, &progress);
    }
    let mut proof = unless_lost(finish::<M, Precise>(method, &mut progress))?;
    if proof.is_none() {
        progress.conditions = start;
        proof = method.improve(&mut progress, &widened(system.values)?, step_limit(system))?;
    }
    method.conclude(proof.ok_or(Error::IllConditioned)?, &progress)
}

/// Goes on from a vertex that a rougher arithmetic found.
fn finish<M: Method, T: Proving>(
    method: &M,
    progress: &mut Progress,
) -> Result<Option<M::Proof<T>>> {
    const FEW: usize = 2;
    let (system, values) = (method.system(), widened::<T>(method.system().values)?);
    if let Some(proof) = method.improve(progress, &values, FEW)? {
        return Ok(Some(proof));
    }
    // Residuals can be too small beside the data for doubles to see. So give doubles the residuals in place of the
    // data, which shifts x but has the same best vertex.
    let x = Basis::new(system, &progress.conditions)?.vertex(&values)?;
    let roughly = collected(system.residuals(&values, &x)?.iter().map(|r| r.rounded()))?;
    unless_lost(method.improve(progress, &roughly, step_limit(system)))?;
    method.improve(progress, &values, step_limit(system))
}

/// An arithmetic that took a rounding error for a pivot has no result, but another may have.
pub fn unless_lost<P>(outcome: Result<Option<P>>) -> Result<Option<P>> {
    if let Err(Error::IllConditioned) = outcome { Ok(None) } else { outcome }
}
