//! Chooses each node's radius, and the neighbours that its quadratic fits.

use super::neighbours::Neighbours;
use super::quadratic::Quadratic;
use super::terms;
use super::tree::Tree;
use crate::error::Result;

/// A poor fit takes in at most so many more neighbours, which keeps the time linear in the nodes.
const MOST_ADDED: usize = 64;

/// Numbers of neighbours.
#[derive(Clone, Copy)]
pub struct Counts {
    pub in_radius: usize,
    pub in_fit: usize,
    /// How far ties and poor fits may raise those two.
    pub most: usize,
}

impl Counts {
    /// The defaults for any number of dimensions.
    pub fn usual(dimensions: usize) -> Self {
        let unknowns = terms(dimensions) + 1;
        Self { in_radius: 4 * unknowns, in_fit: 12 * unknowns / 5, most: usize::MAX }
    }

    /// Cut to what `count` nodes allow.
    pub fn for_nodes(self, count: usize) -> Self {
        let cut = |neighbours: usize| neighbours.min(count - 1);
        Self { in_radius: cut(self.in_radius), in_fit: cut(self.in_fit), most: cut(self.most) }
    }
}

pub struct Fitter<'a> {
    near: Neighbours<'a>,
    distant: Neighbours<'a>,
    quadratic: Quadratic<'a>,
    counts: Counts,
    nodes: usize,
}

impl<'a> Fitter<'a> {
    pub fn new(tree: &'a Tree, quadratic: Quadratic<'a>, counts: Counts) -> Result<Self> {
        let (near, distant) = (Neighbours::new(tree)?, Neighbours::new(tree)?);
        Ok(Self { near, distant, quadratic, counts, nodes: tree.nodes.len() })
    }

    /// Turns to the node in `slot`, and checks that no other coincides with it.
    pub fn start(&mut self, slot: usize) -> Result<()> {
        self.near.start(slot, self.counts.in_radius.max(self.counts.in_fit) + 1)
    }

    /// Writes the `coefficients` of that node's quadratic, and returns its radius. The nodes in the
    /// `spanning` slots do not lie in one hyperplane.
    pub fn fit(
        &mut self,
        slot: usize,
        spanning: &[usize],
        coefficients: &mut [f64],
    ) -> Result<f64> {
        let Counts { in_radius, in_fit, most } = self.counts;
        let mut radius = self.near.circle(in_radius, most)?.1;

        // Renka's cure for a poor fit: more neighbours, one at a time, and then less curvature.
        let (mut count, last) = (in_fit - 1, most.min(in_fit + MOST_ADDED));
        while count < in_fit || (count < last && !self.quadratic.is_sound()) {
            let reach;
            (count, reach) = self.near.circle(count + 1, most)?;
            self.quadratic.fit(slot, [&self.near.found[..count], &[]], reach);
        }
        if !self.quadratic.is_sound_with_damping() {
            radius = radius.max(self.fit_across_gap(slot, spanning)?);
        }
        self.quadratic.solve(radius, coefficients);
        Ok(radius)
    }

    /// Along a survey line, all near neighbours can be on the line. Then ever thinner samples of the nodes
    /// are searched, until one reaches another line.
    ///
    /// Returns the radius that covers the gap, if this node is in that sample. The others need no more
    /// than their usual radius, so a point in the gap is reached by few nodes.
    fn fit_across_gap(&mut self, slot: usize, spanning: &[usize]) -> Result<f64> {
        let Counts { in_radius, in_fit, .. } = self.counts;
        let (wanted, near) = (2 * in_fit.max(in_radius), &self.near.found[..in_fit]);
        let mut stride = 1;
        loop {
            // The last sample spans all the data, but may have missed the few nodes that are off a line.
            let is_last = stride * wanted >= self.nodes;
            let reach =
                self.distant.sample(slot, stride, wanted, if is_last { spanning } else { &[] })?;
            self.quadratic.fit(slot, [near, &self.distant.found], reach);
            if self.quadratic.is_sound_with_damping() || is_last {
                return Ok(if slot.is_multiple_of(stride) { reach } else { 0.0 });
            }
            stride *= 2;
        }
    }
}
