use super::minimax;
use crate::abi::Integer;
use crate::abi::call::guarded;

/// The polynomial whose largest deviation from given data is least. This is the older form of E02ALF.
///
/// The polynomial is A(1) + A(2) x + ... + A(M1) x**(M1 - 1).
///
/// There is no IFAIL. These faults print their message and return, with nothing changed:
/// - 1: N < 1.
/// - 2: M1 < 1, M1 >= 100 or M1 >= N.
/// - 3: X is not finite and strictly increasing.
///
/// Long names: nagf_fit_1dmmax, nagf_fit_withdraw_1dmmax.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [a;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02acf_(
    x: *const f64,      // (n) the points, in strictly increasing order
    y: *const f64,      // (n) the value at each point
    n: *const Integer,  // number of points
    a: *mut f64,        // (m1) the coefficients of the powers of x, constant term first
    m1: *const Integer, // the degree, plus 1; >= 1, and below both N and 100
    r#ref: *mut f64,    // the largest deviation; negative if it could not be made least
) {
    let mut noisy = -1;
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02ACF", &mut noisy, |call| {
            minimax::fit(call, *n, [x, y], ("M1", *m1, 1), [a, r#ref])
        })
    }
}
