//! The fit of a node on a survey line, whose neighbours say nothing sure about the slope across that line.
//!
//! It takes a sample of the nodes out to beyond the next lines. Its weights are level near the node, so that neither
//! noise nor a slight bend in the line is magnified over the distance at which the quadratic will be used.

use super::axes::Axes;
use super::distant::{Distant, Pyramids};
use super::neighbours::Neighbour;
use super::nodes::Points;
use super::quadratic::{Errors, Quadratic};
use super::terms;
use super::tree::Tree;
use crate::error::{Error, Result};
use numeric::memory::filled;

/// The most by which a fit on a line may magnify errors in the values.
pub const MOST_MAGNIFICATION: f64 = 3.0;
/// A gap needs spanning if it is so many times as wide as a node's neighbourhood.
const LEAST_GAP: f64 = 1.5;
/// The radius that spans a gap, in widths of that gap.
const SPAN: f64 = 1.2;
/// The part of the radius within which weights are level.
const LEVEL: f64 = 0.25;
/// The reach of each fit to try, in widths of the gap, and its damping. The outermost line must reach two others.
const ATTEMPTS: [(f64, f64); 4] = [(1.5, 0.0), (2.6, 0.0), (1.5, 0.1), (1.5, 1.0)];
/// How many of the latest spanning nodes are kept. Slots are in the order of the tree, so those are the near ones.
const REMEMBERED: usize = 64;

pub struct WideFitter<'a> {
    tree: &'a Tree,
    distant: Distant<'a>,
    axes: Axes,
    /// The node's neighbours, and then the nearest nodes across the gaps beside it.
    pub around: Vec<Neighbour>,
    sample: Vec<Neighbour>,
    /// The slot and the gap of nodes whose radii span one.
    spanning: Vec<(usize, f64)>,
    spanning_count: usize,
}

impl<'a> WideFitter<'a> {
    pub fn new(tree: &'a Tree) -> Result<Self> {
        let (distant, axes) = (Distant::new(tree)?, Axes::new(tree.points().dimensions())?);
        let (around, sample, spanning) = (Vec::new(), Vec::new(), filled((0, 0.0), REMEMBERED)?);
        Ok(Self { tree, distant, axes, around, sample, spanning, spanning_count: 0 })
    }

    /// Turns to a node with these `neighbours`, and returns their least thickness.
    pub fn start(&mut self, neighbours: &[Neighbour]) -> Result<f64> {
        let dimensions = self.tree.points().dimensions();
        self.around.clear();
        self.around
            .try_reserve(neighbours.len() + 2 * dimensions)
            .map_err(|_| Error::OutOfMemory)?;
        self.around.extend_from_slice(neighbours);
        self.axes.find(self.tree.points(), neighbours, |_| 1.0);
        Ok((0..dimensions).map(|k| self.axes.thickness(k)).fold(1.0, f64::min))
    }

    /// Looks across each direction in which the neighbours are at most so thick. Returns the width of the widest
    /// gap, if that needs spanning.
    pub fn find_gap(&mut self, centre: usize, thickness: f64) -> Result<Option<f64>> {
        let beyond = furthest(&self.around);
        self.around.extend(self.distant.across(Pyramids {
            centre,
            axes: &self.axes,
            thickness,
            beyond,
        })?);
        Ok(Some(furthest(&self.around)).filter(|&gap| gap > LEAST_GAP * beyond))
    }

    /// The radius that spans the `gap`, unless a node nearby has one already. So few nodes reach a point in it.
    pub fn spanning_radius(&mut self, centre: usize, gap: f64) -> Option<f64> {
        let spacing = gap * self.tree.points().dimensions().min(4) as f64 / 16.0;
        let serves = |&(slot, its_gap): &(usize, f64)| {
            its_gap > 0.8 * gap && Neighbour::of(self.tree, centre, slot).square < spacing * spacing
        };
        if self.spanning.iter().any(serves) {
            return None;
        }
        self.spanning[self.spanning_count % REMEMBERED] = (centre, gap);
        self.spanning_count += 1;
        Some(SPAN * gap)
    }

    /// Sets up a `quadratic` that can be used out to `radius`. The nodes in the slots `corners` do not lie in one
    /// hyperplane.
    pub fn fit(
        &mut self,
        quadratic: &mut Quadratic,
        centre: usize,
        radius: f64,
        corners: &[usize],
    ) -> Result<()> {
        let (tree, gap) = (self.tree, furthest(&self.around));
        let corners = corners
            .iter()
            .filter(|&&slot| slot != centre)
            .map(|&slot| Neighbour::of(tree, centre, slot));
        let everything =
            2.0 * corners.clone().fold(0.0, |square, node| node.square.max(square)).sqrt();
        let wider = (1..).map(|step| (4.0_f64.powi(step), 1.0));
        for (attempt, (widths, damping)) in ATTEMPTS.into_iter().chain(wider).enumerate() {
            let (reach, level) = (widths * gap, LEVEL * radius);
            let is_last = attempt >= ATTEMPTS.len() && reach > everything;
            self.sample.clear();
            self.sample.try_reserve(2 * self.around.len()).map_err(|_| Error::OutOfMemory)?;
            self.sample
                .extend(self.around.iter().copied().chain(corners.clone().filter(|_| is_last)));
            let count = 40 + 3 * terms(tree.points().dimensions());
            self.distant.sample(centre, [level, reach], count, &mut self.sample)?;
            quadratic
                .fit(centre, &self.sample, |distance| (reach - distance) / (distance + level))?;
            if damping > 0.0 {
                quadratic.damp_along_own_axes(&self.sample, &mut self.axes, damping);
            }
            if is_last
                || quadratic.is_sound()
                    && quadratic.magnification(&self.sample, radius, Errors::InValues)?
                        <= MOST_MAGNIFICATION
            {
                break;
            }
        }
        Ok(())
    }
}

fn furthest(nodes: &[Neighbour]) -> f64 {
    nodes.iter().fold(0.0, |square, node| node.square.max(square)).sqrt()
}
