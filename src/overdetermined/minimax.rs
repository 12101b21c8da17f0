//! The least largest modulus, by the exchange method of Barrodale and Phillips (1974).
//!
//! A reference is one more equation than the rank, with residuals of one modulus h. Its multipliers, which
//! are not negative and add up to 1, prove that no x does better than h. A step brings in the equation with
//! the largest residual, and drops the member whose multiplier then reaches 0 first.

use super::LeastNorm;
use super::basis::{Basis, Condition};
use super::stage::{
    Arithmetic, Method, Precise, Progress, ROUNDED, optimise, scattered, step_limit,
};
use super::system::{System, dot, greatest, length};
use crate::constants::PRECISION;
use crate::error::{Error, Result};
use crate::numeric::memory::{collected, copied, followed_by};
use crate::numeric::number::Number;

/// What TOL = 0 stands for in E02GCF's contract.
pub const DEFAULT_TOLERANCE: f64 = 10.0 * PRECISION;

pub fn solve(system: &System, excess: f64) -> Result<LeastNorm> {
    let (m, n) = (system.equations(), system.unknowns());
    let values = collected(system.values.iter().map(|&value| Precise::from(value)))?;
    let mut progress =
        Progress { conditions: collected((0..n).map(Condition::Unknown))?, iterations: 0 };
    take_equations(system, &mut progress, system.values)?;
    let residuals = take_equations(system, &mut progress, &values)?;
    let rank = progress.iterations;
    let unused =
        (0..m).filter(|&i| !progress.conditions.iter().any(|taken| taken.row() == Some(i)));
    let Some((row, _)) = greatest(unused.map(|i| (i, residuals[i].abs()))) else {
        let x = Basis::new(system, &progress.conditions)?.vertex(&values)?;
        let solution = system.solution(
            &x,
            &collected(values.iter().map(|_| Precise::zero()))?,
            Precise::zero(),
        )?;
        return Ok(LeastNorm { rank, is_unique: true, iterations: rank, ..solution });
    };
    complete_reference(system, &mut progress, row, residuals[row])?;

    let method = Exchange { system, excess };
    let Level { basis, x, mut residuals, largest } =
        optimise(&method, system, &mut progress, &values)?;
    let (level, noise) = (x[n].at_least(Precise::zero()), method.noise(&x));
    residuals
        .iter_mut()
        .filter(|residual| residual.abs() <= noise)
        .for_each(|residual| *residual = Precise::zero());
    let stopped_early = largest > level + noise;
    let mut solution =
        system.solution(&x, &residuals, if largest > noise { largest } else { Precise::zero() })?;
    for (k, &condition) in basis.conditions.iter().enumerate() {
        if let Condition::Equation { row, sign } = condition {
            solution.multipliers[row] += sign * basis.direction(k)[n].rounded();
        }
    }
    // Rounded up, to be a true bound.
    let excess = if stopped_early {
        ((largest - level) / level).rounded().next_up().min(excess)
    } else {
        0.0
    };
    let is_unique = rank == n && (stopped_early || is_only_optimum(&basis, system, &values, &x)?);
    Ok(LeastNorm { rank, is_unique, iterations: progress.iterations, excess, ..solution })
}

/// Solves one more equation exactly, that with the largest residual, for as long as one is independent.
/// Returns the residuals.
fn take_equations<T: Arithmetic>(
    system: &System,
    progress: &mut Progress,
    values: &[T],
) -> Result<Vec<T>> {
    let mut basis = Basis::new(system, &progress.conditions)?;
    loop {
        let residuals = system.residuals(values, &basis.vertex(values)?)?;
        let mut free = collected((0..system.unknowns()).map(|k| (k, length(basis.direction(k)))))?;
        free.retain(|&(k, _)| basis.conditions[k].row().is_none());
        let mut best: Option<(usize, usize)> = None;
        for row in 0..values.len() {
            if best.is_none_or(|(_, best)| residuals[row].abs() > residuals[best].abs()) {
                // An unknown that is still 0 has never left its own place.
                let pivots = free.iter().filter_map(|&(k, length)| {
                    let rate = dot(system.row(row), basis.direction(k));
                    system.is_independent(row, k, rate, length).then(|| (k, rate.abs()))
                });
                best = greatest(pivots).map(|(place, _)| (place, row)).or(best);
            }
        }
        let Some((place, row)) = best else { return Ok(residuals) };
        let equation = Condition::Equation { row, sign: 1.0 };
        basis.exchange(place, equation, &basis.rates(equation)?);
        progress.conditions.copy_from_slice(&basis.conditions);
        progress.iterations += 1;
    }
}

/// Adds the equation `row`, and gives the others the signs of their multipliers.
fn complete_reference(
    system: &System,
    progress: &mut Progress,
    row: usize,
    residual: Precise,
) -> Result<()> {
    let newcomer =
        Condition::Equation { row, sign: if residual < Precise::zero() { -1.0 } else { 1.0 } };
    let basis = Basis::<Precise>::new(system, &progress.conditions)?;
    let rates = basis.rates(newcomer)?;
    progress.conditions =
        followed_by(flipped(&basis, |k| rates[k] > Precise::zero())?, &[newcomer])?;
    progress.iterations += 1;
    Ok(())
}

/// The conditions, with the other sign for the equations in some places.
fn flipped<T>(basis: &Basis<T>, is_flipped: impl Fn(usize) -> bool) -> Result<Vec<Condition>> {
    collected(basis.conditions.iter().enumerate().map(|(k, &condition)| match condition {
        Condition::Equation { row, sign } if is_flipped(k) => {
            Condition::Equation { row, sign: -sign }
        }
        _ => condition,
    }))
}

/// A member with no multiplier may be free to move. So reward it a little for moving, and see whether it does.
fn is_only_optimum(
    basis: &Basis<Precise>,
    system: &System,
    values: &[Precise],
    x: &[Precise],
) -> Result<bool> {
    let (n, margin) = (system.unknowns(), system.tolerance.min(ROUNDED));
    let is_idle = |k: usize| basis.direction(k)[n] <= margin.into();
    if !(0..=n).any(is_idle) {
        return Ok(true);
    }
    let conditions = flipped(basis, is_idle)?;
    let tilted = Basis::new(system, &conditions)?;
    let weights = collected(tilted.conditions.iter().map(|condition| {
        let k =
            conditions.iter().position(|other| other == condition).expect("the same conditions");
        basis.direction(k)[n].at_least((margin * scattered(k)).into())
    }))?;
    let (method, mut progress) =
        (Exchange { system, excess: 0.0 }, Progress { conditions, iterations: 0 });
    let Some(other) = method.ascend(tilted, weights, &mut progress, values, step_limit(system))?
    else {
        return Ok(false);
    };
    let change = collected(other.x.iter().zip(x).map(|(&other, &x)| other - x))?;
    Ok(basis.equations().all(|(_, row)| {
        dot(system.row(row), &change).abs()
            <= system.size_of_terms(row, length(x)).times(16.0 * ROUNDED)
    }))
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
    largest: T,
}

impl<'a> Method for Exchange<'a> {
    type Proof<T> = Level<'a, T>;

    fn improve<T: Arithmetic>(
        &self,
        progress: &mut Progress,
        values: &[T],
        steps: usize,
    ) -> Result<Option<Level<'a, T>>> {
        let (n, mut basis) =
            (self.system.unknowns(), Basis::<T>::new(self.system, &progress.conditions)?);
        // An earlier stage's nudges and rounding errors can have left a multiplier just below 0.
        let is_negative = |k: usize| basis.direction(k)[n] < (-T::NUDGE).into();
        if basis.equations().any(|(k, _)| is_negative(k)) {
            basis = Basis::new(self.system, &flipped(&basis, is_negative)?)?;
        }
        let nudged =
            |k: usize| basis.direction(k)[n].at_least(T::zero()) + (T::NUDGE * scattered(k)).into();
        let weights = collected((0..n + 1).map(nudged))?;
        self.ascend(basis, weights, progress, values, steps)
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
            progress.conditions = copied(&basis.conditions)?;
            let x = basis.vertex(values)?;
            let (residuals, level) = (self.system.residuals(values, &x)?, x[x.len() - 1]);
            let (row, largest) =
                greatest(residuals.iter().map(|r| r.abs()).enumerate()).expect("an equation");
            if largest <= level + self.noise(&x).at_least(level.times(self.excess)) {
                return Ok(Some(Level { basis, x, residuals, largest }));
            }
            let newcomer = Condition::Equation {
                row,
                sign: if residuals[row] < T::zero() { -1.0 } else { 1.0 },
            };
            // A member can seem to exceed the level only by rounding errors.
            if step == steps || basis.conditions.contains(&newcomer) {
                break;
            }
            let rates = basis.rates(newcomer)?;
            let pivots = basis
                .equations()
                .filter(|&(k, _)| rates[k] > T::zero() && basis.is_pivot(k, newcomer, rates[k]));
            let (place, _) = greatest(pivots.map(|(k, _)| (k, -weights[k] / rates[k])))
                .ok_or(Error::IllConditioned)?;
            let share = weights[place] / rates[place];
            weights
                .iter_mut()
                .zip(&rates)
                .for_each(|(weight, &rate)| *weight = (*weight - share * rate).at_least(T::zero()));
            weights[place] = share;
            basis.exchange(place, newcomer, &rates);
            progress.iterations += 1;
        }
        Ok(None)
    }

    /// The rounding error of a residual. No value is much above the sum of the moduli of x and h.
    fn noise<T: Arithmetic>(&self, x: &[T]) -> T {
        length(x).times(T::NOISE)
    }
}
