//! The least largest modulus, by the exchange method of Barrodale and Phillips (1974).
//!
//! A reference is one more equation than the rank, with residuals of one modulus h. Its multipliers, which
//! are not negative and add up to 1, prove that no x does better than h. A step brings in the equation with
//! the largest residual, and drops a member whose multiplier then reaches 0.

use super::LeastNorm;
use super::arithmetic::{Arithmetic, NEGLIGIBLE, Paired, Precise, Proving, ROUNDED, tie_breaker};
use super::basis::{Basis, Condition};
use super::stage::{Method, Progress, optimise, step_limit, unless_lost, widened};
use super::start::{complete_reference, take_equations};
use super::system::System;
use super::vectors::{add_multiple, greatest, length};
use crate::error::{Error, Result};
use numeric::constants::PRECISION;
use numeric::lanes::PAIR_PRECISION;
use numeric::memory::{collected, copied, filled};
use numeric::number::{Number, is_moderate};

/// What TOL = 0 stands for in E02GCF's contract.
pub const DEFAULT_TOLERANCE: f64 = 10.0 * PRECISION;

pub fn solve(system: &System, excess: f64) -> Result<LeastNorm> {
    let (m, n) = (system.equations(), system.unknowns());
    let mut progress =
        Progress { conditions: collected((0..n).map(Condition::Unknown))?, iterations: 0 };
    let basis = take_equations(system, &mut progress, system.values)?;
    if progress.iterations < system.columns.rank
        || !complete_reference(system, &basis, &mut progress, system.values)?
    {
        let values = widened::<Precise>(system.values)?;
        let basis = take_equations(system, &mut progress, &values)?;
        if !complete_reference(system, &basis, &mut progress, &values)? {
            let zero = Precise::zero();
            let solution = system.solution(&basis.vertex(&values)?, &filled(zero, m)?, zero)?;
            return Ok(LeastNorm { rank: n, is_unique: true, iterations: n, ..solution });
        }
    }
    optimise(&Exchange { system, excess }, progress)
}

struct Exchange<'a> {
    system: &'a System<'a>,
    excess: f64,
}

/// The last reference. The last element of `x` is its level h.
struct Level<'a, T> {
    basis: Basis<'a, T>,
    x: Vec<T>,
    residuals: Vec<T>,
}

impl<'a> Method for Exchange<'a> {
    type Proof<T> = Level<'a, T>;

    fn system(&self) -> &System<'_> {
        self.system
    }

    fn improve<T: Arithmetic>(
        &self,
        progress: &mut Progress,
        values: &[T],
        steps: usize,
    ) -> Result<Option<Level<'a, T>>> {
        let (n, last) = (self.system.unknowns(), progress.iterations + steps);
        // When rounding errors stop the exchanges, a new inverse is rid of them.
        loop {
            let (first, mut basis) =
                (progress.iterations, Basis::<T>::new(self.system, &progress.conditions)?);
            // An earlier stage's nudges and rounding errors can have left multipliers just below 0.
            let allowed = NEGLIGIBLE.max(T::NUDGE);
            if deficit(&basis) > allowed {
                let least = T::from(-allowed / (n + 1) as f64);
                basis.flip(&basis.places(|k| basis.direction(k)[n] < least)?)?;
            }
            let nudged =
                |k| basis.direction(k)[n].at_least(T::zero()) + (T::NUDGE * tie_breaker(k)).into();
            let weights = collected((0..n + 1).map(nudged))?;
            let level = unless_lost(self.ascend(basis, weights, progress, values, last - first))?;
            if level.is_some() || progress.iterations == first || progress.iterations == last {
                return Ok(level);
            }
        }
    }

    fn is_sure(&self, Level { basis, x, .. }: &Level<Paired>) -> bool {
        let (n, size) = (self.system.unknowns(), length(x).high);
        let largest_row = self.system.columns.row_sizes.iter().fold(1.0, |a, &b| b.max(a));
        let error = (PAIR_PRECISION * basis.magnification()).max(Paired::NOISE);
        is_moderate(size)
            && deficit(basis) <= NEGLIGIBLE
            && error * size * largest_row <= NEGLIGIBLE * x[n].high
    }

    fn conclude<T: Proving>(&self, mut last: Level<T>, progress: &Progress) -> Result<LeastNorm> {
        let (n, noise) = (self.system.unknowns(), length(&last.x).times(T::NOISE));
        let level = if last.x[n] > noise { last.x[n] } else { T::zero() };
        for (row, residual) in last.residuals.iter_mut().enumerate() {
            if residual.abs() <= self.noise_in(row, noise) {
                *residual = T::zero();
            }
        }
        let mut multipliers = filled(0.0, last.residuals.len())?;
        for (k, &condition) in last.basis.conditions.iter().enumerate() {
            if let Condition::Equation { row, sign } = condition {
                multipliers[row] += sign * last.basis.direction(k)[n].rounded();
                last.residuals[row] = level.times(sign);
            }
        }
        let largest = last.residuals.iter().fold(level, |largest, r| largest.at_least(r.abs()));
        let stopped_early = self.excess > 0.0 && largest > level + level.times(NEGLIGIBLE) + noise;
        // Rounded up, to be a true bound.
        let excess = if stopped_early {
            ((largest - level) / level).rounded().next_up().min(self.excess)
        } else {
            0.0
        };
        let (rank, iterations) = (last.basis.equations().count() - 1, progress.iterations);
        let solution = self.system.solution(&last.x, &last.residuals, largest)?;
        let is_exact = largest == T::zero();
        let is_unique = rank == n && (is_exact || stopped_early || self.is_only_optimum(last)?);
        Ok(LeastNorm { multipliers, rank, is_unique, iterations, excess, ..solution })
    }
}

impl<'a> Exchange<'a> {
    /// `weights` stand for the multipliers, and are all above 0.
    fn ascend<T: Arithmetic>(
        &self,
        mut basis: Basis<'a, T>,
        mut weights: Vec<T>,
        progress: &mut Progress,
        values: &[T],
        steps: usize,
    ) -> Result<Option<Level<'a, T>>> {
        for step in 0..=steps {
            progress.conditions.copy_from_slice(&basis.conditions);
            let x = basis.vertex(values)?;
            let (residuals, level) = (self.system.residuals(values, &x)?, x[x.len() - 1]);
            // No value is much above the sum of the moduli of x and h.
            let noise = length(&x).times(T::NOISE);
            let beyond_noise = |row: usize| residuals[row].abs() - self.noise_in(row, noise);
            let (row, largest) = greatest((0..values.len()).map(|row| (row, beyond_noise(row))))
                .expect("an equation");
            if largest <= level + level.times(self.excess.max(T::NUDGE)) {
                return Ok(Some(Level { basis, x, residuals }));
            }
            let newcomer = Condition::against(row, residuals[row]);
            // A member can seem to exceed the level only by rounding errors.
            if step == steps || basis.conditions.contains(&newcomer) {
                break;
            }
            let spare = (largest - level) / (largest + level.abs()).times(2.0);
            admit(&mut basis, &mut weights, newcomer, spare)?;
            progress.iterations += 1;
        }
        Ok(None)
    }

    /// The rounding error of the residual in `row`, given that of an ordinary one.
    #[inline(always)]
    fn noise_in<T: Number>(&self, row: usize, noise: T) -> T {
        let size = self.system.row_size(row);
        if size > 2.0 { noise.times(size) } else { noise }
    }

    /// A member with no multiplier may be free to move. So reward it a little for moving, and see whether it does.
    fn is_only_optimum<T: Proving>(
        &self,
        Level { mut basis, x, residuals }: Level<T>,
    ) -> Result<bool> {
        let (system, n, size) = (self.system, self.system.unknowns(), length(&x));
        let margin = system.tolerance.min(ROUNDED);
        let idle = basis.places(|k| basis.direction(k)[n] <= margin.into())?;
        if idle.is_empty() {
            return Ok(true);
        }
        let least_move = |row: usize| system.size_of_terms(row, size).times(16.0 * ROUNDED);
        // Usually one of them can move alone.
        for (k, row) in basis.equations().filter(|(k, _)| idle.contains(k)) {
            let step = least_move(row);
            let step = collected(basis.direction(k).iter().map(|&p| p * step))?;
            let mut moved = copied(&residuals)?;
            system.add_product(-1.0, &step, &mut moved);
            let limit = x[n] + step[n] + size.times(T::NOISE);
            if moved.iter().all(|residual| residual.abs() <= limit) {
                return Ok(false);
            }
        }
        let weight = |k: usize| basis.direction(k)[n].at_least((margin * tie_breaker(k)).into());
        let (weights, members) = (collected((0..n + 1).map(weight))?, copied(&basis.conditions)?);
        basis.flip(&idle)?;
        let (method, values) = (Exchange { system, excess: 0.0 }, widened(system.values)?);
        let mut progress = Progress { conditions: copied(&members)?, iterations: 0 };
        let other = method.ascend(basis, weights, &mut progress, &values, step_limit(system));
        Ok(unless_lost(other)?.is_some_and(|other| {
            let stays =
                |row: usize| (other.residuals[row] - residuals[row]).abs() <= least_move(row);
            members.iter().filter_map(|member| member.row()).all(stays)
        }))
    }
}

/// How far the multipliers are below 0, in all. Twice this part of the level is not proved.
fn deficit<T: Arithmetic>(basis: &Basis<T>) -> f64 {
    let level = basis.conditions.len() - 1;
    basis.equations().map(|(k, _)| (-basis.direction(k)[level].rounded()).max(0.0)).sum()
}

/// Puts `newcomer` in the place of a member whose weight falls to 0 as its own grows.
///
/// The first such member may have a tiny rate, which as a pivot would ruin the inverse. So members change sign and
/// stay, while their rates add up to at most `spare`; up to there, the level still rises.
fn admit<T: Arithmetic>(
    basis: &mut Basis<T>,
    weights: &mut [T],
    newcomer: Condition,
    mut spare: T,
) -> Result<()> {
    let rates = basis.rates(newcomer)?;
    let falling = basis.places(|k| rates[k] > T::zero())?;
    let mut shares = collected(falling.iter().map(|&k| (k, weights[k] / rates[k])))?;
    shares.sort_unstable_by_key(|(_, share)| share.rounded().to_bits());
    let leaving = shares.iter().position(|&(k, _)| {
        spare = spare - rates[k];
        spare < T::zero() && basis.is_pivot(k, newcomer, rates[k])
    });
    let leaving = leaving.ok_or(Error::IllConditioned)?;
    let (place, share) = shares[leaving];
    add_multiple(weights, &rates, -share);
    weights[place] = share;
    let scale = T::from(1.0) / length(weights);
    weights.iter_mut().for_each(|weight| *weight = weight.abs() * scale);
    basis.exchange(place, newcomer, &rates);
    basis.flip(&collected(shares[..leaving].iter().map(|&(k, _)| k))?)
}
