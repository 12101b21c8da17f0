//! The scaled equations, and the products with their matrix.

use super::arithmetic::{Arithmetic, Proving};
use super::columns::Columns;
use super::vectors::{add_multiple, dot};
use super::{LeastNorm, Overdetermined};
use crate::error::{Error, Result};
use numeric::lanes::in_pairs;
use numeric::memory::{collected, copied, filled};
use numeric::number::Number;
use numeric::scale::power_of_two;
use std::ops::Range;

pub struct System<'a> {
    pub columns: Columns,
    /// The rows outside which each column is 0. Splines and peaks have few.
    spans: Vec<Range<usize>>,
    pub values: &'a [f64],
    pub tolerance: f64,
}

impl<'a> System<'a> {
    pub fn new(given: &Overdetermined<'a>, tolerance: f64) -> Result<Self> {
        let m = given.values.len();
        let columns = Columns::new(given.columns, m, tolerance)?;
        let spans = collected(columns.elements.chunks_exact(m).map(|column| {
            let start = column.iter().position(|&a| a != 0.0).unwrap_or(0);
            start..column.iter().rposition(|&a| a != 0.0).map_or(0, |last| last + 1)
        }))?;
        Ok(Self { columns, spans, values: given.values, tolerance })
    }

    pub fn equations(&self) -> usize {
        self.values.len()
    }

    pub fn unknowns(&self) -> usize {
        self.spans.len()
    }

    #[inline(always)]
    pub fn row(&self, i: usize) -> impl Iterator<Item = f64> + Clone {
        self.columns.elements[i..].iter().step_by(self.equations()).copied()
    }

    #[inline(always)]
    pub fn row_size(&self, i: usize) -> f64 {
        self.columns.row_sizes[i]
    }

    /// The span of column `j`, and its elements there.
    #[inline(always)]
    fn column(&self, j: usize) -> (Range<usize>, &[f64]) {
        let span = &self.spans[j];
        (span.clone(), &self.columns.elements[j * self.equations()..][span.clone()])
    }

    /// Adds `sign` times A x to `sums`. Elements of `x` beyond the unknowns are passed over.
    pub fn add_product<T: Number>(&self, sign: f64, x: &[T], sums: &mut [T]) {
        in_pairs!(|_| for (j, x) in x[..self.unknowns()].iter().enumerate() {
            let (span, column) = self.column(j);
            add_multiple(&mut sums[span], column, x.times(sign));
        });
    }

    /// The sum of the rows, each times its weight.
    pub fn weighted_rows<T: Number>(&self, weights: &[f64]) -> Result<Vec<T>> {
        let mut sums = filled(T::zero(), self.unknowns())?;
        in_pairs!(|_| for (j, sum) in sums.iter_mut().enumerate() {
            let (span, column) = self.column(j);
            *sum = dot(column, &weights[span]);
        });
        Ok(sums)
    }

    pub fn residuals<T: Number>(&self, values: &[T], x: &[T]) -> Result<Vec<T>> {
        let mut residuals = copied(values)?;
        self.add_product(-1.0, x, &mut residuals);
        Ok(residuals)
    }

    /// The size of the terms in residual `i`, given the sum of the moduli of x.
    #[inline(always)]
    pub fn size_of_terms<T: Number>(&self, i: usize, length: T) -> T {
        length.times(self.row_size(i)) + self.values[i].abs().into()
    }

    /// For a direction that frees unknown `j`, and whose moduli add up to `length`: a test of whether its product
    /// with a row shows the column to be independent.
    #[inline(always)]
    pub fn independence<T: Arithmetic>(&self, j: usize, length: T) -> impl Fn(usize, T) -> bool {
        // The tolerance is absolute in the caller's units, but a column that is merely small still counts.
        let unit = T::from(power_of_two((-self.columns.exponents[j]).clamp(-1022, 1023)));
        move |row, rate| {
            let size = length.times(self.row_size(row));
            let allowed = (if unit < size { unit } else { size }).times(self.tolerance);
            rate.abs() > allowed.at_least(size.times(T::DEPENDENT))
        }
    }

    /// The solution in the caller's units, not yet known to be unique.
    pub fn solution<T: Proving>(&self, x: &[T], residuals: &[T], norm: T) -> Result<LeastNorm> {
        let unscaled = self.columns.exponents.iter().zip(x).map(|(&power, x)| x.unscaled(power));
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
