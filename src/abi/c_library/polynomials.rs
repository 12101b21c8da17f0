//! Polynomials: through values, fitted to them, and as Chebyshev series.

use super::function::{AMPLE, Variable, as_twin, functions, twin, unused};
use super::memory::{Block, wide};
use super::types::{Nag_OrderType, is_by_rows};
use crate::abi::Integer;
use crate::abi::arguments::{Strided, input, store};
use crate::abi::call::quickly;
use crate::abi::e01::{e01aaf, e01abf::e01abf_, e01aef::e01aef_};
use crate::abi::e02::{e02adf::e02adf_, e02aef::e02aef_, e02aff::e02aff_, e02agf::e02agf_};
use crate::abi::e02::{e02aef, e02akf};
use crate::abi::e02::{e02ahf::e02ahf_, e02ajf::e02ajf_, e02akf::e02akf_, e02alf::e02alf_};
use crate::abi::e02::{e02caf::e02caf_, e02cbf::e02cbf_};
use std::ops::Range;

functions! {
    /// Unlike the Fortran routine, it reports its faults as errors.
    fn e01aac | nag_1d_aitken_interp | nag_interp_dim1_aitken(
        n: Integer, a: *mut f64, b: *mut f64, c: *mut f64, x: f64,
    ) {
        as_twin(|call| e01aaf::interpolate(call, n, [a, b, c], x))
    }
    codes [1 => NE_INT, 2 => NE_REAL_ARRAY]

    fn e01abc | nag_1d_everett_interp | nag_interp_dim1_everett(n: Integer, p: f64, a: *mut f64, g: *mut f64) {
        twin(|ifail| e01abf_(&n, &p, a, g, AMPLE, AMPLE, ifail))
    }
    codes [1 => NE_REAL, 2 => NE_REAL, 3 => NE_INT]

    /// `p` is IP. N is not passed: it is m + sum(p). `perf` needs max(p) + 1 + N elements, and gets what WRK gets.
    /// `*num_iter` gets IWRK(1).
    fn e01aec | nag_1d_cheb_interp | nag_interp_dim1_cheb(
        m: Integer, xmin: f64, xmax: f64, x: *const f64, y: *const f64, p: *const Integer, itmin: Integer,
        itmax: Integer, a: *mut f64, perf: *mut f64, num_iter: Variable<Integer>,
    ) {
        let orders = if m > 0 { as_twin(|call| input(call, "IP", p, m as usize))? } else { &[] };
        let n = orders.iter().fold(m, |sum, &order| sum.saturating_add(order));
        twin(|ifail| e01aef_(&m, &xmin, &xmax, x, y, p, &n, &itmin, &itmax, a, perf, AMPLE, num_iter, AMPLE, ifail))
    }
    codes [
        1 => NE_INT, 2 => NE_INT_ARRAY, 3 if "XMIN = " => NE_REAL_2, 3 => NE_REAL_ARRAY, 4 => NE_NOT_ACC,
        5 => NE_ITER_FAIL,
    ]

    /// `a` is stored by rows: coefficient j of the fit of degree i is `a[i*tda + j]`, where tda >= kplus1. The elements
    /// with j > i hold nothing of use.
    fn e02adc | nag_1d_cheb_fit | nag_fit_dim1_cheb_arb(
        m: Integer, kplus1: Integer, tda: Integer, x: *const f64, y: *const f64, w: *const f64, a: *mut f64,
        s: *mut f64,
    ) {
        let work = Block::new(3 * wide(m))?;
        twin(|ifail| e02adf_(&m, &kplus1, &tda, x, y, w, work.start(), unused(), a, s, ifail))?;
        transpose(a, tda as usize, 0..kplus1 as usize);
        Ok(())
    }
    codes [
        1 => NE_WEIGHTS_NOT_POSITIVE, 2 => NE_NOT_NON_DECREASING, 3 => NE_NO_NORMALISATION,
        4 if "at least" => NE_INT_ARG_LT, 4 => NE_2_INT_ARG_GT, 5 => NE_2_INT_ARG_LT,
    ]

    fn e02aec | nag_1d_cheb_eval | nag_fit_dim1_cheb_eval(nplus1: Integer, a: *const f64, xcap: f64, p: Variable<f64>) {
        if quickly!([xcap], |T| e02aef::quickly::<T>(nplus1, a, xcap).map(|value| *p = value)) {
            return Ok(());
        }
        twin(|ifail| e02aef_(&nplus1, a, &xcap, p, ifail))
    }
    codes [1 => NE_INVALID_XCAP, 2 => NE_INT_ARG_LT]

    fn e02afc | nag_1d_cheb_interp_fit | nag_fit_dim1_cheb_glp(nplus1: Integer, f: *const f64, a: *mut f64) {
        twin(|ifail| e02aff_(&nplus1, f, a, ifail))
    }
    codes [1 => NE_INT_ARG_LT]

    /// `k` is the greatest degree, KPLUS1 - 1, and `p` is IP. Coefficient j of the fit of degree i is `a[i*(k+1) + j]`
    /// with `Nag_RowMajor`, and `a[j*(k+1) + i]` with `Nag_ColMajor`. `*n` gets the number of conditions, NP1 - 1.
    /// `resid` gets the m weighted residuals.
    fn e02agc | nag_1d_cheb_fit_constr | nag_fit_dim1_cheb_con(
        order: Nag_OrderType, m: Integer, k: Integer, xmin: f64, xmax: f64, x: *const f64, y: *const f64,
        w: *const f64, mf: Integer, xf: *const f64, yf: *const f64, p: *const Integer, a: *mut f64, s: *mut f64,
        n: Variable<Integer>, resid: *mut f64,
    ) {
        let (is_by_rows, terms, mut np1) = (is_by_rows(order)?, k.saturating_add(1), 0);
        let work = Block::new(4 * wide(m) + 5 * wide(terms))?;
        twin(|ifail| e02agf_(
            &m, &terms, &terms, &xmin, &xmax, x, y, w, &mf, xf, yf, AMPLE, p, a, s, &mut np1, work.start(), AMPLE,
            unused(), AMPLE, ifail,
        ))?;
        *n = np1 - 1;
        let [m, terms, np1] = [m, terms, np1].map(|count| count as usize);
        if is_by_rows {
            transpose(a, terms, np1 - 1..terms);
        }
        let residuals = std::slice::from_raw_parts(work.start().add(2 * np1 + 3 * (m + terms)), m);
        as_twin(|call| store(call, "RESID", resid, residuals))
    }
    codes [
        1 if "KPLUS1 = " => NE_CONSTRAINT, 1 => NE_INT, 2 => NE_INT_ARRAY, 3 if "XMIN = " => NE_REAL_2,
        3 => NE_REAL_ARRAY, 4 => NE_REAL_ARRAY, 5 => NE_NOT_MONOTONIC, 6 => NE_INT_3, 7 => NE_ILL_CONDITIONED,
    ]

    /// `n` is the degree, NP1 - 1.
    fn e02ahc | nag_1d_cheb_deriv | nag_fit_dim1_cheb_deriv(
        n: Integer, xmin: f64, xmax: f64, a: *const f64, ia1: Integer, patm1: Variable<f64>, adif: *mut f64,
        iadif1: Integer,
    ) {
        twin(|ifail| e02ahf_(&n.wrapping_add(1), &xmin, &xmax, a, &ia1, AMPLE, patm1, adif, &iadif1, AMPLE, ifail))
    }
    codes [1 if "XMIN = " => NE_REAL_2, 1 => NE_INT]

    /// `n` is the degree, NP1 - 1.
    fn e02ajc | nag_1d_cheb_intg | nag_fit_dim1_cheb_integ(
        n: Integer, xmin: f64, xmax: f64, a: *const f64, ia1: Integer, qatm1: f64, aintc: *mut f64, iaint1: Integer,
    ) {
        twin(|ifail| e02ajf_(&n.wrapping_add(1), &xmin, &xmax, a, &ia1, AMPLE, &qatm1, aintc, &iaint1, AMPLE, ifail))
    }
    codes [1 if "XMIN = " => NE_REAL_2, 1 => NE_INT]

    /// `n` is the degree, NP1 - 1.
    fn e02akc | nag_1d_cheb_eval2 | nag_fit_dim1_cheb_eval2(
        n: Integer, xmin: f64, xmax: f64, a: *const f64, ia1: Integer, x: f64, result: Variable<f64>,
    ) {
        let np1 = n.wrapping_add(1);
        if let Some(a) = Strided::fitting(a, ia1, *AMPLE, np1)
            && quickly!([xmin, xmax, x], |T| e02akf::quickly::<T>(a, xmin, xmax, x).map(|value| *result = value))
        {
            return Ok(());
        }
        twin(|ifail| e02akf_(&np1, &xmin, &xmax, a, &ia1, AMPLE, &x, result, ifail))
    }
    codes [1 if "XMIN = " => NE_REAL_2, 1 => NE_INT, 2 => NE_REAL_3]

    fn e02alc | nag_1d_minimax_polynomial | nag_fit_dim1_minimax_polynomial(
        n: Integer, x: *const f64, y: *const f64, m: Integer, a: *mut f64, r#ref: Variable<f64>,
    ) {
        twin(|ifail| e02alf_(&n, x, y, &m, a, r#ref, ifail))
    }
    codes [1 => NE_INT, 2 if "below both" => NE_INT_2, 2 => NE_INT, 3 => NE_NOT_STRICTLY_INCREASING]

    /// `nux` may be null if inuxp1 = 1, and `nuy` if inuyp1 = 1.
    fn e02cac | nag_2d_cheb_fit_lines | nag_fit_dim2_cheb_lines(
        m: *const Integer, n: Integer, k: Integer, l: Integer, x: *const f64, y: *const f64, f: *const f64,
        w: *const f64, a: *mut f64, xmin: *const f64, xmax: *const f64, nux: *const f64, inuxp1: Integer,
        nuy: *const f64, inuyp1: Integer,
    ) {
        twin(|ifail| e02caf_(
            m, &n, &k, &l, x, y, f, w, AMPLE, a, AMPLE, xmin, xmax, nux, &inuxp1, nuy, &inuyp1, unused(), AMPLE, ifail,
        ))
    }
    codes [
        1 if "+ 2 = " => NE_INT_3, 1 if "- 1 = " => NE_INT_2, 1 => NE_INT, 2 => NE_REAL_ARRAY,
        3 if "X(" => NE_NOT_NON_DECREASING, 3 => NE_NOT_STRICTLY_INCREASING, 4 => NE_NON_ZERO_WEIGHTS,
        5 => NE_REAL_ARRAY,
    ]

    /// `mfirst` and `mlast` count from 1, so the points are `x[mfirst-1]` to `x[mlast-1]`.
    fn e02cbc | nag_2d_cheb_eval | nag_fit_dim2_cheb_eval(
        mfirst: Integer, mlast: Integer, k: Integer, l: Integer, x: *const f64, xmin: f64, xmax: f64, y: f64,
        ymin: f64, ymax: f64, ff: *mut f64, a: *const f64,
    ) {
        twin(|ifail| e02cbf_(
            &mfirst, &mlast, &k, &l, x, &xmin, &xmax, &y, &ymin, &ymax, ff, a, AMPLE, unused(), AMPLE, ifail,
        ))
    }
    codes [1 if "MLAST" => NE_INT_2, 1 => NE_INT, 2 => NE_REAL_2, 3 if "X(" => NE_REAL_ARRAY, 3 => NE_REAL_2]
}

/// Turns the fits of the given `degrees` from Fortran's order to C's.
///
/// # Safety
/// The twin has just stored them in `a`, whose leading dimension is `stride`.
unsafe fn transpose(a: *mut f64, stride: usize, degrees: Range<usize>) {
    for degree in degrees {
        for term in 0..degree {
            // SAFETY: both lie before the last coefficient, which is on the diagonal.
            unsafe { a.add(degree * stride + term).swap(a.add(term * stride + degree)) };
        }
    }
}
