//! A table that finds the piece of a point in one step, where the knots are not too uneven.

use super::search::{Side, first_covering_inside};
use numeric::scale::power_of_two;

/// The table lives on the stack, because evaluation does not allocate.
const MOST_CELLS: usize = 2048;

/// Cuts the range into equal cells, and counts the interior knots in front of each.
pub struct Guide {
    knots_before: [u16; MOST_CELLS + 1],
    min: f64,
    cells_per_unit: f64,
}

impl Guide {
    /// `None` if so few `points` would not repay the work, or the pieces would outnumber the cells.
    #[inline(always)]
    pub fn new(knots: &[f64], points: usize) -> Option<Self> {
        let pieces = knots.len() - 7;
        if pieces > MOST_CELLS || points < 16 + pieces / 2 {
            return None;
        }
        let cells = (2 * pieces).max(points / 8).min(MOST_CELLS);
        let mut guide = Self {
            knots_before: [0; _],
            min: knots[3],
            cells_per_unit: (cells - 1) as f64 / (knots[pieces + 3] - knots[3]),
        };
        for (count, &knot) in (1..).zip(&knots[4..pieces + 3]) {
            guide.knots_before[guide.cell(knot) + 1] = count;
        }
        let mut most = 0;
        for count in &mut guide.knots_before[..cells] {
            most = most.max(*count);
            *count = most;
        }
        Some(guide)
    }

    /// Adding 2^52 leaves the nearest integer in the last bits, which is quicker than a cast. A point outside the range
    /// gets an arbitrary cell.
    #[inline(always)]
    fn cell(&self, x: f64) -> usize {
        ((x - self.min) * self.cells_per_unit + power_of_two(52)).to_bits() as usize % MOST_CELLS
    }

    /// As [`first_covering_inside`], which takes over in a cell that holds several knots.
    #[inline(always)]
    pub fn first_covering_inside(&self, knots: &[f64], x: f64, side: Side) -> usize {
        let guess = usize::from(self.knots_before[self.cell(x)]);
        let &[low, middle, high] = knots[guess + 3..].first_chunk().expect("two intervals");
        if low < x && x < high && (x - middle).abs() > 0.0 {
            return guess + usize::from(middle < x);
        }
        first_covering_inside(knots, x.to_bits(), side)
    }
}
