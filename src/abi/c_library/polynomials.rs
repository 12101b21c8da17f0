//! Polynomials: through values, fitted to them, and as Chebyshev series.

use super::prelude::*;
use crate::abi::e01::e01aaf::e01aaf;
use crate::abi::e01::e01abf::e01abf;
use crate::abi::e01::e01aef::e01aef;
use crate::abi::e02::e02adf::e02adf;
use crate::abi::e02::e02aef::{self, e02aef};
use crate::abi::e02::e02aff::e02aff;
use crate::abi::e02::e02agf::e02agf;
use crate::abi::e02::e02ahf::e02ahf;
use crate::abi::e02::e02ajf::e02ajf;
use crate::abi::e02::e02akf::{self, e02akf};
use crate::abi::e02::e02alf::e02alf;
use crate::abi::e02::e02caf::e02caf;
use crate::abi::e02::e02cbf::e02cbf;
use std::ops::Range;

/// Unlike the Fortran routine, it reports its faults as errors.
#[c_function(nag_1d_aitken_interp, nag_interp_dim1_aitken)]
#[twin(e01aaf)]
#[codes(1 => NE_INT, 2 => NE_REAL_ARRAY)]
fn e01aac(call: &mut Call, n: Integer, a: Out<f64>, b: Out<f64>, c: Out<f64>, x: f64) -> Checked {
    e01aaf(call, a, b, c, AMPLE, AMPLE, n, x)
}

#[c_function(nag_1d_everett_interp, nag_interp_dim1_everett)]
#[twin(e01abf)]
#[codes(1 => NE_REAL, 2 => NE_REAL, 3 => NE_INT)]
fn e01abc(call: &mut Call, n: Integer, p: f64, a: Out<f64>, g: Out<f64>) -> Checked {
    e01abf(call, n, p, a, g, AMPLE, AMPLE)
}

/// `p` is IP. N is not passed: it is m + sum(p). `perf` needs max(p) + 1 + N elements, and gets what WRK gets.
/// `*num_iter` gets IWRK(1).
#[c_function(nag_1d_cheb_interp, nag_interp_dim1_cheb)]
#[twin(e01aef)]
#[codes(
    1 => NE_INT, 2 => NE_INT_ARRAY, 3 if Interval => NE_REAL_2, 3 => NE_REAL_ARRAY,
    4 => NE_NOT_ACC, 5 => NE_ITER_FAIL,
)]
fn e01aec(
    call: &mut Call,
    m: Integer,
    xmin: f64,
    xmax: f64,
    x: In<f64>,
    y: In<f64>,
    p: In<Integer>,
    itmin: Integer,
    itmax: Integer,
    a: Out<f64>,
    perf: Out<f64>,
    num_iter: Var<Integer>,
) -> Checked {
    let orders = if m > 0 { call.read(p, m as usize)? } else { &[] };
    let n = orders.iter().fold(m, |sum, &order| sum.saturating_add(order));
    let iwrk = Out::of_variable("num_iter", num_iter);
    e01aef(call, m, xmin, xmax, x, y, p, n, itmin, itmax, a, perf, AMPLE, iwrk, AMPLE)
}

/// `a` is stored by rows: coefficient j of the fit of degree i is `a[i*tda + j]`, where tda >= kplus1. The elements
/// with j > i hold nothing of use.
#[c_function(nag_1d_cheb_fit, nag_fit_dim1_cheb_arb)]
#[twin(e02adf)]
#[codes(
    1 => NE_WEIGHTS_NOT_POSITIVE, 2 => NE_NOT_NON_DECREASING, 3 => NE_NO_NORMALISATION,
    4 if Least => NE_INT_ARG_LT, 4 => NE_2_INT_ARG_GT, 5 => NE_2_INT_ARG_LT,
)]
fn e02adc(
    call: &mut Call,
    m: Integer,
    kplus1: Integer,
    tda: Integer,
    x: In<f64>,
    y: In<f64>,
    w: In<f64>,
    a: Out<f64>,
    s: Out<f64>,
) -> Checked {
    let work = Block::new(call, 3 * count(m))?;
    e02adf(call, m, kplus1, tda, x, y, w, work.array(), unused(), a, s)?;
    transpose(call, a, tda as usize, 0..kplus1 as usize);
    Ok(())
}

#[c_function(nag_1d_cheb_eval, nag_fit_dim1_cheb_eval)]
#[twin(e02aef)]
#[codes(1 => NE_INVALID_XCAP, 2 => NE_INT_ARG_LT)]
#[quick(e02aef::quickly::<T>(call, nplus1, a, xcap, p))]
fn e02aec(call: &mut Call, nplus1: Integer, a: In<f64>, xcap: f64, p: Var<f64>) -> Checked {
    e02aef(call, nplus1, a, xcap, p)
}

#[c_function(nag_1d_cheb_interp_fit, nag_fit_dim1_cheb_glp)]
#[twin(e02aff)]
#[codes(1 => NE_INT_ARG_LT)]
fn e02afc(call: &mut Call, nplus1: Integer, f: In<f64>, a: Out<f64>) -> Checked {
    e02aff(call, nplus1, f, a)
}

/// `k` is the greatest degree, KPLUS1 - 1, and `p` is IP. Coefficient j of the fit of degree i is `a[i*(k+1) + j]`
/// with `Nag_RowMajor`, and `a[j*(k+1) + i]` with `Nag_ColMajor`. `*n` gets the number of conditions, NP1 - 1.
/// `resid` gets the m weighted residuals.
#[c_function(nag_1d_cheb_fit_constr, nag_fit_dim1_cheb_con)]
#[twin(e02agf)]
#[codes(
    1 for KPLUS1 => NE_CONSTRAINT, 1 => NE_INT, 2 => NE_INT_ARRAY, 3 if Interval => NE_REAL_2,
    3 => NE_REAL_ARRAY, 4 => NE_REAL_ARRAY, 5 => NE_NOT_MONOTONIC, 6 => NE_INT_3,
    7 => NE_ILL_CONDITIONED,
)]
fn e02agc(
    call: &mut Call,
    order: Nag_OrderType,
    m: Integer,
    k: Integer,
    xmin: f64,
    xmax: f64,
    x: In<f64>,
    y: In<f64>,
    w: In<f64>,
    mf: Integer,
    xf: In<f64>,
    yf: In<f64>,
    p: In<Integer>,
    a: Out<f64>,
    s: Out<f64>,
    n: Var<Integer>,
    resid: Out<f64>,
) -> Checked {
    let (is_by_rows, terms, mut np1) = (is_by_rows(call, order)?, k.saturating_add(1), 0);
    let work = Block::new(call, 4 * count(m) + 5 * count(terms))?;
    e02agf(
        call,
        m,
        terms,
        terms,
        xmin,
        xmax,
        x,
        y,
        w,
        mf,
        xf,
        yf,
        AMPLE,
        p,
        a,
        s,
        Var::of(&mut np1),
        work.array(),
        AMPLE,
        unused(),
        AMPLE,
    )?;
    call.set(n, np1 - 1);
    let [m, terms, np1] = [m, terms, np1].map(|count| count as usize);
    if is_by_rows {
        transpose(call, a, terms, np1 - 1..terms);
    }
    call.is_array(resid, m)?;
    let residuals = work.array().skip(2 * np1 + 3 * (m + terms));
    (0..m).for_each(|r| call.store_at(resid, r, call.read_at(residuals, r)));
    Ok(())
}

/// `n` is the degree, NP1 - 1.
#[c_function(nag_1d_cheb_deriv, nag_fit_dim1_cheb_deriv)]
#[twin(e02ahf)]
#[codes(1 if Interval => NE_REAL_2, 1 => NE_INT)]
fn e02ahc(
    call: &mut Call,
    n: Integer,
    xmin: f64,
    xmax: f64,
    a: In<f64>,
    ia1: Integer,
    patm1: Var<f64>,
    adif: Out<f64>,
    iadif1: Integer,
) -> Checked {
    e02ahf(call, n.wrapping_add(1), xmin, xmax, a, ia1, AMPLE, patm1, adif, iadif1, AMPLE)
}

/// `n` is the degree, NP1 - 1.
#[c_function(nag_1d_cheb_intg, nag_fit_dim1_cheb_integ)]
#[twin(e02ajf)]
#[codes(1 if Interval => NE_REAL_2, 1 => NE_INT)]
fn e02ajc(
    call: &mut Call,
    n: Integer,
    xmin: f64,
    xmax: f64,
    a: In<f64>,
    ia1: Integer,
    qatm1: f64,
    aintc: Out<f64>,
    iaint1: Integer,
) -> Checked {
    e02ajf(call, n.wrapping_add(1), xmin, xmax, a, ia1, AMPLE, qatm1, aintc, iaint1, AMPLE)
}

/// `n` is the degree, NP1 - 1.
#[c_function(nag_1d_cheb_eval2, nag_fit_dim1_cheb_eval2)]
#[twin(e02akf)]
#[codes(1 if Interval => NE_REAL_2, 1 => NE_INT, 2 => NE_REAL_3)]
#[quick(e02akf::quickly::<T>(
    call, Strided::fitting(n.wrapping_add(1), a, ia1), [xmin, xmax], x, result
))]
fn e02akc(
    call: &mut Call,
    n: Integer,
    xmin: f64,
    xmax: f64,
    a: In<f64>,
    ia1: Integer,
    x: f64,
    result: Var<f64>,
) -> Checked {
    e02akf(call, n.wrapping_add(1), xmin, xmax, a, ia1, AMPLE, x, result)
}

#[c_function(nag_1d_minimax_polynomial, nag_fit_dim1_minimax_polynomial)]
#[twin(e02alf)]
#[codes(1 => NE_INT, 2 if Related => NE_INT_2, 2 => NE_INT, 3 => NE_NOT_STRICTLY_INCREASING)]
fn e02alc(
    call: &mut Call,
    n: Integer,
    x: In<f64>,
    y: In<f64>,
    m: Integer,
    a: Out<f64>,
    r#ref: Var<f64>,
) -> Checked {
    e02alf(call, n, x, y, m, a, r#ref)
}

/// `nux` may be null if inuxp1 = 1, and `nuy` if inuyp1 = 1.
#[c_function(nag_2d_cheb_fit_lines, nag_fit_dim2_cheb_lines)]
#[twin(e02caf)]
#[codes(
    1 for N => NE_INT_3, 1 for M => NE_INT_3, 1 if Related for K => NE_INT_2,
    1 if Related for L => NE_INT_2, 1 => NE_INT, 2 => NE_REAL_ARRAY,
    3 for X => NE_NOT_NON_DECREASING, 3 => NE_NOT_STRICTLY_INCREASING, 4 => NE_NON_ZERO_WEIGHTS,
    5 => NE_REAL_ARRAY,
)]
fn e02cac(
    call: &mut Call,
    m: In<Integer>,
    n: Integer,
    k: Integer,
    l: Integer,
    x: In<f64>,
    y: In<f64>,
    f: In<f64>,
    w: In<f64>,
    a: Out<f64>,
    xmin: In<f64>,
    xmax: In<f64>,
    nux: In<f64>,
    inuxp1: Integer,
    nuy: In<f64>,
    inuyp1: Integer,
) -> Checked {
    e02caf(
        call,
        m,
        n,
        k,
        l,
        x,
        y,
        f,
        w,
        AMPLE,
        a,
        AMPLE,
        xmin,
        xmax,
        nux,
        inuxp1,
        nuy,
        inuyp1,
        unused(),
        AMPLE,
    )
}

/// `mfirst` and `mlast` count from 1, so the points are `x[mfirst-1]` to `x[mlast-1]`.
#[c_function(nag_2d_cheb_eval, nag_fit_dim2_cheb_eval)]
#[twin(e02cbf)]
#[codes(
    1 for MLAST => NE_INT_2, 1 => NE_INT, 2 => NE_REAL_2, 3 if Within => NE_REAL_ARRAY,
    3 => NE_REAL_2,
)]
fn e02cbc(
    call: &mut Call,
    mfirst: Integer,
    mlast: Integer,
    k: Integer,
    l: Integer,
    x: In<f64>,
    xmin: f64,
    xmax: f64,
    y: f64,
    ymin: f64,
    ymax: f64,
    ff: Out<f64>,
    a: In<f64>,
) -> Checked {
    e02cbf(call, mfirst, mlast, k, l, x, xmin, xmax, y, ymin, ymax, ff, a, AMPLE, unused(), AMPLE)
}

/// Turns the fits of the given `degrees` from Fortran's order to C's. `stride` is the leading dimension of `a`.
fn transpose(call: &mut Call, a: Out<f64>, stride: usize, degrees: Range<usize>) {
    for degree in degrees {
        for term in 0..degree {
            let (from, to) = (term * stride + degree, degree * stride + term);
            let (coefficient, other) = (call.read_at(a, from), call.read_at(a, to));
            call.store_at(a, to, coefficient);
            call.store_at(a, from, other);
        }
    }
}
