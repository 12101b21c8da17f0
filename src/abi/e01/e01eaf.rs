use super::triangles;
use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::guarded;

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
///
/// Long names: nagf_interp_2d_triangulate, nagf_interp_dim2_triangulate.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [triang;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01eaf_(
    n: *const Integer,    // number of nodes; >= 3
    x: *const f64,        // (n) x of each node, in any order
    y: *const f64,        // (n) y of each node
    triang: *mut Integer, // (7*n) the triangulation
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01EAF", ifail, |call| {
            let n = triangles::node_count(call, "N", *n)?;
            let table =
                triangles::triangulate(call, input(call, "X", x, n)?, input(call, "Y", y, n)?)?;
            store(call, "TRIANG", triang, &table)
        })
    }
}
