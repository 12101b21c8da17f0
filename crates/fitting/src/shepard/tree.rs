//! A k-d tree of the nodes: each branch is halved across its longest side.

use super::nodes::{Interleaved, Points};
use super::stored::Branch;
use crate::error::Result;
use numeric::memory::{collected, filled};

#[derive(Clone, Copy, Default)]
pub struct Split {
    pub axis: usize,
    /// The greatest coordinate in the lower half, and the least in the upper.
    pub bounds: [f64; 2],
}

pub struct Tree {
    dimensions: usize,
    /// In the order of the slots.
    coordinates: Vec<f64>,
    /// The caller's node in each slot.
    pub nodes: Vec<usize>,
    /// By the numbers of their branches.
    pub splits: Vec<Split>,
}

impl Tree {
    /// The tree of `count` of the `points`, with their coordinates multiplied by `factor`.
    pub fn new(points: impl Points, count: usize, factor: f64) -> Result<Self> {
        let dimensions = points.dimensions();
        let scaled = |at: usize| points.coordinate(at / dimensions, at % dimensions) * factor;
        let mut tree = Self {
            dimensions,
            coordinates: collected((0..count * dimensions).map(scaled))?,
            nodes: collected(0..count)?,
            splits: filled(Split::default(), count / 4)?,
        };
        let mut room = (filled((0.0, 0, 0), count)?, filled(0.0, count * dimensions)?);
        tree.split(Branch::root(count), &mut room.0, &mut room.1);
        Ok(tree)
    }

    pub fn points(&self) -> Interleaved<'_> {
        Interleaved { dimensions: self.dimensions, coordinates: &self.coordinates }
    }

    /// The width of a branch along an axis.
    pub fn extent(&self, branch: Branch, axis: usize) -> f64 {
        let [low, high] = self.sides(branch, axis);
        high - low
    }

    /// For each branch in turn, the least and greatest coordinate on each axis.
    pub fn boxes(&self) -> Result<Vec<[f64; 2]>> {
        let mut boxes = filled([0.0; 2], (2 * self.splits.len() + 1) * self.dimensions)?;
        for axis in 0..self.dimensions {
            self.set_sides(Branch::root(self.nodes.len()), axis, &mut boxes);
        }
        Ok(boxes)
    }

    fn set_sides(&self, branch: Branch, axis: usize, boxes: &mut [[f64; 2]]) -> [f64; 2] {
        let sides = match branch.halves() {
            Some(halves) => {
                let [lower, upper] = halves.map(|half| self.set_sides(half, axis, boxes));
                [lower[0].min(upper[0]), lower[1].max(upper[1])]
            }
            None => self.sides(branch, axis),
        };
        boxes[branch.number * self.dimensions + axis] = sides;
        sides
    }

    fn sides(&self, branch: Branch, axis: usize) -> [f64; 2] {
        let along = branch.slots().map(|slot| self.points().coordinate(slot, axis));
        along.fold([f64::MAX, f64::MIN], |[low, high], x| [x.min(low), x.max(high)])
    }

    /// The coordinates move with their nodes, so that the work on a small branch stays in the cache.
    fn split(&mut self, branch: Branch, keys: &mut [(f64, usize, usize)], moved: &mut [f64]) {
        let Some(halves) = branch.halves() else { return };
        let (dimensions, len, points) = (self.dimensions, branch.slots().len(), self.points());
        let extents = (0..dimensions).map(|axis| (self.extent(branch, axis), axis));
        let axis = extents.max_by(|a, b| a.0.total_cmp(&b.0)).expect("an axis").1;
        for (key, slot) in keys.iter_mut().zip(branch.slots()) {
            *key = (points.coordinate(slot, axis), slot, self.nodes[slot]);
        }
        let (lower, middle, _) =
            keys[..len].select_nth_unstable_by(halves[0].slots().len(), |a, b| a.0.total_cmp(&b.0));
        let bounds = [lower.iter().fold(f64::MIN, |greatest, key| key.0.max(greatest)), middle.0];
        for (point, key) in moved.chunks_exact_mut(dimensions).zip(&keys[..len]) {
            point.copy_from_slice(points.point(key.1));
        }
        self.coordinates[branch.start * dimensions..][..len * dimensions]
            .copy_from_slice(&moved[..len * dimensions]);
        self.nodes[branch.slots()].iter_mut().zip(&*keys).for_each(|(node, key)| *node = key.2);
        self.splits[branch.number] = Split { axis, bounds };
        halves.into_iter().for_each(|half| self.split(half, keys, moved));
    }
}
