//! Cubic splines and monotone pieces.

use super::prelude::*;
use crate::abi::e01::e01baf::e01baf;
use crate::abi::e01::e01bef::e01bef;
use crate::abi::e01::e01bff::e01bff;
use crate::abi::e01::e01bgf::e01bgf;
use crate::abi::e01::e01bhf::e01bhf;
use crate::abi::e01::pieces;
use crate::abi::e02::e02baf::e02baf;
use crate::abi::e02::e02bbf::{self, e02bbf};
use crate::abi::e02::e02bcf::{self, e02bcf};
use crate::abi::e02::e02bdf::e02bdf;
use crate::abi::e02::e02bff::e02bff;

/// It sets `spline->n` to m + 4, and allocates `spline->lamda` and `spline->c` with that many elements each.
#[c_function(nag_1d_spline_interpolant, nag_interp_dim1_spline)]
#[twin(e01baf)]
#[codes(1 => NE_INT_ARG_LT, 2 => NE_NOT_STRICTLY_INCREASING)]
fn e01bac(call: &mut Call, m: Integer, x: In<f64>, y: In<f64>, spline: Var<Nag_Spline>) -> Checked {
    let lamda = Block::new(call, count(m) + 4)?;
    let (c, work) = (Block::new(call, count(m) + 4)?, Block::new(call, 6 * count(m) + 16)?);
    e01baf(call, m, x, y, lamda.array(), c.array(), AMPLE, work.array(), AMPLE)?;
    call.set(spline, Nag_Spline { n: m + 4, lamda: lamda.hand_over(), c: c.hand_over() });
    Ok(())
}

#[c_function(nag_monotonic_interpolant, nag_interp_dim1_monotonic)]
#[twin(e01bef)]
#[codes(1 => NE_INT_ARG_LT, 2 => NE_NOT_MONOTONIC)]
fn e01bec(call: &mut Call, n: Integer, x: In<f64>, f: In<f64>, d: Out<f64>) -> Checked {
    e01bef(call, n, x, f, d)
}

#[c_function(nag_monotonic_evaluate, nag_interp_dim1_monotonic_eval)]
#[twin(e01bff)]
#[codes(1 => NE_INT_ARG_LT, 2 => NE_NOT_MONOTONIC, 3 => NE_INT_ARG_LT, 4 => NW_EXTRAPOLATE)]
#[quick(pieces::quickly::<T, 1>(call, n, [x, f, d], m, px, [pf]))]
fn e01bfc(
    call: &mut Call,
    n: Integer,
    x: In<f64>,
    f: In<f64>,
    d: In<f64>,
    m: Integer,
    px: In<f64>,
    pf: Out<f64>,
) -> Checked {
    e01bff(call, n, x, f, d, m, px, pf)
}

#[c_function(nag_monotonic_deriv, nag_interp_dim1_monotonic_deriv)]
#[twin(e01bgf)]
#[codes(1 => NE_INT_ARG_LT, 2 => NE_NOT_MONOTONIC, 3 => NE_INT_ARG_LT, 4 => NW_EXTRAPOLATE)]
#[quick(pieces::quickly::<T, 2>(call, n, [x, f, d], m, px, [pf, pd]))]
fn e01bgc(
    call: &mut Call,
    n: Integer,
    x: In<f64>,
    f: In<f64>,
    d: In<f64>,
    m: Integer,
    px: In<f64>,
    pf: Out<f64>,
    pd: Out<f64>,
) -> Checked {
    e01bgf(call, n, x, f, d, m, px, pf, pd)
}

/// `*integral` is PINT.
#[c_function(nag_monotonic_intg, nag_interp_dim1_monotonic_intg)]
#[twin(e01bhf)]
#[codes(1 => NE_INT_ARG_LT, 2 => NE_NOT_MONOTONIC, 3 => NW_INTERVAL_EXTRAPOLATE)]
fn e01bhc(
    call: &mut Call,
    n: Integer,
    x: In<f64>,
    f: In<f64>,
    d: In<f64>,
    a: f64,
    b: f64,
    integral: Var<f64>,
) -> Checked {
    e01bhf(call, n, x, f, d, a, b, integral)
}

/// You set `spline->n`, allocate `spline->lamda` with n elements, and put the interior knots in `lamda[4]` to
/// `lamda[n-5]`. It sets the other knots, and allocates `spline->c` with n elements.
#[c_function(nag_1d_spline_fit_knots, nag_fit_dim1_spline_knots)]
#[twin(e02baf)]
#[codes(
    1 if Within => NE_KNOTS_OUTSIDE_DATA_INTVL, 1 => NE_NOT_INCREASING,
    2 => NE_WEIGHTS_NOT_POSITIVE, 3 => NE_NOT_INCREASING, 4 if Least => NE_INT_ARG_LT,
    4 => NE_KNOTS_DISTINCT_ABSCI_CONS, 5 => NE_SW_COND_FAIL,
)]
fn e02bac(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    y: In<f64>,
    weights: In<f64>,
    ss: Var<f64>,
    spline: Var<Nag_Spline>,
) -> Checked {
    let (n, lamda) = (call.get(spline.n()), call.get(spline.lamda()).array("LAMDA"));
    let c = Block::new(call, count(n).min(count(m) + 4))?;
    e02baf(call, m, n, x, y, weights, lamda, unused(), unused(), c.array(), ss)?;
    call.set(spline.c(), c.hand_over());
    Ok(())
}

#[c_function(nag_1d_spline_evaluate, nag_fit_dim1_spline_eval)]
#[twin(e02bbf)]
#[codes(1 => NE_ABSCI_OUTSIDE_KNOT_INTVL, 2 => NE_INT_ARG_LT)]
#[quick(e02bbf::quickly::<T>(call, call.get(spline).parts(), x, s))]
fn e02bbc(call: &mut Call, x: f64, s: Var<f64>, spline: Var<Nag_Spline>) -> Checked {
    let (n, lamda, c) = call.get(spline).parts();
    e02bbf(call, n, lamda, c, x, s)
}

/// `derivs` is `Nag_LeftDerivs` for limits from the left, or `Nag_RightDerivs`.
#[c_function(nag_1d_spline_deriv, nag_fit_dim1_spline_deriv)]
#[twin(e02bcf)]
#[codes(
    1 => NE_INT_ARG_LT, 2 if Interval => NE_SPLINE_RANGE_INVALID,
    2 => NE_ABSCI_OUTSIDE_KNOT_INTVL,
)]
#[quick(e02bcf::quickly::<T>(call, call.get(spline).parts(), x, left_of(derivs)?, s))]
fn e02bcc(
    call: &mut Call,
    derivs: Nag_DerivType,
    x: f64,
    s: Out<f64>,
    spline: Var<Nag_Spline>,
) -> Checked {
    let left = left_of(derivs)
        .ok_or_else(|| not_among(call, "derivs", derivs, "Nag_LeftDerivs or Nag_RightDerivs"))?;
    let (n, lamda, c) = call.get(spline).parts();
    e02bcf(call, n, lamda, c, x, left, s)
}

/// `*integral` is DINT.
#[c_function(nag_1d_spline_intg, nag_fit_dim1_spline_integ)]
#[twin(e02bdf)]
#[codes(1 => NE_INT_ARG_LT, 2 if Order => NE_NOT_INCREASING, 2 => NE_KNOTS_CONS)]
fn e02bdc(call: &mut Call, spline: Var<Nag_Spline>, integral: Var<f64>) -> Checked {
    let (n, lamda, c) = call.get(spline).parts();
    e02bdf(call, n, lamda, c, integral)
}

/// `start` is `Nag_SplineVectorSort_` followed by `Unsorted` for START = 10, `Sorted` for 0, `Unsorted_Indexed` for 11,
/// `Sorted_Indexed` for 1, or `Sorted_Indexed_Perm` for 2. The shorter prefix `Nag_Spline` works too. `deriv` is
/// `Nag_NoDerivs`, or one of `Nag_LeftDerivs_1` to `_3` and `Nag_RightDerivs_1` to `_3`. Derivative d at `x[j]` is
/// `s[d*pds + j]`. The values in `ixloc` are those of IXLOC, so the first interval is 4.
#[c_function(nag_fit_1dspline_deriv_vector, nag_fit_dim1_spline_deriv_vector)]
#[twin(e02bff)]
#[codes(
    1 => NW_SOME_SOLUTIONS, 2 => NE_ABSCI_OUTSIDE_KNOT_INTVL, 12 => NE_INT_CHANGED, 21 => NE_INT,
    31 => NE_SPLINE_RANGE_INVALID, 91 => NE_INT, 111 => NE_INT_2, 131 => NE_INT_2,
)]
fn e02bfc(
    call: &mut Call,
    start: Nag_SplineVectorSort,
    spline: Var<Nag_Spline>,
    deriv: Nag_DerivType,
    xord: Nag_Boolean,
    x: In<f64>,
    ixloc: Out<Integer>,
    nx: Integer,
    s: Out<f64>,
    pds: Integer,
    iwrk: Out<Integer>,
    liwrk: Integer,
) -> Checked {
    const STARTS: &str = "a Nag_SplineVectorSort, such as Nag_SplineVectorSort_Unsorted";
    const DERIVS: &str = "Nag_NoDerivs, or name a side and an order, as Nag_RightDerivs_1 does";
    let start = match start {
        Nag_SplineVectorSort_Sorted => 0,
        Nag_SplineVectorSort_Sorted_Indexed => 1,
        Nag_SplineVectorSort_Sorted_Indexed_Perm => 2,
        Nag_SplineVectorSort_Unsorted => 10,
        Nag_SplineVectorSort_Unsorted_Indexed => 11,
        _ => return Err(not_among(call, "start", start, STARTS)),
    };
    let deriv = match deriv {
        Nag_LeftDerivs_3 => -3,
        Nag_LeftDerivs_2 => -2,
        Nag_LeftDerivs_1 => -1,
        Nag_NoDerivs => 0,
        Nag_RightDerivs_1 => 1,
        Nag_RightDerivs_2 => 2,
        Nag_RightDerivs_3 => 3,
        _ => return Err(not_among(call, "deriv", deriv, DERIVS)),
    };
    let ((n, lamda, c), xord) = (call.get(spline).parts(), Integer::from(xord != 0));
    e02bff(call, start, n, lamda, c, deriv, xord, x, ixloc, nx, s, pds, iwrk, liwrk)
}

/// E02BCF's LEFT.
#[inline(always)]
fn left_of(derivs: Nag_DerivType) -> Option<Integer> {
    match derivs {
        Nag_LeftDerivs => Some(1),
        Nag_RightDerivs => Some(2),
        _ => None,
    }
}
