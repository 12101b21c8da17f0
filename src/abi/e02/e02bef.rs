use super::fits;
use super::smoothing::{self, STATE_VERSION_1, Shortfall};
use crate::abi::prelude::*;
use fitting::smoothing::curve::{Progress, smooth};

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
#[routine(nagf_fit_1dspline_auto, nagf_fit_dim1_spline_auto)]
pub fn e02bef(
    call: &mut Call,
    /// 'C' for a cold start, 'W' for a warm one
    start: Letter,
    /// number of points; >= 4
    m: Integer,
    /// the points, in strictly increasing order
    #[size(m)]
    x: In<f64>,
    /// the value at each point
    #[size(m)]
    y: In<f64>,
    /// the weight of each point; > 0
    #[size(m)]
    w: In<f64>,
    /// the sum of squares to aim for; >= 0
    s: f64,
    /// room for knots; >= 8, and M + 4 is always enough
    nest: Integer,
    /// number of knots; read only at a warm start
    n: InOutVar<Integer>,
    /// the N knots; read only at a warm start
    #[size(nest)]
    lamda: InOut<f64>,
    /// the N - 4 coefficients of the B-splines
    #[size(nest)]
    c: Out<f64>,
    /// the sum of squares that the spline has
    fp: Var<f64>,
    /// workspace, to be kept for a warm start
    #[size(lwrk)]
    wrk: InOut<f64>,
    /// length of WRK; >= 4*M + 16*NEST + 41
    lwrk: Integer,
    /// workspace, to be kept for a warm start
    #[size(nest)]
    iwrk: InOut<Integer>,
) -> Checked {
    let (is_warm, m) = (smoothing::is_warm(call, start)?, call.at_least(1, "M", m, 4)?);
    smoothing::check_target(call, s)?;
    let nest = smoothing::room(call, "NEST", nest, s, "M + 4", m)?;
    let least = 4 * m as i128 + 16 * nest as i128 + 41;
    call.covers_workspace(1, "LWRK", lwrk, "4*M + 16*NEST + 41", least)?;
    let samples = fits::samples(call, m, [x, y, w])?;
    call.check(2, "W", checks::positive_weights(samples.weights))?;
    call.check(3, "X", checks::increasing(samples.points))?;

    let (mut saved, mut progress) = (&[][..], Progress::default());
    if is_warm && let &[STATE_VERSION_1, added @ 0..=Integer::MAX] = call.read(iwrk, 2)? {
        let sums = call.read(wrk, 2)?;
        progress = Progress { of_polynomial: sums[0], previous: sums[1], added: added as usize };
        saved = smoothing::saved_knots(call, lamda, n, nest)?;
    }
    let found = call.complete(smooth(&samples, s, nest, saved, &mut progress))?;
    let values = ("Y", checks::finite(samples.values));
    call.store(wrk, &[progress.of_polynomial, progress.previous])?;
    call.store(iwrk, &[STATE_VERSION_1, progress.added as Integer])?;
    call.store(lamda, found.spline.knots())?;
    call.store(c, found.spline.coefficients())?;
    call.set(n, found.spline.knots().len() as Integer);
    call.set(fp, found.sum_of_squares);
    let shortfall = Shortfall { codes: [4, 5], room: &[nest], values };
    shortfall.report(call, &found, found.spline.coefficients(), s)
}
