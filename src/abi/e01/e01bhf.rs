use super::pieces;
use crate::abi::Integer;
use crate::abi::call::guarded;

/// The integral, PINT, from A to B of the piecewise cubic X(N), F(N), D(N).
///
/// IFAIL on exit:
/// - 1: N < 2.
/// - 2: X is not finite and strictly increasing.
/// - 3: a warning: A or B is outside [X(1), X(N)]. PINT is returned.
///
/// Long names: nagf_interp_1d_monotonic_intg, nagf_interp_dim1_monotonic_intg.
/// cbindgen:ptrs-as-arrays=[[x;], [f;], [d;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01bhf_(
    n: *const Integer, // number of points; >= 2
    x: *const f64,     // (n) increasing points
    f: *const f64,     // (n) values
    d: *const f64,     // (n) slopes
    a: *const f64,     // one limit
    b: *const f64,     // the other
    pint: *mut f64,    // the integral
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
