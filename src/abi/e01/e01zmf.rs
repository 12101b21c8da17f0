use super::shepard::{Data, Family};
use crate::abi::Integer;
use crate::abi::call::guarded;
use fitting::shepard::nodes::Interleaved;

/// Shepard's smooth interpolant of M scattered values in D dimensions, for E01ZNF.
///
/// Each node gets a quadratic that fits its NQ nearest neighbours, and a radius that takes in its NW nearest
/// neighbours. The interpolant is a weighted mean of the quadratics of the nodes whose radii reach a point.
/// Larger NW and NQ give a smoother surface, and a larger NW reaches further from the data.
///
/// Let p = D(D + 3)/2. NW may be at most M - 1; 0 or less takes the default, min(4(p + 1), M - 1). NQ may be
/// from p to M - 1; 0 or less takes the default, min(12(p + 1)/5, M - 1), rounded down.
///
/// IFAIL on exit:
/// - 1: D < 2, M < D(D + 3)/2 + 3, NW or NQ is out of range, or the length of RQ is too large for an integer.
/// - 2: two nodes coincide, or a node is not finite.
/// - 3: all nodes lie in one hyperplane, to within a millionth of their extent.
///
/// Long names: nagf_interp_nd_scat_shep, nagf_interp_dimn_scat_shep.
/// cbindgen:ptrs-as-arrays=[[x;], [f;], [iq;], [rq;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01zmf_(
    d: *const Integer,  // number of dimensions; >= 2
    m: *const Integer,  // number of nodes; >= d*(d + 3)/2 + 3
    x: *const f64,      // (d, *) the coordinates of node r in column r, for r = 1 to m
    f: *const f64,      // (m) value at each node
    nw: *const Integer, // neighbours within each radius; 0 for the default
    nq: *const Integer, // neighbours in each fit; 0 for the default
    iq: *mut Integer,   // (2*m + 1) the integers of the interpolant
    rq: *mut f64,       // (((d + 1)*(d + 2)/2)*m + 2*d + 1) the reals of the interpolant
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01ZMF", ifail, |call| {
            let nodes = [("X", x)];
            let data = Data { family: Family::any(call, *d)?, m: *m, nodes, f, lengths: None };
            data.build::<Interleaved>(call, [*nw, *nq], iq, rq)
        })
    }
}
