use crate::abi::prelude::*;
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
#[routine(nagf_interp_1d_everett, nagf_interp_dim1_everett)]
pub fn e01abf(
    call: &mut Call,
    /// half the number of values; >= 1
    n: Integer,
    /// position of the point: 0 at A(N), and 1 at A(N + 1); from -1 to 1
    p: f64,
    /// the values, in the order of their points; on exit, unspecified
    #[size(2*n)]
    a: InOut<f64>,
    /// the differences, and then the answer
    #[size(2*n + 1)]
    g: Out<f64>,
    /// not read; pass 2*N
    _n1: Integer,
    /// not read; pass 2*N + 1
    _n2: Integer,
) -> Checked {
    if !(-1.0..=1.0).contains(&p) {
        let code = if p > 1.0 { 2 } else { 1 };
        return Err(fail!(call, code, Within, "{P} = {}, but it must lie in [-1, 1].", p));
    }
    let len = call.product(3, "2*N", [2, call.at_least(3, "N", n, 1)?])?;
    let values = call.read(a, len)?;
    let mut outputs = call.outputs([(g, len + 1)])?;
    call.complete(everett(values, p, outputs.slices()[0]))?;
    outputs.commit(call);
    Ok(())
}
