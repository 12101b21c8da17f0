use super::shepard::{Data, Family};
use crate::abi::Integer;
use crate::abi::call::guarded;
use fitting::shepard::nodes::Interleaved;

/// The values and gradients, at N points, of E01TMF's interpolant in five dimensions.
///
/// At a node, Q is its F exactly. A point that no node's radius reaches, or that is not finite, gets the
/// largest number, X02ALF(), as its value and as each slope.
///
/// IFAIL on exit:
/// - 1: M < 23, N < 1, or the length of an array is too large for an integer.
/// - 2: IQ or RQ is not what E01TMF left for these data. The results may be partly written.
/// - 3: a warning: some point is beyond the reach of every node. All other results are returned.
///
/// Long names: nagf_interp_5d_scat_shep_eval, nagf_interp_dim5_scat_shep_eval.
/// cbindgen:ptrs-as-arrays=[[x;], [f;], [iq;], [rq;], [xe;], [q;], [qx;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01tnf_(
    m: *const Integer,  // number of nodes, as given to E01TMF
    x: *const f64,      // (5, *) the m nodes, as given to E01TMF
    f: *const f64,      // (m) value at each node, as given to E01TMF
    iq: *const Integer, // (2*m + 1) the integers from E01TMF
    rq: *const f64,     // (21*m + 11) the reals from E01TMF
    n: *const Integer,  // number of points to evaluate at; >= 1
    xe: *const f64,     // (5, *) the coordinates of point i in column i, for i = 1 to n
    q: *mut f64,        // (n) value at each point
    qx: *mut f64,       // (5, *) the gradient at point i in column i, for i = 1 to n
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01TNF", ifail, |call| {
            let nodes = [("X", x)];
            let data = Data { family: Family::FIVE, m: *m, nodes, f, lengths: None };
            let points = (*n, [("XE", xe)]);
            let results = [("Q", q), ("QX", qx)];
            data.evaluate::<Interleaved, _>(call, (iq, rq), points, results)
        })
    }
}
