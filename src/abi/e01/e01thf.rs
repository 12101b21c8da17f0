use super::shepard::{Data, Family};
use crate::abi::Integer;
use crate::abi::call::guarded;

/// The values and gradients, at N points, of E01TGF's interpolant in three dimensions.
///
/// At a node, Q is its F exactly. A point that no node's radius reaches, or that is not finite, gets the
/// largest number, X02ALF(), as its value and as each slope.
///
/// IFAIL on exit:
/// - 1: M < 10, N < 1, LIQ or LRQ is too small, or the length of an array is too large for an integer.
/// - 2: IQ or RQ is not what E01TGF left for these data. The results may be partly written.
/// - 3: a warning: some point is beyond the reach of every node. All other results are returned.
///
/// Long names: nagf_interp_3d_scat_shep_eval, nagf_interp_dim3_scat_shep_eval.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [z;], [f;], [iq;], [rq;], [u;], [v;], [w;], [q;], [qx;], [qy;], [qz;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01thf_(
    m: *const Integer,   // number of nodes, as given to E01TGF
    x: *const f64,       // (m) x of each node, as given to E01TGF
    y: *const f64,       // (m) y of each node, as given to E01TGF
    z: *const f64,       // (m) z of each node, as given to E01TGF
    f: *const f64,       // (m) value at each node, as given to E01TGF
    iq: *const Integer,  // (liq) the integers from E01TGF
    liq: *const Integer, // length of iq; >= 2*m + 1
    rq: *const f64,      // (lrq) the reals from E01TGF
    lrq: *const Integer, // length of rq; >= 10*m + 7
    n: *const Integer,   // number of points to evaluate at; >= 1
    u: *const f64,       // (n) x of each point
    v: *const f64,       // (n) y of each point
    w: *const f64,       // (n) z of each point
    q: *mut f64,         // (n) value at each point
    qx: *mut f64,        // (n) dQ/dx at each point
    qy: *mut f64,        // (n) dQ/dy at each point
    qz: *mut f64,        // (n) dQ/dz at each point
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01THF", ifail, |call| {
            let nodes = [("X", x), ("Y", y), ("Z", z)];
            let data = Data { family: Family::THREE, m: *m, nodes, f, lengths: Some([*liq, *lrq]) };
            let points = (*n, [("U", u), ("V", v), ("W", w)]);
            let results = [("Q", q), ("QX", qx), ("QY", qy), ("QZ", qz)];
            data.evaluate::<[_; 3], _>(call, (iq, rq), points, results)
        })
    }
}
