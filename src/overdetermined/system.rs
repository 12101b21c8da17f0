//! The equations, with each column scaled by a power of two, and the products with their matrix.

use super::stage::{Arithmetic, Precise, ROUNDED};
use super::{LeastNorm, Overdetermined};
use crate::error::{Error, Result};
use crate::numeric::memory::{collected, copied, filled};
use crate::numeric::number::Number;
use crate::numeric::scale::{Scale, power_of_two};

pub struct System<'a> {
    /// The largest modulus in each is in [1, 2), or is 0.
    columns: Vec<f64>,
    pub values: &'a [f64],
    /// The power of two that each column was divided by.
    pub exponents: Vec<i64>,
    /// The largest modulus in each row.
    pub row_sizes: Vec<f64>,
    pub tolerance: f64,
}

impl<'a> System<'a> {
    pub fn new(given: &Overdetermined<'a>, tolerance: f64) -> Result<Self> {
        let (mut columns, m) = (copied(given.columns)?, given.values.len());
        let mut row_sizes = filled(0.0, m)?;
        let exponents = collected(columns.chunks_exact_mut(m).map(|column| {
            let (scale, exponent) = Scale::normalising(column);
            scale.apply_to_all(column);
            row_sizes.iter_mut().zip(&*column).for_each(|(size, a)| *size = a.abs().max(*size));
            exponent
        }))?;
        let mut system = Self { columns, values: given.values, exponents, row_sizes, tolerance };
        system.clear_dependent_columns()?;
        Ok(system)
    }

    /// Sets to 0 each column that the earlier ones give but for rounding, by elimination with partial pivoting.
    /// The simplex methods could miss one: they choose rows by their residuals, and two similar rows magnify rounding.
    fn clear_dependent_columns(&mut self) -> Result<()> {
        let (m, sizes) = (self.equations(), self.row_sizes.iter().cycle());
        let mut rest = copied(&self.columns)?;
        rest.iter_mut()
            .zip(sizes)
            .filter(|(_, size)| **size > 0.0)
            .for_each(|(a, size)| *a /= size);
        for (j, original) in self.columns.chunks_exact_mut(m).enumerate() {
            let (column, later) = rest[j * m..].split_at_mut(m);
            let (row, pivot) = greatest(column.iter().map(|a| a.abs()).enumerate()).expect("a row");
            if pivot <= ROUNDED {
                original.fill(0.0);
                continue;
            }
            for other in later.chunks_exact_mut(m) {
                let factor = other[row] / column[row];
                other.iter_mut().zip(&*column).for_each(|(a, b)| *a -= factor * b);
            }
        }
        Ok(())
    }

    pub fn equations(&self) -> usize {
        self.values.len()
    }

    pub fn unknowns(&self) -> usize {
        self.exponents.len()
    }

    pub fn row(&self, i: usize) -> impl Iterator<Item = f64> + Clone {
        self.columns[i..].iter().step_by(self.equations()).copied()
    }

    /// Adds A x to `sums`. Elements of `x` beyond the unknowns are passed over.
    pub fn add_product<T: Number>(&self, x: impl Iterator<Item = T>, sums: &mut [T]) {
        for (column, x) in self.columns.chunks_exact(self.equations()).zip(x) {
            if x != T::zero() {
                sums.iter_mut().zip(column).for_each(|(sum, &a)| *sum = *sum + x.times(a));
            }
        }
    }

    pub fn residuals<T: Number>(&self, values: &[T], x: &[T]) -> Result<Vec<T>> {
        let mut residuals = copied(values)?;
        self.add_product(x.iter().map(|&x| -x), &mut residuals);
        Ok(residuals)
    }

    /// The size of the terms in residual `i`, given the sum of the moduli of x.
    pub fn size_of_terms<T: Number>(&self, i: usize, length: T) -> T {
        length.times(self.row_sizes[i]) + self.values[i].abs().into()
    }

    /// Whether `rate`, the product of row `i` with a direction that frees unknown `j`, shows the column to be
    /// independent. `length` is the sum of the moduli of that direction.
    pub fn is_independent<T: Arithmetic>(&self, i: usize, j: usize, rate: T, length: T) -> bool {
        let size = length.times(self.row_sizes[i]);
        // The tolerance is absolute in the caller's units, but a column that is merely small still counts.
        let unit = T::from(power_of_two((-self.exponents[j]).clamp(-1022, 1023)));
        let allowed = (if unit < size { unit } else { size }).times(self.tolerance);
        rate.abs() > allowed.at_least(size.times(T::DEPENDENT))
    }

    /// The solution in the caller's units, not yet known to be unique.
    pub fn solution(
        &self,
        x: &[Precise],
        residuals: &[Precise],
        norm: Precise,
    ) -> Result<LeastNorm> {
        let unscaled =
            self.exponents.iter().zip(x).map(|(&exponent, x)| x.scaled(-exponent).rounded());
        let (unknowns, norm) = (collected(unscaled)?, norm.rounded());
        if !(norm.is_finite() && unknowns.iter().all(|x| x.is_finite())) {
            return Err(Error::Overflow);
        }
        Ok(LeastNorm {
            unknowns,
            residuals: collected(residuals.iter().map(|residual| residual.rounded()))?,
            norm,
            multipliers: filled(0.0, self.equations())?,
            rank: 0,
            is_unique: false,
            iterations: 0,
            excess: 0.0,
        })
    }
}

pub fn dot<T: Number>(row: impl Iterator<Item = f64>, vector: &[T]) -> T {
    row.zip(vector).fold(T::zero(), |sum, (a, &x)| sum + x.times(a))
}

/// The sum of the moduli.
pub fn length<T: Number>(vector: &[T]) -> T {
    vector.iter().fold(T::zero(), |sum, x| sum + x.abs())
}

/// The first of the items with the greatest measure.
pub fn greatest<I, T: Number>(measured: impl Iterator<Item = (I, T)>) -> Option<(I, T)> {
    measured.reduce(|best, next| if next.1 > best.1 { next } else { best })
}
