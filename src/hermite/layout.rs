//! The arrangement of conditions that lets kernels sweep across points.
//!
//! Each point is a column, and row k holds one number for every point that has a k-th derivative.
//! Columns are sorted by descending highest order, so every row is a prefix of the columns. A
//! *table* stores the rows one after another, each padded to whole vectors with NaN.

use crate::numeric::memory::Arena;
use crate::numeric::simd::padded;
use fearless_simd::Simd;
use std::ops::Range;

pub struct Layout<'a> {
    /// The number of conditions, which is also the number of coefficients.
    pub conditions: usize,
    /// For each row, its number of points.
    pub row_lens: &'a [usize],
    /// For each row, where it starts in a table; then the length of a table.
    pub row_starts: &'a [usize],
    /// For each column, the index of its point in the caller's order.
    pub points: &'a [usize],
    /// For each column, the index of its value in the caller's order. Its derivatives follow.
    pub first_values: &'a [usize],
}

impl<'a> Layout<'a> {
    pub fn arena_len(points: usize, rows: usize) -> usize {
        2 * points + 3 * rows + 1
    }

    #[inline(always)]
    pub fn new<S: Simd>(orders: &[usize], rows: usize, arena: &mut Arena<'a, usize>) -> Self {
        let (row_lens, row_starts) = (arena.take(rows), arena.take(rows + 1));
        let (points, first_values) = (arena.take(orders.len()), arena.take(orders.len()));
        let next_column = arena.take(rows);

        // A counting sort.
        for &order in orders {
            row_lens[order] += 1;
        }
        for k in (1..rows).rev() {
            next_column[k - 1] = row_lens[k];
            row_lens[k - 1] += row_lens[k];
        }
        let mut conditions = 0;
        for (point, &order) in orders.iter().enumerate() {
            let column = next_column[order];
            next_column[order] += 1;
            points[column] = point;
            first_values[column] = conditions;
            conditions += order + 1;
        }
        for k in 0..rows {
            row_starts[k + 1] = row_starts[k] + padded::<S>(row_lens[k]);
        }
        Self { conditions, row_lens, row_starts, points, first_values }
    }

    #[inline(always)]
    pub fn rows(&self) -> usize {
        self.row_lens.len()
    }

    /// Where row `k` lies in a table, padding included.
    #[inline(always)]
    pub fn row(&self, k: usize) -> Range<usize> {
        self.row_starts[k]..self.row_starts[k + 1]
    }

    /// The number of columns, padding included.
    #[inline(always)]
    pub fn columns(&self) -> usize {
        self.row_starts[1]
    }

    /// The length of a table. No other array of the solver is longer.
    #[inline(always)]
    pub fn table_len(&self) -> usize {
        self.row_starts[self.rows()]
    }
}
