use super::triangles;
use crate::abi::prelude::*;
use fitting::triangles::gradients;
use fitting::triangles::mesh::Mesh;

/// A surface with continuous slopes through the M scattered values F at (X, Y), for E01SBF.
///
/// The nodes are triangulated as by E01EAF, whose TRIANG has the same layout. The gradient at each node is
/// then estimated, so that the surface bends little along the edges of the triangles.
///
/// IFAIL on exit:
/// - 1: M < 3, or 7M is too large for an integer.
/// - 2: all nodes lie on one line, or a node is not finite.
/// - 3: two nodes coincide.
#[routine(nagf_interp_2d_scat, nagf_interp_dim2_scat)]
pub fn e01saf(
    call: &mut Call,
    /// number of nodes; >= 3
    m: Integer,
    /// x of each node, in any order
    #[size(m)]
    x: In<f64>,
    /// y of each node
    #[size(m)]
    y: In<f64>,
    /// value at each node
    #[size(m)]
    f: In<f64>,
    /// the triangulation
    #[size(7*m)]
    triang: Out<Integer>,
    /// dF/dx at node r in (1, r), and dF/dy in (2, r), for r = 1 to m
    #[size(2, m)]
    grads: Out<f64>,
) -> Checked {
    let m = triangles::node_count(call, "M", m)?;
    let (x, y, values) = (call.read(x, m)?, call.read(y, m)?, call.read(f, m)?);
    let table = triangles::triangulate(call, x, y)?;
    let gradients = call.complete(gradients::estimate(Mesh { x, y, table: &table }, values))?;
    triangles::store(call, triang, &table)?;
    call.store(grads, gradients.as_flattened())
}
