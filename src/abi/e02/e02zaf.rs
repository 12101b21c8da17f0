use super::surfaces;
use crate::abi::prelude::*;
use fitting::surface::panels::panel_of;
use numeric::memory::filled;

/// Sorts scattered points into the panels between given knots, as E02DAF needs.
///
/// The interior knots cut the plane into (PX - 7)*(PY - 7) panels, which are numbered with y running fastest. A
/// point on a knot goes to the panel above it, or to its right. POINT(M + i) gets the number of the first point in
/// panel i, and POINT(r) that of the point after point r. A 0 ends each list.
///
/// IFAIL on exit:
/// - 1: the interior knots decrease or are not finite.
/// - 2: PX < 8, PY < 8, M < 1, NADRES is wrong, or NPOINT is too small.
#[routine(nagf_fit_2dspline_sort, nagf_fit_dim2_spline_sort)]
pub fn e02zaf(
    call: &mut Call,
    /// number of knots in x, which is the number of your own plus 8
    px: Integer,
    /// number of knots in y, which is the number of your own plus 8
    py: Integer,
    /// the knots in x; only LAMDA(5) to LAMDA(PX - 4) are read
    #[size(px)]
    lamda: In<f64>,
    /// the knots in y; only MU(5) to MU(PY - 4) are read
    #[size(py)]
    mu: In<f64>,
    /// number of points; >= 1
    m: Integer,
    /// the x of each point, in any order
    #[size(m)]
    x: In<f64>,
    /// the y of each point
    #[size(m)]
    y: In<f64>,
    /// the lists of points, for E02DAF
    #[size(npoint)]
    point: Out<Integer>,
    /// length of POINT; >= M + NADRES
    npoint: Integer,
    /// workspace
    #[size(nadres)]
    _adres: Out<Integer>,
    /// number of panels; exactly (PX - 7)*(PY - 7)
    nadres: Integer,
) -> Checked {
    let (counts, _) = surfaces::sizes(call, 2, px, py)?;
    let (m, panels) = (call.at_least(2, "M", m, 1)?, (counts[0] - 7) * (counts[1] - 7));
    call.equals(2, "NADRES", nadres, "(PX - 7)*(PY - 7)", panels)?;
    call.covers(2, "NPOINT", npoint, "M + NADRES", m as i128 + panels as i128)?;
    let interior = surfaces::interior_knots(call, [lamda, mu], counts)?;
    let (x, y) = (call.read(x, m)?, call.read(y, m)?);
    let mut lists: Vec<Integer> = call.complete(filled(0, m + panels))?;
    for r in (0..m).rev() {
        let head = m + panel_of(interior, x[r], y[r]);
        lists[r] = std::mem::replace(&mut lists[head], r as Integer + 1);
    }
    call.store(point, &lists)
}
