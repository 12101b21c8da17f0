//! The least sum of moduli, by the method of Barrodale and Roberts (1973).

use super::LeastNorm;
use super::arithmetic::{Arithmetic, NEGLIGIBLE, Paired, Proving, ROUNDED};
use super::basis::Condition;
use super::stage::{Method, Progress, optimise, step_limit, widened};
use super::system::System;
use super::vectors::length;
use super::walk::Walk;
use crate::error::Result;
use numeric::lanes::{PAIR_PRECISION, in_pairs};
use numeric::memory::{collected, copied, filled};
use numeric::number::is_moderate;

/// eps^(2/3), which TOLER = 0 stands for in E02GAF's contract.
pub const DEFAULT_TOLERANCE: f64 = 2.31e-11;

pub fn solve(system: &System) -> Result<LeastNorm> {
    let conditions = collected((0..system.unknowns()).map(Condition::Unknown))?;
    let method = Descent { system, weights: filled(1.0, system.equations())? };
    optimise(&method, Progress { conditions, iterations: 0 })
}

struct Descent<'a> {
    system: &'a System<'a>,
    weights: Vec<f64>,
}

struct Optimum<T> {
    x: Vec<T>,
    residuals: Vec<T>,
    multipliers: Vec<f64>,
    /// In pairs, a bound on the error of x, as a part of the sum of its moduli.
    uncertainty: f64,
}

impl Method for Descent<'_> {
    type Proof<T> = Optimum<T>;

    fn system(&self) -> &System<'_> {
        self.system
    }

    fn improve<T: Arithmetic>(
        &self,
        progress: &mut Progress,
        values: &[T],
        mut steps: usize,
    ) -> Result<Option<Optimum<T>>> {
        let mut walk = Walk::new(self.system, &self.weights, &progress.conditions, values)?;
        loop {
            let slopes = walk.slopes()?;
            let Some(place) = walk.steepest(&slopes) else {
                let (x, mut multipliers) = (walk.basis.vertex(values)?, walk.signs);
                let mut residuals = self.system.residuals(values, &x)?;
                for (k, row) in walk.basis.equations() {
                    (multipliers[row], residuals[row]) = (-slopes[k].rounded(), T::zero());
                }
                // The inverse magnifies its own errors once more in x.
                let uncertainty = PAIR_PRECISION * walk.basis.magnification().powi(2);
                return Ok(Some(Optimum { x, residuals, multipliers, uncertainty }));
            };
            if steps == 0 {
                return Ok(None);
            }
            if walk.release(place, slopes[place])? {
                progress.conditions.copy_from_slice(&walk.basis.conditions);
                (progress.iterations, steps) = (progress.iterations + 1, steps - 1);
            } else if walk.basis.conditions[place].row().is_some() {
                // The sum cannot fall for ever, so the slope was a rounding error.
                return Ok(None);
            }
        }
    }

    fn is_sure(
        &self,
        Optimum { x, residuals, multipliers, uncertainty }: &Optimum<Paired>,
    ) -> bool {
        let (length, mut norm, mut terms, mut gap) = (length(x).high, 0.0, 0.0, 0.0);
        for (i, (residual, multiplier)) in residuals.iter().zip(multipliers).enumerate() {
            norm += residual.high.abs();
            terms += self.system.size_of_terms(i, length);
            // A nudge can give a tiny residual the wrong sign.
            gap += residual.high.abs() - residual.high * multiplier;
        }
        // Every row adds to the error of a multiplier.
        let rows: f64 = self.system.columns.row_sizes.iter().sum();
        is_moderate(length)
            && uncertainty * rows <= NEGLIGIBLE
            && gap + uncertainty.max(Paired::NOISE) * terms <= NEGLIGIBLE * norm
    }

    fn conclude<T: Proving>(&self, proof: Optimum<T>, progress: &Progress) -> Result<LeastNorm> {
        let (system, Optimum { x, mut residuals, multipliers, .. }) = (self.system, proof);
        let size = length(&x);
        in_pairs!(|_| for (i, residual) in residuals.iter_mut().enumerate() {
            if residual.abs() <= system.size_of_terms(i, size).times(T::NOISE) {
                *residual = T::zero();
            }
        });
        let rows = || progress.conditions.iter().filter_map(|condition| condition.row());
        let (rank, margin) = (rows().count(), system.tolerance.clamp(ROUNDED, 0.25));
        let is_unique = rank == system.unknowns()
            && (rows().all(|row| multipliers[row].abs() < 1.0 - margin)
                || self.is_held(&progress.conditions, &residuals, size, margin)?);
        let solution = system.solution(&x, &residuals, length(&residuals))?;
        Ok(LeastNorm { multipliers, rank, is_unique, iterations: progress.iterations, ..solution })
    }
}

impl Descent<'_> {
    /// The sum may be level along an edge, unless other zero residuals close that edge. If they do, x stays best
    /// when every zero residual counts for a little less. The moduli of x add up to `size`.
    fn is_held<T: Proving>(
        &self,
        conditions: &[Condition],
        residuals: &[T],
        size: T,
        margin: f64,
    ) -> Result<bool> {
        let system = self.system;
        let is_within = |residuals: &[T], i: usize, part: f64| {
            residuals[i].abs() <= system.size_of_terms(i, size).times(part)
        };
        let mut zeros = (0..residuals.len()).filter(|&i| is_within(residuals, i, ROUNDED));
        let mut lighter = Descent { system, weights: copied(&self.weights)? };
        zeros.clone().for_each(|i| lighter.weights[i] = 1.0 - margin);
        let mut progress = Progress { conditions: copied(conditions)?, iterations: 0 };
        let other = lighter.improve(&mut progress, &widened(system.values)?, step_limit(system))?;
        Ok(other.is_some_and(|other| zeros.all(|i| is_within(&other.residuals, i, 16.0 * ROUNDED))))
    }
}
