use crate::abi::Integer;
use crate::abi::arguments::Strided;
use crate::abi::call::{guarded_point, quick_or_checked};
use fitting::chebyshev::evaluate::{sum, value_at};
use fitting::chebyshev::position::Position;
use numeric::number::Number;
use numeric::real::{Real, Scalar};

/// The value of a Chebyshev series at a point of its interval.
///
/// The series is a_0/2 + a_1 T_1(t) + ... + a_n T_n(t), where t = (2x - XMIN - XMAX)/(XMAX - XMIN) and a_j is A(1 +
/// j*IA1). For a plain array, set IA1 = 1. For a row of a matrix, as from E02ADF, pass the row's first element as A
/// and the first dimension of the matrix as IA1.
///
/// IFAIL on exit:
/// - 1: NP1 < 1, IA1 < 1, LA is too small, or XMIN and XMAX are not finite and increasing.
/// - 2: X is outside [XMIN, XMAX].
///
/// Long names: nagf_fit_1dcheb_eval2, nagf_fit_dim1_cheb_eval2.
/// cbindgen:ptrs-as-arrays=[[a;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02akf_(
    np1: *const Integer, // number of coefficients, n + 1; >= 1
    xmin: *const f64,    // lower end of the interval of the series
    xmax: *const f64,    // upper end of that interval
    a: *const f64,       // (la) the coefficients, IA1 apart
    ia1: *const Integer, // the step from one coefficient to the next; >= 1
    la: *const Integer,  // length of A; >= 1 + (NP1 - 1)*IA1
    x: *const f64,       // the point; from XMIN to XMAX
    result: *mut f64,    // the value
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        quick_or_checked!(
            ifail,
            |T| Strided::fitting(a, *ia1, *la, *np1)
                .and_then(|a| quickly::<T>(a, *xmin, *xmax, *x))
                .map(|value| *result = value),
            checked(np1, xmin, xmax, a, ia1, la, x, result, ifail)
        )
    }
}

#[inline(always)]
pub fn quickly<T: Number + Real<Scalar>>(a: Strided, min: f64, max: f64, x: f64) -> Option<f64> {
    let (from_min, to_max) = (T::difference(x, min), T::difference(max, x));
    let width = T::difference(max, min);
    // An empty interval gives NaN.
    if !([from_min, to_max, width].iter().all(|gap| gap.is_between(0.0, f64::MAX))) {
        return None;
    }
    // SAFETY: `sum` asks only for indices below the length.
    let term = move |index| unsafe { a.get(index) };
    let value = sum(a.len(), term, Position::from_distances(from_min, to_max, width));
    value.is_of_size(0.0, f64::MAX).then_some(value.rounded())
}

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
        guarded_point(&"E02AKF", ifail, |call| {
            let fitting = Strided::fitting(a, *ia1, *la, *np1);
            if let Some(value) = fitting.and_then(|a| quickly::<f64>(a, *xmin, *xmax, *x)) {
                *result = value;
                return Ok(());
            }
            let (a, len) = Strided::series(call, *np1, a, *ia1, *la)?;
            let interval = call.interval(1, *xmin, *xmax)?;
            call.within(2, "X", *x, "[XMIN, XMAX]", interval)?;
            *result = value_at(len, |index| a.get(index), Position::within(interval, *x));
            Ok(())
        })
    }
}
