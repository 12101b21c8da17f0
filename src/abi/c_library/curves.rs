//! Cubic splines and monotone pieces.

use super::function::{AMPLE, Variable, functions, twin, unused};
use super::memory::{Block, wide};
use super::types::*;
use crate::abi::Integer;
use crate::abi::call::quickly;
use crate::abi::e01::{
    e01baf::e01baf_, e01bef::e01bef_, e01bff::e01bff_, e01bgf::e01bgf_, e01bhf::e01bhf_,
};
use crate::abi::e02::{
    e02baf::e02baf_, e02bbf::e02bbf_, e02bcf::e02bcf_, e02bdf::e02bdf_, e02bff::e02bff_,
};
use crate::abi::e02::{e02bcf, splines};
use fitting::spline::Side;

functions! {
    /// It sets `spline->n` to m + 4, and allocates `spline->lamda` and `spline->c` with that many elements each.
    fn e01bac | nag_1d_spline_interpolant | nag_interp_dim1_spline(
        m: Integer, x: *const f64, y: *const f64, spline: Variable<Nag_Spline>,
    ) {
        let (lamda, c, work) = (Block::new(wide(m) + 4)?, Block::new(wide(m) + 4)?, Block::new(6 * wide(m) + 16)?);
        twin(|ifail| e01baf_(&m, x, y, lamda.start(), c.start(), AMPLE, work.start(), AMPLE, ifail))?;
        *spline = Nag_Spline { n: m + 4, lamda: lamda.hand_over(), c: c.hand_over() };
        Ok(())
    }
    codes [1 => NE_INT_ARG_LT, 2 => NE_NOT_STRICTLY_INCREASING]

    fn e01bec | nag_monotonic_interpolant | nag_interp_dim1_monotonic(
        n: Integer, x: *const f64, f: *const f64, d: *mut f64,
    ) {
        twin(|ifail| e01bef_(&n, x, f, d, ifail))
    }
    codes [1 => NE_INT_ARG_LT, 2 => NE_NOT_MONOTONIC]

    fn e01bfc | nag_monotonic_evaluate | nag_interp_dim1_monotonic_eval(
        n: Integer, x: *const f64, f: *const f64, d: *const f64, m: Integer, px: *const f64, pf: *mut f64,
    ) {
        twin(|ifail| e01bff_(&n, x, f, d, &m, px, pf, ifail))
    }
    codes [1 => NE_INT_ARG_LT, 2 => NE_NOT_MONOTONIC, 3 => NE_INT_ARG_LT, 4 => NW_EXTRAPOLATE]

    fn e01bgc | nag_monotonic_deriv | nag_interp_dim1_monotonic_deriv(
        n: Integer, x: *const f64, f: *const f64, d: *const f64, m: Integer, px: *const f64, pf: *mut f64,
        pd: *mut f64,
    ) {
        twin(|ifail| e01bgf_(&n, x, f, d, &m, px, pf, pd, ifail))
    }
    codes [1 => NE_INT_ARG_LT, 2 => NE_NOT_MONOTONIC, 3 => NE_INT_ARG_LT, 4 => NW_EXTRAPOLATE]

    /// `*integral` is PINT.
    fn e01bhc | nag_monotonic_intg | nag_interp_dim1_monotonic_intg(
        n: Integer, x: *const f64, f: *const f64, d: *const f64, a: f64, b: f64, integral: Variable<f64>,
    ) {
        twin(|ifail| e01bhf_(&n, x, f, d, &a, &b, integral, ifail))
    }
    codes [1 => NE_INT_ARG_LT, 2 => NE_NOT_MONOTONIC, 3 => NW_INTERVAL_EXTRAPOLATE]

    /// You set `spline->n`, allocate `spline->lamda` with n elements, and put the interior knots in `lamda[4]` to
    /// `lamda[n-5]`. It sets the other knots, and allocates `spline->c` with n elements.
    fn e02bac | nag_1d_spline_fit_knots | nag_fit_dim1_spline_knots(
        m: Integer, x: *const f64, y: *const f64, weights: *const f64, ss: Variable<f64>,
        spline: Variable<Nag_Spline>,
    ) {
        let (n, lamda) = ((*spline).n, (*spline).lamda);
        let c = Block::new(wide(n).min(wide(m) + 4))?;
        twin(|ifail| e02baf_(&m, &n, x, y, weights, lamda, unused(), unused(), c.start(), ss, ifail))?;
        (*spline).c = c.hand_over();
        Ok(())
    }
    codes [
        1 if "strictly between" => NE_KNOTS_OUTSIDE_DATA_INTVL, 1 => NE_NOT_INCREASING, 2 => NE_WEIGHTS_NOT_POSITIVE,
        3 => NE_NOT_INCREASING, 4 if "at least 8" => NE_INT_ARG_LT, 4 => NE_KNOTS_DISTINCT_ABSCI_CONS,
        5 => NE_SW_COND_FAIL,
    ]

    fn e02bbc | nag_1d_spline_evaluate | nag_fit_dim1_spline_eval(
        x: f64, s: Variable<f64>, spline: Variable<Nag_Spline>,
    ) {
        let Nag_Spline { n, lamda, c } = *spline;
        if quickly!([x], |T| splines::quickly::<T, 1>(n, lamda, c, x, Side::Right).map(|[value]| *s = value)) {
            return Ok(());
        }
        twin(|ifail| e02bbf_(&n, lamda, c, &x, s, ifail))
    }
    codes [1 => NE_ABSCI_OUTSIDE_KNOT_INTVL, 2 => NE_INT_ARG_LT]

    /// `derivs` is `Nag_LeftDerivs` for limits from the left, or `Nag_RightDerivs`.
    fn e02bcc | nag_1d_spline_deriv | nag_fit_dim1_spline_deriv(
        derivs: Nag_DerivType, x: f64, s: *mut f64, spline: Variable<Nag_Spline>,
    ) {
        let left = match derivs {
            Nag_LeftDerivs => 1,
            Nag_RightDerivs => 2,
            _ => not_among("derivs", derivs, "Nag_LeftDerivs or Nag_RightDerivs")?,
        };
        let (Nag_Spline { n, lamda, c }, side) = (*spline, e02bcf::side(left));
        if !s.is_null() && quickly!([x], |T| splines::quickly::<T, 4>(n, lamda, c, x, side).map(|all| *s.cast() = all)) {
            return Ok(());
        }
        twin(|ifail| e02bcf_(&n, lamda, c, &x, &left, s, ifail))
    }
    codes [
        1 => NE_INT_ARG_LT, 2 if "finite and increasing" => NE_SPLINE_RANGE_INVALID, 2 => NE_ABSCI_OUTSIDE_KNOT_INTVL,
    ]

    /// `*integral` is DINT.
    fn e02bdc | nag_1d_spline_intg | nag_fit_dim1_spline_integ(spline: Variable<Nag_Spline>, integral: Variable<f64>) {
        let Nag_Spline { n, lamda, c } = *spline;
        twin(|ifail| e02bdf_(&n, lamda, c, integral, ifail))
    }
    codes [1 => NE_INT_ARG_LT, 2 if "follows" => NE_NOT_INCREASING, 2 => NE_KNOTS_CONS]

    /// `start` is `Nag_SplineVectorSort_` followed by `Unsorted` for START = 10, `Sorted` for 0, `Unsorted_Indexed` for 11,
    /// `Sorted_Indexed` for 1, or `Sorted_Indexed_Perm` for 2. The shorter prefix `Nag_Spline` works too. `deriv` is
    /// `Nag_NoDerivs`, or one of `Nag_LeftDerivs_1` to `_3` and `Nag_RightDerivs_1` to `_3`. Derivative d at `x[j]` is
    /// `s[d*pds + j]`. The values in `ixloc` are those of IXLOC, so the first interval is 4.
    fn e02bfc | nag_fit_1dspline_deriv_vector | nag_fit_dim1_spline_deriv_vector(
        start: Nag_SplineVectorSort, spline: Variable<Nag_Spline>, deriv: Nag_DerivType, xord: Nag_Boolean,
        x: *const f64, ixloc: *mut Integer, nx: Integer, s: *mut f64, pds: Integer, iwrk: *mut Integer, liwrk: Integer,
    ) {
        let start = match start {
            Nag_SplineVectorSort_Sorted => 0,
            Nag_SplineVectorSort_Sorted_Indexed => 1,
            Nag_SplineVectorSort_Sorted_Indexed_Perm => 2,
            Nag_SplineVectorSort_Unsorted => 10,
            Nag_SplineVectorSort_Unsorted_Indexed => 11,
            _ => not_among("start", start, "a Nag_SplineVectorSort, such as Nag_SplineVectorSort_Unsorted")?,
        };
        let deriv = match deriv {
            Nag_LeftDerivs_3 => -3,
            Nag_LeftDerivs_2 => -2,
            Nag_LeftDerivs_1 => -1,
            Nag_NoDerivs => 0,
            Nag_RightDerivs_1 => 1,
            Nag_RightDerivs_2 => 2,
            Nag_RightDerivs_3 => 3,
            _ => not_among("deriv", deriv, "Nag_NoDerivs, or name a side and an order, as Nag_RightDerivs_1 does")?,
        };
        let (Nag_Spline { n, lamda, c }, xord) = (*spline, Integer::from(xord != 0));
        twin(|ifail| e02bff_(&start, &n, lamda, c, &deriv, &xord, x, ixloc, &nx, s, &pds, iwrk, &liwrk, ifail))
    }
    codes [
        1 => NW_SOME_SOLUTIONS, 2 => NE_ABSCI_OUTSIDE_KNOT_INTVL, 12 => NE_INT_CHANGED, 21 => NE_INT,
        31 => NE_SPLINE_RANGE_INVALID, 91 => NE_INT, 111 => NE_INT_2, 131 => NE_INT_2,
    ]
}
