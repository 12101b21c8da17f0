//! The first reference of the exchange method.

use super::arithmetic::Arithmetic;
use super::basis::{Basis, Condition};
use super::stage::Progress;
use super::system::System;
use super::vectors::{greatest, length};
use crate::error::Result;
use numeric::memory::{collected, filled, followed_by};

/// A smaller pivot than this part of the largest would make the reference ill-conditioned.
const LEAST_PIVOT: f64 = 0.9;

/// Solves one more equation exactly, one with a large residual, for as long as one is independent.
pub fn take_equations<'a, T: Arithmetic>(
    system: &'a System,
    progress: &mut Progress,
    values: &[T],
) -> Result<Basis<'a, T>> {
    let mut basis = Basis::new(system, &progress.conditions)?;
    // An unknown that is still 0 has never left its own place.
    let mut free = collected(0..system.unknowns())?;
    free.retain(|&place| basis.conditions[place].row().is_none());
    let mut residuals = system.residuals(values, &basis.vertex(values)?)?;
    let mut pivots = filled(T::zero(), values.len())?;
    while !free.is_empty() {
        let (worst, _) = greatest(residuals.iter().map(|r| r.abs()).enumerate()).expect("a row");
        let rates = basis.rates(Condition::Equation { row: worst, sign: 1.0 })?;
        let (index, _) = greatest(free.iter().map(|&k| rates[k].abs()).enumerate()).expect("one");
        let place = free.remove(index);
        pivots.fill(T::zero());
        system.add_product(1.0, basis.direction(place), &mut pivots);
        let is_independent = system.independence(place, length(basis.direction(place)));
        let rows = (0..values.len()).filter(|&row| is_independent(row, pivots[row]));
        let Some((_, largest)) = greatest(rows.map(|row| (row, pivots[row].abs()))) else {
            continue;
        };
        let least = largest.times(LEAST_PIVOT);
        let rows = (0..values.len()).filter(|&row| pivots[row].abs() >= least);
        let rows = rows.filter(|&row| is_independent(row, pivots[row]));
        let Some((row, _)) = greatest(rows.map(|row| (row, residuals[row].abs()))) else {
            continue;
        };
        let (equation, distance) =
            (Condition::Equation { row, sign: 1.0 }, residuals[row] / pivots[row]);
        residuals.iter_mut().zip(&pivots).for_each(|(r, &pivot)| *r = *r - distance * pivot);
        basis.exchange(place, equation, &basis.rates(equation)?);
        progress.conditions.copy_from_slice(&basis.conditions);
        progress.iterations += 1;
    }
    Ok(basis)
}

/// Adds the equation with the largest residual, and gives the others the signs of their multipliers. Returns
/// whether there was one left.
pub fn complete_reference<T: Arithmetic>(
    system: &System,
    basis: &Basis<T>,
    progress: &mut Progress,
    values: &[T],
) -> Result<bool> {
    let residuals = system.residuals(values, &basis.vertex(values)?)?;
    let mut is_taken = filled(false, values.len())?;
    basis.equations().for_each(|(_, row)| is_taken[row] = true);
    let unused = (0..values.len()).filter(|&row| !is_taken[row]);
    let Some((row, _)) = greatest(unused.map(|row| (row, residuals[row].abs()))) else {
        return Ok(false);
    };
    let newcomer = Condition::against(row, residuals[row]);
    let rates = basis.rates(newcomer)?;
    let members = basis.conditions.iter().zip(&rates);
    let signed = members.map(|(&one, &rate)| if rate > T::zero() { one.flipped() } else { one });
    progress.conditions = followed_by(collected(signed)?, &[newcomer])?;
    progress.iterations += 1;
    Ok(true)
}
