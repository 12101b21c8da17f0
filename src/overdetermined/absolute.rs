//! The least sum of moduli, by the method of Barrodale and Roberts (1973).
//!
//! A step releases one condition, and moves along its direction for as long as the sum falls. The equation
//! whose residual vanishes there takes the place of that condition.

use super::LeastNorm;
use super::basis::{Basis, Condition};
use super::stage::{
    Arithmetic, Method, Precise, Progress, ROUNDED, optimise, scattered, step_limit,
};
use super::system::{System, greatest, length};
use crate::error::Result;
use crate::numeric::memory::{collected, copied, filled};
use crate::numeric::number::Number;
use crate::numeric::scale::power_of_two;
use std::cmp::Ordering;

/// eps^(2/3), which TOLER = 0 stands for in E02GAF's contract.
pub const DEFAULT_TOLERANCE: f64 = 2.31e-11;

pub fn solve(system: &System) -> Result<LeastNorm> {
    let values = collected(system.values.iter().map(|&value| Precise::from(value)))?;
    let conditions = collected((0..system.unknowns()).map(Condition::Unknown))?;
    let mut progress = Progress { conditions, iterations: 0 };
    let mut method = Descent { system, weights: filled(1.0, system.equations())? };
    let Optimum { x, multipliers } = optimise(&method, system, &mut progress, &values)?;

    let mut residuals = system.residuals(&values, &x)?;
    let sizes = collected((0..values.len()).map(|i| system.size_of_terms(i, length(&x))))?;
    let is_within =
        |residuals: &[Precise], i: usize, part: f64| residuals[i].abs() <= sizes[i].times(part);
    for i in 0..values.len() {
        if is_within(&residuals, i, Precise::NOISE) {
            residuals[i] = Precise::zero();
        }
    }
    let rows = || progress.conditions.iter().filter_map(|condition| condition.row());
    let (rank, iterations) = (rows().count(), progress.iterations);
    let mut is_unique = rank == system.unknowns();
    let margin = system.tolerance.clamp(ROUNDED, 0.25);
    if is_unique && rows().any(|row| multipliers[row].abs() >= 1.0 - margin) {
        // The sum may be level along an edge, unless other zero residuals close that edge. If they do, x stays
        // best when every zero residual counts for a little less.
        let mut zeros = (0..values.len()).filter(|&i| is_within(&residuals, i, ROUNDED));
        zeros.clone().for_each(|i| method.weights[i] = 1.0 - margin);
        let other = method.improve(&mut progress, &values, step_limit(system))?;
        let moved = system.residuals(&values, other.as_ref().map_or(&x, |other| &other.x))?;
        is_unique = other.is_some() && zeros.all(|i| is_within(&moved, i, 16.0 * ROUNDED));
    }
    let solution = system.solution(&x, &residuals, length(&residuals))?;
    Ok(LeastNorm { multipliers, rank, is_unique, iterations, ..solution })
}

struct Descent<'a> {
    system: &'a System<'a>,
    weights: Vec<f64>,
}

struct Optimum<T> {
    x: Vec<T>,
    multipliers: Vec<f64>,
}

/// Where a residual changes sign along a direction.
#[derive(Clone, Copy)]
struct Crossing<T> {
    row: usize,
    distance: T,
    /// What the slope of the sum gains there.
    gain: T,
}

impl Method for Descent<'_> {
    type Proof<T> = Optimum<T>;

    fn improve<T: Arithmetic>(
        &self,
        progress: &mut Progress,
        values: &[T],
        mut steps: usize,
    ) -> Result<Option<Optimum<T>>> {
        let mut walk = Walk::new(self, &progress.conditions, values)?;
        loop {
            let slopes = walk.slopes()?;
            let Some(place) = walk.steepest(&slopes) else {
                let mut multipliers = walk.signs;
                walk.basis.equations().for_each(|(k, row)| multipliers[row] = -slopes[k].rounded());
                return Ok(Some(Optimum { x: walk.basis.vertex(values)?, multipliers }));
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
}

struct Walk<'a, T> {
    system: &'a System<'a>,
    weights: &'a [f64],
    basis: Basis<'a, T>,
    residuals: Vec<T>,
    /// Each weight, with the sign of its residual; 0 for an equation among the conditions.
    signs: Vec<f64>,
    /// The sum of the rows, each times its sign.
    gradient: Vec<T>,
    is_dependent: Vec<bool>,
    rates: Vec<T>,
    crossings: Vec<Crossing<T>>,
}

impl<'a, T: Arithmetic> Walk<'a, T> {
    fn new(method: &'a Descent, conditions: &[Condition], values: &[T]) -> Result<Self> {
        let (system, m, n) = (method.system, values.len(), conditions.len());
        let (basis, values) = (Basis::new(system, conditions)?, nudged(system, values)?);
        let mut walk = Self {
            system,
            weights: &method.weights,
            residuals: system.residuals(&values, &basis.vertex(&values)?)?,
            basis,
            signs: copied(&method.weights)?,
            gradient: filled(T::zero(), n)?,
            is_dependent: filled(false, n)?,
            rates: filled(T::zero(), m)?,
            crossings: filled(Crossing { row: 0, distance: T::zero(), gain: T::zero() }, m)?,
        };
        walk.basis.equations().for_each(|(_, row)| walk.signs[row] = 0.0);
        for row in 0..m {
            let weight = std::mem::take(&mut walk.signs[row]);
            walk.set_sign(row, if walk.residuals[row] < T::zero() { -weight } else { weight });
        }
        Ok(walk)
    }

    fn set_sign(&mut self, row: usize, sign: f64) {
        let change = T::difference(sign, std::mem::replace(&mut self.signs[row], sign));
        self.gradient
            .iter_mut()
            .zip(self.system.row(row))
            .for_each(|(sum, a)| *sum = *sum + change.times(a));
    }

    /// How fast the other equations' sum falls along each direction.
    fn slopes(&self) -> Result<Vec<T>> {
        let slope = |k| {
            self.gradient
                .iter()
                .zip(self.basis.direction(k))
                .fold(T::zero(), |sum, (&g, &p)| sum + g * p)
        };
        collected((0..self.gradient.len()).map(slope))
    }

    /// The place of the condition to release. All unknowns go first, steepest in the caller's units.
    fn steepest(&self, slopes: &[T]) -> Option<usize> {
        let unknowns =
            self.basis.conditions.iter().enumerate().filter_map(
                |(k, &condition)| match condition {
                    Condition::Unknown(j) if !self.is_dependent[j] => Some((
                        k,
                        slopes[k]
                            .abs()
                            .times(power_of_two(self.system.exponents[j].clamp(-1022, 1023))),
                    )),
                    _ => None,
                },
            );
        let falls =
            self.basis.equations().map(|(k, row)| (k, slopes[k].abs() - self.weights[row].into()));
        let falls = falls.filter(|&(_, fall)| fall > T::NUDGE.into());
        greatest(unknowns).or_else(|| greatest(falls)).map(|(place, _)| place)
    }

    /// Takes one step. `false` if no residual changes along the direction.
    fn release(&mut self, place: usize, slope: T) -> Result<bool> {
        let (released, side) =
            (self.basis.conditions[place], if slope < T::zero() { -1.0 } else { 1.0 });
        self.find_crossings(place, side);
        let cost = released.row().map_or(0.0, |row| self.weights[row]);
        let Some(Crossing { row, distance, .. }) =
            turning_point(&mut self.crossings, slope.abs() - cost.into())
        else {
            if let Condition::Unknown(j) = released {
                self.is_dependent[j] = true;
            }
            return Ok(false);
        };
        let equation = Condition::Equation { row, sign: 1.0 };
        self.basis.exchange(place, equation, &self.basis.rates(equation)?);
        self.set_sign(row, 0.0);
        for i in 0..self.signs.len() {
            self.residuals[i] = self.residuals[i] - distance * self.rates[i];
            if self.residuals[i].times(self.signs[i]) < T::zero() {
                self.set_sign(i, -self.signs[i]);
            }
        }
        if let Some(row) = released.row() {
            self.residuals[row] = distance.times(-side);
            self.set_sign(row, -side * cost);
        }
        Ok(true)
    }

    fn find_crossings(&mut self, place: usize, side: f64) {
        let direction = self.basis.direction(place);
        self.rates.fill(T::zero());
        self.system.add_product(direction.iter().map(|p| p.times(side)), &mut self.rates);
        self.crossings.clear();
        let length = length(direction);
        for (row, &rate) in self.rates.iter().enumerate() {
            let gain = rate.times(2.0 * self.signs[row]);
            let is_pivot = || match self.basis.conditions[place] {
                Condition::Unknown(j) => self.system.is_independent(row, j, rate, length),
                _ => rate.abs() > length.times(T::NOISE * self.system.row_sizes[row]),
            };
            if gain > T::zero() && is_pivot() {
                self.crossings.push(Crossing {
                    row,
                    distance: T::zero().at_least(self.residuals[row] / rate),
                    gain,
                });
            }
        }
    }
}

/// The values, each raised by its own small amount, so that no more residuals vanish together than must.
fn nudged<T: Arithmetic>(system: &System, values: &[T]) -> Result<Vec<T>> {
    // The median stands for the size of x, whatever outliers there are.
    let mut ratios = collected(
        values.iter().zip(&system.row_sizes).map(|(value, size)| value.rounded().abs() / size),
    )?;
    ratios.retain(|&ratio| ratio > 0.0 && ratio.is_finite());
    let middle = ratios.len() / 2;
    let typical = if ratios.is_empty() {
        1.0
    } else {
        *ratios.select_nth_unstable_by(middle, f64::total_cmp).1
    };
    collected(values.iter().enumerate().map(|(i, &value)| {
        value
            + (value.abs() + T::from(typical).times(system.row_sizes[i]))
                .times(T::NUDGE * scattered(i))
    }))
}

/// The nearest crossing by which the gains add up to `fall`: a weighted median, found by halving.
fn turning_point<T: Number>(mut crossings: &mut [Crossing<T>], mut fall: T) -> Option<Crossing<T>> {
    while crossings.len() > 1 {
        let half = crossings.len() / 2;
        crossings.select_nth_unstable_by(half, |a, b| {
            a.distance.partial_cmp(&b.distance).unwrap_or(Ordering::Equal)
        });
        let (near, far) = crossings.split_at_mut(half);
        let gain = near.iter().fold(T::zero(), |sum, crossing| sum + crossing.gain);
        (crossings, fall) = if gain >= fall { (near, fall) } else { (far, fall - gain) };
    }
    crossings.first().copied()
}
