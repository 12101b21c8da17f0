use super::pieces;
use crate::abi::prelude::*;

/// The values of E01BEF's curve at given points.
///
/// Beyond the ends of the data, the first and last cubics are continued. Every call checks all of X, so it is
/// quicker to pass many points in one call.
///
/// IFAIL on exit:
/// - 1: N < 2.
/// - 2: X is not finite and strictly increasing.
/// - 3: M < 1.
/// - 4: a warning: some PX(i) is outside [X(1), X(N)]. All results are returned.
#[routine(nagf_interp_1d_monotonic_eval, nagf_interp_dim1_monotonic_eval)]
#[quick(pieces::quickly::<T, 1>(call, n, [x, f, d], m, px, [pf]))]
pub fn e01bff(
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
    /// number of points to evaluate at; >= 1
    m: Integer,
    /// the points to evaluate at, in any order
    #[size(m)]
    px: In<f64>,
    /// the value at each PX
    #[size(m)]
    pf: Out<f64>,
) -> Checked {
    pieces::evaluate(call, n, [x, f, d], m, px, [pf])
}
