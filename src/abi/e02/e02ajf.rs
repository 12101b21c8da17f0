use crate::abi::Integer;
use crate::abi::arguments::Strided;
use crate::abi::call::guarded;
use crate::chebyshev::calculus::Operation;
use crate::numeric::memory::with_arena;

/// The integral in x, equal to QATM1 at XMIN, of a Chebyshev series on [XMIN, XMAX].
///
/// Its NP1 coefficients lie IA1 apart in A(LA). NP1 + 1 more go IAINT1 apart into AINTC(LAINT),
/// which may overlap A.
///
/// IFAIL on exit:
/// - 1: NP1 < 1, a stride is below 1, LA or LAINT is too small, or XMIN and XMAX are not finite
///   and increasing.
///
/// Long names: nagf_fit_1dcheb_integ, nagf_fit_dim1_cheb_integ.
/// cbindgen:ptrs-as-arrays=[[a;], [aintc;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02ajf_(
    np1: *const Integer,    // number of coefficients
    xmin: *const f64,       // lower end of the interval
    xmax: *const f64,       // upper end
    a: *const f64,          // (la) coefficients; the first counts half
    ia1: *const Integer,    // stride of a
    la: *const Integer,     // >= 1 + (np1 - 1)*ia1
    qatm1: *const f64,      // value of the integral at xmin
    aintc: *mut f64,        // inout (laint) np1 + 1 coefficients; may be a
    iaint1: *const Integer, // stride of aintc
    laint: *const Integer,  // >= 1 + np1*iaint1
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
