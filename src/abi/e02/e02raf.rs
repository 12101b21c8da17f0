use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::{fail, guarded};
use fitting::error::Error;
use fitting::rational::Rational;

/// The Pade approximant of a power series.
///
/// This is the quotient of a polynomial of degree IA - 1 by one of degree IB - 1 whose own power series begins with
/// the same IA + IB - 1 terms. E02RBF evaluates it.
///
/// IFAIL on exit:
/// - 1: IA < 1, IB < 1, IC or JW is too small, or some C is not finite.
/// - 2: the approximant is degenerate, as when lower degrees already give the series; or a coefficient overflows.
///
/// Long names: nagf_fit_pade_app.
/// cbindgen:ptrs-as-arrays=[[c;], [a;], [b;], [w;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02raf_(
    ia: *const Integer, // degree of the numerator, plus 1; >= 1
    ib: *const Integer, // degree of the denominator, plus 1; >= 1
    c: *const f64,      // (ic) the series: C(i + 1) is the coefficient of x**i
    ic: *const Integer, // length of C; >= IA + IB - 1
    a: *mut f64,        // (ia) the numerator, constant term first
    b: *mut f64,        // (ib) the denominator, constant term first; B(1) = 1
    w: *mut f64,        // (jw) workspace
    jw: *const Integer, // length of W; >= IB*(2*IB + 3)
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02RAF", ifail, |call| {
            let (ia, ib) = (call.at_least(1, "IA", *ia, 1)?, call.at_least(1, "IB", *ib, 1)?);
            call.covers(1, "IC", *ic, "IA + IB - 1", ia as i128 + ib as i128 - 1)?;
            call.covers_workspace(
                1,
                "JW",
                *jw,
                "IB*(2*IB + 3)",
                (ib as i128).saturating_mul(2 * ib as i128 + 3),
            )?;
            call.is_array("A", a, ia).and_then(|()| call.is_array("B", b, ib))?;
            let series = input(call, "C", c, ia + ib - 1)?;
            let quotient = Rational::pade(series, ia - 1, ib - 1).map_err(|error| match error {
    Error::Degenerate => fail!(call, 2, "IA = {ia} and IB = {ib}, but the approximant of these degrees is degenerate: its equations are singular. Try other degrees."),
    Error::Overflow => fail!(call, 2, "With IA = {ia} and IB = {ib}, a coefficient overflows. Scale the variable of the series C."),
    other => call.explain(1, "C", other),
})?;
            store(call, "A", a, &quotient.numerator)?;
            store(call, "B", b, &quotient.denominator)
        })
    }
}
