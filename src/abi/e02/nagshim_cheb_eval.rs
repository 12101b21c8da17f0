use crate::abi::prelude::*;
use fitting::chebyshev::evaluate::{check_within, values_at};

/// The values of a Chebyshev series at many points. This routine is nagshim's own, and not one of NAG's.
///
/// The series is a_0/2 + a_1 T_1(t) + ... + a_n T_n(t), where t = (2x - XMIN - XMAX)/(XMAX - XMIN) and a_j is A(1 +
/// j*IA1). For a plain array, set IA1 = 1. For a row of a matrix, as from E02ADF, pass the row's first element as A
/// and the first dimension of the matrix as IA1.
///
/// It is as accurate as E02AKF, and much faster than a loop over it.
///
/// IFAIL on exit:
/// - 1: M < 0, NP1 < 1, IA1 < 1, LA is too small, or XMIN and XMAX are not finite and increasing.
/// - 2: some X(i) is outside [XMIN, XMAX]. No result is written.
///
#[routine]
pub fn nagshim_cheb_eval(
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
    /// number of points; >= 0
    m: Integer,
    /// the points, in any order; from XMIN to XMAX
    #[size(m)]
    x: In<f64>,
    /// the value at each point
    #[size(m)]
    result: Out<f64>,
) -> Checked {
    let a = Strided::series(call, np1, a, [ia1, la])?;
    let m = call.at_least(1, "M", m, 0)?;
    let interval = call.interval(1, xmin, xmax)?;
    if m > 0 {
        let (terms, points) = (a.terms(call), call.read(x, m)?);
        call.check(2, "X", check_within(interval, points))?;
        let mut outputs = call.outputs([(result, m)])?;
        values_at(interval, a.len(), terms, points, outputs.slices()[0]);
        outputs.commit(call);
    }
    Ok(())
}
