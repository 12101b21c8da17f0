use super::Integer;
use super::support::{guarded, pieces};

/// The integral, PINT, from A to B of the piecewise cubic X(N), F(N), D(N).
///
/// IFAIL on exit:
/// - 1: N < 2.
/// - 2: X is not finite and strictly increasing.
/// - 3: a warning: A or B is outside [X(1), X(N)]. PINT is returned.
///
/// cbindgen:ptrs-as-arrays=[[x;], [f;], [d;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01bhf_(
    n: *const Integer,
    x: *const f64,
    f: *const f64,
    d: *const f64,
    a: *const f64,
    b: *const f64,
    pint: *mut f64,
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded(&"E01BHF", ifail, |call| {
            let pieces = pieces::read(call, *n, x, f, d)?;
            let (a, b, range) = (*a, *b, pieces.range());
            *pint = pieces.integral(a, b);
            match [("A", a), ("B", b)].into_iter().find(|&(_, limit)| !range.contains(limit)) {
                Some((name, limit)) => {
                    Err(pieces::extrapolated(call, 3, format_args!("{name}"), limit, range))
                }
                None => Ok(()),
            }
        })
    }
}
