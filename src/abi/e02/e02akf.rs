use crate::abi::Integer;
use crate::abi::arguments::Strided;
use crate::abi::call::{FloatEnvironment, guarded};
use crate::chebyshev::evaluate::value_at;
use crate::chebyshev::position::Position;
use crate::interval::Interval;

/// The value, RESULT, at X of a Chebyshev series on [XMIN, XMAX].
///
/// Its NP1 coefficients lie IA1 apart in A(LA), and the first counts half.
///
/// IFAIL on exit:
/// - 1: NP1 < 1, IA1 < 1, LA <= (NP1 - 1) IA1, or XMIN and XMAX are not finite and increasing.
/// - 2: X is outside [XMIN, XMAX].
///
/// Long names: nagf_fit_1dcheb_eval2, nagf_fit_dim1_cheb_eval2.
/// cbindgen:ptrs-as-arrays=[[a;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02akf_(
    np1: *const Integer, // number of coefficients
    xmin: *const f64,    // lower end of the interval
    xmax: *const f64,    // upper end
    a: *const f64,       // (la) coefficients; the first counts half
    ia1: *const Integer, // stride of a
    la: *const Integer,  // >= 1 + (np1 - 1)*ia1
    x: *const f64,       // the point
    result: *mut f64,    // the value
    ifail: *mut Integer,
) {
    // This is called in inner loops, where the guard would cost as much as a short series. An
    // ordinary valid call needs none: it cannot panic, and there is no trap to turn off.
    // SAFETY: the contract of every export. `value_at` asks only for indices below the length.
    unsafe {
        let interval = Interval { min: *xmin, max: *xmax };
        if let Some(a) = Strided::fitting(a, *ia1, *la, *np1)
            && FloatEnvironment::is_standard()
            && interval.is_moderate()
            && interval.min < interval.max
            && interval.contains(*x)
        {
            *result = value_at(
                *np1 as usize,
                move |index| a.get(index),
                Position::within_moderate(interval, *x),
            );
            *ifail = 0;
        } else {
            checked(np1, xmin, xmax, a, ia1, la, x, result, ifail);
        }
    }
}

/// The same routine for any arguments. Its matching signature makes the call above a jump.
#[cold]
#[inline(never)]
unsafe extern "C" fn checked(
    np1: *const Integer,
    xmin: *const f64,
    xmax: *const f64,
    a: *const f64,
    ia1: *const Integer,
    la: *const Integer,
    x: *const f64,
    result: *mut f64,
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. `value_at` asks only for indices below `len`.
    unsafe {
        guarded(&"E02AKF", ifail, |call| {
            let (a, len) = Strided::series(call, *np1, a, *ia1, *la)?;
            let interval = call.interval(1, *xmin, *xmax)?;
            call.within(2, "X", *x, "[XMIN, XMAX]", interval)?;
            *result = value_at(len, |index| a.get(index), Position::within(interval, *x));
            Ok(())
        })
    }
}
