//! Interpolants of scattered data.

use super::function::{AMPLE, Variable, functions, twin};
use crate::abi::Integer;
use crate::abi::e01::{e01eaf::e01eaf_, e01ebf::e01ebf_, e01saf::e01saf_, e01sbf::e01sbf_};
use crate::abi::e01::{e01sgf::e01sgf_, e01shf::e01shf_, e01tgf::e01tgf_, e01thf::e01thf_};
use crate::abi::e01::{e01tkf::e01tkf_, e01tlf::e01tlf_, e01tmf::e01tmf_, e01tnf::e01tnf_};
use crate::abi::e01::{e01zmf::e01zmf_, e01znf::e01znf_};

functions! {
    /// The values in `triang` are those of TRIANG, so they count from 1.
    fn e01eac | nag_2d_triangulate | nag_interp_dim2_triangulate(
        n: Integer, x: *const f64, y: *const f64, triang: *mut Integer,
    ) {
        twin(|ifail| e01eaf_(&n, x, y, triang, ifail))
    }
    codes [1 => NE_INT, 2 if "All nodes" => NE_ALL_DATA_COLLINEAR, 2 => NE_REAL_ARRAY, 3 => NE_DUPLICATE_NODE]

    fn e01ebc | nag_2d_triang_bary_eval | nag_interp_dim2_triang_bary_eval(
        m: Integer, n: Integer, x: *const f64, y: *const f64, f: *const f64, triang: *const Integer, px: *const f64,
        py: *const f64, pf: *mut f64,
    ) {
        twin(|ifail| e01ebf_(&m, &n, x, y, f, triang, px, py, pf, ifail))
    }
    codes [1 => NE_INT, 2 => NE_INT, 3 => NE_TRIANG_INVALID, 4 => NW_VALUE_EXTRAPOLATED]

    /// The gradient at node r is `grads[2*r]` and `grads[2*r + 1]`.
    fn e01sjc | nag_2d_triang_interp | nag_interp_dim2_triang_interp(
        m: Integer, x: *const f64, y: *const f64, f: *const f64, triang: *mut Integer, grads: *mut f64,
    ) {
        twin(|ifail| e01saf_(&m, x, y, f, triang, grads, ifail))
    }
    codes [1 => NE_INT, 2 if "All nodes" => NE_ALL_DATA_COLLINEAR, 2 => NE_REAL_ARRAY, 3 => NE_DUPLICATE_NODE]

    fn e01skc | nag_2d_triang_eval | nag_interp_dim2_triang_eval(
        m: Integer, x: *const f64, y: *const f64, f: *const f64, triang: *const Integer, grads: *const f64, px: f64,
        py: f64, pf: Variable<f64>,
    ) {
        twin(|ifail| e01sbf_(&m, x, y, f, triang, grads, &px, &py, pf, ifail))
    }
    codes [1 => NE_INT, 2 => NE_TRIANG_INVALID, 3 => NW_VALUE_EXTRAPOLATED]

    /// `iq` needs 2m + 1 elements, and `rq` needs 6m + 5.
    fn e01sgc | nag_2d_shep_interp | nag_interp_dim2_scat_shep(
        m: Integer, x: *const f64, y: *const f64, f: *const f64, nw: Integer, nq: Integer, iq: *mut Integer,
        rq: *mut f64,
    ) {
        twin(|ifail| e01sgf_(&m, x, y, f, &nw, &nq, iq, AMPLE, rq, AMPLE, ifail))
    }
    codes [
        1 if "with M" => NE_INT_2, 1 => NE_INT, 2 if "distinct" => NE_DUPLICATE_NODE, 2 => NE_REAL_ARRAY,
        3 => NE_ALL_DATA_COLLINEAR,
    ]

    fn e01shc | nag_2d_shep_eval | nag_interp_dim2_scat_shep_eval(
        m: Integer, x: *const f64, y: *const f64, f: *const f64, iq: *const Integer, rq: *const f64, n: Integer,
        u: *const f64, v: *const f64, q: *mut f64, qx: *mut f64, qy: *mut f64,
    ) {
        twin(|ifail| e01shf_(&m, x, y, f, iq, AMPLE, rq, AMPLE, &n, u, v, q, qx, qy, ifail))
    }
    codes [1 => NE_INT, 2 => NE_BAD_INTERPOLANT, 3 => NE_BAD_POINT]

    /// `iq` needs 2m + 1 elements, and `rq` needs 10m + 7.
    fn e01tgc | nag_3d_shep_interp | nag_interp_dim3_scat_shep(
        m: Integer, x: *const f64, y: *const f64, z: *const f64, f: *const f64, nw: Integer, nq: Integer,
        iq: *mut Integer, rq: *mut f64,
    ) {
        twin(|ifail| e01tgf_(&m, x, y, z, f, &nw, &nq, iq, AMPLE, rq, AMPLE, ifail))
    }
    codes [
        1 if "with M" => NE_INT_2, 1 => NE_INT, 2 if "distinct" => NE_DUPLICATE_NODE, 2 => NE_REAL_ARRAY,
        3 => NE_DATA_COPLANAR,
    ]

    fn e01thc | nag_3d_shep_eval | nag_interp_dim3_scat_shep_eval(
        m: Integer, x: *const f64, y: *const f64, z: *const f64, f: *const f64, iq: *const Integer, rq: *const f64,
        n: Integer, u: *const f64, v: *const f64, w: *const f64, q: *mut f64, qx: *mut f64, qy: *mut f64,
        qz: *mut f64,
    ) {
        twin(|ifail| e01thf_(&m, x, y, z, f, iq, AMPLE, rq, AMPLE, &n, u, v, w, q, qx, qy, qz, ifail))
    }
    codes [1 => NE_INT, 2 => NE_BAD_INTERPOLANT, 3 => NE_BAD_POINT]

    /// Coordinate i of node r is `x[4*r + i]`. `iq` needs 2m + 1 elements, and `rq` needs 15m + 9.
    fn e01tkc | nag_4d_shep_interp | nag_interp_dim4_scat_shep(
        m: Integer, x: *const f64, f: *const f64, nw: Integer, nq: Integer, iq: *mut Integer, rq: *mut f64,
    ) {
        twin(|ifail| e01tkf_(&m, x, f, &nw, &nq, iq, rq, ifail))
    }
    codes [
        1 if "with M" => NE_INT_2, 1 => NE_INT, 2 if "distinct" => NE_DUPLICATE_NODE, 2 => NE_REAL_ARRAY,
        3 => NE_DATA_HYPERSURFACE,
    ]

    /// Coordinate i of point r is `xe[4*r + i]`, and the slope along that axis is `qx[4*r + i]`.
    fn e01tlc | nag_4d_shep_eval | nag_interp_dim4_scat_shep_eval(
        m: Integer, x: *const f64, f: *const f64, iq: *const Integer, rq: *const f64, n: Integer, xe: *const f64,
        q: *mut f64, qx: *mut f64,
    ) {
        twin(|ifail| e01tlf_(&m, x, f, iq, rq, &n, xe, q, qx, ifail))
    }
    codes [1 => NE_INT, 2 => NE_BAD_INTERPOLANT, 3 => NE_BAD_POINT]

    /// Coordinate i of node r is `x[5*r + i]`. `iq` needs 2m + 1 elements, and `rq` needs 21m + 11.
    fn e01tmc | nag_5d_shep_interp | nag_interp_dim5_scat_shep(
        m: Integer, x: *const f64, f: *const f64, nw: Integer, nq: Integer, iq: *mut Integer, rq: *mut f64,
    ) {
        twin(|ifail| e01tmf_(&m, x, f, &nw, &nq, iq, rq, ifail))
    }
    codes [
        1 if "with M" => NE_INT_2, 1 => NE_INT, 2 if "distinct" => NE_DUPLICATE_NODE, 2 => NE_REAL_ARRAY,
        3 => NE_DATA_HYPERSURFACE,
    ]

    /// Coordinate i of point r is `xe[5*r + i]`, and the slope along that axis is `qx[5*r + i]`.
    fn e01tnc | nag_5d_shep_eval | nag_interp_dim5_scat_shep_eval(
        m: Integer, x: *const f64, f: *const f64, iq: *const Integer, rq: *const f64, n: Integer, xe: *const f64,
        q: *mut f64, qx: *mut f64,
    ) {
        twin(|ifail| e01tnf_(&m, x, f, iq, rq, &n, xe, q, qx, ifail))
    }
    codes [1 => NE_INT, 2 => NE_BAD_INTERPOLANT, 3 => NE_BAD_POINT]

    /// Coordinate i of node r is `x[d*r + i]`.
    fn e01zmc | nag_nd_shep_interp | nag_interp_dimn_scat_shep(
        d: Integer, m: Integer, x: *const f64, f: *const f64, nw: Integer, nq: Integer, iq: *mut Integer, rq: *mut f64,
    ) {
        twin(|ifail| e01zmf_(&d, &m, x, f, &nw, &nq, iq, rq, ifail))
    }
    codes [
        1 if "with M" => NE_INT_2, 1 => NE_INT, 2 if "distinct" => NE_DUPLICATE_NODE, 2 => NE_REAL_ARRAY,
        3 => NE_DATA_HYPERSURFACE,
    ]

    /// Coordinate i of point r is `xe[d*r + i]`, and the slope along that axis is `qx[d*r + i]`.
    fn e01znc | nag_nd_shep_eval | nag_interp_dimn_scat_shep_eval(
        d: Integer, m: Integer, x: *const f64, f: *const f64, iq: *const Integer, rq: *const f64, n: Integer,
        xe: *const f64, q: *mut f64, qx: *mut f64,
    ) {
        twin(|ifail| e01znf_(&d, &m, x, f, iq, rq, &n, xe, q, qx, ifail))
    }
    codes [1 => NE_INT, 2 => NE_BAD_INTERPOLANT, 3 => NE_BAD_POINT]
}
