use super::triangles;
use crate::abi::prelude::*;

/// The value PF, at the one point (PX, PY), of E01SAF's surface.
///
/// At a node, PF is its F exactly. A point on the boundary counts as inside. Outside the convex hull of the
/// nodes, PF is on the tangent plane at the closest point of the hull. A point that is not finite gets NaN.
///
/// IFAIL on exit:
/// - 1: M < 3, or 7M is too large for an integer.
/// - 2: the part of TRIANG that was read is not a triangulation of these nodes.
/// - 3: a warning: the point is outside the hull. PF is returned.
#[routine(nagf_interp_2d_scat_eval, nagf_interp_dim2_scat_eval)]
#[inline(always)]
pub fn e01sbf(
    call: &mut Call,
    /// number of nodes, as given to E01SAF
    m: Integer,
    /// x of each node, as given to E01SAF
    #[size(m)]
    x: In<f64>,
    /// y of each node, as given to E01SAF
    #[size(m)]
    y: In<f64>,
    /// value at each node, as given to E01SAF
    #[size(m)]
    f: In<f64>,
    /// the triangulation from E01SAF
    #[size(7*m)]
    triang: In<Integer>,
    /// the m gradients from E01SAF
    #[size(2, m)]
    grads: In<f64>,
    /// x of the point
    px: f64,
    /// y of the point
    py: f64,
    /// the value there
    pf: Var<f64>,
) -> Checked {
    let (m, point) = (triangles::node_count(call, "M", m)?, [px, py]);
    let (mesh, values) = (triangles::read(call, m, [x, y], triang)?, call.read(f, m)?);
    let gradients = call.read(grads, 2 * m)?.as_chunks().0;
    let evaluate = |hint: &mut _| mesh.smooth_value(values, gradients, point, hint);
    let estimate = triangles::search(call, 2, mesh, evaluate)?;
    call.set(pf, estimate.value);
    if estimate.is_inside {
        return Ok(());
    }
    Err(triangles::outside(call.faults, 3, name("(PX, PY)"), point, "extrapolated"))
}
