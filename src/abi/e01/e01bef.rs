use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, spans};
use crate::abi::call::guarded;
use fitting::checks;
use fitting::monotone::slopes::monotone_slopes;

/// The slopes of a curve that passes through given points and never overshoots them.
///
/// Between two neighbouring points, the curve is the cubic that has their values F and their slopes D. It rises
/// where the data rise and falls where they fall. E01BFF and E01BGF evaluate it, and E01BHF integrates it.
///
/// IFAIL on exit:
/// - 1: N < 2.
/// - 2: X is not finite and strictly increasing.
///
/// Long names: nagf_interp_1d_monotonic, nagf_interp_dim1_monotonic.
/// cbindgen:ptrs-as-arrays=[[x;], [f;], [d;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01bef_(
    n: *const Integer, // number of points; >= 2
    x: *const f64,     // (n) the points, in strictly increasing order
    f: *const f64,     // (n) the value at each point
    d: *mut f64,       // (n) the slope at each point
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded(&"E01BEF", ifail, |call| {
            let n = call.at_least(1, "N", *n, 2)?;
            let (points, values) = (input(call, "X", x, n)?, input(call, "F", f, n)?);
            call.check(2, "X", checks::increasing(points))?;
            let mut outputs = Outputs::new(call, [("D", d, n)], &spans([points, values]))?;
            let [slopes] = outputs.slices();
            monotone_slopes(points, values, slopes);
            outputs.commit();
            Ok(())
        })
    }
}
