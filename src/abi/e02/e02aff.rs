use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, spans};
use crate::abi::call::guarded;
use crate::chebyshev::transform::from_extrema_values;

/// The Chebyshev series A(NPLUS1) that takes the value F(r) at cos((r - 1) pi / (NPLUS1 - 1)).
///
/// IFAIL on exit:
/// - 1: NPLUS1 < 2.
///
/// Long names: nagf_fit_1dcheb_glp, nagf_fit_dim1_cheb_glp.
/// cbindgen:ptrs-as-arrays=[[f;], [a;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02aff_(
    nplus1: *const Integer, // number of points; >= 2
    f: *const f64,          // (nplus1) values, from t = 1 down to t = -1
    a: *mut f64,            // (nplus1) coefficients; the first counts half
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded(&"E02AFF", ifail, |call| {
            let values = input(call, "F", f, call.at_least(1, "NPLUS1", *nplus1, 2)?)?;
            let mut outputs = Outputs::new(call, [("A", a, values.len())], &spans([values]))?;
            let [coefficients] = outputs.slices();
            call.complete(from_extrema_values(values, coefficients))?;
            outputs.commit();
            Ok(())
        })
    }
}
