use super::triangles;
use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::guarded;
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
///
/// Long names: nagf_interp_2d_scat, nagf_interp_dim2_scat.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [f;], [triang;], [grads;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01saf_(
    m: *const Integer,    // number of nodes; >= 3
    x: *const f64,        // (m) x of each node, in any order
    y: *const f64,        // (m) y of each node
    f: *const f64,        // (m) value at each node
    triang: *mut Integer, // (7*m) the triangulation
    grads: *mut f64,      // (2, *) dF/dx at node r in (1, r), and dF/dy in (2, r), for r = 1 to m
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01SAF", ifail, |call| {
            let m = triangles::node_count(call, "M", *m)?;
            let (x, y, values) =
                (input(call, "X", x, m)?, input(call, "Y", y, m)?, input(call, "F", f, m)?);
            let table = triangles::triangulate(call, x, y)?;
            let gradients =
                call.complete(gradients::estimate(Mesh { x, y, table: &table }, values))?;
            store(call, "TRIANG", triang, &table)?;
            store(call, "GRADS", grads, gradients.as_flattened())
        })
    }
}
