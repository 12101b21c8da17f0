//! Searches beyond a node's neighbours: for the far side of a gap, and for a sample of the nodes around it.

use super::axes::Axes;
use super::neighbours::Neighbour;
use super::nodes::Points;
use super::stored::Branch;
use super::tree::Tree;
use crate::error::{Error, Result};
use numeric::memory::filled;
use std::collections::BinaryHeap;

pub struct Distant<'a> {
    tree: &'a Tree,
    /// For each branch, the least and greatest coordinate on each axis. Empty until a search needs them.
    boxes: Vec<[f64; 2]>,
    /// The nearest node in each pyramid, forwards and backwards along each principal axis.
    nearest: Vec<Option<Neighbour>>,
    /// While searching: the middle and half the width of a branch, along each principal axis.
    turned: Vec<[f64; 2]>,
    /// While sampling: the bits of a branch's apparent size, and the branch.
    unopened: BinaryHeap<(u64, Branch)>,
}

/// The pyramids about a node, one for each way along each of the `axes`. A point is in that of its largest coordinate.
#[derive(Clone, Copy)]
pub struct Pyramids<'a> {
    pub centre: usize,
    pub axes: &'a Axes,
    /// Only the axes that are at most so thick are searched.
    pub thickness: f64,
    /// Nearer nodes are passed over, so a crooked line does not hide what lies beside it.
    pub beyond: f64,
}

impl<'a> Distant<'a> {
    pub fn new(tree: &'a Tree) -> Result<Self> {
        let dimensions = tree.points().dimensions();
        let (nearest, turned) = (filled(None, 2 * dimensions)?, filled([0.0; 2], dimensions)?);
        Ok(Self { tree, boxes: Vec::new(), nearest, turned, unopened: BinaryHeap::new() })
    }

    /// The nearest node in each of the `pyramids` that has one.
    pub fn across(&mut self, pyramids: Pyramids) -> Result<impl Iterator<Item = Neighbour>> {
        self.prepare()?;
        self.nearest.fill(None);
        self.search(pyramids, Branch::root(self.tree.nodes.len()));
        Ok(self.nearest.iter().flatten().copied())
    }

    /// Adds to `sample` about `count` nodes within `reach` of `centre`. They are spread evenly within `radius`, and
    /// ever more thinly beyond it, however dense the data are.
    pub fn sample(
        &mut self,
        centre: usize,
        [radius, reach]: [f64; 2],
        count: usize,
        sample: &mut Vec<Neighbour>,
    ) -> Result<()> {
        self.prepare()?;
        let root = Branch::root(self.tree.nodes.len());
        let room = count + Branch::MOST_IN_LEAF;
        self.unopened.clear();
        self.unopened
            .try_reserve(room)
            .and(sample.try_reserve(room))
            .map_err(|_| Error::OutOfMemory)?;
        self.unopened.push((0, root));
        let (tree, end) = (self.tree, sample.len() + count);
        let is_wanted = |node: &Neighbour| node.slot != centre && node.square < reach * reach;
        let node = |slot: usize| Some(Neighbour::of(tree, centre, slot)).filter(is_wanted);
        while sample.len() + self.unopened.len() < end
            && let Some((_, branch)) = self.unopened.pop()
        {
            let Some(halves) = branch.halves() else {
                sample.extend(branch.slots().filter_map(node));
                continue;
            };
            for half in halves {
                let distance = self.square_to(centre, half).sqrt();
                let size =
                    self.box_of(half).iter().map(|[low, high]| high - low).fold(0.0, f64::max);
                if distance < reach {
                    self.unopened.push(((size / (distance + radius)).to_bits(), half));
                }
            }
        }
        sample.extend(
            self.unopened.drain().filter_map(|(_, branch)| node(branch.start.midpoint(branch.end))),
        );
        Ok(())
    }

    fn prepare(&mut self) -> Result<()> {
        if self.boxes.is_empty() {
            self.boxes = self.tree.boxes()?;
        }
        Ok(())
    }

    fn box_of(&self, branch: Branch) -> &[[f64; 2]] {
        &self.boxes[branch.number * self.turned.len()..][..self.turned.len()]
    }

    /// The square of the distance from a node to the box of a branch.
    fn square_to(&self, slot: usize, branch: Branch) -> f64 {
        let sides = self.box_of(branch).iter().zip(self.tree.points().point(slot));
        sides.map(|(&[low, high], x)| (x.clamp(low, high) - x).powi(2)).sum()
    }

    fn search(&mut self, pyramids: Pyramids, branch: Branch) {
        let Some(mut halves) = branch.halves() else {
            return branch.slots().for_each(|slot| self.consider(pyramids, slot));
        };
        halves.sort_unstable_by_key(|&half| self.square_to(pyramids.centre, half).to_bits());
        for half in halves {
            let (square, d) = (self.square_to(pyramids.centre, half), self.turned.len());
            let sides = &self.boxes[half.number * d..][..d];
            turn(self.tree, pyramids, |axis| sides[axis], &mut self.turned);
            if self.improvable(pyramids, square).is_some() {
                self.search(pyramids, half);
            }
        }
    }

    fn consider(&mut self, pyramids: Pyramids, slot: usize) {
        let (node, point) =
            (Neighbour::of(self.tree, pyramids.centre, slot), self.tree.points().point(slot));
        if node.square >= pyramids.beyond.powi(2) {
            turn(self.tree, pyramids, |axis| [point[axis]; 2], &mut self.turned);
            if let Some(pyramid) = self.improvable(pyramids, node.square) {
                self.nearest[pyramid] = Some(node);
            }
        }
    }

    /// A pyramid that the `turned` box may meet, and whose node so far is further than the root of `square`.
    fn improvable(&self, pyramids: Pyramids, square: f64) -> Option<usize> {
        let largest =
            self.turned.iter().map(|[middle, half]| middle.abs() - half).fold(0.0, f64::max);
        (0..self.nearest.len()).find(|&pyramid| {
            let ([middle, half], sign) = (self.turned[pyramid / 2], [1.0, -1.0][pyramid % 2]);
            sign * middle + half >= largest
                && self.nearest[pyramid].is_none_or(|node| square < node.square)
                && pyramids.axes.thickness(pyramid / 2) <= pyramids.thickness
        })
    }
}

/// Writes the middle and half the width, along each principal axis, of the box that has these `sides`.
fn turn(
    tree: &Tree,
    pyramids: Pyramids,
    sides: impl Fn(usize) -> [f64; 2],
    turned: &mut [[f64; 2]],
) {
    let origin = tree.points().point(pyramids.centre);
    for (k, [middle, half]) in turned.iter_mut().enumerate() {
        (*middle, *half) = (0.0, 0.0);
        for (axis, part) in pyramids.axes.direction(k).iter().enumerate() {
            let [low, high] = sides(axis).map(|x| x - origin[axis]);
            *middle += part * (low + high) / 2.0;
            *half += part.abs() * (high - low) / 2.0;
        }
    }
}
