use super::pieces;
use crate::abi::Integer;
use crate::abi::call::{guarded_point, quick_or_checked};

/// The values and first derivatives of E01BEF's curve at given points.
///
/// Beyond the ends of the data, the first and last cubics are continued. Every call checks all of X, so it is
/// quicker to pass many points in one call.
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
    n: *const Integer, // number of data points, as given to E01BEF; >= 2
    x: *const f64,     // (n) the data points, as given to E01BEF
    f: *const f64,     // (n) the data values, as given to E01BEF
    d: *const f64,     // (n) the slopes from E01BEF
    m: *const Integer, // number of points to evaluate at; >= 1
    px: *const f64,    // (m) the points to evaluate at, in any order
    pf: *mut f64,      // (m) the value at each PX
    pd: *mut f64,      // (m) the first derivative at each PX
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
