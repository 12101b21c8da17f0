use super::pieces;
use crate::abi::prelude::*;

/// The integral of E01BEF's curve between two limits.
///
/// Beyond the ends of the data, the first and last cubics are continued.
///
/// IFAIL on exit:
/// - 1: N < 2.
/// - 2: X is not finite and strictly increasing.
/// - 3: a warning: A or B is outside [X(1), X(N)]. PINT is returned.
#[routine(nagf_interp_1d_monotonic_intg, nagf_interp_dim1_monotonic_intg)]
pub fn e01bhf(
    call: &mut Call,
    /// number of data points, as given to E01BEF; >= 2
    n: Integer,
    /// the data points, as given to E01BEF
    #[size(n)]
    x: In<f64>,
    /// the data values, as given to E01BEF
    #[size(n)]
    f: In<f64>,
    /// the slopes from E01BEF
    #[size(n)]
    d: In<f64>,
    /// the limit to integrate from
    a: f64,
    /// the limit to integrate to; it may be below A
    b: f64,
    /// the integral
    pint: Var<f64>,
) -> Checked {
    let pieces = pieces::read(call, n, [x, f, d])?;
    let (range, integral) = (pieces.range(), pieces.integral(a, b));
    call.set(pint, integral);
    match [("A", a), ("B", b)].into_iter().find(|&(_, limit)| !range.contains(limit)) {
        Some((end, limit)) => Err(pieces::extrapolated(call.faults, 3, name(end), limit, range)),
        None => Ok(()),
    }
}
