use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::guarded;
use crate::chebyshev::evaluate::value_of;
use crate::chebyshev::position::Position;
use crate::constants::PRECISION;
use crate::interval::Interval;

/// What rounding can make of [-1, 1] when the caller normalises a point.
const ACCEPTED: Interval = Interval { min: -1.0 - 4.0 * PRECISION, max: 1.0 + 4.0 * PRECISION };

/// The value, P, at XCAP in [-1, 1] of the Chebyshev series A(NPLUS1), whose first term counts
/// half.
///
/// IFAIL on exit:
/// - 1: |XCAP| > 1 + 4 eps. P is set to 0.
/// - 2: NPLUS1 < 1.
///
/// Long names: nagf_fit_1dcheb_eval, nagf_fit_dim1_cheb_eval.
/// cbindgen:ptrs-as-arrays=[[a;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02aef_(
    nplus1: *const Integer, // number of coefficients
    a: *const f64,          // (nplus1) coefficients; the first counts half
    xcap: *const f64,       // the point
    p: *mut f64,            // the value
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded(&"E02AEF", ifail, |call| {
            let series = input(call, "A", a, call.at_least(2, "NPLUS1", *nplus1, 1)?)?;
            let t = *xcap;
            *p = if ACCEPTED.contains(t) {
                value_of(series, Position::normalised(t.clamp(-1.0, 1.0)))
            } else {
                0.0
            };
            call.within(1, "XCAP", t, "[-1 - 4*eps, 1 + 4*eps]", ACCEPTED)
        })
    }
}
