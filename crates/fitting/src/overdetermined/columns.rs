//! The units of the columns, and which of them depend on the others.

use super::arithmetic::{Arithmetic, ROUNDED};
use super::vectors::{add_multiple, greatest};
use crate::error::Result;
use numeric::lanes::in_pairs;
use numeric::memory::{collected, copied, filled};
use numeric::scale::{Scale, exponent_of, largest_modulus};

/// The matrix, with each column divided by a power of two, and set to 0 if it is dependent.
pub struct Columns {
    pub elements: Vec<f64>,
    /// Those powers.
    pub exponents: Vec<i64>,
    /// The largest modulus in each row.
    pub row_sizes: Vec<f64>,
    pub rank: usize,
    least_pivot: f64,
}

impl Columns {
    /// The `given` columns have `m` elements each.
    pub fn new(given: &[f64], m: usize, tolerance: f64) -> Result<Self> {
        let largest = given.chunks_exact(m).map(|column| exponent_of(largest_modulus(column)));
        let usual = Self::in_units(given, m, collected(largest)?)?;
        if usual.rank == usual.exponents.len() && usual.least_pivot > f64::DEPENDENT {
            return Ok(usual);
        }
        // A few huge rows may have set the units, and made all the other rows look like rounding errors.
        let (mut exponents, mut moduli) = (copied(&usual.exponents)?, filled(0.0, m)?);
        for (exponent, column) in exponents.iter_mut().zip(given.chunks_exact(m)) {
            moduli.clear();
            moduli.extend(column.iter().map(|a| a.abs()).filter(|&a| a > tolerance.max(ROUNDED)));
            if let Some(last) = moduli.len().checked_sub(1) {
                let median = *moduli.select_nth_unstable_by(last / 2, f64::total_cmp).1;
                *exponent = exponent_of(median).max(*exponent - 1000);
            }
        }
        let other = Self::in_units(given, m, exponents)?;
        let is_clearer = (other.rank, other.least_pivot) > (usual.rank, 1024.0 * usual.least_pivot);
        Ok(if is_clearer { other } else { usual })
    }

    fn in_units(given: &[f64], m: usize, exponents: Vec<i64>) -> Result<Self> {
        let (mut elements, mut row_sizes) = (copied(given)?, filled(0.0_f64, m)?);
        for (column, &exponent) in elements.chunks_exact_mut(m).zip(&exponents) {
            Scale::new(-exponent).apply_to_all(column);
            row_sizes.iter_mut().zip(&*column).for_each(|(size, a)| *size = a.abs().max(*size));
        }
        let mut columns = Self { elements, exponents, row_sizes, rank: 0, least_pivot: 1.0 };
        columns.clear_dependent()?;
        Ok(columns)
    }

    /// Sets to 0 each column that the earlier ones give but for rounding, by elimination with partial pivoting.
    /// The simplex methods could miss one: they choose rows by their residuals, and two similar rows magnify rounding.
    fn clear_dependent(&mut self) -> Result<()> {
        let (m, mut rest) = (self.row_sizes.len(), copied(&self.elements)?);
        for column in rest.chunks_exact_mut(m) {
            let sizes = self.row_sizes.iter().map(|&size| if size > 0.0 { size } else { 1.0 });
            column.iter_mut().zip(sizes).for_each(|(a, size)| *a /= size);
        }
        for (j, original) in self.elements.chunks_exact_mut(m).enumerate() {
            let (column, later) = rest[j * m..].split_at_mut(m);
            let (row, pivot) = greatest(column.iter().map(|a| a.abs()).enumerate()).expect("a row");
            if pivot <= ROUNDED {
                original.fill(0.0);
                continue;
            }
            (self.rank, self.least_pivot) = (self.rank + 1, self.least_pivot.min(pivot));
            in_pairs!(|_| for other in later.chunks_exact_mut(m) {
                add_multiple(other, column, -other[row] / column[row]);
            });
        }
        Ok(())
    }
}
