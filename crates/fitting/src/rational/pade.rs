//! Padé approximants. Their equations are nearly always ill-conditioned, so they go straight to wide numbers.

use super::Rational;
use crate::error::{Error, Result};
use numeric::memory::{collected, filled};
use numeric::number::Number;
use numeric::scale::{exponent_of, power_of_two};
use numeric::settle::{Calculation, DataSize, Part, settle};
use numeric::wide::Unbounded;

/// The numerator has degree `l`, and the denominator takes up the rest of the finite `series`.
pub fn approximant(series: &[f64], l: usize) -> Result<Rational> {
    let equations = Equations::new(series, l);
    let results = settle(&equations)
        .map_err(|error| if error == Error::OutOfMemory { error } else { Error::Degenerate })?;
    let unscaled = |terms: &[Unbounded], unit: i64| {
        let term = |(power, term): (usize, &Unbounded)| {
            term.scaled(unit + power as i64 * equations.growth).rounded()
        };
        collected(terms.iter().enumerate().map(term))
    };
    let (numerator, denominator) = results[1..].split_at(l + 1);
    let (numerator, denominator) =
        (unscaled(numerator, equations.unit)?, unscaled(denominator, 0)?);
    if numerator.iter().chain(&denominator).any(|term| term.is_infinite()) {
        return Err(Error::Overflow);
    }
    Ok(Rational { numerator, denominator })
}

/// Term i is divided by 2^(unit + i growth), so that the units of x and of the function do not matter.
struct Equations<'a> {
    series: &'a [f64],
    l: usize,
    unit: i64,
    growth: i64,
}

impl<'a> Equations<'a> {
    fn new(series: &'a [f64], l: usize) -> Self {
        let mut exponents = (0..series.len())
            .filter(|&i| series[i] != 0.0)
            .map(|i| (i as i64, exponent_of(series[i])));
        let first = exponents.next().unwrap_or_default();
        let growth =
            exponents.next_back().map_or(0, |last| (last.1 - first.1) / (last.0 - first.0));
        Self { series, l, unit: first.1 - first.0 * growth, growth }
    }

    fn term<T: Number>(&self, i: usize) -> T {
        let (mut term, mut exponent) =
            (T::from(self.series[i]), -self.unit - i as i64 * self.growth);
        while exponent != 0 && term != T::zero() {
            let step = exponent.clamp(-1000, 1000);
            (term, exponent) = (term.times(power_of_two(step)), exponent - step);
        }
        term
    }
}

impl Calculation for Equations<'_> {
    type Error = crate::error::Error;

    /// The determinant, the numerator and the denominator.
    fn run<T: Number>(&self) -> Result<Vec<T>> {
        let c = collected((0..self.series.len()).map(|i| self.term::<T>(i)))?;
        let (l, m) = (self.l, c.len() - 1 - self.l);
        // Row i holds the factors of b(m) down to b(0) in the coefficient of x^(l + 1 + i), which must vanish.
        let mut rows = filled(T::zero(), m.saturating_mul(m + 1))?;
        for (i, row) in rows.chunks_exact_mut(m + 1).enumerate() {
            row.iter_mut()
                .rev()
                .zip(c[..=l + 1 + i].iter().rev())
                .for_each(|(slot, &term)| *slot = term);
        }
        let mut results = filled(T::zero(), c.len() + 2)?;
        results[0] = eliminate(&mut rows, m + 1);
        let (a, b) = results[1..].split_at_mut(l + 1);
        b[0] = 1.0.into();
        for (k, row) in (1..=m).zip(rows.chunks_exact(m + 1).rev()) {
            b[k] = -(0..k).fold(T::zero(), |sum, j| sum + row[m - j] * b[j]) / row[m - k];
        }
        for (j, a) in a.iter_mut().enumerate() {
            *a = (0..=j.min(m)).fold(T::zero(), |sum, k| sum + b[k] * c[j - k]);
        }
        Ok(results)
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        let sizes =
            (0..self.series.len()).map(|i| self.term::<Unbounded>(i).rounded().abs().min(f64::MAX));
        [
            Part::determinant(),
            Part::separate(self.series.len() + 1, DataSize::of(sizes.chain([1.0]))),
        ]
        .into_iter()
    }
}

/// Makes the `rows`, of `len` elements, triangular by partial pivoting. Returns the determinant's modulus.
fn eliminate<T: Number>(mut rows: &mut [T], len: usize) -> T {
    let mut determinant = T::from(1.0);
    for column in 0..len - 1 {
        let starts = (0..rows.len()).step_by(len);
        let best = starts.fold(0, |best, at| {
            if rows[at + column].abs() > rows[best + column].abs() { at } else { best }
        });
        (0..len).for_each(|j| rows.swap(j, best + j));
        let pivot = rows.split_off_mut(..len).expect("a row");
        determinant = determinant * pivot[column].abs();
        let reciprocal = T::from(1.0) / pivot[column];
        for row in rows.chunks_exact_mut(len) {
            let multiple = row[column] * reciprocal;
            row.iter_mut()
                .zip(&*pivot)
                .skip(column + 1)
                .for_each(|(entry, &term)| *entry = *entry - multiple * term);
        }
    }
    determinant
}
