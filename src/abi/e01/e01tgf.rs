use super::shepard::{Data, Family};
use crate::abi::prelude::*;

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
#[routine(nagf_interp_3d_scat_shep, nagf_interp_dim3_scat_shep)]
pub fn e01tgf(
    call: &mut Call,
    /// number of nodes; >= 10
    m: Integer,
    /// x of each node
    #[size(m)]
    x: In<f64>,
    /// y of each node
    #[size(m)]
    y: In<f64>,
    /// z of each node
    #[size(m)]
    z: In<f64>,
    /// value at each node
    #[size(m)]
    f: In<f64>,
    /// neighbours within each radius; 0 for the default
    nw: Integer,
    /// neighbours in each fit; 0 for the default
    nq: Integer,
    /// the integers of the interpolant
    #[size(liq)]
    iq: Out<Integer>,
    /// length of iq; >= 2*m + 1
    liq: Integer,
    /// the reals of the interpolant
    #[size(lrq)]
    rq: Out<f64>,
    /// length of rq; >= 10*m + 7
    lrq: Integer,
) -> Checked {
    let data = Data { family: Family::THREE, m, nodes: [x, y, z], f, lengths: Some([liq, lrq]) };
    data.build(call, [nw, nq], iq, rq)
}
