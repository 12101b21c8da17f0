use super::surfaces;
use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::guarded;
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
///
/// Long names: nagf_fit_2dspline_sort, nagf_fit_dim2_spline_sort.
/// cbindgen:ptrs-as-arrays=[[lamda;], [mu;], [x;], [y;], [point;], [adres;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02zaf_(
    px: *const Integer, // number of knots in x, which is the number of your own plus 8
    py: *const Integer, // number of knots in y, which is the number of your own plus 8
    lamda: *const f64,  // (px) the knots in x; only LAMDA(5) to LAMDA(PX - 4) are read
    mu: *const f64,     // (py) the knots in y; only MU(5) to MU(PY - 4) are read
    m: *const Integer,  // number of points; >= 1
    x: *const f64,      // (m) the x of each point, in any order
    y: *const f64,      // (m) the y of each point
    point: *mut Integer, // (npoint) the lists of points, for E02DAF
    npoint: *const Integer, // length of POINT; >= M + NADRES
    adres: *mut Integer, // (nadres) workspace
    nadres: *const Integer, // number of panels; exactly (PX - 7)*(PY - 7)
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02ZAF", ifail, |call| {
            let (counts, _) = surfaces::sizes(call, 2, *px, *py)?;
            let (m, panels) = (call.at_least(2, "M", *m, 1)?, (counts[0] - 7) * (counts[1] - 7));
            call.equals(2, "NADRES", *nadres, "(PX - 7)*(PY - 7)", panels)?;
            call.covers(2, "NPOINT", *npoint, "M + NADRES", m as i128 + panels as i128)?;
            let interior = surfaces::interior_knots(call, [lamda, mu], counts)?;
            let (x, y) = (input(call, "X", x, m)?, input(call, "Y", y, m)?);
            let mut lists: Vec<Integer> = call.complete(filled(0, m + panels))?;
            for r in (0..m).rev() {
                let head = m + panel_of(interior, x[r], y[r]);
                lists[r] = std::mem::replace(&mut lists[head], r as Integer + 1);
            }
            store(call, "POINT", point, &lists)
        })
    }
}
