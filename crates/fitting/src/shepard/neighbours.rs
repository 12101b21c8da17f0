//! The nearest neighbours of one node, found as they are asked for.

use super::nodes::Points;
use super::stored::Branch;
use super::tree::Tree;
use crate::error::{Error, Result};
use numeric::memory::filled;

/// Squares of distances that differ by less than this fraction count as tied, as on a grid.
const TIE: f64 = 1e-5;

/// Renka's ratio of a radius squared to that of the last neighbour, which needs a weight above 0.
const BEYOND_LAST: f64 = 1.1;

#[derive(Clone, Copy)]
pub struct Neighbour {
    /// The square of its distance.
    pub square: f64,
    pub slot: usize,
}

impl Neighbour {
    /// The node in `slot`, as seen from that in `centre`.
    #[inline(always)]
    pub fn of(tree: &Tree, centre: usize, slot: usize) -> Self {
        let pairs = tree.points().point(slot).iter().zip(tree.points().point(centre));
        Self { square: pairs.map(|(a, b)| (a - b) * (a - b)).sum(), slot }
    }
}

pub struct Neighbours<'a> {
    tree: &'a Tree,
    centre: usize,
    /// The nearest first. Equally near ones are in the caller's order, so the tree's shape has no effect.
    pub found: Vec<Neighbour>,
    wanted: usize,
    /// While searching: the square of a distance beyond which no node is wanted.
    bound: f64,
    /// While searching: how far the centre is from the current branch along each axis.
    gaps: Vec<f64>,
}

impl<'a> Neighbours<'a> {
    pub fn new(tree: &'a Tree) -> Result<Self> {
        let gaps = filled(0.0, tree.points().dimensions())?;
        Ok(Self { tree, centre: 0, found: Vec::new(), wanted: 0, bound: 0.0, gaps })
    }

    /// Turns to the node in the slot `centre`, of whose neighbours `likely` will be needed.
    pub fn start(&mut self, centre: usize, likely: usize) -> Result<()> {
        self.centre = centre;
        self.find(likely)?;
        if self.found[0].square < f64::MIN_POSITIVE {
            let [one, other] = [centre, self.found[0].slot].map(|slot| self.tree.nodes[slot]);
            return Err(Error::RepeatedNode { first: one.min(other), second: one.max(other) });
        }
        Ok(())
    }

    /// At least `count` neighbours, with any that tie with the last, but at most `most`. Returns their
    /// number and a radius that takes in just those.
    pub fn circle(&mut self, mut count: usize, most: usize) -> Result<(usize, f64)> {
        while count < most {
            let (last, next) = (self.square(count - 1)?, self.square(count)?);
            if next - last >= TIE * next {
                return Ok((count, next.sqrt()));
            }
            count += 1;
        }
        Ok((most, (BEYOND_LAST * self.square(most - 1)?).sqrt()))
    }

    fn square(&mut self, rank: usize) -> Result<f64> {
        if rank >= self.found.len() {
            self.find((rank + 1).max(2 * self.found.len()))?;
        }
        Ok(self.found[rank].square)
    }

    fn find(&mut self, count: usize) -> Result<()> {
        let nodes = self.tree.nodes.len();
        (self.wanted, self.bound) = (count.min(nodes - 1), f64::INFINITY);
        self.found.clear();
        self.found.try_reserve(2 * self.wanted).map_err(|_| Error::OutOfMemory)?;
        self.search(Branch::root(nodes));
        self.keep_nearest();
        let order = order(self.tree);
        self.found.sort_unstable_by_key(order);
        Ok(())
    }

    fn search(&mut self, branch: Branch) {
        let centre = self.tree.points().point(self.centre);
        let Some(halves) = branch.halves() else {
            for slot in branch.slots() {
                let candidate = Neighbour::of(self.tree, self.centre, slot);
                if candidate.square <= self.bound && slot != self.centre {
                    self.admit(candidate);
                }
            }
            return;
        };
        let split = self.tree.splits[branch.number];
        let gaps = [centre[split.axis] - split.bounds[0], split.bounds[1] - centre[split.axis]];
        let (nearer, before) = (usize::from(gaps[1] < gaps[0]), self.gaps[split.axis]);
        for side in [nearer, 1 - nearer] {
            self.gaps[split.axis] = gaps[side].max(before);
            if self.gaps.iter().map(|gap| gap * gap).sum::<f64>() <= self.bound {
                self.search(halves[side]);
            }
        }
        self.gaps[split.axis] = before;
    }

    /// Candidates are weeded out in batches, which is quicker than keeping them in order.
    fn admit(&mut self, candidate: Neighbour) {
        self.found.push(candidate);
        if self.found.len() == 2 * self.wanted {
            self.keep_nearest();
        }
    }

    fn keep_nearest(&mut self) {
        let order = order(self.tree);
        self.bound = self.found.select_nth_unstable_by_key(self.wanted - 1, order).1.square;
        self.found.truncate(self.wanted);
        // A node with a twin needs no search of all the others that may be there too.
        if self.bound == 0.0 {
            self.bound = -1.0;
        }
    }
}

/// Whether most nodes have two neighbours that are about equally near, as on a grid or a line, even a crooked one.
pub fn is_evenly_spaced(tree: &Tree) -> Result<bool> {
    /// Fewer random nodes than this can seem even by chance.
    const SAMPLE: usize = 40;
    /// For random nodes, the ratio of the volumes within those two distances is uniform on [0, 1].
    const LEAST_RATIO: f64 = 0.85;
    let (nodes, power) = (tree.nodes.len(), tree.points().dimensions() as f64 / 2.0);
    let (mut near, mut even) = (Neighbours::new(tree)?, 0);
    for slot in (0..SAMPLE).map(|k| k * nodes / SAMPLE) {
        near.start(slot, 2)?;
        even +=
            usize::from((near.found[0].square / near.found[1].square).powf(power) > LEAST_RATIO);
    }
    Ok(nodes >= SAMPLE && 2 * even > SAMPLE)
}

/// The bits of a square are in the order of its value.
fn order(tree: &Tree) -> impl Fn(&Neighbour) -> (u64, usize) {
    |neighbour| (neighbour.square.to_bits(), tree.nodes[neighbour.slot])
}
