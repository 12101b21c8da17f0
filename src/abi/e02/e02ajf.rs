use crate::abi::Integer;
use crate::abi::arguments::Strided;
use crate::abi::call::guarded;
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
///
/// Long names: nagf_fit_1dcheb_integ, nagf_fit_dim1_cheb_integ.
/// cbindgen:ptrs-as-arrays=[[a;], [aintc;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02ajf_(
    np1: *const Integer,    // number of coefficients, n + 1; >= 1
    xmin: *const f64,       // lower end of the interval of the series
    xmax: *const f64,       // upper end of that interval
    a: *const f64,          // (la) the coefficients, IA1 apart
    ia1: *const Integer,    // the step from one coefficient to the next; >= 1
    la: *const Integer,     // length of A; >= 1 + (NP1 - 1)*IA1
    qatm1: *const f64,      // the value that the integral is to have at XMIN; usually 0
    aintc: *mut f64, // inout (laint) the coefficients of the integral; it may be the same array as A
    iaint1: *const Integer, // the step from one coefficient of AINTC to the next; >= 1
    laint: *const Integer, // length of AINTC; >= 1 + NP1*IAINT1
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded(&"E02AJF", ifail, |call| {
            let (a, len) = Strided::series(call, *np1, a, *ia1, *la)?;
            let aintc =
                Strided::new(call, &["AINTC", "IAINT1", "LAINT"], aintc, *iaint1, *laint, len + 1)?;
            let interval = call.interval(1, *xmin, *xmax)?;
            call.complete(with_arena(len + 1, |mut arena| {
                let series = arena.take(len + 1);
                a.read(series);
                call.complete(Operation::Integral { start: *qatm1 }.apply(interval, series))?;
                aintc.write(series);
                Ok(())
            }))?
        })
    }
}
