use super::Integer;
use super::support::{guarded, pieces};

/// As e01bff_, and also the first derivatives, PD(M).
///
/// IFAIL on exit:
/// - 1: N < 2.
/// - 2: X is not finite and strictly increasing.
/// - 3: M < 1.
/// - 4: a warning: some PX(i) is outside [X(1), X(N)]. All results are returned.
///
/// cbindgen:ptrs-as-arrays=[[x;], [f;], [d;], [px;], [pf;], [pd;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01bgf_(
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
        guarded(&"E01BGF", ifail, |call| {
            let pieces = pieces::read(call, *n, x, f, d)?;
            pieces::evaluate(call, pieces, *m, px, [("PF", pf), ("PD", pd)])
        })
    }
}
