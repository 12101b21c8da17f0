use crate::abi::Integer;
use crate::abi::arguments::Strided;
use crate::abi::call::guarded;
use crate::chebyshev::calculus::Operation;
use crate::numeric::memory::with_arena;

/// The derivative in x of a Chebyshev series on [XMIN, XMAX].
///
/// Its NP1 coefficients lie IA1 apart in A(LA). NP1 more, the last of them 0, go IADIF1 apart into
/// ADIF(LADIF), which may overlap A. PATM1 gets the value of the given series at XMIN.
///
/// IFAIL on exit:
/// - 1: NP1 < 1, a stride is below 1, LA or LADIF is too small, or XMIN and XMAX are not finite
///   and increasing.
///
/// Long names: nagf_fit_1dcheb_deriv, nagf_fit_dim1_cheb_deriv.
/// cbindgen:ptrs-as-arrays=[[a;], [adif;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02ahf_(
    np1: *const Integer,    // number of coefficients
    xmin: *const f64,       // lower end of the interval
    xmax: *const f64,       // upper end
    a: *const f64,          // (la) coefficients; the first counts half
    ia1: *const Integer,    // stride of a
    la: *const Integer,     // >= 1 + (np1 - 1)*ia1
    patm1: *mut f64,        // value of the given series at xmin
    adif: *mut f64,         // inout (ladif) np1 coefficients; may be a
    iadif1: *const Integer, // stride of adif
    ladif: *const Integer,  // >= 1 + (np1 - 1)*iadif1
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
