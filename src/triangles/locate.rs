//! Finds where a point lies in a triangulation.
//!
//! Rough arithmetic gets near it, and a walk with exact tests then finds the answer, which is the same
//! wherever the search began.

use super::geometry::{Point, dot, side, step};
use super::mesh::{Budget, Mesh, invalid_at};
use crate::error::Result;
use crate::numeric::Entry;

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

impl Mesh<'_> {
    /// The place of a finite point. The search starts at the node `hint`, and leaves one near `p` there.
    #[inline(always)]
    pub(super) fn locate(self, p: Point, hint: &mut usize) -> Result<Place> {
        let mut budget = Budget::of(self);
        *hint = self.near_node(p, if *hint < self.len() { *hint } else { 0 }, &mut budget)?;
        self.walk(p, self.triangle_facing(p, *hint)?, &mut budget)
    }

    /// In a Delaunay triangulation every node but the closest has a closer neighbour.
    #[inline(always)]
    fn near_node(self, p: Point, start: usize, budget: &mut Budget) -> Result<usize> {
        // A sweep takes fewer steps than this, except when it begins a new row.
        const STEPS_BEFORE_SAMPLING: usize = 4;
        let distance = |node: usize| {
            let to_node = step::<f64>(p, self.point(node));
            (dot(to_node, to_node), node)
        };
        let closer =
            |a: (f64, usize), b: (f64, usize)| std::hint::select_unpredictable(b.0 < a.0, b, a);
        let mut best = distance(start);
        for steps in 1.. {
            let (node, ring) = (best.1, self.ring(best.1)?);
            budget.spend(ring.entries.len(), node)?;
            for &entry in ring.entries {
                best = closer(best, distance(self.neighbour(node, entry)?));
            }
            if best.1 == node {
                break;
            }
            if steps == STEPS_BEFORE_SAMPLING {
                best = self.sample().map(distance).fold(best, closer);
            }
        }
        Ok(best.1)
    }

    /// Some 4 n^(1/3) nodes, which balances their cost against that of the steps that they save. The
    /// golden ratio keeps them from falling on one line of a grid.
    fn sample(self) -> impl Iterator<Item = usize> {
        let (count, len) = (4_u64 << (self.len().ilog2() / 3), self.len() as u128);
        (0..count).map(move |i| {
            ((u128::from(i.wrapping_mul(0x9e37_79b9_7f4a_7c15)) * len) >> 64) as usize
        })
    }

    /// A triangle at `node`: if possible, the one whose angle there takes in `p`.
    #[inline(always)]
    fn triangle_facing(self, p: Point, node: usize) -> Result<[usize; 3]> {
        let (ring, centre) = (self.ring(node)?, self.point(node));
        let [along_x, along_y] = step::<f64>(centre, p);
        let turn = |other: usize| dot(step(centre, self.point(other)), [along_y, -along_x]);
        let first = self.neighbour(node, ring.entries[0])?;
        let (mut triangle, mut turn_of_last) = ([node, first, first], turn(first));
        for [_, next] in ring.sectors() {
            triangle = [node, triangle[2], self.neighbour(node, next)?];
            let turn_of_first = std::mem::replace(&mut turn_of_last, turn(triangle[2]));
            if turn_of_first >= 0.0 && turn_of_last <= 0.0 {
                break;
            }
        }
        Ok(triangle)
    }

    /// Crosses any edge that has `p` beyond it. In a Delaunay triangulation that cannot go round in
    /// circles.
    #[inline(always)]
    fn walk(self, p: Point, mut triangle: [usize; 3], budget: &mut Budget) -> Result<Place> {
        loop {
            let [a, b, c] = triangle;
            let (at_a, at_b, at_c) = (self.point(a), self.point(b), self.point(c));
            let sides = [side(at_b, at_c, p), side(at_c, at_a, p), side(at_a, at_b, p)];
            let Some(corner) = sides.iter().position(|&side| side < 0.0) else {
                return place_within(triangle, sides);
            };
            let [from, to] = [[b, c], [c, a], [a, b]][corner];
            match self.node_right_of(from, to, budget)? {
                Some(beyond) => triangle = [from, beyond, to],
                None => return Ok(Place::Outside([from, to])),
            }
        }
    }

    /// The third corner of the triangle to the right of an edge. The shorter list is searched, because
    /// one node may be joined to all others.
    #[inline(always)]
    fn node_right_of(self, from: usize, to: usize, budget: &mut Budget) -> Result<Option<usize>> {
        let (of_from, of_to) = (self.ring(from)?, self.ring(to)?);
        let is_from = of_from.entries.len() <= of_to.entries.len();
        let (node, ring, other) = if is_from { (from, of_from, to) } else { (to, of_to, from) };
        let last = ring.entries.len() - 1;
        budget.spend(last + 1, node)?;
        let at = ring.entries.iter().position(|&entry| entry == other as Entry + 1);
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
