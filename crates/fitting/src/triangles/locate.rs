//! Finds where a point lies in a triangulation.
//!
//! Rough arithmetic gets near it, and a walk with exact tests then finds the answer, which is the same
//! wherever the search began.

use super::geometry::{Point, side};
use super::mesh::{Budget, Mesh, invalid_at};
use super::start::{Hint, Sampler};
use crate::error::Result;
use numeric::entry::Entry;

#[derive(Clone, Copy)]
pub enum Place {
    Node(usize),
    /// Between two nodes, the lower-numbered first.
    Edge([usize; 2]),
    /// Strictly inside: anticlockwise, from the lowest-numbered node.
    Triangle([usize; 3]),
    /// To the right of this edge of the hull, which runs anticlockwise.
    Outside([usize; 2]),
}

impl<E: Entry> Mesh<'_, E> {
    /// The place of a finite point. The search starts from the `hint`, and leaves another there.
    #[inline(always)]
    pub(super) fn locate(self, p: Point, hint: &mut Hint) -> Result<Place> {
        let mut hinted = self.hinted_triangle(p, *hint);
        loop {
            let mut triangle = match hinted {
                Some(triangle) => triangle,
                None => {
                    *hint = [self.near_node(p, if hint[0] < self.len() { hint[0] } else { 0 })?; 2];
                    self.triangle_facing(p, hint[0])?
                }
            };
            let place = self.walk(p, &mut triangle)?;
            let is_outside = matches!(place, Place::Outside(_));
            if is_outside && hinted.take().is_some() {
                // From the closest node, a walk leaves the hull nearer to `p`.
                continue;
            }
            if !is_outside && (hinted.is_some() || !triangle.contains(&hint[0])) {
                *hint = self.longest_edge(triangle);
            }
            return Ok(place);
        }
    }

    /// Crosses any edge that has `p` beyond it. In a Delaunay triangulation that cannot go round in
    /// circles.
    #[inline(always)]
    fn walk(self, p: Point, triangle: &mut [usize; 3]) -> Result<Place> {
        const STEPS_BEFORE_SAMPLING: usize = 24;
        let (mut budget, mut sampler) =
            (Budget::of(self), Sampler::new(self, STEPS_BEFORE_SAMPLING));
        loop {
            let [a, b, c] = *triangle;
            let (at_a, at_b, at_c) = (self.point(a), self.point(b), self.point(c));
            let sides = [side(at_b, at_c, p), side(at_c, at_a, p), side(at_a, at_b, p)];
            let Some(corner) = sides.iter().position(|&side| side < 0.0) else {
                return place_within(*triangle, sides);
            };
            let [from, to] = [[b, c], [c, a], [a, b]][corner];
            match self.node_right_of(from, to, &mut budget)? {
                Some(beyond) => *triangle = [from, beyond, to],
                None => return Ok(Place::Outside([from, to])),
            }
            if let Some(sample) = sampler.after_step() {
                *triangle = self.best_triangle(p, *triangle, sample)?;
                budget = Budget::of(self);
            }
        }
    }

    /// The third corner of the triangle to the right of an edge. The shorter list is searched, because
    /// one node may be joined to all others.
    #[inline(always)]
    pub(super) fn node_right_of(
        self,
        from: usize,
        to: usize,
        budget: &mut Budget,
    ) -> Result<Option<usize>> {
        let (of_from, of_to) = (self.ring(from)?, self.ring(to)?);
        let is_from = of_from.entries.len() <= of_to.entries.len();
        let (node, ring, other) = if is_from { (from, of_from, to) } else { (to, of_to, from) };
        let last = ring.entries.len() - 1;
        budget.spend(last + 1, node)?;
        let at = ring.entries.iter().position(|&entry| entry == E::of(other + 1));
        let beside = match (is_from, at.ok_or(invalid_at(node))?) {
            (true, 0) => (!ring.is_on_hull).then_some(last),
            (true, at) => Some(at - 1),
            (false, at) if at == last => (!ring.is_on_hull).then_some(0),
            (false, at) => Some(at + 1),
        };
        beside.map(|at| self.neighbour(node, ring.entries[at])).transpose()
    }
}

/// None of the `sides` is negative. Each is that of the edge opposite one corner.
#[inline(always)]
fn place_within([a, b, c]: [usize; 3], sides: [f64; 3]) -> Result<Place> {
    let edge = |one: usize, other: usize| Place::Edge([one.min(other), one.max(other)]);
    if (sides[0] + sides[1] + sides[2]).is_nan() {
        return Err(invalid_at(a));
    }
    Ok(match sides.map(|side| side > 0.0) {
        [true, true, true] if a < b && a < c => Place::Triangle([a, b, c]),
        [true, true, true] => Place::Triangle(if b < c { [b, c, a] } else { [c, a, b] }),
        [false, true, true] => edge(b, c),
        [true, false, true] => edge(c, a),
        [true, true, false] => edge(a, b),
        [true, false, false] => Place::Node(a),
        [false, true, false] => Place::Node(b),
        [false, false, true] => Place::Node(c),
        [false, false, false] => return Err(invalid_at(a)),
    })
}
