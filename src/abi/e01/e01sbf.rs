use super::triangles;
use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::guarded;

/// The value PF, at the one point (PX, PY), of E01SAF's surface.
///
/// At a node, PF is its F exactly. A point on the boundary counts as inside. Outside the convex hull of the
/// nodes, PF is on the tangent plane at the closest point of the hull. A point that is not finite gets NaN.
///
/// IFAIL on exit:
/// - 1: M < 3, or 7M is too large for an integer.
/// - 2: the part of TRIANG that was read is not a triangulation of these nodes.
/// - 3: a warning: the point is outside the hull. PF is returned.
///
/// Long names: nagf_interp_2d_scat_eval, nagf_interp_dim2_scat_eval.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [f;], [triang;], [grads;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01sbf_(
    m: *const Integer,      // number of nodes, as given to E01SAF
    x: *const f64,          // (m) x of each node, as given to E01SAF
    y: *const f64,          // (m) y of each node, as given to E01SAF
    f: *const f64,          // (m) value at each node, as given to E01SAF
    triang: *const Integer, // (7*m) the triangulation from E01SAF
    grads: *const f64,      // (2, *) the m gradients from E01SAF
    px: *const f64,         // x of the point
    py: *const f64,         // y of the point
    pf: *mut f64,           // the value there
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01SBF", ifail, |call| {
            let (m, point) = (triangles::node_count(call, "M", *m)?, [*px, *py]);
            let (mesh, values) =
                (triangles::read(call, m, [x, y], triang)?, input(call, "F", f, m)?);
            let gradients = input(call, "GRADS", grads, 2 * m)?.as_chunks().0;
            let evaluate = |hint: &mut _| mesh.smooth_value(values, gradients, point, hint);
            let estimate = triangles::search(call, 2, mesh, evaluate)?;
            *pf = estimate.value;
            if estimate.is_inside {
                return Ok(());
            }
            Err(triangles::outside(call, 3, format_args!("(PX, PY)"), point, "extrapolated"))
        })
    }
}
