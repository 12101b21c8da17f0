//! Knots chosen among the points of a table.

use super::Target;
use crate::error::{Error, Result};
use crate::numeric::memory::{collected, filled};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The indices of the points that are knots, both ends included.
pub struct Knots(pub Vec<usize>);

impl Knots {
    pub fn ends_of(points: usize) -> Result<Self> {
        collected([0, points - 1].into_iter()).map(Self)
    }

    /// Those of the not-a-knot interpolant.
    pub fn interpolating(points: usize) -> Result<Self> {
        let mut indices = collected(1..points - 1)?;
        (indices[0], indices[points - 3]) = (0, points - 1);
        Ok(Self(indices))
    }

    /// `None` unless `saved` are at most `most` knots that could have been chosen among `points`.
    pub fn recognise(saved: &[f64], points: &[f64], most: usize) -> Result<Option<Self>> {
        if !(8..=most).contains(&saved.len()) {
            return Ok(None);
        }
        let index = |knot: &f64| points.partition_point(|x| x < knot).min(points.len() - 1);
        let found = Self(collected(saved[3..saved.len() - 3].iter().map(index))?);
        let spans_points = found.0[0] == 0 && found.0.last() == Some(&(points.len() - 1));
        let is_valid =
            spans_points && found.0.is_sorted_by(|a, b| a < b) && found.values(points)? == saved;
        Ok(is_valid.then_some(found))
    }

    /// The number of knots, each end counting four times.
    pub fn count(&self) -> usize {
        self.0.len() + 6
    }

    pub fn values(&self, points: &[f64]) -> Result<Vec<f64>> {
        let last = self.0.len() - 1;
        collected((0..self.count()).map(|knot| points[self.0[knot.saturating_sub(3).min(last)]]))
    }

    /// For each piece, its first B-spline and its points. The last point goes with the last piece.
    pub fn pieces(&self) -> impl Iterator<Item = (usize, std::ops::Range<usize>)> {
        let last = self.0.len() - 2;
        let points = move |(piece, ends): (usize, &[usize])| {
            (piece, ends[0]..ends[1] + usize::from(piece == last))
        };
        self.0.windows(2).enumerate().map(points)
    }

    /// Adds `count` knots, one by one, each in the middle of the piece with the most of the
    /// points' `squares`. There must be points enough.
    pub fn add(&mut self, count: usize, squares: &[f64]) -> Result<()> {
        let share =
            |at: usize| squares[at] * if at == 0 || at == squares.len() - 1 { 1.0 } else { 0.5 };
        let mut room = filled((0, Reverse(0), 0), self.0.len() + count)?;
        room.clear();
        self.0.try_reserve_exact(count).map_err(|_| Error::OutOfMemory)?;
        // Scores are not negative, so their bits are in their order. The leftmost wins a tie.
        let mut pieces = BinaryHeap::from(room);
        let offer = |pieces: &mut BinaryHeap<_>, score: f64, start: usize, end: usize| {
            pieces.extend((end > start + 1).then_some((score.to_bits(), Reverse(start), end)));
        };
        for ends in self.0.windows(2) {
            let inside: f64 = squares[ends[0] + 1..ends[1]].iter().sum();
            offer(&mut pieces, share(ends[0]) + inside + share(ends[1]), ends[0], ends[1]);
        }
        for _ in 0..count {
            let (score, Reverse(start), end) = pieces.pop().expect("some point is no knot");
            let (inside, score) = (end - start - 1, f64::from_bits(score));
            let knot = start + inside / 2 + 1;
            for (from, to) in [(start, knot), (knot, end)] {
                offer(&mut pieces, score * (to - from - 1) as f64 / inside as f64, from, to);
            }
            self.0.push(knot);
        }
        self.0.sort_unstable();
        Ok(())
    }

    /// How many knots to add, given that the `last` so many lowered the sum of squares by `gain`.
    pub fn bid(&self, last: usize, gain: f64, sum: f64, target: Target) -> usize {
        if self.count() == 8 {
            return 1;
        }
        // The cap only keeps a saved count within any integer.
        let most = last.clamp(1, 1 << 29) * 2;
        let needed = last as f64 * (sum - target.sum) / gain;
        let guess = if gain > target.tolerance() { needed as usize } else { most };
        guess.max(last / 2).clamp(1, most)
    }
}
