use super::triangles;
use crate::abi::prelude::*;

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
#[routine(nagf_interp_2d_triang_bary_eval, nagf_interp_dim2_triang_bary_eval)]
#[inline(always)]
pub fn e01ebf(
    call: &mut Call,
    /// number of points to evaluate at; >= 1
    m: Integer,
    /// number of nodes, as given to E01EAF
    n: Integer,
    /// x of each node, as given to E01EAF
    #[size(n)]
    x: In<f64>,
    /// y of each node, as given to E01EAF
    #[size(n)]
    y: In<f64>,
    /// value at each node
    #[size(n)]
    f: In<f64>,
    /// the triangulation from E01EAF
    #[size(7*n)]
    triang: In<Integer>,
    /// x of each point, in any order
    #[size(m)]
    px: In<f64>,
    /// y of each point
    #[size(m)]
    py: In<f64>,
    /// value at each point
    #[size(m)]
    pf: Out<f64>,
) -> Checked {
    let (n, m) = (triangles::node_count(call, "N", n)?, call.at_least(2, "M", m, 1)?);
    let (mesh, values) = (triangles::read(call, n, [x, y], triang)?, call.read(f, n)?);
    let (px, py) = (call.read(px, m)?, call.read(py, m)?);
    let mut outputs = call.outputs([(pf, m)])?;
    let [results] = outputs.slices();
    let evaluate = |hint: &mut _| mesh.linear_values(values, [px, py], hint, results);
    let outside = triangles::search(call, 3, mesh, evaluate)?.map(|at| (at, [px[at], py[at]]));
    outputs.commit(call);
    let Some((index, point)) = outside else { return Ok(()) };
    let place = Value::Elements(["PX", "PY", ""], index);
    Err(triangles::outside(call.faults, 4, place, point, "the value at the closest node"))
}
