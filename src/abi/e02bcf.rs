use super::Integer;
use super::support::{guarded, splines, store};
use crate::spline::Side;

/// The value and three derivatives, S(4), at X of the cubic spline LAMDA(NCAP7), C.
///
/// On a knot inside the range, LEFT = 1 gives the limits from the left, and any other LEFT those
/// from the right. The order of the knots is not checked.
///
/// IFAIL on exit:
/// - 1: NCAP7 < 8.
/// - 2: X is outside [LAMDA(4), LAMDA(NCAP7 - 3)], or that range is empty.
///
/// cbindgen:ptrs-as-arrays=[[lamda;], [c;], [s;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02bcf_(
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
        guarded(&"E02BCF", ifail, |call| {
            let spline = splines::read(call, 1, *ncap7, lamda, c)?;
            splines::within_knots(call, 2, spline, *x)?;
            let side = if *left == 1 { Side::Left } else { Side::Right };
            store(call, "S", s, &spline.derivatives(*x, side))
        })
    }
}
