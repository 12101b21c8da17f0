use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, spans};
use crate::abi::call::guarded;
use fitting::chebyshev::transform::from_extrema_values;

/// The Chebyshev series through values at the Chebyshev points.
///
/// Let n = NPLUS1 - 1. F(r) is the value at t = cos((r - 1) pi/n), so F runs from t = 1 down to t = -1. On an
/// interval from XMIN to XMAX, that point is x = ((XMAX - XMIN) t + XMAX + XMIN)/2.
///
/// The series is A(1)/2 + A(2) T_1(t) + ... + A(NPLUS1) T_n(t). E02AEF and E02AKF evaluate it.
///
/// IFAIL on exit:
/// - 1: NPLUS1 < 2.
///
/// Long names: nagf_fit_1dcheb_glp, nagf_fit_dim1_cheb_glp.
/// cbindgen:ptrs-as-arrays=[[f;], [a;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02aff_(
    nplus1: *const Integer, // number of points; >= 2
    f: *const f64,          // (nplus1) the value at each point
    a: *mut f64,            // (nplus1) the coefficients; it may be the same array as F
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded(&"E02AFF", ifail, |call| {
            let values = input(call, "F", f, call.at_least(1, "NPLUS1", *nplus1, 2)?)?;
            let mut outputs = Outputs::new(call, [("A", a, values.len())], &spans([values]))?;
            let [coefficients] = outputs.slices();
            call.complete(from_extrema_values(values, coefficients))?;
            outputs.commit();
            Ok(())
        })
    }
}
