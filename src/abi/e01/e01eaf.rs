use super::triangles;
use crate::abi::prelude::*;

/// The Delaunay triangulation, TRIANG, of the N nodes (X, Y), for E01EBF.
///
/// The triangles cover the convex hull of the nodes, and every node is a corner of some of them.
///
/// TRIANG lists the neighbours of each node. Let j(0) = 0 and j(k) = TRIANG(6N + k). Then TRIANG(j(k-1) + 1)
/// to TRIANG(j(k)) are the numbers of the nodes joined to node k, anticlockwise. If node k is on the
/// boundary, its list starts with the next boundary node anticlockwise, and ends with the previous
/// boundary node and then a 0. The elements between the last list and TRIANG(6N + 1) are 0.
///
/// IFAIL on exit:
/// - 1: N < 3, or 7N is too large for an integer.
/// - 2: all nodes lie on one line, or a node is not finite.
/// - 3: two nodes coincide.
#[routine(nagf_interp_2d_triangulate, nagf_interp_dim2_triangulate)]
pub fn e01eaf(
    call: &mut Call,
    /// number of nodes; >= 3
    n: Integer,
    /// x of each node, in any order
    #[size(n)]
    x: In<f64>,
    /// y of each node
    #[size(n)]
    y: In<f64>,
    /// the triangulation
    #[size(7*n)]
    triang: Out<Integer>,
) -> Checked {
    let n = triangles::node_count(call, "N", n)?;
    let table = triangles::triangulate(call, call.read(x, n)?, call.read(y, n)?)?;
    triangles::store(call, triang, &table)
}
