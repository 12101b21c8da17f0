use super::splines;
use crate::abi::prelude::*;

/// The integral of a cubic spline over its whole range.
///
/// The spline is one from E01BAF, E02BAF or E02BEF. Its range is from LAMDA(4) to LAMDA(NCAP7 - 3).
///
/// IFAIL on exit:
/// - 1: NCAP7 < 8.
/// - 2: the knots decrease or are not finite, the range is empty, or the four knots at an end are not equal.
#[routine(nagf_fit_1dspline_integ, nagf_fit_dim1_spline_integ)]
pub fn e02bdf(
    call: &mut Call,
    /// number of knots; >= 8
    ncap7: Integer,
    /// the knots, in non-decreasing order
    #[size(ncap7)]
    lamda: In<f64>,
    /// the coefficients of the B-splines
    #[size(ncap7 - 4)]
    c: In<f64>,
    /// the integral
    dint: Var<f64>,
) -> Checked {
    let spline = splines::read(call, 1, (ncap7, lamda, c))?;
    call.check(2, "LAMDA", checks::non_decreasing(spline.knots))?;
    splines::knot_range(call, 2, spline)?;
    if let Some((outer, end)) = spline.loose_end_knot() {
        return Err(fail!(
            call,
            2,
            Related,
            "{} = {} and {} = {}, but the four knots at each end must be equal.",
            element("LAMDA", outer),
            spline.knots[outer],
            element("LAMDA", end),
            spline.knots[end]
        ));
    }
    let integral = spline.integral();
    call.set(dint, integral);
    Ok(())
}
