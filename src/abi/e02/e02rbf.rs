use crate::abi::prelude::*;
use fitting::rational::quotient;

/// The value at one point of a quotient of polynomials, such as E02RAF gives.
///
/// IFAIL on exit:
/// - 1: X is at or very near a pole, or is not finite, or the value overflows.
/// - 2: IA < 1, IB < 1, or IB = 1 and B(1) = 0.
#[routine(nagf_fit_pade_eval)]
pub fn e02rbf(
    call: &mut Call,
    /// the numerator: A(j + 1) is the coefficient of x**j
    #[size(ia)]
    a: In<f64>,
    /// degree of the numerator, plus 1; >= 1
    ia: Integer,
    /// the denominator: B(k + 1) is the coefficient of x**k
    #[size(ib)]
    b: In<f64>,
    /// degree of the denominator, plus 1; >= 1
    ib: Integer,
    /// the point
    x: f64,
    /// the value
    ans: Var<f64>,
) -> Checked {
    let (ia, ib) = (call.at_least(2, "IA", ia, 1)?, call.at_least(2, "IB", ib, 1)?);
    let (a, b) = (call.read(a, ia)?, call.read(b, ib)?);
    if b == [0.0] {
        return Err(fail!(call, 2, NotZero, "{B(1)} = 0.0, but with {IB} = 1 it must not be 0."));
    }
    let value = call.off_the_poles(x, |x| quotient::value(a, b, x))?;
    call.set(ans, value);
    Ok(())
}
