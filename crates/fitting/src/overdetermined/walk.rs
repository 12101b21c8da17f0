//! The steps of the L1 method.
//!
//! A step releases one condition, and moves along its direction for as long as the sum falls. The equation
//! whose residual vanishes there takes the place of that condition.

use super::arithmetic::{Arithmetic, tie_breaker};
use super::basis::{Basis, Condition};
use super::system::System;
use super::vectors::{add_multiple, dot, greatest, length};
use crate::error::Result;
use numeric::lanes::in_pairs;
use numeric::memory::{collected, copied, filled};
use numeric::number::Number;
use numeric::scale::power_of_two;
use std::cmp::Ordering;

/// Where a residual changes sign along a direction.
#[derive(Clone, Copy)]
struct Crossing<T> {
    row: usize,
    distance: T,
    /// What the slope of the sum gains there.
    gain: T,
}

pub struct Walk<'a, T> {
    system: &'a System<'a>,
    weights: &'a [f64],
    pub basis: Basis<'a, T>,
    residuals: Vec<T>,
    /// Each weight, with the sign of its residual; 0 for an equation among the conditions.
    pub signs: Vec<f64>,
    /// The sum of the rows, each times its sign.
    gradient: Vec<T>,
    is_dependent: Vec<bool>,
    rates: Vec<T>,
    crossings: Vec<Crossing<T>>,
    /// Room for the indices of some rows.
    rows: Vec<usize>,
    last_distance: Option<T>,
}

impl<'a, T: Arithmetic> Walk<'a, T> {
    pub fn new(
        system: &'a System,
        weights: &'a [f64],
        conditions: &[Condition],
        values: &[T],
    ) -> Result<Self> {
        let (m, basis) = (values.len(), Basis::new(system, conditions)?);
        let values = nudged(system, values)?;
        let residuals = system.residuals(&values, &basis.vertex(&values)?)?;
        let mut signs = copied(weights)?;
        signs.iter_mut().zip(&residuals).for_each(|(sign, r)| *sign *= side_of(*r));
        basis.equations().for_each(|(_, row)| signs[row] = 0.0);
        Ok(Self {
            system,
            weights,
            basis,
            residuals,
            gradient: system.weighted_rows(&signs)?,
            signs,
            is_dependent: filled(false, conditions.len())?,
            rates: filled(T::zero(), m)?,
            crossings: filled(Crossing { row: 0, distance: T::zero(), gain: T::zero() }, m)?,
            rows: filled(0, m)?,
            last_distance: None,
        })
    }

    fn set_sign(&mut self, row: usize, sign: f64) {
        let change = T::difference(sign, std::mem::replace(&mut self.signs[row], sign));
        for (sum, a) in self.gradient.iter_mut().zip(self.system.row(row)) {
            *sum = *sum + change.times(a);
        }
    }

    /// How fast the other equations' sum falls along each direction.
    pub fn slopes(&self) -> Result<Vec<T>> {
        let mut slopes = copied(&self.gradient)?;
        in_pairs!(|_| for (k, slope) in slopes.iter_mut().enumerate() {
            *slope = dot(&self.gradient, self.basis.direction(k));
        });
        Ok(slopes)
    }

    /// The place of the condition to release. All unknowns go first, steepest in the caller's units.
    pub fn steepest(&self, slopes: &[T]) -> Option<usize> {
        let unit = |j: usize| power_of_two(self.system.columns.exponents[j].clamp(-1022, 1023));
        let unknowns = (0..slopes.len()).filter_map(|k| match self.basis.conditions[k] {
            Condition::Unknown(j) if !self.is_dependent[j] => {
                Some((k, slopes[k].abs().times(unit(j))))
            }
            _ => None,
        });
        let falls =
            self.basis.equations().map(|(k, row)| (k, slopes[k].abs() - self.weights[row].into()));
        let falls = falls.filter(|&(_, fall)| fall > T::NUDGE.into());
        greatest(unknowns).or_else(|| greatest(falls)).map(|(place, _)| place)
    }

    /// Takes one step. `false` if no residual changes along the direction.
    pub fn release(&mut self, place: usize, slope: T) -> Result<bool> {
        let (released, side) = (self.basis.conditions[place], side_of(slope));
        self.rates.fill(T::zero());
        self.system.add_product(side, self.basis.direction(place), &mut self.rates);
        let cost = released.row().map_or(0.0, |row| self.weights[row]);
        let fall = slope.abs() - cost.into();
        // Few residuals change sign in a step, and one step is much like the last.
        let reaches = [4.0, 64.0].map(|steps| self.last_distance.map(|last| last.times(steps)));
        if !reaches.iter().any(|&reach| reach.is_some() && self.find_crossings(place, reach) > fall)
        {
            self.find_crossings(place, None);
        }
        let Some(Crossing { row, distance, .. }) = turning_point(&mut self.crossings, fall) else {
            if let Condition::Unknown(j) = released {
                self.is_dependent[j] = true;
            }
            return Ok(false);
        };
        let equation = Condition::Equation { row, sign: 1.0 };
        self.basis.exchange(place, equation, &self.basis.rates(equation)?);
        self.set_sign(row, 0.0);
        self.advance(distance);
        if let Some(row) = released.row() {
            self.residuals[row] = distance.times(-side);
            self.set_sign(row, -side * cost);
        }
        Ok(true)
    }

    fn advance(&mut self, distance: T) {
        self.last_distance = Some(distance);
        let (residuals, signs) = (&mut self.residuals[..], &self.signs[..]);
        let count = in_pairs!(|_| {
            add_multiple(residuals, &self.rates, -distance);
            list(&mut self.rows, |i| residuals[i].times(signs[i]) < T::zero())
        });
        for k in 0..count {
            self.set_sign(self.rows[k], -self.signs[self.rows[k]]);
        }
    }

    /// Lists the crossings, or those within `reach`. Returns the sum of their gains.
    fn find_crossings(&mut self, place: usize, reach: Option<T>) -> T {
        let (system, rates, residuals, signs) =
            (self.system, &self.rates[..], &self.residuals[..], &self.signs[..]);
        let count = in_pairs!(|_| match reach {
            Some(reach) => list(&mut self.rows, |i| {
                (reach * rates[i] - residuals[i]).times(signs[i]) > T::zero()
            }),
            None => list(&mut self.rows, |i| rates[i].times(signs[i]) > T::zero()),
        });
        let (length, mut total) = (length(self.basis.direction(place)), T::zero());
        let is_independent = match self.basis.conditions[place] {
            Condition::Unknown(j) => Some(system.independence(j, length)),
            Condition::Equation { .. } => None,
        };
        self.crossings.clear();
        for &row in &self.rows[..count] {
            let (rate, gain) = (rates[row], rates[row].times(2.0 * signs[row]));
            if gain > length.times(2.0 * T::NOISE * system.row_size(row))
                && is_independent.as_ref().is_none_or(|test| test(row, rate))
            {
                let distance = T::zero().at_least(residuals[row] / rate);
                self.crossings.push(Crossing { row, distance, gain });
                total = total + gain;
            }
        }
        total
    }
}

#[inline(always)]
fn side_of<T: Number>(x: T) -> f64 {
    std::hint::select_unpredictable(x < T::zero(), -1.0, 1.0)
}

/// Writes the indices below the length of `chosen` that `are_wanted` at its start, and returns their number. It
/// has no branch to mispredict.
#[inline(always)]
fn list(chosen: &mut [usize], are_wanted: impl Fn(usize) -> bool) -> usize {
    let mut count = 0;
    for i in 0..chosen.len() {
        chosen[count] = i;
        count += usize::from(are_wanted(i));
    }
    count
}

/// The values, each raised by its own small amount, so that no more residuals vanish together than must.
fn nudged<T: Arithmetic>(system: &System, values: &[T]) -> Result<Vec<T>> {
    /// A sample of about so many rows will do.
    const SAMPLE: usize = 15;
    // The median stands for the size of x, whatever outliers there are.
    let sizes = &system.columns.row_sizes;
    let mut ratios = collected(values.iter().zip(sizes).map(|(b, size)| b.rounded().abs() / size))?;
    ratios.retain(|&ratio| ratio > 0.0 && ratio.is_finite());
    let mut sample = collected(ratios.iter().step_by((ratios.len() / SAMPLE).max(1)).copied())?;
    sample.sort_unstable_by_key(|ratio| ratio.to_bits());
    let typical = T::from(sample.get(sample.len() / 2).copied().unwrap_or(1.0));
    let mut nudged = copied(values)?;
    in_pairs!(|_| for (i, (value, &size)) in nudged.iter_mut().zip(sizes).enumerate() {
        *value = *value + (value.abs() + typical.times(size)).times(T::NUDGE * tie_breaker(i));
    });
    Ok(nudged)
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
