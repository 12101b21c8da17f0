use super::shepard::{Data, Family};
use crate::abi::prelude::*;

/// The values and gradients, at N points, of E01TKF's interpolant in four dimensions.
///
/// At a node, Q is its F exactly. A point that no node's radius reaches, or that is not finite, gets the
/// largest number, X02ALF(), as its value and as each slope.
///
/// IFAIL on exit:
/// - 1: M < 16, N < 1, or the length of an array is too large for an integer.
/// - 2: IQ or RQ is not what E01TKF left for these data. The results may be partly written.
/// - 3: a warning: some point is beyond the reach of every node. All other results are returned.
#[routine(nagf_interp_4d_scat_shep_eval, nagf_interp_dim4_scat_shep_eval)]
pub fn e01tlf(
    call: &mut Call,
    /// number of nodes, as given to E01TKF
    m: Integer,
    /// the m nodes, as given to E01TKF
    #[size(4, m)]
    x: In<f64>,
    /// value at each node, as given to E01TKF
    #[size(m)]
    f: In<f64>,
    /// the integers from E01TKF
    #[size(2*m + 1)]
    iq: In<Integer>,
    /// the reals from E01TKF
    #[size(15*m + 9)]
    rq: In<f64>,
    /// number of points to evaluate at; >= 1
    n: Integer,
    /// the coordinates of point i in column i, for i = 1 to n
    #[size(4, n)]
    xe: In<f64>,
    /// value at each point
    #[size(n)]
    q: Out<f64>,
    /// the gradient at point i in column i, for i = 1 to n
    #[size(4, n)]
    qx: Out<f64>,
) -> Checked {
    let data = Data { family: Family::FOUR, m, nodes: [x], f, lengths: None };
    data.evaluate(call, (iq, rq), (n, [xe]), [q, qx])
}
