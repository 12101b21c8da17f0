use super::shepard::{Data, Family};
use crate::abi::prelude::*;

/// The values and gradients, at N points, of E01TGF's interpolant in three dimensions.
///
/// At a node, Q is its F exactly. A point that no node's radius reaches, or that is not finite, gets the
/// largest number, X02ALF(), as its value and as each slope.
///
/// IFAIL on exit:
/// - 1: M < 10, N < 1, LIQ or LRQ is too small, or the length of an array is too large for an integer.
/// - 2: IQ or RQ is not what E01TGF left for these data. The results may be partly written.
/// - 3: a warning: some point is beyond the reach of every node. All other results are returned.
#[routine(nagf_interp_3d_scat_shep_eval, nagf_interp_dim3_scat_shep_eval)]
pub fn e01thf(
    call: &mut Call,
    /// number of nodes, as given to E01TGF
    m: Integer,
    /// x of each node, as given to E01TGF
    #[size(m)]
    x: In<f64>,
    /// y of each node, as given to E01TGF
    #[size(m)]
    y: In<f64>,
    /// z of each node, as given to E01TGF
    #[size(m)]
    z: In<f64>,
    /// value at each node, as given to E01TGF
    #[size(m)]
    f: In<f64>,
    /// the integers from E01TGF
    #[size(liq)]
    iq: In<Integer>,
    /// length of iq; >= 2*m + 1
    liq: Integer,
    /// the reals from E01TGF
    #[size(lrq)]
    rq: In<f64>,
    /// length of rq; >= 10*m + 7
    lrq: Integer,
    /// number of points to evaluate at; >= 1
    n: Integer,
    /// x of each point
    #[size(n)]
    u: In<f64>,
    /// y of each point
    #[size(n)]
    v: In<f64>,
    /// z of each point
    #[size(n)]
    w: In<f64>,
    /// value at each point
    #[size(n)]
    q: Out<f64>,
    /// dQ/dx at each point
    #[size(n)]
    qx: Out<f64>,
    /// dQ/dy at each point
    #[size(n)]
    qy: Out<f64>,
    /// dQ/dz at each point
    #[size(n)]
    qz: Out<f64>,
) -> Checked {
    let data = Data { family: Family::THREE, m, nodes: [x, y, z], f, lengths: Some([liq, lrq]) };
    data.evaluate(call, (iq, rq), (n, [u, v, w]), [q, qx, qy, qz])
}
