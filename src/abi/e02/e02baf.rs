use super::fits;
use crate::abi::prelude::*;
use fitting::spline::fit::{check_interior_knots, check_support, fit};
use fitting::{Samples, SplineFit};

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
#[routine(nagf_fit_1dspline_knots, nagf_fit_dim1_spline_knots)]
pub fn e02baf(
    call: &mut Call,
    /// number of points; >= NCAP7 - 4
    m: Integer,
    /// number of knots in all, which is the number of your own plus 8
    ncap7: Integer,
    /// the points, in non-decreasing order
    #[size(m)]
    x: In<f64>,
    /// the value at each point
    #[size(m)]
    y: In<f64>,
    /// the weight of each point; > 0
    #[size(m)]
    w: In<f64>,
    /// your knots on entry, and all the knots on exit
    #[size(ncap7)]
    lamda: InOut<f64>,
    /// workspace
    #[size(m)]
    _work1: Out<f64>,
    /// workspace
    #[size(4*ncap7)]
    _work2: Out<f64>,
    /// the NCAP7 - 4 coefficients of the B-splines
    #[size(ncap7)]
    c: Out<f64>,
    /// the least sum of squares
    ss: Var<f64>,
) -> Checked {
    let len = call.at_least(4, "NCAP7", ncap7, 8)?;
    call.covers(4, "M", m, "NCAP7 - 4", len as i128 - 4)?;
    let samples = fits::samples(call, m as usize, [x, y, w])?;
    call.is_array(lamda, len)?;
    let found = checked_fit(call, &samples, call.read(lamda.skip(4), len - 8)?)?;
    call.store(c, found.spline.coefficients())?;
    call.store(lamda, found.spline.knots())?;
    call.set(ss, found.sum_of_squares);
    Ok(())
}

fn checked_fit(call: &Call, samples: &Samples, interior: &[f64]) -> Checked<SplineFit> {
    // The first interior knot is LAMDA(5).
    match check_interior_knots(interior, samples.points) {
        Err(Error::OutsideInterval { index, value, min, max }) => Err(fail!(
            call,
            1,
            Within,
            "{} = {}, but it must lie strictly between {X(1)} = {} and {X(M)} = {}.",
            element("LAMDA", index + 4),
            value,
            min,
            max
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
            Related,
            "{NCAP7} = {}, but it must be at most 4 more than the number of distinct {X}, {}.",
            ncap7,
            distinct
        ));
    }
    let knot = |at: usize| match at.checked_sub(4) {
        None => samples.points[0],
        Some(at) => *interior.get(at).unwrap_or(&samples.points[samples.points.len() - 1]),
    };
    match check_support(interior, samples.points).and_then(|()| fit(samples, interior)) {
        Err(Error::UnsupportedSpline { index }) => Err(fail!(
            call,
            5,
            Solvable,
            "No {X} is left between {} = {} and {} = {}, but each B-spline must have one of its \
             own (the Schoenberg-Whitney condition). Remove or move knots there.",
            element("LAMDA", index),
            knot(index),
            element("LAMDA", index + 4),
            knot(index + 4)
        )),
        Err(Error::IllConditioned) => Err(fail!(
            call,
            5,
            Solvable,
            "{NCAP7} = {}, but the {X} are too close together to determine that many B-splines. \
             Remove or move knots.",
            ncap7
        )),
        found => call.complete(found),
    }
}
