use super::shepard::{Data, Family};
use crate::abi::prelude::*;

/// Shepard's smooth interpolant of M scattered values in two dimensions, for E01SHF.
///
/// Each node gets a quadratic that fits its NQ nearest neighbours, and a radius that takes in its NW nearest
/// neighbours. The interpolant is a weighted mean of the quadratics of the nodes whose radii reach a point.
/// Larger NW and NQ give a smoother surface, and a larger NW reaches further from the data.
///
/// NW may be at most min(40, M - 1); 0 or less takes the default, min(19, M - 1). NQ may be from 5 to
/// min(40, M - 1); 0 or less takes the default, min(13, M - 1).
///
/// IFAIL on exit:
/// - 1: M < 6, NW or NQ is out of range, LIQ or LRQ is too small, or the length of RQ is too large for an integer.
/// - 2: two nodes coincide, or a node is not finite.
/// - 3: all nodes lie on one line, to within a millionth of their extent.
#[routine(nagf_interp_2d_scat_shep, nagf_interp_dim2_scat_shep)]
pub fn e01sgf(
    call: &mut Call,
    /// number of nodes; >= 6
    m: Integer,
    /// x of each node
    #[size(m)]
    x: In<f64>,
    /// y of each node
    #[size(m)]
    y: In<f64>,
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
    /// length of rq; >= 6*m + 5
    lrq: Integer,
) -> Checked {
    let data = Data { family: Family::TWO, m, nodes: [x, y], f, lengths: Some([liq, lrq]) };
    data.build(call, [nw, nq], iq, rq)
}
