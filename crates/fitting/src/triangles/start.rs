//! Finds a good place for an exact search to start, in rough arithmetic. Nothing here changes a result.

use super::geometry::{Point, dot, step};
use super::mesh::{Budget, Mesh};
use crate::error::Result;
use numeric::entry::Entry;

/// Where the last search ended: its closest node twice or, if that was a poor start, the longest edge of its
/// triangle, anticlockwise. It may be of another triangulation, so it is checked before use.
pub type Hint = [usize; 2];

/// Tells a long search when to look for a better place among a sample of the nodes.
///
/// The sample grows with the steps taken, so a search ends after about the square root of the steps that it would
/// need alone. The nodes of a line, or the thin triangles between two lines, can make that number huge.
pub struct Sampler {
    nodes: usize,
    steps: usize,
    next_pause: usize,
    drawn: u64,
}

impl Sampler {
    #[inline(always)]
    pub fn new(mesh: Mesh<impl Entry>, first_pause: usize) -> Self {
        Self { nodes: mesh.len(), steps: 0, next_pause: first_pause, drawn: 0 }
    }

    /// Counts a step, and gives the nodes to look at, if it is time.
    #[inline(always)]
    pub fn after_step(&mut self) -> Option<impl Iterator<Item = usize> + use<>> {
        self.steps += 1;
        if self.steps != self.next_pause {
            return None;
        }
        // Some 4 n^(1/3) nodes are the best sample of n that are spread over the plane.
        let count = (4 << (self.nodes.ilog2() / 3)).max(2 * self.steps as u64);
        let (first, nodes) = (self.drawn, self.nodes as u128);
        self.drawn += count;
        // The pauses come to an end, so that a search through a spoilt table does too.
        if self.drawn < self.nodes as u64 {
            self.next_pause += count as usize / 2;
        }
        // The golden ratio keeps them from falling on one line of a grid.
        let node = move |i: u64| (u128::from(i.wrapping_mul(0x9e37_79b9_7f4a_7c15)) * nodes) >> 64;
        Some((first..first + count).map(move |i| node(i) as usize))
    }
}

impl<E: Entry> Mesh<'_, E> {
    /// The triangle of the `hint`, if `p` is near it for its size. The closest node can be very many thin
    /// triangles away.
    #[inline(always)]
    pub(super) fn hinted_triangle(self, p: Point, [from, to]: Hint) -> Option<[usize; 3]> {
        let is_near = || self.square(from, p) < 2.0 * self.square(from, self.point(to));
        if !(from != to && from.max(to) < self.len() && is_near()) {
            return None;
        }
        Some([from, to, self.node_right_of(to, from, &mut Budget::of(self)).ok()??])
    }

    #[inline(always)]
    pub(super) fn longest_edge(self, [a, b, c]: [usize; 3]) -> Hint {
        let edges = [[a, b], [b, c], [c, a]];
        let [u, v, w] = edges.map(|[from, to]| self.square(from, self.point(to)));
        edges[if u > v.max(w) { 0 } else { 1 + usize::from(w > v) }]
    }

    /// In a Delaunay triangulation every node but the closest has a closer neighbour.
    #[inline(always)]
    pub(super) fn near_node(self, p: Point, start: usize) -> Result<usize> {
        // A sweep takes fewer steps than this, except when it begins a new row.
        const STEPS_BEFORE_SAMPLING: usize = 4;
        let distance = |node: usize| (self.square(node, p), node);
        let closer =
            |a: (f64, usize), b: (f64, usize)| std::hint::select_unpredictable(b.0 < a.0, b, a);
        let (mut budget, mut sampler) =
            (Budget::of(self), Sampler::new(self, STEPS_BEFORE_SAMPLING));
        let mut best = distance(start);
        loop {
            let (node, ring) = (best.1, self.ring(best.1)?);
            budget.spend(ring.entries.len(), node)?;
            for &entry in ring.entries {
                best = closer(best, distance(self.neighbour(node, entry)?));
            }
            if best.1 == node {
                return Ok(node);
            }
            if let Some(sample) = sampler.after_step() {
                best = sample.map(distance).fold(best, closer);
            }
        }
    }

    /// A triangle at `node`: if possible, the one whose angle there takes in `p`.
    #[inline(always)]
    pub(super) fn triangle_facing(self, p: Point, node: usize) -> Result<[usize; 3]> {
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

    /// Of `triangle` and one at each node of the `sample`, the one that a walk to `p` would meet last. Each step of
    /// such a walk lowers the power of `p` with respect to the circle through the corners.
    #[cold]
    pub(super) fn best_triangle(
        self,
        p: Point,
        triangle: [usize; 3],
        sample: impl Iterator<Item = usize>,
    ) -> Result<[usize; 3]> {
        let power = |corners: [usize; 3]| {
            let [a, b, c] = corners.map(|node| step::<f64>(p, self.point(node)));
            let areas = [(b, c), (c, a), (a, b)].map(|(u, v)| u[0] * v[1] - u[1] * v[0]);
            -(areas[0] * dot(a, a) + areas[1] * dot(b, b) + areas[2] * dot(c, c))
                / (areas[0] + areas[1] + areas[2]).abs()
        };
        let mut best = (power(triangle), triangle);
        for node in sample {
            let entries = self.ring(node)?.entries;
            let at = node % (entries.len() - 1);
            let other =
                [node, self.neighbour(node, entries[at])?, self.neighbour(node, entries[at + 1])?];
            if power(other) < best.0 {
                best = (power(other), other);
            }
        }
        Ok(best.1)
    }

    /// The square of the distance from `node` to `p`.
    #[inline(always)]
    fn square(self, node: usize, p: Point) -> f64 {
        let to_node = step::<f64>(p, self.point(node));
        dot(to_node, to_node)
    }
}
