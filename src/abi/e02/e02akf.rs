use crate::abi::prelude::*;
use fitting::chebyshev::evaluate::{sum, value_at};
use fitting::chebyshev::position::Position;

/// The value of a Chebyshev series at a point of its interval.
///
/// The series is a_0/2 + a_1 T_1(t) + ... + a_n T_n(t), where t = (2x - XMIN - XMAX)/(XMAX - XMIN) and a_j is A(1 +
/// j*IA1). For a plain array, set IA1 = 1. For a row of a matrix, as from E02ADF, pass the row's first element as A
/// and the first dimension of the matrix as IA1.
///
/// IFAIL on exit:
/// - 1: NP1 < 1, IA1 < 1, LA is too small, or XMIN and XMAX are not finite and increasing.
/// - 2: X is outside [XMIN, XMAX].
#[routine(nagf_fit_1dcheb_eval2, nagf_fit_dim1_cheb_eval2)]
#[quick(quickly::<T>(call, Strided::fitting(np1, a, ia1), [xmin, xmax], x, result))]
pub fn e02akf(
    call: &mut Call,
    /// number of coefficients, n + 1; >= 1
    np1: Integer,
    /// lower end of the interval of the series
    xmin: f64,
    /// upper end of that interval
    xmax: f64,
    /// the coefficients, IA1 apart
    #[size(la)]
    a: In<f64>,
    /// the step from one coefficient to the next; >= 1
    ia1: Integer,
    /// length of A; >= 1 + (NP1 - 1)*IA1
    la: Integer,
    /// the point; from XMIN to XMAX
    x: f64,
    /// the value
    result: Var<f64>,
) -> Checked {
    let a = Strided::series(call, np1, a, [ia1, la])?;
    let interval = call.interval(1, xmin, xmax)?;
    call.within(2, "X", x, "[XMIN, XMAX]", interval)?;
    let value = value_at(a.len(), a.terms(call), Position::within(interval, x));
    call.set(result, value);
    Ok(())
}

#[inline(always)]
pub fn quickly<T: OnePoint>(
    call: &mut Call,
    a: Option<Strided<false>>,
    [min, max]: [f64; 2],
    x: f64,
    result: Var<f64>,
) -> Option<()> {
    let (a, from_min, to_max) = (a?, T::difference(x, min), T::difference(max, x));
    let width = T::difference(max, min);
    // An empty interval gives NaN.
    if !([from_min, to_max, width].iter().all(|gap| gap.is_between(0.0, f64::MAX))) {
        return None;
    }
    let value = sum(a.len(), a.terms(call), Position::from_distances(from_min, to_max, width));
    value.is_of_size(0.0, f64::MAX).then(|| call.set(result, value.rounded()))
}
