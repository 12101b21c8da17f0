//! The polynomial whose largest deviation from a table is least, by Stiefel's exchanges.
//!
//! On a reference of degree + 2 points, one polynomial deviates by the same amount with alternating
//! signs. Moving the reference to larger deviations raises that level, until none is larger.

mod deviations;

use crate::checks;
use crate::error::{Error, Result};
use deviations::Newton;
use numeric::memory::{collected, copied, filled};
use numeric::number::Number;
use numeric::scale::{Scale, exponent_of, largest_modulus, least_modulus, power_of_two};
use numeric::settle::{Calculation, DataSize, Part, settle};
use std::cell::{Cell, RefCell};
use std::f64::consts::PI;

/// Each exchange moves the whole reference, and a few tens are the most that have been seen.
const MOST_EXCHANGES: usize = 500;

/// The polynomial of one degree whose largest deviation from a table is least.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Minimax {
    /// The coefficients of 1, x, x², …
    pub coefficients: Vec<f64>,
    /// The largest deviation, before the coefficients were rounded. It is negated if the exchanges
    /// could not be finished, and is then only a lower bound.
    pub deviation: f64,
}

impl Minimax {
    /// The best polynomial of `degree` for the `values` at increasing `points` (NAG's E02ALF).
    ///
    /// ```
    /// # use fitting as nagshim;
    /// let line = nagshim::Minimax::fit(&[0.0, 1.0, 2.0], &[0.0, 1.0, 4.0], 1)?;
    /// assert_eq!((line.coefficients, line.deviation), (vec![-0.5, 2.0], 0.5));
    /// # Ok::<(), nagshim::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there are fewer than `degree` + 2 points, they do not increase, or the lengths differ.
    pub fn fit(points: &[f64], values: &[f64], degree: usize) -> Result<Self> {
        checks::at_least(points.len(), degree.saturating_add(2))?;
        checks::has_len(values, points.len())?;
        checks::increasing(points)?;
        if checks::finite(values).is_err() {
            return Ok(Self { coefficients: filled(f64::NAN, degree + 1)?, deviation: f64::NAN });
        }
        let reference = RefCell::new(first_reference(points, degree + 2)?);
        let exchanges = Exchanges { points, values, reference, level: Cell::new(0.0) };
        // Doubles find the reference or come near it, and wide numbers finish from there.
        let (in_doubles, _) = exchanges.finish::<f64>()?;
        let (level, unit) = (exchanges.level.get(), exchanges.unit_exponent());
        match settle(&exchanges) {
            Ok(terms) => {
                let unscaled = (0..degree + 1).map(|j| terms[j].scaled(-unit * j as i64).rounded());
                Ok(Self { coefficients: collected(unscaled)?, deviation: exchanges.level.get() })
            }
            Err(Error::IllConditioned) => Ok(Self { coefficients: in_doubles, deviation: -level }),
            Err(other) => Err(other),
        }
    }
}

/// The points nearest the extrema of a Chebyshev polynomial, moved apart where they coincide.
fn first_reference(points: &[f64], len: usize) -> Result<Vec<usize>> {
    let (min, max, mut least) = (points[0], points[points.len() - 1], 0);
    Ok(collected((0..len).map(|j| {
        let fraction = (1.0 - (PI * j as f64 / (len - 1) as f64).cos()) / 2.0;
        let wanted = points.partition_point(|&x| x < min * (1.0 - fraction) + max * fraction);
        least = wanted.clamp(least, points.len() - (len - j)) + 1;
        least - 1
    }))?)
}

struct Exchanges<'a> {
    points: &'a [f64],
    values: &'a [f64],
    /// The best reference so far, from which each precision goes on, and its level.
    reference: RefCell<Vec<usize>>,
    level: Cell<f64>,
}

impl Exchanges<'_> {
    /// x over 2 to this power is at most of order one.
    fn unit_exponent(&self) -> i64 {
        exponent_of(largest_modulus(self.points))
    }

    /// Exchanges while the level rises. Returns the coefficients, and whether no deviation is left
    /// that is appreciably above the level.
    fn finish<T: Number>(&self) -> Result<(Vec<T>, bool)> {
        let mut reference = self.reference.borrow_mut();
        let (mut newton, mut level) = self.levelled::<T>(&reference)?;
        let noise = T::from(least_modulus(self.values)).times(power_of_two(-100));
        let mut is_best = false;
        for _ in 0..MOST_EXCHANGES {
            let form = Newton { terms: &newton, reference: &reference, points: self.points };
            let contenders = form.contenders(self.values, level.abs().rounded())?;
            let deviations = collected(contenders.iter().map(|&r| {
                let signed = T::from(self.values[r]) - form.value(T::from(self.points[r]));
                if level < T::zero() { -signed } else { signed }
            }))?;
            let bound = level.abs() + level.abs().times(power_of_two(-90)) + noise;
            is_best = deviations.iter().all(|deviation| deviation.abs() <= bound);
            if is_best {
                break;
            }
            let places = reference.iter().map(|r| contenders.partition_point(|other| other < r));
            let next = exchanged(&collected(places)?, &deviations)?;
            let next = collected(next.iter().map(|&place| contenders[place]))?;
            let (next_newton, next_level) = self.levelled::<T>(&next)?;
            if next_level.abs().partial_cmp(&level.abs()).is_none_or(|order| order.is_le()) {
                break;
            }
            (*reference, newton, level) = (next, next_newton, next_level);
        }
        self.level.set(if level.abs() > noise { level.abs().rounded() } else { 0.0 });

        // Multiplying the Newton form out.
        for (start, &node) in reference.iter().enumerate().take(newton.len() - 1).rev() {
            for j in start..newton.len() - 1 {
                newton[j] = newton[j] - newton[j + 1].times(self.points[node]);
            }
        }
        Ok((newton, is_best))
    }

    /// The Newton form of the polynomial that falls short of the values on the `reference` by h, -h,
    /// h and so on, and that h.
    fn levelled<T: Number>(&self, reference: &[usize]) -> Result<(Vec<T>, T)> {
        let entry = |(j, &r): (usize, &usize)| {
            [self.values[r], if j % 2 == 0 { 1.0 } else { -1.0 }].map(T::from)
        };
        let mut table = collected(reference.iter().enumerate().map(entry))?;
        for span in 1..table.len() {
            for j in (span..table.len()).rev() {
                let width =
                    T::difference(self.points[reference[j]], self.points[reference[j - span]]);
                table[j] = [0, 1].map(|side| (table[j][side] - table[j - 1][side]) / width);
            }
        }
        let ([of_values, of_signs], lower) = table.split_last().expect("two points or more");
        let level = *of_values / *of_signs;
        Ok((collected(lower.iter().map(|&[value, sign]| value - level * sign))?, level))
    }
}

/// The next reference. On this one the `deviations` alternate, and begin positive.
fn exchanged<T: Number>(reference: &[usize], deviations: &[T]) -> Result<Vec<usize>> {
    let oriented =
        |j: usize, r: usize| if j.is_multiple_of(2) { deviations[r] } else { -deviations[r] };
    let greatest = |range: std::ops::Range<usize>, start: usize, size: &dyn Fn(usize) -> T| {
        range.fold(start, |best, r| if size(r) > size(best) { r } else { best })
    };
    // Each point moves to the largest deviation of its own sign between its neighbours.
    let (mut next, last) = (copied(reference)?, reference.len() - 1);
    for j in 0..=last {
        let from = if j == 0 { 0 } else { next[j - 1] + 1 };
        let to = if j == last { deviations.len() } else { next[j + 1] };
        next[j] = greatest(from..to, next[j], &|r| oriented(j, r));
    }
    // Then the largest of all takes the place of the neighbour with its sign, or pushes out the far end.
    let worst = greatest(0..deviations.len(), next[0], &|r| deviations[r].abs());
    if let Err(after) = next.binary_search(&worst) {
        let agrees = |j: usize| oriented(j, worst) > T::zero();
        if after == 0 && !agrees(0) {
            next.rotate_right(1);
        } else if after > last && !agrees(last) {
            next.rotate_left(1);
        }
        next[if after > last || (after > 0 && !agrees(after)) { after - 1 } else { after }] = worst;
    }
    Ok(next)
}

impl Calculation for Exchanges<'_> {
    type Error = crate::error::Error;

    /// Each term at the largest x, and then 0, or NaN if the exchanges were not finished.
    fn run<T: Number>(&self) -> Result<Vec<T>> {
        let (mut terms, is_best) = self.finish::<T>()?;
        let unit = T::from(Scale::new(self.unit_exponent()).apply(1.0));
        let mut power = T::from(1.0);
        for term in &mut terms {
            (*term, power) = (*term * power, power * unit);
        }
        terms.try_reserve_exact(1).map_err(|_| Error::OutOfMemory)?;
        terms.push(if is_best { 0.0 } else { f64::NAN }.into());
        Ok(terms)
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        let len = self.reference.borrow().len();
        std::iter::once(Part::separate(len, DataSize::of(self.values.iter().copied())))
    }

    fn affordable_limbs(&self) -> usize {
        super::precise::affordable_limbs(self.reference.borrow().len())
    }
}
