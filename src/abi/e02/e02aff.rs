use crate::abi::prelude::*;
use fitting::chebyshev::transform::from_extrema_values;

/// The Chebyshev series through values at the Chebyshev points.
///
/// Let n = NPLUS1 - 1. F(r) is the value at t = cos((r - 1) pi/n), so F runs from t = 1 down to t = -1. On an
/// interval from XMIN to XMAX, that point is x = ((XMAX - XMIN) t + XMAX + XMIN)/2.
///
/// The series is A(1)/2 + A(2) T_1(t) + ... + A(NPLUS1) T_n(t). E02AEF and E02AKF evaluate it.
///
/// IFAIL on exit:
/// - 1: NPLUS1 < 2.
#[routine(nagf_fit_1dcheb_glp, nagf_fit_dim1_cheb_glp)]
pub fn e02aff(
    call: &mut Call,
    /// number of points; >= 2
    nplus1: Integer,
    /// the value at each point
    #[size(nplus1)]
    f: In<f64>,
    /// the coefficients; it may be the same array as F
    #[size(nplus1)]
    a: Out<f64>,
) -> Checked {
    let values = call.read(f, call.at_least(1, "NPLUS1", nplus1, 2)?)?;
    let mut outputs = call.outputs([(a, values.len())])?;
    call.complete(from_extrema_values(values, outputs.slices()[0]))?;
    outputs.commit(call);
    Ok(())
}
