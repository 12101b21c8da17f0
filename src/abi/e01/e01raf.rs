use crate::abi::prelude::*;
use fitting::ContinuedFraction;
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
#[routine(nagf_interp_1d_ratnl, nagf_interp_dim1_ratnl)]
pub fn e01raf(
    call: &mut Call,
    /// number of points; >= 1
    n: Integer,
    /// the points: distinct, in any order
    #[size(n)]
    x: In<f64>,
    /// the value at each point
    #[size(n)]
    f: In<f64>,
    /// number of terms of the fraction
    m: Var<Integer>,
    /// its M coefficients, and then zeros
    #[size(n)]
    a: Out<f64>,
    /// its M - 1 nodes, which are some of the X, and then zeros
    #[size(n)]
    u: Out<f64>,
    /// workspace
    #[size(n)]
    _iw: Out<Integer>,
) -> Checked {
    let n = call.at_least(1, "N", n, 1)?;
    let (x, f) = (call.read(x, n)?, call.read(f, n)?);
    call.check(2, "X", checks::finite(x).and_then(|()| checks::distinct(x)))?;
    call.check(3, "F", checks::finite(f))?;
    call.is_array(a, n).and_then(|()| call.is_array(u, n))?;
    let fraction = match ContinuedFraction::interpolate(x, f) {
        Err(Error::Unattainable { index }) => Err(fail!(
            call,
            3,
            Solvable,
            "{} = {} and {} = {}, but the continued fraction cannot be extended to this point \
             without losing another.",
            element("X", index),
            x[index],
            element("F", index),
            f[index]
        )),
        Err(Error::Overflow) => Err(fail!(
            call,
            2,
            Solvable,
            "The points {X} are too close together, or too far apart, for the size of {F}: a \
             coefficient is out of range."
        )),
        other => call.check(2, "X", other),
    }?;
    let mut padded = call.complete(filled(0.0, n))?;
    for (output, terms) in [(u, fraction.nodes()), (a, fraction.coefficients())] {
        padded[..terms.len()].copy_from_slice(terms);
        call.store(output, &padded)?;
    }
    call.set(m, fraction.coefficients().len() as Integer);
    Ok(())
}
