use super::surfaces;
use crate::abi::prelude::*;

/// The values of a bicubic spline at given points.
///
/// The spline is one from E01DAF, E02DAF, E02DCF or E02DDF. Its domain is the rectangle from LAMDA(4) to LAMDA(PX -
/// 3) in x, and from MU(4) to MU(PY - 3) in y, edges included.
///
/// IFAIL on exit:
/// - 1: M < 1, PX < 8, PY < 8, or (PX - 4)*(PY - 4) is too large for an integer.
/// - 2: the knots decrease or are not finite, or the domain is empty.
/// - 3: some point is outside the domain.
#[routine(nagf_fit_2dspline_evalv, nagf_fit_dim2_spline_evalv)]
#[inline(always)]
pub fn e02def(
    call: &mut Call,
    /// number of points; >= 1
    m: Integer,
    /// number of knots in x; >= 8
    px: Integer,
    /// number of knots in y; >= 8
    py: Integer,
    /// the x of each point, in any order
    #[size(m)]
    x: In<f64>,
    /// the y of each point
    #[size(m)]
    y: In<f64>,
    /// the knots in x, in non-decreasing order
    #[size(px)]
    lamda: In<f64>,
    /// the knots in y, in non-decreasing order
    #[size(py)]
    mu: In<f64>,
    /// the coefficients of the spline
    #[size((px - 4)*(py - 4))]
    c: In<f64>,
    /// the value at each point
    #[size(m)]
    ff: Out<f64>,
    /// workspace
    #[size(py - 4)]
    _wrk: Out<f64>,
    /// workspace
    #[size(py - 4)]
    _iwrk: Out<Integer>,
) -> Checked {
    let (m, sizes) = (call.at_least(1, "M", m, 1)?, surfaces::sizes(call, 1, px, py)?);
    surfaces::store_values(call, 2, sizes, [lamda, mu, c], m, [x, y], ff)
}
