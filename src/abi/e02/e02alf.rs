use super::minimax;
use crate::abi::Integer;
use crate::abi::call::guarded;

/// The polynomial of a given degree whose largest deviation from given data is least.
///
/// This is the minimax polynomial, A(1) + A(2) x + ... + A(M + 1) x**M. Powers of x lose accuracy far from the
/// origin, so centre X on 0 if you can.
///
/// IFAIL on exit:
/// - 1: N < 1.
/// - 2: M < 0, M >= 100 or M >= N - 1.
/// - 3: X is not finite and strictly increasing.
///
/// Long names: nagf_1d_minimax_polynomial, nagf_fit_1d_minimax_polynomial, nagf_fit_dim1_minimax_polynomial.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [a;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02alf_(
    n: *const Integer, // number of points
    x: *const f64,     // (n) the points, in strictly increasing order
    y: *const f64,     // (n) the value at each point
    m: *const Integer, // the degree; >= 0, and below both N - 1 and 100
    a: *mut f64,       // (m + 1) the coefficients of the powers of x, constant term first
    r#ref: *mut f64,   // the largest deviation; negative if it could not be made least
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02ALF", ifail, |call| minimax::fit(call, *n, [x, y], ("M", *m, 0), [a, r#ref]))
    }
}
