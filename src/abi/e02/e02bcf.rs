use super::splines;
use crate::abi::Integer;
use crate::abi::arguments::store;
use crate::abi::call::{guarded_point, quick_or_checked};
use fitting::spline::Side;

/// The value and the first three derivatives of a cubic spline at one point.
///
/// The spline is one from E01BAF, E02BAF or E02BEF. The order of its knots is not checked, and knots out of order
/// give a meaningless result.
///
/// The third derivative jumps at each knot, and lower ones jump at repeated knots. LEFT chooses the side there.
///
/// IFAIL on exit:
/// - 1: NCAP7 < 8.
/// - 2: X is outside [LAMDA(4), LAMDA(NCAP7 - 3)], or that range is empty.
///
/// Long names: nagf_fit_1dspline_deriv, nagf_fit_dim1_spline_deriv.
/// cbindgen:ptrs-as-arrays=[[lamda;], [c;], [s;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02bcf_(
    ncap7: *const Integer, // number of knots; >= 8
    lamda: *const f64,     // (ncap7) the knots, in non-decreasing order
    c: *const f64,         // (ncap7 - 4) the coefficients of the B-splines
    x: *const f64,         // the point; from LAMDA(4) to LAMDA(NCAP7 - 3)
    left: *const Integer,  // 1 for limits from the left; anything else for limits from the right
    s: *mut f64,           // (4) S(1) is the value, and S(i + 1) is derivative i
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        quick_or_checked!(
            ifail,
            |T| splines::quickly::<T, 4>(*ncap7, lamda, c, *x, side(*left))
                .filter(|_| !s.is_null())
                .map(|results| *s.cast() = results),
            checked(ncap7, lamda, c, x, left, s, ifail)
        )
    }
}

pub fn side(left: Integer) -> Side {
    if left == 1 { Side::Left } else { Side::Right }
}

#[inline(never)]
unsafe extern "C" fn checked(
    ncap7: *const Integer,
    lamda: *const f64,
    c: *const f64,
    x: *const f64,
    left: *const Integer,
    s: *mut f64,
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded_point(&"E02BCF", ifail, |call| {
            if let Some(results) = splines::quickly::<f64, 4>(*ncap7, lamda, c, *x, side(*left)) {
                return store(call, "S", s, &results);
            }
            let spline = splines::read(call, 1, *ncap7, lamda, c)?;
            splines::within_knots(call, 2, spline, *x)?;
            store(call, "S", s, &spline.evaluate::<4>(*x, side(*left)))
        })
    }
}
