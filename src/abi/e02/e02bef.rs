use super::fits;
use super::smoothing::{self, STATE_VERSION_1, Shortfall};
use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::guarded;
use crate::checks;
use crate::smoothing::curve::{Progress, smooth};
use std::ffi::c_char;

/// The smoothest cubic spline, on knots of its own choosing, with the sum of squares S.
///
/// The data are X(M), Y(M) and the weights W(M). S = 0 interpolates. N knots go to LAMDA(NEST), N - 4
/// coefficients to C, and the sum of squares of the weighted residuals to FP. START is 'C', or 'W' to
/// go on from the N, LAMDA, WRK(1:2) and IWRK(1:2) of an earlier call. `start_len` is not read.
///
/// IFAIL on exit:
/// - 1: a bad START, M < 4, S < 0, NEST < 8, S = 0 with NEST < M + 4, or LWRK < 4M + 16NEST + 41.
/// - 2: some weight is not positive and finite.
/// - 3: X is not finite and strictly increasing.
/// - 4: more than NEST knots are needed. A spline is returned.
/// - 5: no smoothing parameter gives S, or Y is not finite. A spline is returned.
///
/// Long names: nagf_fit_1dspline_auto, nagf_fit_dim1_spline_auto.
/// cbindgen:ptrs-as-arrays=[[start;], [x;], [y;], [w;], [lamda;], [c;], [wrk;], [iwrk;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02bef_(
    start: *const c_char, // 'C' for a cold start, 'W' for a warm one
    m: *const Integer,    // number of points; >= 4
    x: *const f64,        // (m) increasing points
    y: *const f64,        // (m) values
    w: *const f64,        // (m) positive weights
    s: *const f64,        // the sum of squares to aim for; >= 0
    nest: *const Integer, // room for knots; m + 4 is always enough
    n: *mut Integer,      // inout number of knots
    lamda: *mut f64,      // inout (nest) knots
    c: *mut f64,          // (nest) n - 4 coefficients
    fp: *mut f64,         // the sum of squares reached
    wrk: *mut f64,        // inout (lwrk) state for a warm start
    lwrk: *const Integer, // >= 4*m + 16*nest + 41
    iwrk: *mut Integer,   // inout (nest) state for a warm start
    ifail: *mut Integer,
    start_len: usize,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02BEF", ifail, |call| {
            let (is_warm, m, s) =
                (smoothing::is_warm(call, start)?, call.at_least(1, "M", *m, 4)?, *s);
            smoothing::check_target(call, s)?;
            let nest = smoothing::room(call, "NEST", *nest, s, "M + 4", m)?;
            call.covers(
                1,
                "LWRK",
                *lwrk,
                "4*M + 16*NEST + 41",
                4 * m as i128 + 16 * nest as i128 + 41,
            )?;
            let samples = fits::samples(call, m, x, y, w)?;
            call.check(2, "W", checks::positive_weights(samples.weights))?;
            call.check(3, "X", checks::increasing(samples.points))?;

            let (mut saved, mut progress) = (&[][..], Progress::default());
            if is_warm
                && let &[STATE_VERSION_1, added @ 0..=Integer::MAX] = input(call, "IWRK", iwrk, 2)?
            {
                let sums = input(call, "WRK", wrk, 2)?;
                progress =
                    Progress { of_polynomial: sums[0], previous: sums[1], added: added as usize };
                saved = smoothing::saved_knots(call, "LAMDA", lamda, n, nest)?;
            }
            let found = call.complete(smooth(&samples, s, nest, saved, &mut progress))?;
            let values = ("Y", checks::finite(samples.values));
            store(call, "WRK", wrk, &[progress.of_polynomial, progress.previous])?;
            store(call, "IWRK", iwrk, &[STATE_VERSION_1, progress.added as Integer])?;
            store(call, "LAMDA", lamda, found.spline.knots())?;
            store(call, "C", c, found.spline.coefficients())?;
            (*n, *fp) = (found.spline.knots().len() as Integer, found.sum_of_squares);
            let room = format_args!("More knots are needed than NEST = {nest}. Raise NEST or S.");
            Shortfall { codes: [4, 5], room, values }.report(call, &found, s)
        })
    }
}
