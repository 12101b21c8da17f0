use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, spans};
use crate::abi::call::{Call, Checked, guarded};
use fitting::checks;
use fitting::tabular::Aitken;

/// The value at one point of the polynomial through a short table, by Aitken's method.
///
/// The table has N + 1 points, at any spacing and in any order. C gets N sets of values in turn. Set k has one
/// element for each point after the first k: the value at X of the polynomial through that point and the first k.
/// So the last element of C is the answer, and the elements before it show how well the answer has converged.
///
/// There is no IFAIL. These faults print their message and return, with nothing changed:
/// - 1: N < 1, or N(N + 1)/2 is too large for an integer.
/// - 2: the points are not finite and distinct.
///
/// Long names: nagf_interp_1d_aitken, nagf_interp_dim1_aitken.
/// cbindgen:ptrs-as-arrays=[[a;], [b;], [c;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01aaf_(
    a: *mut f64, // inout (n + 1) the distinct points of the table; on exit, each point minus X
    b: *mut f64, // inout (n + 1) the value at each point; on exit, unspecified
    c: *mut f64, // (n*(n + 1)/2) Aitken's table, whose last element is the answer
    n1: *const Integer, // not read; pass N + 1
    n2: *const Integer, // not read; pass N*(N + 1)/2
    n: *const Integer, // number of points, minus 1; >= 1
    x: *const f64, // the point at which to interpolate
) {
    let mut noisy = -1;
    // SAFETY: the contract of every export.
    unsafe { guarded(&"E01AAF", &mut noisy, |call| interpolate(call, *n, [a, b, c], *x)) }
}

/// # Safety
/// The contract of every export.
pub unsafe fn interpolate(call: Call, n: Integer, [a, b, c]: [*mut f64; 3], x: f64) -> Checked {
    // SAFETY: the caller's promise. Each length is checked before its array is touched.
    unsafe {
        let n = call.at_least(1, "N", n, 1)?;
        let len = call.product(1, "N*(N + 1)/2", [n.div_ceil(2), n | 1])?;
        let (points, values) = (input(call, "A", a, n + 1)?, input(call, "B", b, n + 1)?);
        call.check(2, "A", checks::finite(points).and_then(|()| checks::distinct(points)))?;
        let mut outputs = Outputs::new(call, [("C", c, len)], &spans([points, values]))?;
        let [table] = outputs.slices();
        call.complete(Aitken { points, values, x }.solve(table))?;
        (0..=n).for_each(|i| *a.add(i) -= x);
        outputs.commit();
        Ok(())
    }
}
