use crate::abi::prelude::*;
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
#[routine(nagf_interp_1d_spline, nagf_interp_dim1_spline)]
pub fn e01baf(
    call: &mut Call,
    /// number of points; >= 4
    m: Integer,
    /// the points, in strictly increasing order
    #[size(m)]
    x: In<f64>,
    /// the value at each point
    #[size(m)]
    y: In<f64>,
    /// the M + 4 knots
    #[size(lck)]
    lamda: Out<f64>,
    /// the M coefficients of the B-splines
    #[size(lck)]
    c: Out<f64>,
    /// length of LAMDA, and of C; >= M + 4
    lck: Integer,
    /// workspace
    #[size(lwrk)]
    wrk: Out<f64>,
    /// length of WRK; >= 6*M + 16
    lwrk: Integer,
) -> Checked {
    let m = call.at_least(1, "M", m, 4)?;
    call.covers(1, "LCK", lck, "M + 4", m as i128 + 4)?;
    call.covers(1, "LWRK", lwrk, "6*M + 16", 6 * m as i128 + 16)?;
    let (points, values) = (call.read(x, m)?, call.read(y, m)?);
    call.check(2, "X", checks::increasing(points))?;
    // The workspace goes first, so that results prevail if it overlaps them.
    let mut outputs = call.outputs([(wrk, WORK * m), (lamda, m + 4), (c, m)])?;
    let [work, knots, coefficients] = outputs.slices();
    call.complete(interpolate(points, values, coefficients, work))?;
    set_knots(points, knots);
    outputs.commit(call);
    Ok(())
}
