use super::minimax;
use crate::abi::Integer;
use crate::abi::call::guarded;

/// As e02alf_, with M1 for M + 1.
///
/// There is no IFAIL. A fault prints e02alf_'s message and returns, with nothing changed.
///
/// Long names: nagf_fit_1dmmax, nagf_fit_withdraw_1dmmax.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [a;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02acf_(
    x: *const f64,      // (n) increasing points
    y: *const f64,      // (n) values
    n: *const Integer,  // number of points
    a: *mut f64,        // (m1) coefficients of 1, x, x**2, ...
    m1: *const Integer, // degree + 1; < min(n, 100)
    r#ref: *mut f64,    // the largest deviation
) {
    let mut noisy = -1;
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02ACF", &mut noisy, |call| {
            minimax::fit(call, *n, [x, y], ("M1", *m1, 1), [a, r#ref])
        })
    }
}
