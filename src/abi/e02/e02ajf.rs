use crate::abi::prelude::*;
use fitting::chebyshev::calculus::Operation;
use numeric::memory::with_arena;

/// The indefinite integral of a Chebyshev series, as another series on the same interval.
///
/// The series is a_0/2 + a_1 T_1(t) + ... + a_n T_n(t), where t = (2x - XMIN - XMAX)/(XMAX - XMIN) and a_j is A(1 +
/// j*IA1). For a plain array, set IA1 = 1. For a row of a matrix, as from E02ADF, pass the row's first element as A
/// and the first dimension of the matrix as IA1.
///
/// The integral is with respect to x. It is stored in the same way, with NP1 + 1 coefficients.
///
/// IFAIL on exit:
/// - 1: NP1 < 1, a stride is below 1, LA or LAINT is too small, or XMIN and XMAX are not finite
///   and increasing.
#[routine(nagf_fit_1dcheb_integ, nagf_fit_dim1_cheb_integ)]
pub fn e02ajf(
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
    /// the value that the integral is to have at XMIN; usually 0
    qatm1: f64,
    /// the coefficients of the integral; it may be the same array as A
    #[size(laint)]
    aintc: InOut<f64>,
    /// the step from one coefficient of AINTC to the next; >= 1
    iaint1: Integer,
    /// length of AINTC; >= 1 + NP1*IAINT1
    laint: Integer,
) -> Checked {
    let a = Strided::series(call, np1, a, [ia1, la])?;
    let aintc = Strided::new(call, aintc, &["IAINT1", "LAINT"], [iaint1, laint], a.len() + 1)?;
    let interval = call.interval(1, xmin, xmax)?;
    let outcome = with_arena(aintc.len(), |mut arena| {
        let series = arena.take(aintc.len());
        a.read(call, series);
        call.complete(Operation::Integral { start: qatm1 }.apply(interval, series))?;
        aintc.write(call, series);
        Ok(())
    });
    call.complete(outcome)?
}
