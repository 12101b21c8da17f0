//! A vertex of a simplex method: as many conditions as there are unknowns, and the inverse of their matrix.

use super::stage::Arithmetic;
use super::system::{System, dot, greatest, length};
use crate::error::{Error, Result};
use crate::numeric::memory::{collected, filled};
use crate::numeric::number::Number;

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

    /// The left side's product with `vector`.
    fn times<T: Number>(self, system: &System, vector: &[T]) -> T {
        match self {
            Self::Unknown(j) => vector[j],
            Self::Equation { row, sign } => {
                dot(system.row(row).map(|a| sign * a).chain([1.0]), vector)
            }
        }
    }
}

pub struct Basis<'a, T> {
    system: &'a System<'a>,
    pub conditions: Vec<Condition>,
    /// Direction k changes the left side of condition k by 1, and keeps the others.
    directions: Vec<T>,
}

impl<'a, T: Arithmetic> Basis<'a, T> {
    /// Gauss-Jordan elimination with partial pivoting. The conditions may change places.
    pub fn new(system: &'a System, conditions: &[Condition]) -> Result<Self> {
        let len = conditions.len();
        let mut directions = filled(T::zero(), len * len)?;
        directions.iter_mut().step_by(len + 1).for_each(|diagonal| *diagonal = 1.0.into());
        let mut basis =
            Self { system, conditions: collected((0..len).map(Condition::Unknown))?, directions };
        let is_wanted =
            collected(basis.conditions.iter().map(|unknown| conditions.contains(unknown)))?;
        for &equation in conditions.iter().filter(|condition| condition.row().is_some()) {
            let rates = basis.rates(equation)?;
            let places = (0..len).filter(|&k| basis.conditions[k].row().is_none() && !is_wanted[k]);
            let pivots = places.filter(|&k| basis.is_pivot(k, equation, rates[k]));
            let (place, _) =
                greatest(pivots.map(|k| (k, rates[k].abs()))).ok_or(Error::IllConditioned)?;
            basis.exchange(place, equation, &rates);
        }
        Ok(basis)
    }

    pub fn direction(&self, k: usize) -> &[T] {
        &self.directions[k * self.conditions.len()..][..self.conditions.len()]
    }

    /// How the left side of `condition` changes along each direction.
    pub fn rates(&self, condition: Condition) -> Result<Vec<T>> {
        collected(
            (0..self.conditions.len()).map(|k| condition.times(self.system, self.direction(k))),
        )
    }

    /// Whether `rate`, that of `condition` along direction `k`, is more than rounding error.
    pub fn is_pivot(&self, k: usize, condition: Condition, rate: T) -> bool {
        let (of_x, of_level) = self.direction(k).split_at(self.system.unknowns());
        let row_size = condition.row().map_or(1.0, |row| self.system.row_sizes[row]);
        rate.abs() > (length(of_x).times(row_size) + length(of_level)).times(T::NOISE)
    }

    /// Puts `condition`, which has these [`Self::rates`], in the place of another.
    pub fn exchange(&mut self, place: usize, condition: Condition, rates: &[T]) {
        let (len, reciprocal) = (self.conditions.len(), T::from(1.0) / rates[place]);
        let (before, rest) = self.directions.split_at_mut(place * len);
        let (pivot, after) = rest.split_at_mut(len);
        pivot.iter_mut().for_each(|entry| *entry = *entry * reciprocal);
        let others = before.chunks_exact_mut(len).chain(after.chunks_exact_mut(len));
        for (direction, &rate) in others.zip(rates[..place].iter().chain(&rates[place + 1..])) {
            direction
                .iter_mut()
                .zip(&*pivot)
                .for_each(|(entry, &term)| *entry = *entry - rate * term);
        }
        self.conditions[place] = condition;
    }

    /// The unknowns that meet the conditions, if the equations have these right-hand sides.
    pub fn vertex(&self, values: &[T]) -> Result<Vec<T>> {
        let mut x = filled(T::zero(), self.conditions.len())?;
        for (k, &condition) in self.conditions.iter().enumerate() {
            if let Condition::Equation { row, sign } = condition {
                let value = values[row].times(sign);
                x.iter_mut().zip(self.direction(k)).for_each(|(x, &p)| *x = *x + value * p);
            }
        }
        Ok(x)
    }

    /// The place and the row of each equation among the conditions.
    pub fn equations(&self) -> impl Iterator<Item = (usize, usize)> {
        self.conditions.iter().enumerate().filter_map(|(k, condition)| Some((k, condition.row()?)))
    }
}
