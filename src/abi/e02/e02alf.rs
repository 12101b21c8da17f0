use super::minimax;
use crate::abi::Integer;
use crate::abi::call::guarded;

/// The polynomial of degree M whose largest deviation, REF, from the N points (X, Y) is least.
///
/// A(M + 1) gets the coefficients of the powers of x. REF is negated if the exchanges could not be
/// finished.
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
    x: *const f64,     // (n) increasing points
    y: *const f64,     // (n) values
    m: *const Integer, // degree; < min(n - 1, 100)
    a: *mut f64,       // (m + 1) coefficients of 1, x, x**2, ...
    r#ref: *mut f64,   // the largest deviation
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02ALF", ifail, |call| minimax::fit(call, *n, [x, y], ("M", *m, 0), [a, r#ref]))
    }
}
