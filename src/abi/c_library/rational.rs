//! Rational functions.

use super::prelude::*;
use crate::abi::e01::e01raf::e01raf;
use crate::abi::e01::e01rbf::e01rbf;
use crate::abi::e02::e02raf::e02raf;
use crate::abi::e02::e02rbf::e02rbf;

#[c_function(nag_1d_ratnl_interp, nag_interp_dim1_ratnl)]
#[twin(e01raf)]
#[codes(1 => NE_INT, 2 => NE_REAL_ARRAY, 3 => NE_CONT_FRAC)]
fn e01rac(
    call: &mut Call,
    n: Integer,
    x: In<f64>,
    f: In<f64>,
    m: Var<Integer>,
    a: Out<f64>,
    u: Out<f64>,
) -> Checked {
    e01raf(call, n, x, f, m, a, u, unused())
}

#[c_function(nag_1d_ratnl_eval, nag_interp_dim1_ratnl_eval)]
#[twin(e01rbf)]
#[codes(1 if Least => NE_INT, 1 => NE_POLE_PRESENT)]
fn e01rbc(call: &mut Call, m: Integer, a: In<f64>, u: In<f64>, x: f64, f: Var<f64>) -> Checked {
    e01rbf(call, m, a, u, x, f)
}

/// `c` needs ia + ib - 1 elements.
#[c_function(nag_1d_pade, nag_fit_pade_app)]
#[twin(e02raf)]
#[codes(1 if Finite => NE_REAL_ARRAY, 1 => NE_INT, 2 => NE_DEGENERATE)]
fn e02rac(
    call: &mut Call,
    ia: Integer,
    ib: Integer,
    c: In<f64>,
    a: Out<f64>,
    b: Out<f64>,
) -> Checked {
    e02raf(call, ia, ib, c, AMPLE, a, b, unused(), AMPLE)
}

#[c_function(nag_1d_pade_eval, nag_fit_pade_eval)]
#[twin(e02rbf)]
#[codes(1 => NE_POLE_PRESENT, 2 => NE_INT)]
fn e02rbc(
    call: &mut Call,
    a: In<f64>,
    ia: Integer,
    b: In<f64>,
    ib: Integer,
    x: f64,
    ans: Var<f64>,
) -> Checked {
    e02rbf(call, a, ia, b, ib, x, ans)
}
