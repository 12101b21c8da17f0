use super::Integer;
use super::support::{guarded, pieces};

/// The values PF(M), at the points PX(M), of the piecewise cubic X(N), F(N), D(N).
///
/// IFAIL on exit:
/// - 1: N < 2.
/// - 2: X is not finite and strictly increasing.
/// - 3: M < 1.
/// - 4: a warning: some PX(i) is outside [X(1), X(N)]. All results are returned.
///
/// cbindgen:ptrs-as-arrays=[[x;], [f;], [d;], [px;], [pf;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01bff_(
    n: *const Integer,
    x: *const f64,
    f: *const f64,
    d: *const f64,
    m: *const Integer,
    px: *const f64,
    pf: *mut f64,
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded(&"E01BFF", ifail, |call| {
            let pieces = pieces::read(call, *n, x, f, d)?;
            pieces::evaluate(call, pieces, *m, px, [("PF", pf)])
        })
    }
}
