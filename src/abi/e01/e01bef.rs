use crate::abi::prelude::*;
use fitting::monotone::slopes::monotone_slopes;

/// The slopes of a curve that passes through given points and never overshoots them.
///
/// Between two neighbouring points, the curve is the cubic that has their values F and their slopes D. It rises
/// where the data rise and falls where they fall. E01BFF and E01BGF evaluate it, and E01BHF integrates it.
///
/// IFAIL on exit:
/// - 1: N < 2.
/// - 2: X is not finite and strictly increasing.
#[routine(nagf_interp_1d_monotonic, nagf_interp_dim1_monotonic)]
#[inline(always)]
pub fn e01bef(
    call: &mut Call,
    /// number of points; >= 2
    n: Integer,
    /// the points, in strictly increasing order
    #[size(n)]
    x: In<f64>,
    /// the value at each point
    #[size(n)]
    f: In<f64>,
    /// the slope at each point
    #[size(n)]
    d: Out<f64>,
) -> Checked {
    let n = call.at_least(1, "N", n, 2)?;
    let (points, values) = (call.read(x, n)?, call.read(f, n)?);
    call.check(2, "X", checks::increasing(points))?;
    let mut outputs = call.outputs([(d, n)])?;
    monotone_slopes(points, values, outputs.slices()[0]);
    outputs.commit(call);
    Ok(())
}
