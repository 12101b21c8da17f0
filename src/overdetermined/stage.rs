//! The three arithmetics of the simplex methods, and the order in which they are used.

use super::LeastNorm;
use super::basis::{Basis, Condition};
use super::system::System;
use crate::error::{Error, Result};
use crate::numeric::compensated::Pair;
use crate::numeric::memory::{collected, copied};
use crate::numeric::number::{Number, is_moderate};
use crate::numeric::scale::{Scale, largest_modulus, power_of_two};
use crate::numeric::wide::Wide;

pub type Paired = Pair<f64>;
pub type Precise = Wide<3>;

pub trait Arithmetic: Number {
    /// A sum this small beside its terms may be rounding error alone.
    const NOISE: f64;
    /// The size of the disturbance that breaks ties, so that no vertex is met twice. It is far above the noise.
    const NUDGE: f64;
    /// A column is dependent if the others give it this closely, whatever the caller's tolerance.
    const DEPENDENT: f64 = ROUNDED;
}

impl Arithmetic for f64 {
    const NOISE: f64 = power_of_two(-44);
    const NUDGE: f64 = power_of_two(-36);
    /// Doubtful columns are left to more digits.
    const DEPENDENT: f64 = power_of_two(-30);
}

impl Arithmetic for Paired {
    const NOISE: f64 = power_of_two(-90);
    const NUDGE: f64 = power_of_two(-70);
}

impl Arithmetic for Precise {
    const NOISE: f64 = power_of_two(-140);
    const NUDGE: f64 = power_of_two(-100);
}

/// An arithmetic that has the digits for a result.
pub trait Proving: Arithmetic {
    /// The nearest double to `self` over 2^`exponent`.
    fn unscaled(self, exponent: i64) -> f64;
}

impl Proving for Paired {
    fn unscaled(self, exponent: i64) -> f64 {
        Scale::new(-exponent).apply(self.rounded())
    }
}

impl Proving for Precise {
    fn unscaled(self, exponent: i64) -> f64 {
        self.scaled(-exponent).rounded()
    }
}

/// 512 eps: what the rounding of the caller's data may have left of a sum that should be 0.
pub const ROUNDED: f64 = power_of_two(-44);

/// An eighth of an eps: the most by which a result in pairs may be in doubt.
pub const NEGLIGIBLE: f64 = power_of_two(-56);

/// A number in [1, 2) that has no linear relation to those of other indices.
#[inline(always)]
pub fn scattered(index: usize) -> f64 {
    // Each round multiplies by 2^64 over the golden ratio, and folds the upper bits down.
    let stir = |bits: u64| (bits ^ bits >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    f64::from_bits(1.0_f64.to_bits() | stir(stir(stir(index as u64 + 1))) >> 12)
}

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

    /// Whether the rounding errors of pairs, and their nudges, are [`NEGLIGIBLE`] in this `proof`.
    fn is_sure(&self, proof: &Self::Proof<Paired>) -> bool;

    fn conclude<T: Proving>(&self, proof: Self::Proof<T>, progress: &Progress)
    -> Result<LeastNorm>;
}

/// Far more steps than either method has been seen to take.
pub fn step_limit(system: &System) -> usize {
    1000 + 200 * system.unknowns()
}

pub fn widened<T: Number>(values: &[f64]) -> Result<Vec<T>> {
    collected(values.iter().map(|&value| value.into()))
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
    // Residuals can be too small beside the data for doubles to see. As data they pose the same problem.
    let x = Basis::new(system, &progress.conditions)?.vertex(&values)?;
    let roughly = collected(system.residuals(&values, &x)?.iter().map(|r| r.rounded()))?;
    unless_lost(method.improve(progress, &roughly, step_limit(system)))?;
    method.improve(progress, &values, step_limit(system))
}

/// An arithmetic that took a rounding error for a pivot has no result, but another may have.
pub fn unless_lost<P>(outcome: Result<Option<P>>) -> Result<Option<P>> {
    if let Err(Error::IllConditioned) = outcome { Ok(None) } else { outcome }
}
