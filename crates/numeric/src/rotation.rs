//! Givens rotations, which fold weighted equations into a triangular system one at a time.
//! They stay accurate when the weights differ by many orders of magnitude.

use super::scale::power_of_two;
use std::slice::from_mut;

/// sqrt(a^2 + b^2), several times faster than `hypot`.
#[inline]
pub fn length(a: f64, b: f64) -> f64 {
    let square = a * a + b * b;
    if (power_of_two(-900)..f64::MAX).contains(&square) {
        return square.sqrt();
    }
    let scale = power_of_two(if square < 1.0 { 600 } else { -600 });
    ((a * scale).powi(2) + (b * scale).powi(2)).sqrt() / scale
}

/// The Euclidean length.
pub fn norm(vector: &[f64]) -> f64 {
    let squares: f64 = vector.iter().map(|x| x * x).sum();
    if squares.is_normal() { squares.sqrt() } else { vector.iter().copied().fold(0.0, length) }
}

/// Rotates two equations so that `row[0]` is folded into `pivot_row[0]`. Each `rhs` goes with its
/// row.
#[inline]
pub fn eliminate(pivot_row: &mut [f64], pivot_rhs: &mut f64, row: &mut [f64], rhs: &mut f64) {
    eliminate_with_sides(pivot_row, from_mut(pivot_rhs), row, from_mut(rhs));
}

/// The same for any number of right-hand sides.
#[inline(always)]
pub fn eliminate_with_sides(
    pivot_row: &mut [f64],
    pivot_rhs: &mut [f64],
    row: &mut [f64],
    rhs: &mut [f64],
) {
    if row[0] == 0.0 {
        return;
    }
    let pivot = length(pivot_row[0], row[0]);
    let (cos, sin) = (pivot_row[0] / pivot, row[0] / pivot);
    pivot_row[0] = pivot;
    rotate(cos, sin, &mut pivot_row[1..], &mut row[1..]);
    rotate(cos, sin, pivot_rhs, rhs);
}

#[inline(always)]
fn rotate(cos: f64, sin: f64, kept: &mut [f64], other: &mut [f64]) {
    for (kept, other) in kept.iter_mut().zip(other) {
        (*kept, *other) = (cos * *kept + sin * *other, cos * *other - sin * *kept);
    }
}

/// Folds the equations `weight * f(point) = rhs` into a system, and returns the length of the least
/// residual vector. `absorb(point, weight, rhs)` takes one equation and returns its share of that vector.
///
/// Neighbours with the same point are merged first. Otherwise two heavy ones would cancel only to
/// rounding level, and what remained of them could outweigh the light equations.
pub fn fold_equations(
    equations: impl Iterator<Item = (f64, f64, f64)>,
    mut absorb: impl FnMut(f64, f64, f64) -> f64,
) -> f64 {
    let mut equations = equations.peekable();
    let mut residual = 0.0;
    while let Some((point, weight, mut rhs)) = equations.next() {
        let mut weight = [weight];
        while let Some((_, tied_weight, mut tied_rhs)) = equations.next_if(|next| next.0 == point) {
            eliminate(&mut weight, &mut rhs, &mut [tied_weight], &mut tied_rhs);
            residual = length(residual, tied_rhs);
        }
        residual = length(residual, absorb(point, weight[0], rhs));
    }
    residual
}
