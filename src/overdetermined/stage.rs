//! The two arithmetics of the simplex methods, and the order in which they are used.

use super::basis::{Basis, Condition};
use super::system::System;
use crate::error::{Error, Result};
use crate::numeric::memory::{collected, copied};
use crate::numeric::number::Number;
use crate::numeric::scale::power_of_two;
use crate::numeric::wide::Wide;

pub type Precise = Wide<3>;

pub trait Arithmetic: Number {
    /// A sum this small beside its terms may be rounding error alone.
    const NOISE: f64;
    /// The size of the disturbance that breaks ties, so that no vertex is met twice. It is far above the noise.
    const NUDGE: f64;
    /// A column is dependent if the others give it this closely, whatever the caller's tolerance.
    const DEPENDENT: f64;
}

impl Arithmetic for f64 {
    const NOISE: f64 = power_of_two(-44);
    const NUDGE: f64 = power_of_two(-36);
    /// Doubtful columns are left to wide numbers.
    const DEPENDENT: f64 = power_of_two(-30);
}

impl Arithmetic for Precise {
    const NOISE: f64 = power_of_two(-140);
    const NUDGE: f64 = power_of_two(-100);
    const DEPENDENT: f64 = ROUNDED;
}

/// 512 eps: what the rounding of the caller's data may have left of a sum that should be 0.
pub const ROUNDED: f64 = power_of_two(-44);

/// A number in [1, 2) that has no linear relation to those of other indices.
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

    /// Improves `progress`, for the right-hand sides `values`, by at most so many steps. `None` if that is too few.
    fn improve<T: Arithmetic>(
        &self,
        progress: &mut Progress,
        values: &[T],
        steps: usize,
    ) -> Result<Option<Self::Proof<T>>>;
}

/// Far more steps than either method has been seen to take.
pub fn step_limit(system: &System) -> usize {
    1000 + 200 * system.unknowns()
}

/// Finds the best vertex, with as much of the work as possible in doubles.
pub fn optimise<M: Method>(
    method: &M,
    system: &System,
    progress: &mut Progress,
    values: &[Precise],
) -> Result<M::Proof<Precise>> {
    const FEW: usize = 2;
    let mut roughly = collected(values.iter().map(|value| value.rounded()))?;
    for steps in [FEW, step_limit(system)] {
        let before = copied(&progress.conditions)?;
        if let Err(Error::OutOfMemory) = method.improve(progress, &roughly, step_limit(system)) {
            return Err(Error::OutOfMemory);
        }
        match method.improve(progress, values, steps) {
            Ok(Some(proof)) => return Ok(proof),
            Ok(None) => {}
            // Doubles took a rounding error for a pivot.
            Err(Error::IllConditioned) => {
                progress.conditions = before;
                break;
            }
            Err(error) => return Err(error),
        }
        // Residuals can be too small beside the data for doubles to see. As data they pose the same problem.
        let x = Basis::new(system, &progress.conditions)?.vertex(values)?;
        roughly =
            collected(system.residuals(values, &x)?.iter().map(|residual| residual.rounded()))?;
    }
    method.improve(progress, values, step_limit(system))?.ok_or(Error::IllConditioned)
}
