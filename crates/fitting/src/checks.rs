//! Checks on input data, shared by the Rust API and the exports. A NaN fails every one.

use crate::error::{Error, Result};
use numeric::memory::filled;
use numeric::order::is_ordered;

#[inline]
pub fn at_least(found: usize, needed: usize) -> Result<()> {
    if found < needed {
        return Err(Error::TooFew { found, needed });
    }
    Ok(())
}

pub fn has_len<T>(slice: &[T], expected: usize) -> Result<()> {
    let found = slice.len();
    if found != expected {
        return Err(Error::LengthMismatch { found, expected });
    }
    Ok(())
}

/// The index of the first `false`. Passing data take one branch-free sweep, which vectorises.
#[inline]
pub fn first_failure(mut passes: impl Iterator<Item = bool> + Clone) -> Option<usize> {
    if passes.clone().fold(true, |all, pass| all & pass) {
        return None;
    }
    passes.position(|pass| !pass)
}

#[inline]
pub fn finite(values: &[f64]) -> Result<()> {
    match first_failure(values.iter().map(|value| value.is_finite())) {
        Some(index) => Err(Error::NotFinite { index, value: values[index] }),
        None => Ok(()),
    }
}

/// Checks that no two of the finite `points` are equal.
pub fn distinct(points: &[f64]) -> Result<()> {
    const COMPARE_ALL_UP_TO: usize = 32;
    if points.is_sorted_by(|a, b| a < b) || points.is_sorted_by(|a, b| a > b) {
        return Ok(());
    }
    let repeated = if points.len() <= COMPARE_ALL_UP_TO {
        (1..points.len()).find_map(|second| {
            let first = points[..second].iter().position(|&x| x == points[second])?;
            Some((first, second))
        })
    } else {
        let mut order = filled(0, points.len())?;
        order.iter_mut().zip(0..).for_each(|(slot, index)| *slot = index);
        // Adding zero makes -0.0 and 0.0 sort as one value.
        order.sort_unstable_by(|&i, &j| {
            (points[i] + 0.0).total_cmp(&(points[j] + 0.0)).then(i.cmp(&j))
        });
        order.windows(2).map(|pair| (pair[0], pair[1])).find(|&(i, j)| points[i] == points[j])
    };
    match repeated {
        Some((first, second)) => Err(Error::RepeatedPoint { first, second, value: points[first] }),
        None => Ok(()),
    }
}

/// Checks that `points` are finite and increasing; ties are allowed unless `STRICT`.
#[inline]
fn ordered<const STRICT: bool>(points: &[f64]) -> Result<()> {
    if is_ordered::<STRICT>(points) {
        return Ok(());
    }
    finite(points)?;
    let failure = points.windows(2).position(|x| if STRICT { x[0] >= x[1] } else { x[0] > x[1] });
    match failure {
        Some(at) => Err(Error::OutOfOrder {
            index: at + 1,
            previous: points[at],
            value: points[at + 1],
            strict: STRICT,
        }),
        None => Ok(()),
    }
}

#[inline]
pub fn increasing(points: &[f64]) -> Result<()> {
    ordered::<true>(points)
}

#[inline]
pub fn non_decreasing(points: &[f64]) -> Result<()> {
    ordered::<false>(points)
}

pub fn positive_weights(weights: &[f64]) -> Result<()> {
    match first_failure(weights.iter().map(|&weight| (weight > 0.0) & (weight <= f64::MAX))) {
        Some(index) => Err(Error::InvalidWeight { index, value: weights[index] }),
        None => Ok(()),
    }
}

/// The number of different values among the sorted, non-empty `points`.
pub fn count_distinct(points: &[f64]) -> usize {
    1 + points.iter().zip(&points[1..]).filter(|(a, b)| a != b).count()
}
