use super::triangles;
use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, span_of};
use crate::abi::call::guarded;

/// The values PF, at M points, of the interpolant that is linear on each of E01EAF's triangles.
///
/// At a node, PF is its F exactly. A point on the boundary counts as inside. A point outside the convex
/// hull of the nodes gets the F of the closest node, and a point that is not finite gets NaN.
///
/// IFAIL on exit:
/// - 1: N < 3, or 7N is too large for an integer.
/// - 2: M < 1.
/// - 3: the part of TRIANG that was read is not a triangulation of these nodes. PF may be partly written.
/// - 4: a warning: some point is outside the hull. All results are returned.
///
/// Long names: nagf_interp_2d_triang_bary_eval, nagf_interp_dim2_triang_bary_eval.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [f;], [triang;], [px;], [py;], [pf;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01ebf_(
    m: *const Integer,      // number of points to evaluate at; >= 1
    n: *const Integer,      // number of nodes, as given to E01EAF
    x: *const f64,          // (n) x of each node, as given to E01EAF
    y: *const f64,          // (n) y of each node, as given to E01EAF
    f: *const f64,          // (n) value at each node
    triang: *const Integer, // (7*n) the triangulation from E01EAF
    px: *const f64,         // (m) x of each point, in any order
    py: *const f64,         // (m) y of each point
    pf: *mut f64,           // (m) value at each point
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01EBF", ifail, |call| {
            let (n, m) = (triangles::node_count(call, "N", *n)?, call.at_least(2, "M", *m, 1)?);
            let (mesh, values) =
                (triangles::read(call, n, [x, y], triang)?, input(call, "F", f, n)?);
            let (px, py) = (input(call, "PX", px, m)?, input(call, "PY", py, m)?);
            let inputs = [
                span_of(mesh.x),
                span_of(mesh.y),
                span_of(mesh.table),
                span_of(values),
                span_of(px),
                span_of(py),
            ];
            let mut outputs = Outputs::new(call, [("PF", pf, m)], &inputs)?;
            let [results] = outputs.slices();
            let evaluate = |hint: &mut _| mesh.linear_values(values, [px, py], hint, results);
            let outside =
                triangles::search(call, 3, mesh, evaluate)?.map(|at| (at + 1, [px[at], py[at]]));
            outputs.commit();
            let Some((number, point)) = outside else { return Ok(()) };
            let name = format_args!("(PX({number}), PY({number}))");
            Err(triangles::outside(call, 4, name, point, "the value at the closest node"))
        })
    }
}
