use crate::abi::prelude::*;
use fitting::rational::fraction::Fraction;

/// The value at one point of a continued fraction from E01RAF.
///
/// IFAIL on exit:
/// - 1: X is at or very near a pole, or is not finite, or the value overflows; or M < 1.
#[routine(nagf_interp_1d_ratnl_eval, nagf_interp_dim1_ratnl_eval)]
pub fn e01rbf(
    call: &mut Call,
    /// number of terms, from E01RAF; >= 1
    m: Integer,
    /// the coefficients, from E01RAF
    #[size(m)]
    a: In<f64>,
    /// the nodes, from E01RAF
    #[size(m - 1)]
    u: In<f64>,
    /// the point
    x: f64,
    /// the value
    f: Var<f64>,
) -> Checked {
    let m = call.at_least(1, "M", m, 1)?;
    let fraction = Fraction { coefficients: call.read(a, m)?, nodes: call.read(u, m - 1)? };
    let value = call.off_the_poles(x, |x| fraction.value(x))?;
    call.set(f, value);
    Ok(())
}
