use crate::abi::Integer;
use crate::abi::arguments::Strided;
use crate::abi::call::guarded;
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
///
/// Long names: nagf_fit_1dcheb_deriv, nagf_fit_dim1_cheb_deriv.
/// cbindgen:ptrs-as-arrays=[[a;], [adif;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02ahf_(
    np1: *const Integer,    // number of coefficients, n + 1; >= 1
    xmin: *const f64,       // lower end of the interval of the series
    xmax: *const f64,       // upper end of that interval
    a: *const f64,          // (la) the coefficients, IA1 apart
    ia1: *const Integer,    // the step from one coefficient to the next; >= 1
    la: *const Integer,     // length of A; >= 1 + (NP1 - 1)*IA1
    patm1: *mut f64, // the value of the given series at XMIN, which E02AJF needs to undo this step
    adif: *mut f64, // inout (ladif) the coefficients of the derivative; it may be the same array as A
    iadif1: *const Integer, // the step from one coefficient of ADIF to the next; >= 1
    ladif: *const Integer, // length of ADIF; >= 1 + (NP1 - 1)*IADIF1
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded(&"E02AHF", ifail, |call| {
            let (a, len) = Strided::series(call, *np1, a, *ia1, *la)?;
            let adif =
                Strided::new(call, &["ADIF", "IADIF1", "LADIF"], adif, *iadif1, *ladif, len)?;
            let interval = call.interval(1, *xmin, *xmax)?;
            call.complete(with_arena(len, |mut arena| {
                let series = arena.take(len);
                a.read(series);
                *patm1 = call.complete(Operation::Derivative.apply(interval, series))?;
                adif.write(series);
                Ok(())
            }))?
        })
    }
}
