use super::splines;
use crate::abi::Integer;
use crate::abi::call::{fail, guarded};
use fitting::checks;

/// The integral of a cubic spline over its whole range.
///
/// The spline is one from E01BAF, E02BAF or E02BEF. Its range is from LAMDA(4) to LAMDA(NCAP7 - 3).
///
/// IFAIL on exit:
/// - 1: NCAP7 < 8.
/// - 2: the knots decrease or are not finite, the range is empty, or the four knots at an end are not equal.
///
/// Long names: nagf_fit_1dspline_integ, nagf_fit_dim1_spline_integ.
/// cbindgen:ptrs-as-arrays=[[lamda;], [c;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02bdf_(
    ncap7: *const Integer, // number of knots; >= 8
    lamda: *const f64,     // (ncap7) the knots, in non-decreasing order
    c: *const f64,         // (ncap7 - 4) the coefficients of the B-splines
    dint: *mut f64,        // the integral
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded(&"E02BDF", ifail, |call| {
            let spline = splines::read(call, 1, *ncap7, lamda, c)?;
            call.check(2, "LAMDA", checks::non_decreasing(spline.knots))?;
            splines::knot_range(call, 2, spline)?;
            if let Some((outer, end)) = spline.loose_end_knot() {
                return Err(fail!(
                    call,
                    2,
                    "LAMDA({}) = {:?} and LAMDA({}) = {:?}, but the four knots at each end must \
                     be equal.",
                    outer + 1,
                    spline.knots[outer],
                    end + 1,
                    spline.knots[end]
                ));
            }
            *dint = spline.integral();
            Ok(())
        })
    }
}
