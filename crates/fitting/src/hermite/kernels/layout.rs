//! The arrangement of conditions that lets kernels sweep across points.
//!
//! Each point is a column, and row k holds one number for every point that has a k-th derivative.
//! Columns are sorted by descending highest order, so every row is a prefix of the columns. A
//! *table* stores the rows one after another, each padded to whole vectors with NaN.

use super::shape::Shape;
use fearless_simd::Simd;
use numeric::memory::Arena;
use numeric::simd::padded;
use std::marker::PhantomData;
use std::ops::Range;

pub struct Layout<'a, Z> {
    /// The number of conditions, which is also the number of coefficients.
    pub conditions: usize,
    /// For each row, its number of points.
    pub row_lens: &'a [usize],
    /// For each row, where it starts in a table; then the length of a table.
    row_starts: &'a [usize],
    /// For each column, the index of its point in the caller's order.
    pub points: &'a [usize],
    /// For each column, the index of its value in the caller's order. Its derivatives follow.
    pub first_values: &'a [usize],
    shape: PhantomData<Z>,
}

/// How many indices [`Layout::new`] takes from its arena.
pub fn index_count(points: usize, rows: usize) -> usize {
    2 * points + 3 * rows + 1
}

impl<'a, Z: Shape> Layout<'a, Z> {
    #[inline(always)]
    pub fn new<S: Simd>(orders: &[usize], rows: usize, arena: &mut Arena<'a, usize>) -> Self {
        let rows = Z::ROWS.unwrap_or(rows);
        let (row_lens, row_starts, next_column) =
            (arena.take(rows), arena.take(rows + 1), arena.take(rows));
        let (points, first_values) = (arena.take(orders.len()), arena.take(orders.len()));

        // A counting sort. The `min` changes nothing, but lets the compiler drop it for one row.
        let orders = orders.iter().map(|&order| order.min(rows - 1));
        for order in orders.clone() {
            row_lens[order] += 1;
        }
        for k in (1..rows).rev() {
            next_column[k - 1] = row_lens[k];
            row_lens[k - 1] += row_lens[k];
        }
        let mut conditions = 0;
        for (point, order) in orders.enumerate() {
            let column = next_column[order];
            next_column[order] += 1;
            points[column] = point;
            first_values[column] = conditions;
            conditions += order + 1;
        }
        for k in 0..rows {
            row_starts[k + 1] = row_starts[k] + padded::<S>(row_lens[k]);
        }
        Self { conditions, row_lens, row_starts, points, first_values, shape: PhantomData }
    }

    #[inline(always)]
    pub fn rows(&self) -> usize {
        Z::ROWS.unwrap_or(self.row_lens.len())
    }

    #[inline(always)]
    pub fn row_start(&self, k: usize) -> usize {
        // Saves the hottest row a look-up.
        if k == 0 { 0 } else { self.row_starts[k] }
    }

    /// Where row `k` lies in a table, padding included.
    #[inline(always)]
    pub fn row(&self, k: usize) -> Range<usize> {
        self.row_start(k)..self.row_start(k + 1)
    }

    /// The length of a table. No other array of the solver is longer.
    #[inline(always)]
    pub fn table_len(&self) -> usize {
        self.row_start(self.rows())
    }

    #[inline(always)]
    pub fn new_series<S: Simd>(&self, arena: &mut Arena<'a, f64>) -> &'a mut [f64] {
        arena.take(padded::<S>(self.conditions))
    }

    #[inline(always)]
    pub fn new_row(&self, arena: &mut Arena<'a, f64>) -> &'a mut [f64] {
        arena.take(self.row_start(1))
    }

    #[inline(always)]
    pub fn new_table(&self, arena: &mut Arena<'a, f64>) -> &'a mut [f64] {
        arena.take(self.table_len())
    }

    #[inline(always)]
    pub fn new_per_order(&self, arena: &mut Arena<'a, f64>) -> &'a mut [f64] {
        arena.take(self.rows())
    }
}
