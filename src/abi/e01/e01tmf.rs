use super::shepard::{Data, Family};
use crate::abi::prelude::*;

/// Shepard's smooth interpolant of M scattered values in five dimensions, for E01TNF.
///
/// Each node gets a quadratic that fits its NQ nearest neighbours, and a radius that takes in its NW nearest
/// neighbours. The interpolant is a weighted mean of the quadratics of the nodes whose radii reach a point.
/// Larger NW and NQ give a smoother surface, and a larger NW reaches further from the data.
///
/// NW may be at most min(50, M - 1); 0 or less takes the default, min(32, M - 1). NQ may be from 20 to
/// min(70, M - 1); 0 or less takes the default, min(50, M - 1).
///
/// IFAIL on exit:
/// - 1: M < 23, NW or NQ is out of range, or the length of RQ is too large for an integer.
/// - 2: two nodes coincide, or a node is not finite.
/// - 3: all nodes lie in one hyperplane, to within a millionth of their extent.
#[routine(nagf_interp_5d_scat_shep, nagf_interp_dim5_scat_shep)]
pub fn e01tmf(
    call: &mut Call,
    /// number of nodes; >= 23
    m: Integer,
    /// the coordinates of node r in column r, for r = 1 to m
    #[size(5, m)]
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
    #[size(21*m + 11)]
    rq: Out<f64>,
) -> Checked {
    let data = Data { family: Family::FIVE, m, nodes: [x], f, lengths: None };
    data.build(call, [nw, nq], iq, rq)
}
