//! Makes an interpolant: the tree, and each node's radius and quadratic.

use super::fitter::{Counts, Fitter};
use super::nodes::Points;
use super::quadratic::Quadratic;
use super::stored::{Branch, ENTRIES_PER_SPLIT, HEADER, MARK, integers_len, reals_len};
use super::terms;
use super::tree::Tree;
use crate::error::{Error, Result};
use numeric::entry::Entry;
use numeric::memory::{collected, filled};
use numeric::rotation::norm;
use numeric::scale::{finite_exponent, power_of_two};

/// Nodes count as lying in a hyperplane if they leave it by less than this part of their extent.
const FLATNESS: f64 = 1e-6;

/// The two arrays of [`stored`](super::stored), for finite nodes and checked counts.
pub fn build<E: Entry>(
    nodes: impl Points,
    values: &[f64],
    counts: Counts,
) -> Result<(Vec<E>, Vec<f64>)> {
    let axes = 0..nodes.dimensions();
    let all = axes.flat_map(|axis| (0..values.len()).map(move |node| nodes.coordinate(node, axis)));
    // Near 2^200, the squares of both the longest and the shortest distances are in range.
    let exponent = (finite_exponent(all) - 200).max(-1022);
    build_on(&Tree::new(nodes, values.len(), power_of_two(-exponent))?, exponent, values, counts)
}

fn build_on<E: Entry>(
    tree: &Tree,
    exponent: i64,
    values: &[f64],
    counts: Counts,
) -> Result<(Vec<E>, Vec<f64>)> {
    let (count, dimensions) = (values.len(), tree.points().dimensions());
    let value_exponent = finite_exponent(values.iter().copied());
    let values =
        collected(tree.nodes.iter().map(|&node| values[node] * power_of_two(-value_exponent)))?;
    let extents = collected((0..dimensions).map(|axis| tree.extent(Branch::root(count), axis)))?;
    let corners = corner_slots(tree, &extents)?;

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
    let mut fitter = Fitter::new(tree, Quadratic::new(tree.points(), &values, &extents)?, counts)?;
    for (slot, coefficients) in
        coefficients.chunks_exact_mut(terms(dimensions)).take(count).enumerate()
    {
        // Flat nodes are still searched for a repeated one, whose code comes first.
        fitter.start(slot)?;
        if let Some(corners) = &corners {
            radii[slot] = fitter.fit(slot, corners, coefficients)?;
        }
    }
    if corners.is_none() {
        return Err(Error::FlatNodes);
    }
    Ok((search_table(tree, radii)?, reals))
}

/// The slots of d + 1 nodes, each the furthest from the plane through those before. `None` if the nodes
/// are flat.
fn corner_slots(tree: &Tree, extents: &[f64]) -> Result<Option<Vec<usize>>> {
    let (points, dimensions) = (tree.points(), extents.len());
    if extents.contains(&0.0) {
        return Ok(None);
    }
    let offset = |at: usize| {
        (points.coordinates[at] - points.coordinates[at % dimensions]) / extents[at % dimensions]
    };
    let mut offsets = collected((0..points.coordinates.len()).map(offset))?;
    let (mut slots, mut direction) = (filled(0, dimensions + 1)?, filled(0.0, dimensions)?);
    for chosen in &mut slots[1..] {
        let lengths = offsets.chunks_exact(dimensions).map(norm).zip(0..);
        let (length, slot) = lengths.max_by(|a, b| a.0.total_cmp(&b.0)).expect("a node");
        if length < FLATNESS {
            return Ok(None);
        }
        *chosen = slot;
        direction
            .iter_mut()
            .zip(&offsets[slot * dimensions..])
            .for_each(|(unit, x)| *unit = x / length);
        for offset in offsets.chunks_exact_mut(dimensions) {
            let along: f64 = offset.iter().zip(&direction).map(|(x, unit)| x * unit).sum();
            offset.iter_mut().zip(&direction).for_each(|(x, unit)| *x -= along * unit);
        }
    }
    Ok(Some(slots))
}

fn search_table<E: Entry>(tree: &Tree, radii: &[f64]) -> Result<Vec<E>> {
    let (count, points) = (radii.len(), tree.points());
    let mut table = filled(E::of(0), integers_len(count) as usize)?;
    table[0] = E::of(MARK);
    let (nodes, splits) = table[1..].split_at_mut(count);
    nodes.iter_mut().zip(&tree.nodes).for_each(|(entry, &node)| *entry = E::of(node + 1));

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
            .copy_from_slice(&entries.map(|entry| E::of(entry + 1)));
        pending.extend(halves);
    }
    Ok(table)
}
