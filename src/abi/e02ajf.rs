use super::Integer;
use super::support::{Strided, guarded};
use crate::chebyshev::calculus::integrate_on;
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
/// cbindgen:ptrs-as-arrays=[[a;], [aintc;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02ajf_(
    np1: *const Integer,
    xmin: *const f64,
    xmax: *const f64,
    a: *const f64,
    ia1: *const Integer,
    la: *const Integer,
    qatm1: *const f64,
    aintc: *mut f64,
    iaint1: *const Integer,
    laint: *const Integer,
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
                integrate_on(interval, *qatm1, series);
                aintc.write(series);
            }))
        })
    }
}
