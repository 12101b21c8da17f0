//! Chooses each node's radius, and the neighbours that its quadratic fits.
//!
//! Renka's rules serve nodes that are scattered. A node whose neighbours lie on a line or two, or on a plane or
//! two, gets a `wide` fit if those rules would magnify errors or leave a gap.

use super::neighbours::{Neighbours, is_evenly_spaced};
use super::nodes::Points;
use super::quadratic::{Errors, Quadratic};
use super::terms;
use super::tree::Tree;
use super::wide::{MOST_MAGNIFICATION, WideFitter};
use crate::error::Result;

/// A poor fit takes in at most so many more neighbours, which keeps the time linear in the nodes.
const MOST_ADDED: usize = 64;

/// What random nodes all but never reach, if they have many neighbours to spare; see [`luck`]. These were set from
/// trials. The first is the magnification of Renka's fit, the second that of a fit with equal weights.
const USUAL_MAGNIFICATIONS: [f64; 2] = [3.5, 1.3];
const USUAL_THICKNESS: f64 = 0.35;
/// A least pivot above this, over the number of dimensions, rules those out and saves their cost.
const PLAIN_PIVOT: f64 = 0.3;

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
    tree: &'a Tree,
    near: Neighbours<'a>,
    quadratic: Quadratic<'a>,
    wide: WideFitter<'a>,
    counts: Counts,
    dimensions: usize,
    /// Found when it is first needed.
    is_even: Option<bool>,
}

/// How the neighbours of a node lie.
#[derive(Clone, Copy)]
enum Layout {
    Scattered,
    /// On lines or planes, perhaps beside a gap that is wider than the neighbourhood.
    Lines {
        gap: Option<f64>,
    },
}

impl<'a> Fitter<'a> {
    pub fn new(tree: &'a Tree, quadratic: Quadratic<'a>, counts: Counts) -> Result<Self> {
        let (near, wide) = (Neighbours::new(tree)?, WideFitter::new(tree)?);
        Ok(Self {
            tree,
            near,
            quadratic,
            wide,
            counts,
            dimensions: tree.points().dimensions(),
            is_even: None,
        })
    }

    /// Turns to the node in `slot`, and checks that no other coincides with it.
    pub fn start(&mut self, slot: usize) -> Result<()> {
        self.near.start(slot, self.counts.in_radius.max(self.counts.in_fit) + 1)
    }

    /// Writes the `coefficients` of that node's quadratic, and returns its radius. The nodes in the
    /// slots `corners` do not lie in one hyperplane.
    pub fn fit(&mut self, slot: usize, corners: &[usize], coefficients: &mut [f64]) -> Result<f64> {
        let mut radius = self.near.circle(self.counts.in_radius, self.counts.most)?.1;
        let count = self.fit_nearest(slot, self.counts.in_fit)?;
        let is_done = match self.layout(slot, count)? {
            Layout::Scattered => self.cure(slot, count)?,
            Layout::Lines { gap: None } => {
                self.cure(slot, count)?
                    && self.quadratic.magnification(&self.wide.around, radius, Errors::InValues)?
                        <= MOST_MAGNIFICATION
            }
            Layout::Lines { gap: Some(gap) } => {
                radius = self.wide.spanning_radius(slot, gap).unwrap_or(radius);
                false
            }
        };
        if !is_done {
            self.wide.fit(&mut self.quadratic, slot, radius, corners)?;
        }
        self.quadratic.solve(radius, coefficients);
        Ok(radius)
    }

    /// Renka's fit to at least `count` neighbours. Returns their number, with ties.
    fn fit_nearest(&mut self, slot: usize, count: usize) -> Result<usize> {
        let (count, reach) = self.near.circle(count, self.counts.most)?;
        self.quadratic
            .fit(slot, &self.near.found[..count], |distance| (reach - distance) / distance)?;
        Ok(count)
    }

    /// Renka's cure, if the fit to `count` neighbours is poor: the fewest more that make it sound, or else less
    /// curvature. Returns whether it is sound now.
    fn cure(&mut self, slot: usize, count: usize) -> Result<bool> {
        let last = self.counts.most.min(self.counts.in_fit + MOST_ADDED);
        // One more is usually enough. If even the last is not, there is nothing to search for.
        let (mut poor, mut latest) = (count, count);
        for next in [count + 1, last] {
            if !self.quadratic.is_sound() && latest < last {
                (poor, latest) = (latest, self.fit_nearest(slot, next)?);
            }
        }
        if !self.quadratic.is_sound() {
            self.quadratic.damp();
        } else if latest >= last && poor > count {
            let mut sound = last;
            while sound > poor + 1 {
                let middle = poor.midpoint(sound);
                self.fit_nearest(slot, middle)?;
                *(if self.quadratic.is_sound() { &mut sound } else { &mut poor }) = middle;
            }
            self.fit_nearest(slot, sound)?;
        }
        Ok(self.quadratic.is_sound())
    }

    /// Judges by the present fit, to `count` neighbours, which is left as it was.
    fn layout(&mut self, slot: usize, count: usize) -> Result<Layout> {
        if self.quadratic.least_pivot() * self.dimensions as f64 >= PLAIN_PIVOT {
            return Ok(Layout::Scattered);
        }
        let neighbours = self.counts.in_radius.max(count);
        let thin = USUAL_THICKNESS / luck(neighbours, self.dimensions);
        let is_thin = self.wide.start(&self.near.found[..neighbours])? < thin;
        let gap = if is_thin { self.wide.find_gap(slot, thin)? } else { None };
        Ok(match (gap.is_some() || self.magnifies_unusually(slot, count, neighbours)?, is_thin) {
            (false, _) => Layout::Scattered,
            (true, true) => Layout::Lines { gap },
            (true, false) => Layout::Lines { gap: self.wide.find_gap(slot, 1.0)? },
        })
    }

    fn magnifies_unusually(
        &mut self,
        slot: usize,
        count: usize,
        neighbours: usize,
    ) -> Result<bool> {
        let (unknowns, [as_fitted, if_level]) = (terms(self.dimensions), USUAL_MAGNIFICATIONS);
        let (near, reach) =
            (&self.near.found[..neighbours], self.near.found[neighbours - 1].square.sqrt());
        let magnification =
            self.quadratic.magnification(&self.wide.around, reach, Errors::InSlopes)?;
        let is_unusual = magnification > as_fitted * luck(count, unknowns);
        if is_unusual || magnification <= MOST_MAGNIFICATION {
            return Ok(is_unusual);
        }
        // Evenly spaced nodes leave nothing to chance.
        if self.is_even.is_none() {
            self.is_even = Some(is_evenly_spaced(self.tree)?);
        }
        if self.is_even == Some(true) {
            return Ok(true);
        }
        // With equal weights, chance plays a smaller part.
        self.quadratic.fit(slot, near, |_| 1.0)?;
        let magnification =
            self.quadratic.magnification(&self.wide.around, reach, Errors::InValues)?;
        self.fit_nearest(slot, count)?;
        Ok(magnification > if_level * luck(neighbours, unknowns))
    }
}

/// How many times nearer to singular than usual a random matrix of this shape is, once in 1e8.
fn luck(rows: usize, columns: usize) -> f64 {
    1e8_f64.powf(1.0 / (rows + 1 - columns) as f64)
}
