use super::splines;
use crate::abi::prelude::*;
use fitting::Side;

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
#[routine(nagf_fit_1dspline_deriv, nagf_fit_dim1_spline_deriv)]
#[quick(quickly::<T>(call, (ncap7, lamda, c), x, left, s))]
pub fn e02bcf(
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
    /// 1 for limits from the left; anything else for limits from the right
    left: Integer,
    /// S(1) is the value, and S(i + 1) is derivative i
    #[size(4)]
    s: Out<f64>,
) -> Checked {
    let spline = splines::read(call, 1, (ncap7, lamda, c))?;
    splines::within_knots(call, 2, spline, x)?;
    let results = spline.evaluate::<4>(x, side(left));
    call.store(s, &results)
}

#[inline(always)]
pub fn quickly<T: OnePoint>(
    call: &mut Call,
    spline: splines::Given,
    x: f64,
    left: Integer,
    s: Out<f64>,
) -> Option<()> {
    let results = splines::quickly::<T, 4>(call, spline, x, side(left))?;
    call.poke(s, &results)
}

#[inline(always)]
fn side(left: Integer) -> Side {
    if left == 1 { Side::Left } else { Side::Right }
}
