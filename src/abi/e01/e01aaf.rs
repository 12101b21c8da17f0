use crate::abi::prelude::*;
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
#[routine(nagf_interp_1d_aitken, nagf_interp_dim1_aitken)]
#[without_ifail(-1)]
pub fn e01aaf(
    call: &mut Call,
    /// the distinct points of the table; on exit, each point minus X
    #[size(n + 1)]
    a: InOut<f64>,
    /// the value at each point; on exit, unspecified
    #[size(n + 1)]
    b: InOut<f64>,
    /// Aitken's table, whose last element is the answer
    #[size(n*(n + 1)/2)]
    c: Out<f64>,
    /// not read; pass N + 1
    _n1: Integer,
    /// not read; pass N*(N + 1)/2
    _n2: Integer,
    /// number of points, minus 1; >= 1
    n: Integer,
    /// the point at which to interpolate
    x: f64,
) -> Checked {
    let n = call.at_least(1, "N", n, 1)?;
    let len = call.product(1, "N*(N + 1)/2", [n.div_ceil(2), n | 1])?;
    let (points, values) = (call.read(a, n + 1)?, call.read(b, n + 1)?);
    call.check(2, "A", checks::finite(points).and_then(|()| checks::distinct(points)))?;
    let mut outputs = call.outputs([(c, len)])?;
    call.complete(Aitken { points, values, x }.solve(outputs.slices()[0]))?;
    let table = outputs.close(call);
    (0..=n).for_each(|i| call.store_at(a, i, call.read_at(a, i) - x));
    table.deliver(call);
    Ok(())
}
