use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::{fail, guarded};
use fitting::rational::quotient;

/// The value at one point of a quotient of polynomials, such as E02RAF gives.
///
/// IFAIL on exit:
/// - 1: X is at or very near a pole, or is not finite, or the value overflows.
/// - 2: IA < 1, IB < 1, or IB = 1 and B(1) = 0.
///
/// Long names: nagf_fit_pade_eval.
/// cbindgen:ptrs-as-arrays=[[a;], [b;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02rbf_(
    a: *const f64,      // (ia) the numerator: A(j + 1) is the coefficient of x**j
    ia: *const Integer, // degree of the numerator, plus 1; >= 1
    b: *const f64,      // (ib) the denominator: B(k + 1) is the coefficient of x**k
    ib: *const Integer, // degree of the denominator, plus 1; >= 1
    x: *const f64,      // the point
    ans: *mut f64,      // the value
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02RBF", ifail, |call| {
            let (ia, ib) = (call.at_least(2, "IA", *ia, 1)?, call.at_least(2, "IB", *ib, 1)?);
            let (a, b) = (input(call, "A", a, ia)?, input(call, "B", b, ib)?);
            if b == [0.0] {
                return Err(fail!(call, 2, "B(1) = 0.0, but with IB = 1 it must not be 0."));
            }
            *ans = call.off_the_poles(*x, |x| quotient::value(a, b, x))?;
            Ok(())
        })
    }
}
