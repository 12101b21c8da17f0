use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::{fail, guarded};
use fitting::checks;
use fitting::error::Error;
use fitting::rational::ContinuedFraction;
use numeric::memory::filled;

/// The rational function through given points, as a continued fraction.
///
/// The function is A(1) + A(2)(x - U(1))/(1 + A(3)(x - U(2))/(1 + ... A(M)(x - U(M-1)))), and E01RBF evaluates it.
/// Its numerator has degree M/2 at most, and its denominator (M - 1)/2. M is below N if fewer terms meet all the data,
/// to within what the rounding of X and F explains.
///
/// IFAIL on exit:
/// - 1: N < 1.
/// - 2: two X are equal, or one is not finite, or their spacing puts a coefficient out of range.
/// - 3: no such function passes through all the points, or some F is not finite.
///
/// Long names: nagf_interp_1d_ratnl, nagf_interp_dim1_ratnl.
/// cbindgen:ptrs-as-arrays=[[x;], [f;], [a;], [u;], [iw;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01raf_(
    n: *const Integer, // number of points; >= 1
    x: *const f64,     // (n) the points: distinct, in any order
    f: *const f64,     // (n) the value at each point
    m: *mut Integer,   // number of terms of the fraction
    a: *mut f64,       // (n) its M coefficients, and then zeros
    u: *mut f64,       // (n) its M - 1 nodes, which are some of the X, and then zeros
    iw: *mut Integer,  // (n) workspace
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01RAF", ifail, |call| {
            let n = call.at_least(1, "N", *n, 1)?;
            let (x, f) = (input(call, "X", x, n)?, input(call, "F", f, n)?);
            call.check(2, "X", checks::finite(x).and_then(|()| checks::distinct(x)))?;
            call.check(3, "F", checks::finite(f))?;
            call.is_array("A", a, n).and_then(|()| call.is_array("U", u, n))?;
            let fraction = ContinuedFraction::interpolate(x, f).map_err(|error| match error {
    Error::Unattainable { index } => fail!(call, 3, "X({0}) = {1:?} and F({0}) = {2:?}, but the continued fraction cannot be extended to this point without losing another.", index + 1, x[index], f[index]),
    Error::Overflow => fail!(call, 2, "The points X are too close together, or too far apart, for the size of F: a coefficient is out of range."),
    other => call.explain(2, "X", other),
})?;
            let mut padded = call.complete(filled(0.0, n))?;
            for (name, output, terms) in
                [("U", u, fraction.nodes()), ("A", a, fraction.coefficients())]
            {
                padded[..terms.len()].copy_from_slice(terms);
                store(call, name, output, &padded)?;
            }
            *m = fraction.coefficients().len() as Integer;
            Ok(())
        })
    }
}
