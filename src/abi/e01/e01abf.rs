use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, spans};
use crate::abi::call::{fail, guarded};
use fitting::tabular::everett;

/// The value at one point of the polynomial through an evenly spaced table, by Everett's formula.
///
/// The table has 2N values, and the point lies P steps beyond that of A(N). For r = 0 to N - 1, G(2r + 1) and
/// G(2r + 2) get the central differences of order 2r at A(N) and at A(N + 1). G(2N + 1) gets the answer.
///
/// IFAIL on exit:
/// - 1: P < -1, or P is NaN.
/// - 2: P > 1.
/// - 3: N < 1, or 2N is too large for an integer.
///
/// Long names: nagf_interp_1d_everett, nagf_interp_dim1_everett.
/// cbindgen:ptrs-as-arrays=[[a;], [g;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01abf_(
    n: *const Integer,  // half the number of values; >= 1
    p: *const f64,      // position of the point: 0 at A(N), and 1 at A(N + 1); from -1 to 1
    a: *mut f64, // inout (2*n) the values, in the order of their points; on exit, unspecified
    g: *mut f64, // (2*n + 1) the differences, and then the answer
    n1: *const Integer, // not read; pass 2*N
    n2: *const Integer, // not read; pass 2*N + 1
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01ABF", ifail, |call| {
            let p = *p;
            if !(-1.0..=1.0).contains(&p) {
                return Err(fail!(
                    call,
                    if p > 1.0 { 2 } else { 1 },
                    "P = {p:?}, but it must lie in [-1, 1]."
                ));
            }
            let len = call.product(3, "2*N", [2, call.at_least(3, "N", *n, 1)?])?;
            let values = input(call, "A", a, len)?;
            let mut outputs = Outputs::new(call, [("G", g, len + 1)], &spans([values]))?;
            let [table] = outputs.slices();
            call.complete(everett(values, p, table))?;
            outputs.commit();
            Ok(())
        })
    }
}
