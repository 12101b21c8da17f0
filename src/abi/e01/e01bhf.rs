use super::pieces;
use crate::abi::Integer;
use crate::abi::call::guarded;

/// The integral of E01BEF's curve between two limits.
///
/// Beyond the ends of the data, the first and last cubics are continued.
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
    n: *const Integer, // number of data points, as given to E01BEF; >= 2
    x: *const f64,     // (n) the data points, as given to E01BEF
    f: *const f64,     // (n) the data values, as given to E01BEF
    d: *const f64,     // (n) the slopes from E01BEF
    a: *const f64,     // the limit to integrate from
    b: *const f64,     // the limit to integrate to; it may be below A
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
