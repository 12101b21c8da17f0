use crate::abi::prelude::*;
use fitting::chebyshev::evaluate::{sum, value_of};
use fitting::chebyshev::position::Position;
use fitting::interval::Interval;
use numeric::constants::PRECISION;

/// What rounding can make of [-1, 1] when the caller normalises a point.
const ACCEPTED: Interval = Interval { min: -1.0 - 4.0 * PRECISION, max: 1.0 + 4.0 * PRECISION };

/// The value of a Chebyshev series at a point of the interval from -1 to 1.
///
/// The series is A(1)/2 + A(2) T_1(XCAP) + ... + A(NPLUS1) T_n(XCAP), with n = NPLUS1 - 1. For a series on the
/// interval from XMIN to XMAX, XCAP is ((x - XMIN) - (XMAX - x))/(XMAX - XMIN). E02AKF takes x itself.
///
/// IFAIL on exit:
/// - 1: abs(XCAP) exceeds 1 by more than 4 eps. P is set to 0.
/// - 2: NPLUS1 < 1.
#[routine(nagf_fit_1dcheb_eval, nagf_fit_dim1_cheb_eval)]
#[quick(quickly::<T>(call, nplus1, a, xcap, p))]
pub fn e02aef(
    call: &mut Call,
    /// number of coefficients; >= 1
    nplus1: Integer,
    /// the coefficients
    #[size(nplus1)]
    a: In<f64>,
    /// the point; from -1 to 1
    xcap: f64,
    /// the value
    p: Var<f64>,
) -> Checked {
    let series = call.read(a, call.at_least(2, "NPLUS1", nplus1, 1)?)?;
    let value = match ACCEPTED.contains(xcap) {
        true => value_of(series, Position::normalised(xcap.clamp(-1.0, 1.0))),
        false => 0.0,
    };
    call.set(p, value);
    call.within(1, "XCAP", xcap, "[-1 - 4*eps, 1 + 4*eps]", ACCEPTED)
}

#[inline(always)]
pub fn quickly<T: OnePoint>(
    call: &mut Call,
    len: Integer,
    a: In<f64>,
    t: f64,
    p: Var<f64>,
) -> Option<()> {
    if len < 1 || !T::from(t).is_of_size(0.0, 1.0) {
        return None;
    }
    let series = call.peek(a, len as usize)?;
    let value = sum(series.len(), move |index| series[index], Position::normalised(T::from(t)));
    value.is_of_size(0.0, f64::MAX).then(|| call.set(p, value.rounded()))
}
