//! One value of the polynomial through a table, by Aitken's or Everett's scheme. Both also return their
//! intermediate tables.

use crate::checks;
use crate::error::{Error, Result};
use crate::interval::Interval;
use crate::spline::interpolate::store_rounded;
use numeric::compensated::Pair;
use numeric::memory::{collected, filled, with_arena};
use numeric::number::{Number, all_moderate};
use numeric::scale::{largest_modulus, least_modulus, power_of_two};
use numeric::settle::{Calculation, DataSize, Part, settle};
use numeric::wide::Unbounded;

/// Aitken's table at `x`, whose last entry is the value of the polynomial through all the points
/// (NAG's E01AAF). Set k holds, for each later point, the value of the polynomial through the first
/// k points and that one.
///
/// ```
/// # use fitting as nagshim;
/// assert_eq!(nagshim::aitken_table(&[0.0, 1.0, 2.0], &[0.0, 1.0, 4.0], 3.0)?, [3.0, 6.0, 9.0]);
/// # Ok::<(), nagshim::Error>(())
/// ```
///
/// # Errors
/// If there are fewer than 2 points, they are not finite and distinct, or the lengths differ.
pub fn aitken_table(points: &[f64], values: &[f64], x: f64) -> Result<Vec<f64>> {
    checks::at_least(points.len(), 2)?;
    checks::has_len(values, points.len())?;
    checks::finite(points).and_then(|()| checks::distinct(points))?;
    let aitken = Aitken { points, values, x };
    let mut table = filled(0.0, aitken.len())?;
    aitken.solve(&mut table)?;
    Ok(table)
}

/// Two or more finite and distinct points.
pub struct Aitken<'a> {
    pub points: &'a [f64],
    pub values: &'a [f64],
    pub x: f64,
}

impl Aitken<'_> {
    fn len(&self) -> usize {
        self.points.len().saturating_mul(self.points.len() - 1) / 2
    }

    pub fn solve(&self, table: &mut [f64]) -> Result<()> {
        /// The promised bound on an entry's error, in eps of the larger of the entry and the largest value.
        const PROMISED: f64 = 100.0;
        /// A second bound, in eps of the larger of the entry and the least value. It makes sure that small entries
        /// have correct digits too.
        const PROMISED_ALONE: f64 = 1e5;
        let (largest, least) = (largest_modulus(self.values), least_modulus(self.values));
        let mut bound = 0.0;
        with_arena(2 * self.values.len(), |mut arena| {
            let (set, errors) = (arena.take(self.values.len()), arena.take(self.values.len()));
            set.copy_from_slice(self.values);
            let mut entries = table.iter_mut();
            self.sweep(set, |k, j, weight: f64, change, entry| {
                let inherited = (1.0 - weight).abs() * errors[k] + weight.abs() * errors[j];
                errors[j] = inherited + 5.0 * change.abs() + entry.abs();
                let alone = least.at_least(entry.abs()) * (PROMISED_ALONE / PROMISED);
                bound = bound.at_least(errors[j] / largest.at_least(entry.abs()).min(alone));
                *entries.next().expect("room for all") = entry;
            });
        })?;
        let in_range = [self.points, self.values, &[self.x], table].into_iter().all(all_moderate)
            && checks::finite(table).is_ok();
        if (in_range && bound <= PROMISED)
            || checks::finite(self.values).is_err()
            || !self.x.is_finite()
        {
            return Ok(());
        }
        if in_range && bound <= power_of_two(50) {
            store_rounded(&self.run::<Pair<f64>>()?, table);
        } else {
            store_rounded(&settle(self)?, table);
        }
        Ok(())
    }

    /// Turns `set` from the values into each set in turn. `visit` gets k and j, the weight of point
    /// j, the change from entry k, and the new entry j.
    #[inline]
    fn sweep<T: Number>(&self, set: &mut [T], mut visit: impl FnMut(usize, usize, T, T, T)) {
        for k in 0..set.len() {
            for j in k + 1..set.len() {
                let weight = T::difference(self.x, self.points[k])
                    / T::difference(self.points[j], self.points[k]);
                let change = (set[j] - set[k]) * weight;
                set[j] = set[k] + change;
                visit(k, j, weight, change, set[j]);
            }
        }
    }
}

impl Calculation for Aitken<'_> {
    type Error = crate::error::Error;

    const MOST_LIMBS: usize = 74;

    fn run<T: Number>(&self) -> Result<Vec<T>> {
        let mut table = filled(T::zero(), self.len())?;
        let mut entries = table.iter_mut();
        let mut set = collected(self.values.iter().map(|&y| T::from(y)))?;
        self.sweep(&mut set, |_, _, _, _, entry| *entries.next().expect("room for all") = entry);
        Ok(table)
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        std::iter::once(Part::separate(self.len(), DataSize::of(self.values.iter().copied())))
    }
}

/// Everett's formula on 2n evenly spaced `values` (NAG's E01ABF). `fraction`, from −1 to 1, counts
/// steps from the nth. Gives the central differences of orders 0, 2, … at the middle two points,
/// in pairs, and then the value of the polynomial.
///
/// ```
/// # use fitting as nagshim;
/// assert_eq!(nagshim::everett_table(&[1.0, 0.0, 1.0, 4.0], 0.5)?, [0.0, 1.0, 2.0, 2.0, 0.25]);
/// # Ok::<(), nagshim::Error>(())
/// ```
///
/// # Errors
/// If there are no values or an odd number, or `fraction` is out of range.
pub fn everett_table(values: &[f64], fraction: f64) -> Result<Vec<f64>> {
    checks::at_least(values.len(), 2)?;
    if !values.len().is_multiple_of(2) {
        return Err(Error::LengthMismatch { found: values.len(), expected: values.len() + 1 });
    }
    Interval { min: -1.0, max: 1.0 }.check_contains(&[fraction])?;
    let mut table = filled(0.0, values.len() + 1)?;
    everett(values, fraction, &mut table)?;
    Ok(table)
}

pub fn everett(values: &[f64], fraction: f64, table: &mut [f64]) -> Result<()> {
    // Each order can multiply the differences by 4, and divides their weights by as much.
    const MOST_IN_DOUBLES: usize = 512;
    if values.len() > MOST_IN_DOUBLES || !all_moderate(values) {
        everett_in(&mut collected(values.iter().map(|&y| Unbounded::from(y)))?, fraction, table);
        return Ok(());
    }
    Ok(with_arena(values.len(), |mut arena| {
        let differences = arena.take(values.len());
        differences.copy_from_slice(values);
        everett_in(differences, fraction, table);
    })?)
}

fn everett_in<T: Number>(mut differences: &mut [T], fraction: f64, table: &mut [f64]) {
    let distances = [T::difference(1.0, fraction), T::from(fraction)];
    let (mut weights, mut sum) = (distances, T::zero());
    let (pairs, value) = table.as_chunks_mut::<2>();
    for (pair, next) in pairs.iter_mut().zip(1..) {
        let (middle, next) = (differences.len() / 2 - 1, f64::from(next));
        for side in 0..2 {
            let (difference, distance) = (differences[middle + side], distances[side]);
            (pair[side], sum) = (difference.rounded(), sum + weights[side] * difference);
            let growth = (distance + next.into()) * (distance - next.into());
            weights[side] = weights[side] * growth / (2.0 * next * (2.0 * next + 1.0)).into();
        }
        for _ in 0..2 {
            for j in 1..differences.len() {
                differences[j - 1] = differences[j] - differences[j - 1];
            }
            differences.split_off_last_mut();
        }
    }
    value[0] = sum.rounded();
}
