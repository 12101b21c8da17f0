use super::pieces;
use crate::abi::Integer;
use crate::abi::call::{guarded_point, quick_or_checked};

/// As e01bff_, and also the first derivatives, PD(M).
///
/// IFAIL on exit:
/// - 1: N < 2.
/// - 2: X is not finite and strictly increasing.
/// - 3: M < 1.
/// - 4: a warning: some PX(i) is outside [X(1), X(N)]. All results are returned.
///
/// Long names: nagf_interp_1d_monotonic_deriv, nagf_interp_dim1_monotonic_deriv.
/// cbindgen:ptrs-as-arrays=[[x;], [f;], [d;], [px;], [pf;], [pd;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01bgf_(
    n: *const Integer, // number of points; >= 2
    x: *const f64,     // (n) increasing points
    f: *const f64,     // (n) values
    d: *const f64,     // (n) slopes
    m: *const Integer, // number of points to evaluate at
    px: *const f64,    // (m) those points, in any order
    pf: *mut f64,      // (m) values
    pd: *mut f64,      // (m) derivatives
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        quick_or_checked!(
            ifail,
            |_T| pieces::quickly(*n, [x, f, d], *m, px, [pf, pd]),
            checked(n, x, f, d, m, px, pf, pd, ifail)
        )
    }
}

#[inline(never)]
unsafe extern "C" fn checked(
    n: *const Integer,
    x: *const f64,
    f: *const f64,
    d: *const f64,
    m: *const Integer,
    px: *const f64,
    pf: *mut f64,
    pd: *mut f64,
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded_point(&"E01BGF", ifail, |call| {
            pieces::evaluate(
                call,
                pieces::read(call, *n, x, f, d)?,
                *m,
                px,
                [("PF", pf), ("PD", pd)],
            )
        })
    }
}
