use super::fits;
use super::smoothing::{self, STATE_VERSION_1, Shortfall};
use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::guarded;
use fitting::checks;
use fitting::smoothing::curve::{Progress, smooth};
use std::ffi::c_char;

/// A smoothing cubic spline, on knots that the routine chooses.
///
/// This is the smoothest spline s for which the sum of (W(r) (Y(r) - s(X(r))))**2 equals S. A larger S gives a
/// smoother curve, and in the end a single cubic. S = 0 gives the spline through the data.
///
/// If Y(r) has the standard deviation sigma, its weight W(r) should be 1/sigma, and a good S is then about M. With
/// all weights 1, a good S is M sigma**2. To evaluate the spline, pass N (as NCAP7), LAMDA and C to E02BBF or
/// E02BCF.
///
/// START = 'C' is a cold start, which begins with no interior knots. Use it for the first call on any data. START =
/// 'W' is a warm start, which goes on from the knots of the last call, and saves time when you lower S step by
/// step. It needs the same data, and N, LAMDA, WRK and IWRK as that call left them.
///
/// IFAIL on exit:
/// - 1: START is not 'C' or 'W', M < 4, S < 0, NEST < 8, S = 0 with NEST < M + 4, or LWRK is too small.
/// - 2: some weight is not positive and finite.
/// - 3: X is not finite and strictly increasing.
/// - 4: more than NEST knots are needed. The least-squares spline on the knots so far is returned.
/// - 5: no spline with the sum S was found, Y is not finite, or C overflows. The nearest one that was tried is returned.
///
/// Long names: nagf_fit_1dspline_auto, nagf_fit_dim1_spline_auto.
/// cbindgen:ptrs-as-arrays=[[start;], [x;], [y;], [w;], [lamda;], [c;], [wrk;], [iwrk;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02bef_(
    start: *const c_char, // 'C' for a cold start, 'W' for a warm one
    m: *const Integer,    // number of points; >= 4
    x: *const f64,        // (m) the points, in strictly increasing order
    y: *const f64,        // (m) the value at each point
    w: *const f64,        // (m) the weight of each point; > 0
    s: *const f64,        // the sum of squares to aim for; >= 0
    nest: *const Integer, // room for knots; >= 8, and M + 4 is always enough
    n: *mut Integer,      // inout number of knots; read only at a warm start
    lamda: *mut f64,      // inout (nest) the N knots; read only at a warm start
    c: *mut f64,          // (nest) the N - 4 coefficients of the B-splines
    fp: *mut f64,         // the sum of squares that the spline has
    wrk: *mut f64,        // inout (lwrk) workspace, to be kept for a warm start
    lwrk: *const Integer, // length of WRK; >= 4*M + 16*NEST + 41
    iwrk: *mut Integer,   // inout (nest) workspace, to be kept for a warm start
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
            call.covers_workspace(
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
            Shortfall { codes: [4, 5], room, values }.report(
                call,
                &found,
                found.spline.coefficients(),
                s,
            )
        })
    }
}
