//! Rational functions.

use super::function::{AMPLE, Variable, functions, twin, unused};
use crate::abi::Integer;
use crate::abi::e01::{e01raf::e01raf_, e01rbf::e01rbf_};
use crate::abi::e02::{e02raf::e02raf_, e02rbf::e02rbf_};

functions! {
    fn e01rac | nag_1d_ratnl_interp | nag_interp_dim1_ratnl(
        n: Integer, x: *const f64, f: *const f64, m: Variable<Integer>, a: *mut f64, u: *mut f64,
    ) {
        twin(|ifail| e01raf_(&n, x, f, m, a, u, unused(), ifail))
    }
    codes [1 => NE_INT, 2 => NE_REAL_ARRAY, 3 => NE_CONT_FRAC]

    fn e01rbc | nag_1d_ratnl_eval | nag_interp_dim1_ratnl_eval(
        m: Integer, a: *const f64, u: *const f64, x: f64, f: Variable<f64>,
    ) {
        twin(|ifail| e01rbf_(&m, a, u, &x, f, ifail))
    }
    codes [1 if "M = " => NE_INT, 1 => NE_POLE_PRESENT]

    /// `c` needs ia + ib - 1 elements.
    fn e02rac | nag_1d_pade | nag_fit_pade_app(ia: Integer, ib: Integer, c: *const f64, a: *mut f64, b: *mut f64) {
        twin(|ifail| e02raf_(&ia, &ib, c, AMPLE, a, b, unused(), AMPLE, ifail))
    }
    codes [1 if "finite" => NE_REAL_ARRAY, 1 => NE_INT, 2 => NE_DEGENERATE]

    fn e02rbc | nag_1d_pade_eval | nag_fit_pade_eval(
        a: *const f64, ia: Integer, b: *const f64, ib: Integer, x: f64, ans: Variable<f64>,
    ) {
        twin(|ifail| e02rbf_(a, &ia, b, &ib, &x, ans, ifail))
    }
    codes [1 => NE_POLE_PRESENT, 2 => NE_INT]
}
