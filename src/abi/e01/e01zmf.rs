use super::shepard::{Data, Family};
use crate::abi::prelude::*;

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
#[routine(nagf_interp_nd_scat_shep, nagf_interp_dimn_scat_shep)]
pub fn e01zmf(
    call: &mut Call,
    /// number of dimensions; >= 2
    d: Integer,
    /// number of nodes; >= d*(d + 3)/2 + 3
    m: Integer,
    /// the coordinates of node r in column r, for r = 1 to m
    #[size(d, m)]
    x: In<f64>,
    /// value at each node
    #[size(m)]
    f: In<f64>,
    /// neighbours within each radius; 0 for the default
    nw: Integer,
    /// neighbours in each fit; 0 for the default
    nq: Integer,
    /// the integers of the interpolant
    #[size(2*m + 1)]
    iq: Out<Integer>,
    /// the reals of the interpolant
    #[size(((d + 1)*(d + 2)/2)*m + 2*d + 1)]
    rq: Out<f64>,
) -> Checked {
    let data = Data { family: Family::any(call, d)?, m, nodes: [x], f, lengths: None };
    data.build(call, [nw, nq], iq, rq)
}
