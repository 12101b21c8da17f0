use crate::abi::prelude::*;
use fitting::chebyshev::calculus::Operation;
use numeric::memory::with_arena;

/// The derivative of a Chebyshev series, as another series on the same interval.
///
/// The series is a_0/2 + a_1 T_1(t) + ... + a_n T_n(t), where t = (2x - XMIN - XMAX)/(XMAX - XMIN) and a_j is A(1 +
/// j*IA1). For a plain array, set IA1 = 1. For a row of a matrix, as from E02ADF, pass the row's first element as A
/// and the first dimension of the matrix as IA1.
///
/// The derivative is with respect to x. It is stored in the same way, with NP1 coefficients, of which the last is
/// 0.
///
/// IFAIL on exit:
/// - 1: NP1 < 1, a stride is below 1, LA or LADIF is too small, or XMIN and XMAX are not finite
///   and increasing.
#[routine(nagf_fit_1dcheb_deriv, nagf_fit_dim1_cheb_deriv)]
pub fn e02ahf(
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
    /// the value of the given series at XMIN, which E02AJF needs to undo this step
    patm1: Var<f64>,
    /// the coefficients of the derivative; it may be the same array as A
    #[size(ladif)]
    adif: InOut<f64>,
    /// the step from one coefficient of ADIF to the next; >= 1
    iadif1: Integer,
    /// length of ADIF; >= 1 + (NP1 - 1)*IADIF1
    ladif: Integer,
) -> Checked {
    let a = Strided::series(call, np1, a, [ia1, la])?;
    let adif = Strided::new(call, adif, &["IADIF1", "LADIF"], [iadif1, ladif], a.len())?;
    let interval = call.interval(1, xmin, xmax)?;
    let outcome = with_arena(a.len(), |mut arena| {
        let series = arena.take(a.len());
        a.read(call, series);
        let at_start = call.complete(Operation::Derivative.apply(interval, series))?;
        call.set(patm1, at_start);
        adif.write(call, series);
        Ok(())
    });
    call.complete(outcome)?
}
