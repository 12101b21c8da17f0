use super::splines;
use crate::abi::prelude::*;
use fitting::Side;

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
#[routine(nagf_fit_1dspline_eval, nagf_fit_dim1_spline_eval)]
#[quick(quickly::<T>(call, (ncap7, lamda, c), x, s))]
pub fn e02bbf(
    call: &mut Call,
    /// number of knots; >= 8
    ncap7: Integer,
    /// the knots, in non-decreasing order
    #[size(ncap7)]
    lamda: In<f64>,
    /// the coefficients of the B-splines
    #[size(ncap7 - 4)]
    c: In<f64>,
    /// the point; from LAMDA(4) to LAMDA(NCAP7 - 3)
    x: f64,
    /// the value
    s: Var<f64>,
) -> Checked {
    let spline = splines::read(call, 2, (ncap7, lamda, c))?;
    let within = splines::within_knots(call, 1, spline, x);
    let value = if within.is_ok() { spline.evaluate::<1>(x, Side::Right)[0] } else { 0.0 };
    call.set(s, value);
    within
}

#[inline(always)]
pub fn quickly<T: OnePoint>(
    call: &mut Call,
    spline: splines::Given,
    x: f64,
    s: Var<f64>,
) -> Option<()> {
    splines::quickly::<T, 1>(call, spline, x, Side::Right).map(|[value]| call.set(s, value))
}
