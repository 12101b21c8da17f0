//! Confluent divided differences, taken in the order that makes each new coefficient least.
//!
//! Row k of a column holds the difference over the nodes chosen so far and k + 1 more copies of
//! that column's point. So row 0 lists the candidates for the next coefficient, and one sweep
//! brings the table up to date after a choice: O(N) a step. Used entries become NaN, which passes
//! quietly through the arithmetic and loses every comparison of keys.
//!
//! The variable is s = 2t. Products of node differences neither grow nor shrink exponentially on
//! an interval of length 4, which keeps the coefficients of large problems within range.

use super::problem::Problem;
use super::search::Search;
use super::shape::Shape;
use fearless_simd::prelude::*;
use numeric::memory::Arena;
use numeric::simd::{Vector, lanes, load, padded, splat, store, vector_starts};

pub struct Differences<'a> {
    table: &'a mut [f64],
    /// For each row, how many columns may still be in use.
    row_lens: &'a mut [usize],
    x: &'a mut [f64],
    t: &'a mut [f64],
    /// For each column, 1 / (its s - the latest node).
    reciprocals: &'a mut [f64],
    /// In Leja order, the product of all of a column's reciprocals so far.
    products: &'a mut [f64],
}

/// How the next node is chosen.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    LeastCoefficient,
    /// The point with the greatest product of distances to the nodes so far, whatever the data.
    Leja,
}

impl<'a> Differences<'a> {
    pub const TABLES: usize = 5;

    #[inline(always)]
    pub fn new(
        problem: &Problem<'a, impl Shape>,
        arena: &mut Arena<'a, f64>,
        indices: &mut Arena<'a, usize>,
    ) -> Self {
        let layout = &problem.layout;
        Self {
            table: layout.new_table(arena),
            row_lens: indices.take(layout.rows()),
            x: layout.new_row(arena),
            t: layout.new_row(arena),
            reciprocals: layout.new_row(arena),
            products: layout.new_row(arena),
        }
    }

    /// Writes the Newton form, in s, of the polynomial that meets the table `targets`.
    /// After an overflow some coefficient is not finite.
    #[inline(always)]
    pub fn newton_form<S: Simd>(
        &mut self,
        simd: S,
        problem: &Problem<'a, impl Shape>,
        targets: &[f64],
        order: Order,
        nodes: &mut [f64],
        coefficients: &mut [f64],
    ) {
        self.start(simd, problem, targets);
        if order == Order::Leja {
            self.products.fill(1.0);
        }
        let mut column = self.least_column(simd, order);
        let mut used_columns = 0;
        let (last, earlier) = coefficients.split_last_mut().expect("there is a condition");
        for (node, coefficient) in nodes.iter_mut().zip(earlier) {
            (*node, *coefficient) = (2.0 * self.t[column], self.table[column]);
            used_columns += usize::from(self.entry::<S>(problem, 1, column).is_nan());
            column = self.take(simd, problem, column);
            if order == Order::Leja {
                for (product, reciprocal) in self.products.iter_mut().zip(&*self.reciprocals) {
                    *product *= reciprocal;
                }
                column = self.least_column(simd, order);
            }
            if self.worth_dropping::<S>(used_columns) {
                self.drop_used_columns::<S>(problem, order);
                (column, used_columns) = (self.least_column(simd, order), 0);
            }
        }
        *last = self.table[column];
    }

    /// Fills the table with Taylor coefficients in s: the k-th derivative in t over 2^k k!.
    #[inline(always)]
    fn start<S: Simd>(&mut self, simd: S, problem: &Problem<'a, impl Shape>, targets: &[f64]) {
        let layout = &problem.layout;
        self.row_lens.copy_from_slice(layout.row_lens);
        self.x.copy_from_slice(problem.x);
        self.t.copy_from_slice(problem.t.high);
        let mut factor = 1.0;
        for k in 0..layout.rows() {
            let (row, targets) = (&mut self.table[layout.row(k)], &targets[layout.row(k)]);
            for at in vector_starts::<S>(row.len()) {
                store(simd, row, at, load(simd, targets, at) * factor);
            }
            factor /= (2 * k + 2) as f64;
        }
    }

    #[inline(always)]
    fn least_column<S: Simd>(&self, simd: S, order: Order) -> usize {
        let mut search = Search::new(simd, self.x.len());
        for at in vector_starts::<S>(self.swept::<S>(0)) {
            let candidates = load(simd, self.table, at);
            search.offer(match order {
                Order::LeastCoefficient => candidates,
                Order::Leja => {
                    candidates.is_nan().select(candidates, load(simd, self.products, at))
                }
            });
        }
        search.column()
    }

    /// How much of a row a sweep covers.
    #[inline(always)]
    fn swept<S: Simd>(&self, row: usize) -> usize {
        padded::<S>(self.row_lens[row])
    }

    #[inline(always)]
    fn entry<S: Simd>(&self, problem: &Problem<'a, impl Shape>, row: usize, column: usize) -> f64 {
        let exists = row < problem.layout.rows() && column < self.swept::<S>(row);
        if exists { self.table[problem.layout.row_start(row) + column] } else { f64::NAN }
    }

    /// Makes the point of `column` the next node, and returns the column to take after it.
    /// The chosen column moves up a row; every other one is differenced against the node.
    #[inline(always)]
    fn take<S: Simd>(
        &mut self,
        simd: S,
        problem: &Problem<'a, impl Shape>,
        column: usize,
    ) -> usize {
        let node = splat(simd, self.x[column]);
        let coefficient = splat(simd, self.table[column]);
        let mut search = Search::new(simd, self.x.len());

        let (layout, len, used) = (&problem.layout, self.swept::<S>(0), splat(simd, f64::NAN));
        let (top, lower) = self.table.split_at_mut(layout.row_start(1));
        let (top, x, reciprocals) = (&mut top[..len], &self.x[..len], &mut self.reciprocals[..len]);
        let reaches = |k: usize, at: usize| k < layout.rows() && at < self.row_lens[k];
        for at in vector_starts::<S>(len) {
            let x = load(simd, x, at);
            let reciprocal = reciprocal::<S>(x, node, problem.width);
            store(simd, reciprocals, at, reciprocal);
            let is_node = x.simd_eq(node);
            let mut below = if reaches(1, at) { load(simd, lower, at) } else { used };
            let mut entry = is_node.select(below, (load(simd, top, at) - coefficient) * reciprocal);
            store(simd, top, at, entry);
            search.offer(entry);

            let (mut k, mut place) = (1, at);
            while reaches(k, at) {
                let (old, next) = (below, layout.row_start(k + 1) - layout.row_start(1) + at);
                below = if reaches(k + 1, at) { load(simd, lower, next) } else { used };
                entry = is_node.select(below, (old - entry) * reciprocal);
                store(simd, lower, place, entry);
                (k, place) = (k + 1, next);
            }
        }
        search.column()
    }

    /// Dropping columns takes a scalar pass, so wait until it frees a good many whole vectors.
    #[inline(always)]
    fn worth_dropping<S: Simd>(&self, used_columns: usize) -> bool {
        let vectors = self.row_lens[0] / lanes::<S>();
        used_columns >= (4 + vectors / 16) * lanes::<S>()
    }

    /// Closes the gaps left by columns that have nothing more to give, which halves the work.
    #[inline(always)]
    fn drop_used_columns<S: Simd>(&mut self, problem: &Problem<'a, impl Shape>, order: Order) {
        let columns = self.row_lens[0];
        let candidates = &mut self.reciprocals[..columns];
        candidates.copy_from_slice(&self.table[..columns]);
        let compact = |row: &mut [f64], len: usize| {
            let mut kept = 0;
            for (column, candidate) in candidates[..len].iter().enumerate() {
                row[kept] = row[column];
                kept += usize::from(!candidate.is_nan());
            }
            row[kept..padded::<S>(kept)].fill(f64::NAN);
            kept
        };
        compact(self.x, columns);
        compact(self.t, columns);
        if order == Order::Leja {
            compact(self.products, columns);
        }
        for (k, len) in self.row_lens.iter_mut().enumerate() {
            *len = compact(&mut self.table[problem.layout.row(k)], *len);
        }
    }
}

/// 1 / (s of `x` - s of `node`), and 1 for the node itself.
#[inline(always)]
fn reciprocal<S: Simd>(x: Vector<S>, node: Vector<S>, interval_width: f64) -> Vector<S> {
    let x_per_s = splat(x.token(), interval_width / 4.0);
    x_per_s / x.simd_eq(node).select(x_per_s, x - node)
}
