use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::guarded;
use fitting::rational::fraction::Fraction;

/// The value at one point of a continued fraction from E01RAF.
///
/// IFAIL on exit:
/// - 1: X is at or very near a pole, or is not finite, or the value overflows; or M < 1.
///
/// Long names: nagf_interp_1d_ratnl_eval, nagf_interp_dim1_ratnl_eval.
/// cbindgen:ptrs-as-arrays=[[a;], [u;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01rbf_(
    m: *const Integer, // number of terms, from E01RAF; >= 1
    a: *const f64,     // (m) the coefficients, from E01RAF
    u: *const f64,     // (m - 1) the nodes, from E01RAF
    x: *const f64,     // the point
    f: *mut f64,       // the value
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01RBF", ifail, |call| {
            let m = call.at_least(1, "M", *m, 1)?;
            let fraction = Fraction {
                coefficients: input(call, "A", a, m)?,
                nodes: input(call, "U", u, m - 1)?,
            };
            *f = call.off_the_poles(*x, |x| fraction.value(x))?;
            Ok(())
        })
    }
}
