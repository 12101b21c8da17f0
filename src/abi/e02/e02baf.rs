use super::fits;
use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::{Call, Checked, fail, guarded};
use fitting::checks;
use fitting::error::Error;
use fitting::samples::Samples;
use fitting::spline::SplineFit;
use fitting::spline::fit::{check_interior_knots, check_support, fit};

/// The least-squares cubic spline on knots that you choose.
///
/// The spline s makes the sum of (W(r) (Y(r) - s(X(r))))**2 least. If Y(r) has the standard deviation sigma, its
/// weight W(r) should be 1/sigma, not 1/sigma**2. Without error estimates, set every weight to 1.
///
/// Put your knots in LAMDA(5) to LAMDA(NCAP7 - 4), in non-decreasing order and strictly between X(1) and X(M). Up
/// to four may coincide. The routine sets the four knots at each end. To evaluate the spline, pass NCAP7, LAMDA and
/// C to E02BBF or E02BCF.
///
/// IFAIL on exit:
/// - 1: the interior knots decrease, or are not strictly between X(1) and X(M).
/// - 2: some weight is not positive and finite.
/// - 3: X decreases, or is not finite.
/// - 4: NCAP7 < 8, or there are fewer than NCAP7 - 4 distinct X.
/// - 5: somewhere there are too many knots for the data (the Schoenberg-Whitney condition fails). The message says where.
///
/// Long names: nagf_fit_1dspline_knots, nagf_fit_dim1_spline_knots.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [w;], [lamda;], [work1;], [work2;], [c;]]
#[allow(unused_variables, reason = "the workspace is not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02baf_(
    m: *const Integer,     // number of points; >= NCAP7 - 4
    ncap7: *const Integer, // number of knots in all, which is the number of your own plus 8
    x: *const f64,         // (m) the points, in non-decreasing order
    y: *const f64,         // (m) the value at each point
    w: *const f64,         // (m) the weight of each point; > 0
    lamda: *mut f64,       // inout (ncap7) your knots on entry, and all the knots on exit
    work1: *mut f64,       // (m) workspace
    work2: *mut f64,       // (4*ncap7) workspace
    c: *mut f64,           // (ncap7) the NCAP7 - 4 coefficients of the B-splines
    ss: *mut f64,          // the least sum of squares
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded(&"E02BAF", ifail, |call| {
            let len = call.at_least(4, "NCAP7", *ncap7, 8)?;
            call.covers(4, "M", *m, "NCAP7 - 4", len as i128 - 4)?;
            let samples = fits::samples(call, *m as usize, x, y, w)?;
            call.is_array("LAMDA", lamda, len)?;
            let found = checked_fit(call, &samples, input(call, "LAMDA", lamda.add(4), len - 8)?)?;
            store(call, "C", c, found.spline.coefficients())?;
            store(call, "LAMDA", lamda, found.spline.knots())?;
            *ss = found.sum_of_squares;
            Ok(())
        })
    }
}

fn checked_fit(call: Call, samples: &Samples, interior: &[f64]) -> Checked<SplineFit> {
    // The first interior knot is LAMDA(5).
    match check_interior_knots(interior, samples.points) {
        Err(Error::OutsideInterval { index, value, min, max }) => Err(fail!(
            call,
            1,
            "LAMDA({}) = {value:?}, but it must lie strictly between X(1) = {min:?} and \
             X(M) = {max:?}.",
            index + 5
        )),
        other => call.check_part(1, "LAMDA", 4, other),
    }?;
    call.check(2, "W", checks::positive_weights(samples.weights))?;
    call.check(3, "X", checks::non_decreasing(samples.points))?;
    let (ncap7, distinct) = (interior.len() + 8, checks::count_distinct(samples.points));
    if ncap7 > distinct + 4 {
        return Err(fail!(
            call,
            4,
            "NCAP7 = {ncap7}, but it must be at most 4 more than the number of distinct X, \
             {distinct}."
        ));
    }
    match check_support(interior, samples.points).and_then(|()| fit(samples, interior)) {
        Err(Error::UnsupportedSpline { index }) => {
            let all_knots = |at: usize| match at.checked_sub(4) {
                None => samples.points[0],
                Some(at) => *interior.get(at).unwrap_or(&samples.points[samples.points.len() - 1]),
            };
            Err(fail!(
                call,
                5,
                "No X is left between LAMDA({}) = {:?} and LAMDA({}) = {:?}, but each B-spline \
                 must have one of its own (the Schoenberg-Whitney condition). Remove or move \
                 knots there.",
                index + 1,
                all_knots(index),
                index + 5,
                all_knots(index + 4)
            ))
        }
        Err(Error::IllConditioned) => Err(fail!(
            call,
            5,
            "NCAP7 = {ncap7}, but the X are too close together to determine that many B-splines. \
             Remove or move knots."
        )),
        found => call.complete(found),
    }
}
