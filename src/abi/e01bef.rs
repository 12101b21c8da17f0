use super::Integer;
use super::support::{Outputs, guarded, input, spans};
use crate::checks;
use crate::monotone::slopes::monotone_slopes;

/// Slopes D(N) that make the piecewise cubic through the N points (X, F) keep their shape.
///
/// IFAIL on exit:
/// - 1: N < 2.
/// - 2: X is not finite and strictly increasing.
///
/// cbindgen:ptrs-as-arrays=[[x;], [f;], [d;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01bef_(
    n: *const Integer,
    x: *const f64,
    f: *const f64,
    d: *mut f64,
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
