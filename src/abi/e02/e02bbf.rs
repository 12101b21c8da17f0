use super::splines;
use crate::abi::Integer;
use crate::abi::call::{guarded_point, quick_or_checked};
use fitting::spline::Side;

/// The value of a cubic spline at one point.
///
/// The spline is one from E01BAF, E02BAF or E02BEF. The order of its knots is not checked, and knots out of order
/// give a meaningless result.
///
/// Where the spline jumps, S is the limit from the right.
///
/// IFAIL on exit:
/// - 1: X is outside [LAMDA(4), LAMDA(NCAP7 - 3)], or that range is empty. S is set to 0.
/// - 2: NCAP7 < 8.
///
/// Long names: nagf_fit_1dspline_eval, nagf_fit_dim1_spline_eval.
/// cbindgen:ptrs-as-arrays=[[lamda;], [c;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02bbf_(
    ncap7: *const Integer, // number of knots; >= 8
    lamda: *const f64,     // (ncap7) the knots, in non-decreasing order
    c: *const f64,         // (ncap7 - 4) the coefficients of the B-splines
    x: *const f64,         // the point; from LAMDA(4) to LAMDA(NCAP7 - 3)
    s: *mut f64,           // the value
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        quick_or_checked!(
            ifail,
            |T| splines::quickly::<T, 1>(*ncap7, lamda, c, *x, Side::Right)
                .map(|[value]| *s = value),
            checked(ncap7, lamda, c, x, s, ifail)
        )
    }
}

#[inline(never)]
unsafe extern "C" fn checked(
    ncap7: *const Integer,
    lamda: *const f64,
    c: *const f64,
    x: *const f64,
    s: *mut f64,
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded_point(&"E02BBF", ifail, |call| {
            if let Some([value]) = splines::quickly::<f64, 1>(*ncap7, lamda, c, *x, Side::Right) {
                *s = value;
                return Ok(());
            }
            let spline = splines::read(call, 2, *ncap7, lamda, c)?;
            let within = splines::within_knots(call, 1, spline, *x);
            *s = if within.is_ok() { spline.evaluate::<1>(*x, Side::Right)[0] } else { 0.0 };
            within
        })
    }
}
