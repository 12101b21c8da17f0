//! Makes an interpolant: the tree, and each node's radius and quadratic.

use super::neighbours::Neighbours;
use super::nodes::Points;
use super::quadratic::{Quadratic, Triangle};
use super::stored::{Branch, ENTRIES_PER_SPLIT, HEADER, MARK, integers_len, reals_len};
use super::terms;
use super::tree::Tree;
use crate::error::{Error, Result};
use crate::numeric::Entry;
use crate::numeric::memory::{collected, filled};
use crate::numeric::scale::{finite_exponent, power_of_two};

/// Nodes count as lying in a hyperplane if they leave it by less than this part of their extent.
const FLATNESS: f64 = 1e-6;

/// A poor fit takes in so many more neighbours one at a time, and after that doubles their number.
const SINGLE_STEPS: usize = 64;

/// No fit takes in more neighbours than this unasked, which keeps the time linear in the nodes.
const MOST_UNASKED: usize = 1024;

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

/// The two arrays of [`stored`](super::stored), for finite nodes and checked counts.
pub fn build(nodes: impl Points, values: &[f64], counts: Counts) -> Result<(Vec<Entry>, Vec<f64>)> {
    let axes = 0..nodes.dimensions();
    let all = axes.flat_map(|axis| (0..values.len()).map(move |node| nodes.coordinate(node, axis)));
    // Near 2^200, the squares of both the longest and the shortest distances are in range.
    let exponent = (finite_exponent(all) - 200).max(-1022);
    build_on(&Tree::new(nodes, values.len(), power_of_two(-exponent))?, exponent, values, counts)
}

fn build_on(
    tree: &Tree,
    exponent: i64,
    values: &[f64],
    counts: Counts,
) -> Result<(Vec<Entry>, Vec<f64>)> {
    let (count, dimensions) = (values.len(), tree.points().dimensions());
    let value_exponent = finite_exponent(values.iter().copied());
    let values =
        collected(tree.nodes.iter().map(|&node| values[node] * power_of_two(-value_exponent)))?;
    let extents = collected((0..dimensions).map(|axis| tree.extent(Branch::root(count), axis)))?;
    let is_flat = is_flat(tree, &extents)?;

    let mut reals = filled(0.0, reals_len(count, dimensions) as usize)?;
    let (header, rest) = reals.split_at_mut(HEADER);
    let (radii, coefficients) = rest.split_at_mut(count);
    header.copy_from_slice(&[
        MARK as f64,
        count as f64,
        dimensions as f64,
        exponent as f64,
        value_exponent as f64,
    ]);
    let mut fitter = Fitter {
        neighbours: Neighbours::new(tree)?,
        quadratic: Quadratic::new(tree.points(), &values, &extents)?,
        counts,
        others: count - 1,
    };
    for (slot, coefficients) in
        coefficients.chunks_exact_mut(terms(dimensions)).take(count).enumerate()
    {
        // Flat nodes are still searched for a repeated one, whose code comes first.
        fitter
            .neighbours
            .start(slot, if is_flat { 1 } else { counts.in_radius.max(counts.in_fit) + 1 })?;
        if !is_flat {
            radii[slot] = fitter.fit(slot)?;
            fitter.quadratic.solve(radii[slot], coefficients);
        }
    }
    if is_flat {
        return Err(Error::FlatNodes);
    }
    Ok((search_table(tree, radii)?, reals))
}

fn is_flat(tree: &Tree, extents: &[f64]) -> Result<bool> {
    if extents.contains(&0.0) {
        return Ok(true);
    }
    let (points, mut triangle) = (tree.points(), Triangle::new(extents.len())?);
    for slot in 1..points.count() {
        for (axis, entry) in triangle.row.iter_mut().enumerate() {
            *entry = (points.coordinate(slot, axis) - points.coordinate(0, axis)) / extents[axis];
        }
        triangle.absorb(0.0);
    }
    Ok(triangle.least_pivot() < FLATNESS)
}

struct Fitter<'a> {
    neighbours: Neighbours<'a>,
    quadratic: Quadratic<'a>,
    counts: Counts,
    /// The number of nodes, less one.
    others: usize,
}

impl Fitter<'_> {
    /// Leaves a sound fit in `quadratic`, and returns the node's radius.
    fn fit(&mut self, slot: usize) -> Result<f64> {
        let Counts { in_radius, in_fit, most } = self.counts;
        let radius = self.neighbours.circle(in_radius, most)?.1;
        let furthest = self.others.min(MOST_UNASKED.max(2 * in_fit));
        let most = most.min(furthest);

        // Renka's method: more neighbours, one at a time, and then less curvature.
        let (mut count, mut reach) = self.fit_to(slot, in_fit, most)?;
        while !self.quadratic.is_sound() && count < most.min(in_fit + SINGLE_STEPS) {
            (count, reach) = self.fit_to(slot, count + 1, most)?;
        }
        if self.is_sound_now(count == most) {
            return Ok(radius);
        }

        // Along a survey line, all those neighbours can be on the line. The node then has to reach as far
        // as the next line, or nothing would cover the gap.
        while count < furthest {
            let more = furthest.min(2 * count);
            (count, reach) = self.fit_to(slot, more, more)?;
            if self.is_sound_now(count >= most) {
                return Ok(radius.max(reach));
            }
        }
        self.quadratic.damp_slopes();
        Ok(radius.max(reach))
    }

    fn fit_to(&mut self, slot: usize, least: usize, most: usize) -> Result<(usize, f64)> {
        let (count, radius) = self.neighbours.circle(least, most)?;
        self.quadratic.fit(slot, &self.neighbours.found[..count], radius);
        Ok((count, radius))
    }

    /// Whether the fit is sound, after damping its curvature if that is needed and allowed.
    fn is_sound_now(&mut self, may_damp: bool) -> bool {
        if may_damp && !self.quadratic.is_sound() {
            self.quadratic.damp_curvature();
        }
        self.quadratic.is_sound()
    }
}

fn search_table(tree: &Tree, radii: &[f64]) -> Result<Vec<Entry>> {
    let (count, points) = (radii.len(), tree.points());
    let mut table = filled(0, integers_len(count) as usize)?;
    table[0] = MARK;
    let (nodes, splits) = table[1..].split_at_mut(count);
    nodes.iter_mut().zip(&tree.nodes).for_each(|(entry, &node)| *entry = node as Entry + 1);

    let mut pending = filled(Branch::root(count), usize::BITS as usize)?;
    pending.truncate(1);
    while let Some(branch) = pending.pop() {
        let Some(halves) = branch.halves() else { continue };
        let axis = tree.splits[branch.number].axis;
        let furthest = |half: Branch, sign: f64| {
            let origin = points.coordinate(half.start, axis);
            let reaches = half
                .slots()
                .map(|slot| (sign * (points.coordinate(slot, axis) - origin) + radii[slot], slot));
            reaches.max_by(|a, b| a.0.total_cmp(&b.0)).expect("a node").1
        };
        let entries = [axis, furthest(halves[0], 1.0), furthest(halves[1], -1.0)];
        splits[ENTRIES_PER_SPLIT * branch.number..][..ENTRIES_PER_SPLIT]
            .copy_from_slice(&entries.map(|entry| entry as Entry + 1));
        pending.extend(halves);
    }
    Ok(table)
}
