//! Knots chosen among the points of a table.

use super::Target;
use super::method::Restart;
use crate::error::{Error, Result};
use numeric::memory::{collected, filled};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The indices of the points that are knots, both ends included.
///
/// A knot is safe unless it is on the second or the second-last point. A spline with only safe
/// knots is the not-a-knot interpolant of its own values, and so is no wilder than that.
pub struct Knots {
    indices: Vec<usize>,
    adds_only_safe: bool,
}

impl Knots {
    fn new(indices: Vec<usize>) -> Self {
        Self { indices, adds_only_safe: false }
    }

    pub fn ends_of(points: usize) -> Result<Self> {
        Ok(collected([0, points - 1].into_iter()).map(Self::new)?)
    }

    /// Those of the not-a-knot interpolant.
    pub fn interpolating(points: usize) -> Result<Self> {
        let mut indices = collected(1..points - 1)?;
        (indices[0], indices[points - 3]) = (0, points - 1);
        Ok(Self::new(indices))
    }

    fn last_point(&self) -> usize {
        self.indices[self.indices.len() - 1]
    }

    pub fn are_safe(&self) -> bool {
        self.indices[1] != 1 && self.indices[self.indices.len() - 2] != self.last_point() - 1
    }

    /// Changes to the knots that `from` names, or to as near as `most` of them allow.
    pub fn restart(&mut self, from: Restart, most: usize) -> Result<()> {
        let last = self.last_point();
        match from {
            Restart::Polynomial => *self = Self::ends_of(last + 1)?,
            Restart::AllKnots if most > last + 4 => *self = Self::interpolating(last + 1)?,
            _ => self.indices.retain(|&index| index != 1 && index != last - 1),
        }
        self.adds_only_safe = true;
        Ok(())
    }

    /// `None` unless `saved` are at most `most` knots that could have been chosen among `points`.
    pub fn recognise(saved: &[f64], points: &[f64], most: usize) -> Result<Option<Self>> {
        if !(8..=most).contains(&saved.len()) {
            return Ok(None);
        }
        let index = |knot: &f64| points.partition_point(|x| x < knot).min(points.len() - 1);
        let found = Self::new(collected(saved[3..saved.len() - 3].iter().map(index))?);
        let spans_points =
            found.indices[0] == 0 && found.indices.last() == Some(&(points.len() - 1));
        let is_valid = spans_points
            && found.indices.is_sorted_by(|a, b| a < b)
            && found.values(points)? == saved;
        Ok(is_valid.then_some(found))
    }

    /// The number of knots, each end counting four times.
    pub fn count(&self) -> usize {
        self.indices.len() + 6
    }

    pub fn values(&self, points: &[f64]) -> Result<Vec<f64>> {
        let last = self.indices.len() - 1;
        Ok(collected(
            (0..self.count()).map(|knot| points[self.indices[knot.saturating_sub(3).min(last)]]),
        )?)
    }

    /// For each piece, its first B-spline and its points. The last point goes with the last piece.
    pub fn pieces(&self) -> impl Iterator<Item = (usize, std::ops::Range<usize>)> {
        let last = self.indices.len() - 2;
        let points = move |(piece, ends): (usize, &[usize])| {
            (piece, ends[0]..ends[1] + usize::from(piece == last))
        };
        self.indices.windows(2).enumerate().map(points)
    }

    /// Adds `count` knots, one by one, each in the middle of the piece with the most of the
    /// points' `squares`. There must be points enough.
    pub fn add(&mut self, count: usize, squares: &[f64]) -> Result<()> {
        let share =
            |at: usize| squares[at] * if at == 0 || at == squares.len() - 1 { 1.0 } else { 0.5 };
        let margin = if self.adds_only_safe { 2 } else { 1 };
        let (first, last) = (margin, self.last_point() - margin);
        let mut room = filled((0, Reverse(0), 0), self.indices.len() + count)?;
        room.clear();
        self.indices.try_reserve_exact(count).map_err(|_| Error::OutOfMemory)?;
        // Scores are not negative, so their bits are in their order. The leftmost wins a tie.
        let mut pieces = BinaryHeap::from(room);
        let offer = |pieces: &mut BinaryHeap<_>, score: f64, start: usize, end: usize| {
            let has_room = (start + 1).max(first) <= (end - 1).min(last);
            pieces.extend(has_room.then_some((score.to_bits(), Reverse(start), end)));
        };
        for ends in self.indices.windows(2) {
            let inside: f64 = squares[ends[0] + 1..ends[1]].iter().sum();
            offer(&mut pieces, share(ends[0]) + inside + share(ends[1]), ends[0], ends[1]);
        }
        for _ in 0..count {
            let (score, Reverse(start), end) = pieces.pop().expect("some point is no knot");
            let (inside, score) = (end - start - 1, f64::from_bits(score));
            let knot = (start + inside / 2 + 1).clamp(first, last);
            for (from, to) in [(start, knot), (knot, end)] {
                offer(&mut pieces, score * (to - from - 1) as f64 / inside as f64, from, to);
            }
            self.indices.push(knot);
        }
        self.indices.sort_unstable();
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
