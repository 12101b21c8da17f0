use crate::abi::prelude::*;
use fitting::Rational;

/// The Pade approximant of a power series.
///
/// This is the quotient of a polynomial of degree IA - 1 by one of degree IB - 1 whose own power series begins with
/// the same IA + IB - 1 terms. E02RBF evaluates it.
///
/// IFAIL on exit:
/// - 1: IA < 1, IB < 1, IC or JW is too small, or some C is not finite.
/// - 2: the approximant is degenerate, as when lower degrees already give the series; or a coefficient overflows.
#[routine(nagf_fit_pade_app)]
pub fn e02raf(
    call: &mut Call,
    /// degree of the numerator, plus 1; >= 1
    ia: Integer,
    /// degree of the denominator, plus 1; >= 1
    ib: Integer,
    /// the series: C(i + 1) is the coefficient of x**i
    #[size(ic)]
    c: In<f64>,
    /// length of C; >= IA + IB - 1
    ic: Integer,
    /// the numerator, constant term first
    #[size(ia)]
    a: Out<f64>,
    /// the denominator, constant term first; B(1) = 1
    #[size(ib)]
    b: Out<f64>,
    /// workspace
    #[size(jw)]
    _w: Out<f64>,
    /// length of W; >= IB*(2*IB + 3)
    jw: Integer,
) -> Checked {
    let (ia, ib) = (call.at_least(1, "IA", ia, 1)?, call.at_least(1, "IB", ib, 1)?);
    call.covers(1, "IC", ic, "IA + IB - 1", ia as i128 + ib as i128 - 1)?;
    let least = (ib as i128).saturating_mul(2 * ib as i128 + 3);
    call.covers_workspace(1, "JW", jw, "IB*(2*IB + 3)", least)?;
    call.is_array(a, ia).and_then(|()| call.is_array(b, ib))?;
    let quotient = match Rational::pade(call.read(c, ia + ib - 1)?, ia - 1, ib - 1) {
        Err(Error::Degenerate) => Err(fail!(
            call,
            2,
            Solvable,
            "{IA} = {} and {IB} = {}, but the approximant of these degrees is degenerate: its \
             equations are singular. Try other degrees.",
            ia,
            ib
        )),
        Err(Error::Overflow) => Err(fail!(
            call,
            2,
            Solvable,
            "With {IA} = {} and {IB} = {}, a coefficient overflows. Scale the variable of the \
             series {C}.",
            ia,
            ib
        )),
        other => call.check(1, "C", other),
    }?;
    call.store(a, &quotient.numerator)?;
    call.store(b, &quotient.denominator)
}
