//! A table that finds the piece of a point in one step, where the knots are not too uneven.

use super::search::{Side, first_covering_inside};

/// The table lives on the stack, because evaluation does not allocate.
const MOST_CELLS: usize = 2048;

/// Cuts the range into equal cells, and counts the interior knots in front of each.
pub struct Guide {
    knots_before: [u16; MOST_CELLS + 1],
    min: f64,
    cells_per_unit: f64,
    last_cell: u32,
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
            cells_per_unit: cells as f64 / (knots[pieces + 3] - knots[3]),
            last_cell: cells as u32 - 1,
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

    #[inline(always)]
    fn cell(&self, x: f64) -> usize {
        (((x - self.min) * self.cells_per_unit) as u32).min(self.last_cell) as usize
    }

    /// As [`first_covering_inside`], which takes over in a cell that holds several knots.
    #[inline(always)]
    pub fn first_covering_inside(&self, knots: &[f64], x: f64, side: Side) -> usize {
        let guess = usize::from(self.knots_before[self.cell(x)]);
        let first = guess + usize::from(knots[guess + 4] < x);
        if knots[first + 3] < x && x < knots[first + 4] {
            return first;
        }
        first_covering_inside(knots, x.to_bits(), side)
    }
}
