//! Interpolants of scattered data.

use super::prelude::*;
use crate::abi::e01::e01eaf::e01eaf;
use crate::abi::e01::e01ebf::e01ebf;
use crate::abi::e01::e01saf::e01saf;
use crate::abi::e01::e01sbf::e01sbf;
use crate::abi::e01::e01sgf::e01sgf;
use crate::abi::e01::e01shf::e01shf;
use crate::abi::e01::e01tgf::e01tgf;
use crate::abi::e01::e01thf::e01thf;
use crate::abi::e01::e01tkf::e01tkf;
use crate::abi::e01::e01tlf::e01tlf;
use crate::abi::e01::e01tmf::e01tmf;
use crate::abi::e01::e01tnf::e01tnf;
use crate::abi::e01::e01zmf::e01zmf;
use crate::abi::e01::e01znf::e01znf;

/// The values in `triang` are those of TRIANG, so they count from 1.
#[c_function(nag_2d_triangulate, nag_interp_dim2_triangulate)]
#[twin(e01eaf)]
#[codes(
    1 => NE_INT, 2 if Spread => NE_ALL_DATA_COLLINEAR, 2 => NE_REAL_ARRAY,
    3 => NE_DUPLICATE_NODE,
)]
fn e01eac(call: &mut Call, n: Integer, x: In<f64>, y: In<f64>, triang: Out<Integer>) -> Checked {
    e01eaf(call, n, x, y, triang)
}

#[c_function(nag_2d_triang_bary_eval, nag_interp_dim2_triang_bary_eval)]
#[twin(e01ebf)]
#[codes(1 => NE_INT, 2 => NE_INT, 3 => NE_TRIANG_INVALID, 4 => NW_VALUE_EXTRAPOLATED)]
fn e01ebc(
    call: &mut Call,
    m: Integer,
    n: Integer,
    x: In<f64>,
    y: In<f64>,
    f: In<f64>,
    triang: In<Integer>,
    px: In<f64>,
    py: In<f64>,
    pf: Out<f64>,
) -> Checked {
    e01ebf(call, m, n, x, y, f, triang, px, py, pf)
}

/// The gradient at node r is `grads[2*r]` and `grads[2*r + 1]`.
#[c_function(nag_2d_triang_interp, nag_interp_dim2_triang_interp)]
#[twin(e01saf)]
#[codes(
    1 => NE_INT, 2 if Spread => NE_ALL_DATA_COLLINEAR, 2 => NE_REAL_ARRAY,
    3 => NE_DUPLICATE_NODE,
)]
fn e01sjc(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    y: In<f64>,
    f: In<f64>,
    triang: Out<Integer>,
    grads: Out<f64>,
) -> Checked {
    e01saf(call, m, x, y, f, triang, grads)
}

#[c_function(nag_2d_triang_eval, nag_interp_dim2_triang_eval)]
#[twin(e01sbf)]
#[codes(1 => NE_INT, 2 => NE_TRIANG_INVALID, 3 => NW_VALUE_EXTRAPOLATED)]
fn e01skc(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    y: In<f64>,
    f: In<f64>,
    triang: In<Integer>,
    grads: In<f64>,
    px: f64,
    py: f64,
    pf: Var<f64>,
) -> Checked {
    e01sbf(call, m, x, y, f, triang, grads, px, py, pf)
}

/// `iq` needs 2m + 1 elements, and `rq` needs 6m + 5.
#[c_function(nag_2d_shep_interp, nag_interp_dim2_scat_shep)]
#[twin(e01sgf)]
#[codes(
    1 for NW => NE_INT_2, 1 for NQ => NE_INT_2, 1 => NE_INT, 2 if Distinct => NE_DUPLICATE_NODE,
    2 => NE_REAL_ARRAY, 3 => NE_ALL_DATA_COLLINEAR,
)]
fn e01sgc(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    y: In<f64>,
    f: In<f64>,
    nw: Integer,
    nq: Integer,
    iq: Out<Integer>,
    rq: Out<f64>,
) -> Checked {
    e01sgf(call, m, x, y, f, nw, nq, iq, AMPLE, rq, AMPLE)
}

#[c_function(nag_2d_shep_eval, nag_interp_dim2_scat_shep_eval)]
#[twin(e01shf)]
#[codes(1 => NE_INT, 2 => NE_BAD_INTERPOLANT, 3 => NE_BAD_POINT)]
fn e01shc(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    y: In<f64>,
    f: In<f64>,
    iq: In<Integer>,
    rq: In<f64>,
    n: Integer,
    u: In<f64>,
    v: In<f64>,
    q: Out<f64>,
    qx: Out<f64>,
    qy: Out<f64>,
) -> Checked {
    e01shf(call, m, x, y, f, iq, AMPLE, rq, AMPLE, n, u, v, q, qx, qy)
}

/// `iq` needs 2m + 1 elements, and `rq` needs 10m + 7.
#[c_function(nag_3d_shep_interp, nag_interp_dim3_scat_shep)]
#[twin(e01tgf)]
#[codes(
    1 for NW => NE_INT_2, 1 for NQ => NE_INT_2, 1 => NE_INT, 2 if Distinct => NE_DUPLICATE_NODE,
    2 => NE_REAL_ARRAY, 3 => NE_DATA_COPLANAR,
)]
fn e01tgc(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    y: In<f64>,
    z: In<f64>,
    f: In<f64>,
    nw: Integer,
    nq: Integer,
    iq: Out<Integer>,
    rq: Out<f64>,
) -> Checked {
    e01tgf(call, m, x, y, z, f, nw, nq, iq, AMPLE, rq, AMPLE)
}

#[c_function(nag_3d_shep_eval, nag_interp_dim3_scat_shep_eval)]
#[twin(e01thf)]
#[codes(1 => NE_INT, 2 => NE_BAD_INTERPOLANT, 3 => NE_BAD_POINT)]
fn e01thc(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    y: In<f64>,
    z: In<f64>,
    f: In<f64>,
    iq: In<Integer>,
    rq: In<f64>,
    n: Integer,
    u: In<f64>,
    v: In<f64>,
    w: In<f64>,
    q: Out<f64>,
    qx: Out<f64>,
    qy: Out<f64>,
    qz: Out<f64>,
) -> Checked {
    e01thf(call, m, x, y, z, f, iq, AMPLE, rq, AMPLE, n, u, v, w, q, qx, qy, qz)
}

/// Coordinate i of node r is `x[4*r + i]`. `iq` needs 2m + 1 elements, and `rq` needs 15m + 9.
#[c_function(nag_4d_shep_interp, nag_interp_dim4_scat_shep)]
#[twin(e01tkf)]
#[codes(
    1 for NW => NE_INT_2, 1 for NQ => NE_INT_2, 1 => NE_INT, 2 if Distinct => NE_DUPLICATE_NODE,
    2 => NE_REAL_ARRAY, 3 => NE_DATA_HYPERSURFACE,
)]
fn e01tkc(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    f: In<f64>,
    nw: Integer,
    nq: Integer,
    iq: Out<Integer>,
    rq: Out<f64>,
) -> Checked {
    e01tkf(call, m, x, f, nw, nq, iq, rq)
}

/// Coordinate i of point r is `xe[4*r + i]`, and the slope along that axis is `qx[4*r + i]`.
#[c_function(nag_4d_shep_eval, nag_interp_dim4_scat_shep_eval)]
#[twin(e01tlf)]
#[codes(1 => NE_INT, 2 => NE_BAD_INTERPOLANT, 3 => NE_BAD_POINT)]
fn e01tlc(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    f: In<f64>,
    iq: In<Integer>,
    rq: In<f64>,
    n: Integer,
    xe: In<f64>,
    q: Out<f64>,
    qx: Out<f64>,
) -> Checked {
    e01tlf(call, m, x, f, iq, rq, n, xe, q, qx)
}

/// Coordinate i of node r is `x[5*r + i]`. `iq` needs 2m + 1 elements, and `rq` needs 21m + 11.
#[c_function(nag_5d_shep_interp, nag_interp_dim5_scat_shep)]
#[twin(e01tmf)]
#[codes(
    1 for NW => NE_INT_2, 1 for NQ => NE_INT_2, 1 => NE_INT, 2 if Distinct => NE_DUPLICATE_NODE,
    2 => NE_REAL_ARRAY, 3 => NE_DATA_HYPERSURFACE,
)]
fn e01tmc(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    f: In<f64>,
    nw: Integer,
    nq: Integer,
    iq: Out<Integer>,
    rq: Out<f64>,
) -> Checked {
    e01tmf(call, m, x, f, nw, nq, iq, rq)
}

/// Coordinate i of point r is `xe[5*r + i]`, and the slope along that axis is `qx[5*r + i]`.
#[c_function(nag_5d_shep_eval, nag_interp_dim5_scat_shep_eval)]
#[twin(e01tnf)]
#[codes(1 => NE_INT, 2 => NE_BAD_INTERPOLANT, 3 => NE_BAD_POINT)]
fn e01tnc(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    f: In<f64>,
    iq: In<Integer>,
    rq: In<f64>,
    n: Integer,
    xe: In<f64>,
    q: Out<f64>,
    qx: Out<f64>,
) -> Checked {
    e01tnf(call, m, x, f, iq, rq, n, xe, q, qx)
}

/// Coordinate i of node r is `x[d*r + i]`.
#[c_function(nag_nd_shep_interp, nag_interp_dimn_scat_shep)]
#[twin(e01zmf)]
#[codes(
    1 for NW => NE_INT_2, 1 for NQ => NE_INT_2, 1 => NE_INT, 2 if Distinct => NE_DUPLICATE_NODE,
    2 => NE_REAL_ARRAY, 3 => NE_DATA_HYPERSURFACE,
)]
fn e01zmc(
    call: &mut Call,
    d: Integer,
    m: Integer,
    x: In<f64>,
    f: In<f64>,
    nw: Integer,
    nq: Integer,
    iq: Out<Integer>,
    rq: Out<f64>,
) -> Checked {
    e01zmf(call, d, m, x, f, nw, nq, iq, rq)
}

/// Coordinate i of point r is `xe[d*r + i]`, and the slope along that axis is `qx[d*r + i]`.
#[c_function(nag_nd_shep_eval, nag_interp_dimn_scat_shep_eval)]
#[twin(e01znf)]
#[codes(1 => NE_INT, 2 => NE_BAD_INTERPOLANT, 3 => NE_BAD_POINT)]
fn e01znc(
    call: &mut Call,
    d: Integer,
    m: Integer,
    x: In<f64>,
    f: In<f64>,
    iq: In<Integer>,
    rq: In<f64>,
    n: Integer,
    xe: In<f64>,
    q: Out<f64>,
    qx: Out<f64>,
) -> Checked {
    e01znf(call, d, m, x, f, iq, rq, n, xe, q, qx)
}
