//! Has the crate `spade` triangulate the nodes, and writes its result as lists of neighbours.

use super::geometry::side;
use super::mesh::ENTRIES_PER_NODE;
use super::order::{Numbered, sort_for_insertion};
use crate::error::{Error, Result};
use numeric::memory::{collected, filled};
use numeric::scale::{Scale, finite_exponent};
use spade::handles::VertexHandle;
use spade::{DelaunayTriangulation, MIN_ALLOWED_VALUE, Point2, Triangulation};

type Delaunay = DelaunayTriangulation<Point2<f64>>;

/// The table of a [`Mesh`](super::mesh::Mesh), for at least 3 finite nodes.
pub fn triangulate(x: &[f64], y: &[f64]) -> Result<Vec<i32>> {
    // spade numbers its edges in 32 bits, so the entries need no more.
    if x.len() > i32::MAX as usize / ENTRIES_PER_NODE {
        return Err(Error::OutOfMemory);
    }
    let mut nodes = in_range(x, y)?;
    sort_for_insertion(&mut nodes);
    begin_with_a_triangle(&mut nodes)?;

    let mut table = filled(0, ENTRIES_PER_NODE * nodes.len())?;
    let mut delaunay = empty_with_room(nodes.len())?;
    for (count, &([x, y], node)) in nodes.iter().enumerate() {
        let vertex = delaunay.insert(Point2::new(x, y)).expect("a node in range").index();
        if vertex != count {
            let other = nodes[vertex].1;
            return Err(Error::RepeatedNode { first: node.min(other), second: node.max(other) });
        }
    }
    write_lists(&delaunay, &nodes, &mut table);
    Ok(table)
}

/// spade's predicates are exact from 2^-142 to 2^201. Scaling both axes alike changes no triangle.
fn in_range(x: &[f64], y: &[f64]) -> Result<Vec<Numbered>> {
    let scale = Scale::new(198 - finite_exponent(x.iter().chain(y).copied()));
    let scaled =
        |x: f64| Some(scale.apply(x)).filter(|x| x.abs() >= MIN_ALLOWED_VALUE).unwrap_or(0.0);
    Ok(collected(
        x.iter().zip(y).enumerate().map(|(node, (&x, &y))| ([scaled(x), scaled(y)], node)),
    )?)
}

/// Moves three nodes that are not on a line to the front.
fn begin_with_a_triangle(nodes: &mut [Numbered]) -> Result<()> {
    let first = nodes[0].0;
    let other = nodes.iter().position(|node| node.0 != first).ok_or(Error::FlatNodes)?;
    nodes.swap(1, other);
    let second = nodes[1].0;
    let off_line = nodes.iter().position(|node| side(first, second, node.0) != 0.0);
    nodes.swap(2, off_line.ok_or(Error::FlatNodes)?);
    Ok(())
}

/// spade aborts if it cannot allocate, so see first that memory of about its size can be had.
fn empty_with_room(count: usize) -> Result<Delaunay> {
    // A generous estimate of what spade keeps for a node, its three edges and its two triangles.
    const BYTES_PER_NODE: usize = 160;
    let mut trial = Vec::<u8>::new();
    trial.try_reserve_exact(BYTES_PER_NODE * count).map_err(|_| Error::OutOfMemory)?;
    drop(std::hint::black_box(trial));
    Ok(Delaunay::with_capacity(count, 3 * count, 2 * count))
}

/// Goes through the vertices in spade's order, which is kinder to the cache than the caller's.
fn write_lists(delaunay: &Delaunay, nodes: &[Numbered], table: &mut [i32]) {
    let (lists, ends) = table.split_at_mut(table.len() - nodes.len());
    let node_of = |vertex: VertexHandle<Point2<f64>>| nodes[vertex.index()].1;
    for vertex in delaunay.vertices() {
        // The edge that has the outside on its left is followed by the list's closing 0.
        let places = vertex.out_edges().map(|edge| 1 + i32::from(edge.is_outer_edge()));
        ends[node_of(vertex)] = places.sum();
    }
    (1..ends.len()).for_each(|node| ends[node] += ends[node - 1]);

    for vertex in delaunay.vertices() {
        let node = node_of(vertex);
        let start = if node == 0 { 0 } else { ends[node - 1] as usize };
        let (list, mut degree, mut first) = (&mut lists[start..], 0, 0);
        for edge in vertex.out_edges() {
            list[degree] = node_of(edge.to()) as i32 + 1;
            degree += 1;
            first = if edge.is_outer_edge() { degree } else { first };
        }
        list[..degree].rotate_left(first);
    }
}
