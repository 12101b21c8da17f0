use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, spans};
use crate::abi::call::guarded;
use fitting::checks;
use fitting::spline::interpolate::{WORK, interpolate, set_knots};

/// The cubic spline through given points.
///
/// This is the not-a-knot spline: every point is a knot, except the second and the second last. The spline has M +
/// 4 knots, because each end counts four times. To evaluate it, pass NCAP7 = M + 4, LAMDA and C to E02BBF or
/// E02BCF.
///
/// IFAIL on exit:
/// - 1: M < 4, LCK < M + 4 or LWRK < 6M + 16.
/// - 2: X is not finite and strictly increasing.
///
/// Long names: nagf_interp_1d_spline, nagf_interp_dim1_spline.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [lamda;], [c;], [wrk;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01baf_(
    m: *const Integer,    // number of points; >= 4
    x: *const f64,        // (m) the points, in strictly increasing order
    y: *const f64,        // (m) the value at each point
    lamda: *mut f64,      // (lck) the M + 4 knots
    c: *mut f64,          // (lck) the M coefficients of the B-splines
    lck: *const Integer,  // length of LAMDA, and of C; >= M + 4
    wrk: *mut f64,        // (lwrk) workspace
    lwrk: *const Integer, // length of WRK; >= 6*M + 16
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded(&"E01BAF", ifail, |call| {
            let m = call.at_least(1, "M", *m, 4)?;
            call.covers(1, "LCK", *lck, "M + 4", m as i128 + 4)?;
            call.covers(1, "LWRK", *lwrk, "6*M + 16", 6 * m as i128 + 16)?;
            let (points, values) = (input(call, "X", x, m)?, input(call, "Y", y, m)?);
            call.check(2, "X", checks::increasing(points))?;
            // The workspace goes first, so that results prevail if it overlaps them.
            let arrays = [("WRK", wrk, WORK * m), ("LAMDA", lamda, m + 4), ("C", c, m)];
            let mut outputs = Outputs::new(call, arrays, &spans([points, values]))?;
            let [work, knots, coefficients] = outputs.slices();
            call.complete(interpolate(points, values, coefficients, work))?;
            set_knots(points, knots);
            outputs.commit();
            Ok(())
        })
    }
}
