use super::surfaces;
use crate::abi::prelude::*;

/// The values of a bicubic spline at given points, for programs older than E02DEF.
///
/// The results are those of E02DEF, which new programs should call. POINT is not read, so there is no need to call
/// E02ZAF first.
///
/// IFAIL on exit:
/// - 1: the knots decrease or are not finite, or a range is empty.
/// - 3: some point is outside [LAMDA(4), LAMDA(PX - 3)] by [MU(4), MU(PY - 3)].
/// - 4: M < 1, PX < 8, PY < 8, NC is not (PX - 4)(PY - 4), or NPOINT is too small. This is checked first.
///
#[routine]
pub fn e02dbf(
    call: &mut Call,
    /// number of points; >= 1
    m: Integer,
    /// number of knots in x; >= 8
    px: Integer,
    /// number of knots in y; >= 8
    py: Integer,
    /// x at each point, in any order
    #[size(m)]
    x: In<f64>,
    /// y at each point
    #[size(m)]
    y: In<f64>,
    /// the value at each point
    #[size(m)]
    ff: Out<f64>,
    /// all the knots in x, in non-decreasing order
    #[size(px)]
    lamda: In<f64>,
    /// all the knots in y, in non-decreasing order
    #[size(py)]
    mu: In<f64>,
    /// not used
    #[size(npoint)]
    _point: In<Integer>,
    /// length of POINT; >= M + (PX - 7)*(PY - 7)
    npoint: Integer,
    /// the coefficients, as E02DAF leaves them
    #[size(nc)]
    c: In<f64>,
    /// number of coefficients; (PX - 4)*(PY - 4)
    nc: Integer,
) -> Checked {
    let (m, sizes) = (call.at_least(4, "M", m, 1)?, surfaces::sizes(call, 4, px, py)?);
    let ([px, py], count) = sizes;
    call.equals(4, "NC", nc, "(PX - 4)*(PY - 4)", count)?;
    call.covers(4, "NPOINT", npoint, "M + (PX - 7)*(PY - 7)", (m + (px - 7) * (py - 7)) as i128)?;
    surfaces::store_values(call, 1, sizes, [lamda, mu, c], m, [x, y], ff)
}
