use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::{guarded_point, quick_or_checked};
use fitting::chebyshev::evaluate::{sum, value_of};
use fitting::chebyshev::position::Position;
use fitting::interval::Interval;
use numeric::constants::PRECISION;
use numeric::number::Number;
use numeric::real::{Real, Scalar};

/// What rounding can make of [-1, 1] when the caller normalises a point.
const ACCEPTED: Interval = Interval { min: -1.0 - 4.0 * PRECISION, max: 1.0 + 4.0 * PRECISION };

/// The value of a Chebyshev series at a point of the interval from -1 to 1.
///
/// The series is A(1)/2 + A(2) T_1(XCAP) + ... + A(NPLUS1) T_n(XCAP), with n = NPLUS1 - 1. For a series on the
/// interval from XMIN to XMAX, XCAP is ((x - XMIN) - (XMAX - x))/(XMAX - XMIN). E02AKF takes x itself.
///
/// IFAIL on exit:
/// - 1: abs(XCAP) exceeds 1 by more than 4 eps. P is set to 0.
/// - 2: NPLUS1 < 1.
///
/// Long names: nagf_fit_1dcheb_eval, nagf_fit_dim1_cheb_eval.
/// cbindgen:ptrs-as-arrays=[[a;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02aef_(
    nplus1: *const Integer, // number of coefficients; >= 1
    a: *const f64,          // (nplus1) the coefficients
    xcap: *const f64,       // the point; from -1 to 1
    p: *mut f64,            // the value
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        quick_or_checked!(
            ifail,
            |T| quickly::<T>(*nplus1, a, *xcap).map(|value| *p = value),
            checked(nplus1, a, xcap, p, ifail)
        )
    }
}

#[inline(always)]
pub unsafe fn quickly<T: Number + Real<Scalar>>(
    len: Integer,
    a: *const f64,
    t: f64,
) -> Option<f64> {
    if !(1..=i32::MAX as Integer).contains(&len) || a.is_null() || !T::from(t).is_of_size(0.0, 1.0)
    {
        return None;
    }
    // SAFETY: A has `len` elements, and `sum` asks for no others.
    let term = |index| unsafe { *a.add(index) };
    let value = sum(len as usize, term, Position::normalised(T::from(t)));
    value.is_of_size(0.0, f64::MAX).then_some(value.rounded())
}

#[inline(never)]
unsafe extern "C" fn checked(
    nplus1: *const Integer,
    a: *const f64,
    xcap: *const f64,
    p: *mut f64,
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded_point(&"E02AEF", ifail, |call| {
            if let Some(value) = quickly::<f64>(*nplus1, a, *xcap) {
                *p = value;
                return Ok(());
            }
            let series = input(call, "A", a, call.at_least(2, "NPLUS1", *nplus1, 1)?)?;
            let t = *xcap;
            *p = if ACCEPTED.contains(t) {
                value_of(series, Position::normalised(t.clamp(-1.0, 1.0)))
            } else {
                0.0
            };
            call.within(1, "XCAP", t, "[-1 - 4*eps, 1 + 4*eps]", ACCEPTED)
        })
    }
}
