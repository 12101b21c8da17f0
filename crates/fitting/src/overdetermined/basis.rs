//! A vertex of a simplex method: as many conditions as there are unknowns, and the inverse of their matrix.

use super::arithmetic::Arithmetic;
use super::system::System;
use super::vectors::{add_multiple, greatest, length};
use crate::error::{Error, Result};
use numeric::lanes::in_pairs;
use numeric::memory::{collected, filled};
use numeric::number::Number;

#[derive(Clone, Copy, PartialEq)]
pub enum Condition {
    /// This unknown is 0.
    Unknown(usize),
    /// The residual of this equation is `sign` times the level h, which is one more unknown. Where there
    /// is no such unknown, the residual is 0 and the sign is 1.
    Equation { row: usize, sign: f64 },
}

impl Condition {
    pub fn row(self) -> Option<usize> {
        match self {
            Self::Unknown(_) => None,
            Self::Equation { row, .. } => Some(row),
        }
    }

    pub fn flipped(self) -> Self {
        match self {
            Self::Unknown(_) => self,
            Self::Equation { row, sign } => Self::Equation { row, sign: -sign },
        }
    }

    /// The equation `row`, with the sign of its `residual`.
    pub fn against<T: Number>(row: usize, residual: T) -> Self {
        Self::Equation { row, sign: if residual < T::zero() { -1.0 } else { 1.0 } }
    }
}

pub struct Basis<'a, T> {
    system: &'a System<'a>,
    pub conditions: Vec<Condition>,
    /// Direction k changes the left side of condition k by 1, and keeps the others.
    directions: Vec<T>,
    /// The largest term that an exchange has added to a direction.
    growth: f64,
}

impl<'a, T: Arithmetic> Basis<'a, T> {
    /// Gauss-Jordan elimination with partial pivoting. The conditions may change places.
    pub fn new(system: &'a System, conditions: &[Condition]) -> Result<Self> {
        let len = conditions.len();
        let mut directions = filled(T::zero(), len * len)?;
        directions.iter_mut().step_by(len + 1).for_each(|diagonal| *diagonal = 1.0.into());
        let unknowns = collected((0..len).map(Condition::Unknown))?;
        let mut basis = Self { system, conditions: unknowns, directions, growth: 1.0 };
        let is_wanted =
            collected(basis.conditions.iter().map(|unknown| conditions.contains(unknown)))?;
        for &equation in conditions.iter().filter(|condition| condition.row().is_some()) {
            let rates = basis.rates(equation)?;
            let places = (0..len).filter(|&k| basis.conditions[k].row().is_none() && !is_wanted[k]);
            let sizes = places.map(|k| (k, rates[k].abs()));
            let is_pivot = |&(k, _): &(usize, T)| basis.is_pivot(k, equation, rates[k]);
            // The test is costly, and the largest rate nearly always passes it.
            let best = greatest(sizes.clone()).filter(is_pivot);
            let (place, _) =
                best.or_else(|| greatest(sizes.filter(is_pivot))).ok_or(Error::IllConditioned)?;
            basis.exchange(place, equation, &rates);
        }
        Ok(basis)
    }

    pub fn direction(&self, k: usize) -> &[T] {
        &self.directions[k * self.conditions.len()..][..self.conditions.len()]
    }

    /// How the left side of `condition` changes along each direction.
    pub fn rates(&self, condition: Condition) -> Result<Vec<T>> {
        let len = self.conditions.len();
        let entries = |j: usize| self.directions[j..].iter().step_by(len);
        let (row, sign) = match condition {
            Condition::Unknown(j) => return Ok(collected(entries(j).copied())?),
            Condition::Equation { row, sign } => (row, sign),
        };
        let mut rates = filled(T::zero(), len)?;
        let factors = self.system.row(row).map(|a| sign * a).chain([1.0]).take(len);
        in_pairs!(
            |_| for (j, factor) in factors.enumerate().filter(|&(_, factor)| factor != 0.0) {
                for (rate, entry) in rates.iter_mut().zip(entries(j)) {
                    *rate = *rate + entry.times(factor);
                }
            }
        );
        Ok(rates)
    }

    /// Whether `rate`, that of `condition` along direction `k`, is more than rounding error.
    pub fn is_pivot(&self, k: usize, condition: Condition, rate: T) -> bool {
        let (of_x, of_level) = self.direction(k).split_at(self.system.unknowns());
        let row_size = condition.row().map_or(1.0, |row| self.system.row_size(row));
        rate.abs() > (length(of_x).times(row_size) + length(of_level)).times(T::NOISE)
    }

    /// Puts `condition`, which has these [`Self::rates`], in the place of another.
    pub fn exchange(&mut self, place: usize, condition: Condition, rates: &[T]) {
        let len = self.conditions.len();
        let (before, rest) = self.directions.split_at_mut(place * len);
        let (pivot, after) = rest.split_at_mut(len);
        let others = before.chunks_exact_mut(len).chain(after.chunks_exact_mut(len));
        in_pairs!(|_| {
            let reciprocal = T::from(1.0) / rates[place];
            for entry in &mut *pivot {
                *entry = *entry * reciprocal;
            }
            for (direction, &rate) in others.zip(rates[..place].iter().chain(&rates[place + 1..])) {
                add_multiple(direction, pivot, -rate);
            }
        });
        let largest = |vector: &[T]| vector.iter().fold(1.0, |most, x| x.rounded().abs().max(most));
        self.growth = self.growth.max(largest(pivot) * largest(rates));
        self.conditions[place] = condition;
    }

    /// A bound on how much the exchanges have magnified rounding errors.
    pub fn magnification(&self) -> f64 {
        self.conditions.len() as f64 * self.growth
    }

    /// The unknowns that meet the conditions, if the equations have these right-hand sides.
    pub fn vertex(&self, values: &[T]) -> Result<Vec<T>> {
        let mut x = filled(T::zero(), self.conditions.len())?;
        in_pairs!(|_| for (k, &condition) in self.conditions.iter().enumerate() {
            if let Condition::Equation { row, sign } = condition {
                add_multiple(&mut x, self.direction(k), values[row].times(sign));
            }
        });
        Ok(x)
    }

    /// Gives the equations in these `places` the other sign. Their multipliers must not be far above 0.
    pub fn flip(&mut self, places: &[usize]) -> Result<()> {
        if places.is_empty() {
            return Ok(());
        }
        // But for the signs of those rows, only the column of the level changes. So the inverse changes by rank one.
        let (len, one) = (self.conditions.len(), T::from(1.0));
        let mut sum = filled(T::zero(), len)?;
        places.iter().for_each(|&k| add_multiple(&mut sum, self.direction(k), one));
        let factor = one / (T::from(0.5) - sum[len - 1]);
        in_pairs!(|_| for direction in self.directions.chunks_exact_mut(len) {
            add_multiple(direction, &sum, factor * direction[len - 1]);
        });
        for &k in places {
            self.directions[k * len..][..len].iter_mut().for_each(|entry| *entry = -*entry);
            self.conditions[k] = self.conditions[k].flipped();
        }
        Ok(())
    }

    /// The places of the equations that pass a `test`.
    pub fn places(&self, test: impl Fn(usize) -> bool) -> Result<Vec<usize>> {
        let mut places = collected(0..self.conditions.len())?;
        places.retain(|&k| self.conditions[k].row().is_some() && test(k));
        Ok(places)
    }

    /// The place and the row of each equation among the conditions.
    pub fn equations(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        self.conditions.iter().enumerate().filter_map(|(k, condition)| Some((k, condition.row()?)))
    }
}
