use super::shepard::{Data, Family};
use crate::abi::Integer;
use crate::abi::call::guarded;

/// Shepard's smooth interpolant of M scattered values in three dimensions, for E01THF.
///
/// Each node gets a quadratic that fits its NQ nearest neighbours, and a radius that takes in its NW nearest
/// neighbours. The interpolant is a weighted mean of the quadratics of the nodes whose radii reach a point.
/// Larger NW and NQ give a smoother surface, and a larger NW reaches further from the data.
///
/// NW may be at most min(40, M - 1); 0 or less takes the default, min(32, M - 1). NQ may be from 9 to
/// min(40, M - 1); 0 or less takes the default, min(17, M - 1).
///
/// IFAIL on exit:
/// - 1: M < 10, NW or NQ is out of range, LIQ or LRQ is too small, or the length of RQ is too large for an integer.
/// - 2: two nodes coincide, or a node is not finite.
/// - 3: all nodes lie in one plane, to within a millionth of their extent.
///
/// Long names: nagf_interp_3d_scat_shep, nagf_interp_dim3_scat_shep.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [z;], [f;], [iq;], [rq;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01tgf_(
    m: *const Integer,   // number of nodes; >= 10
    x: *const f64,       // (m) x of each node
    y: *const f64,       // (m) y of each node
    z: *const f64,       // (m) z of each node
    f: *const f64,       // (m) value at each node
    nw: *const Integer,  // neighbours within each radius; 0 for the default
    nq: *const Integer,  // neighbours in each fit; 0 for the default
    iq: *mut Integer,    // (liq) the integers of the interpolant
    liq: *const Integer, // length of iq; >= 2*m + 1
    rq: *mut f64,        // (lrq) the reals of the interpolant
    lrq: *const Integer, // length of rq; >= 10*m + 7
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01TGF", ifail, |call| {
            let nodes = [("X", x), ("Y", y), ("Z", z)];
            let data = Data { family: Family::THREE, m: *m, nodes, f, lengths: Some([*liq, *lrq]) };
            data.build::<[_; 3]>(call, [*nw, *nq], iq, rq)
        })
    }
}
