//! What is closest to a point outside the triangulation.

use super::geometry::{Point, approaches, is_closer};
use super::mesh::{Budget, Mesh, invalid_at};
use super::start::Sampler;
use crate::error::Result;
use numeric::entry::Entry;

impl<E: Entry> Mesh<'_, E> {
    /// The edge of the hull, anticlockwise, on which the point closest to `p` lies. If that point is a
    /// node, it is given twice. `p` must be to the right of the edge that the search starts from.
    pub(super) fn closest_on_hull(self, p: Point, [from, to]: [usize; 2]) -> Result<[usize; 2]> {
        let gains = |a: usize, b: usize| approaches(self.point(a), self.point(b), p);
        let is_forwards = gains(from, to);
        let [mut behind, mut ahead] = if is_forwards { [from, to] } else { [to, from] };
        for _ in 0..self.len() {
            if gains(ahead, behind) {
                return Ok(if is_forwards { [behind, ahead] } else { [ahead, behind] });
            }
            let next = self.along_hull(ahead, is_forwards)?;
            if !gains(ahead, next) {
                return Ok([ahead; 2]);
            }
            (behind, ahead) = (ahead, next);
        }
        Err(invalid_at(ahead))
    }

    fn along_hull(self, node: usize, is_forwards: bool) -> Result<usize> {
        let ring = self.ring(node)?;
        if !ring.is_on_hull {
            return Err(invalid_at(node));
        }
        self.neighbour(node, ring.entries[if is_forwards { 0 } else { ring.entries.len() - 1 }])
    }

    /// Of equally close nodes, the first that is met from `start`.
    pub(super) fn closest_node(self, p: Point, start: usize) -> Result<usize> {
        const STEPS_BEFORE_SAMPLING: usize = 16;
        let (mut budget, mut sampler) =
            (Budget::of(self), Sampler::new(self, STEPS_BEFORE_SAMPLING));
        let closer = |best: usize, other: usize| {
            if is_closer(self.point(other), self.point(best), p) { other } else { best }
        };
        let mut best = start;
        loop {
            let (node, ring) = (best, self.ring(best)?);
            budget.spend(ring.entries.len(), node)?;
            for &entry in ring.entries {
                best = closer(best, self.neighbour(node, entry)?);
            }
            if best == node {
                return Ok(best);
            }
            if let Some(sample) = sampler.after_step() {
                best = sample.fold(best, closer);
            }
        }
    }
}
