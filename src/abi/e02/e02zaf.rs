use super::surfaces;
use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::guarded;
use crate::numeric::memory::filled;
use crate::surface::panels::panel_of;

/// Lists the M points (X, Y) by the panel between the interior knots in which each lies.
///
/// Panels are numbered with y running fastest, and a point on a knot goes to the upper side.
/// POINT(M + i) gets the first point of panel i, and POINT(r) the one after r; 0 ends a list.
///
/// IFAIL on exit:
/// - 1: the interior knots decrease or are not finite.
/// - 2: PX < 8, PY < 8, M < 1, NADRES != (PX - 7)(PY - 7), or NPOINT < M + NADRES.
///
/// Long names: nagf_fit_2dspline_sort, nagf_fit_dim2_spline_sort.
/// cbindgen:ptrs-as-arrays=[[lamda;], [mu;], [x;], [y;], [point;], [adres;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02zaf_(
    px: *const Integer,     // number of interior knots in x, + 8
    py: *const Integer,     // likewise in y
    lamda: *const f64,      // (px) of which only 5 to px - 4 are read
    mu: *const f64,         // (py) likewise
    m: *const Integer,      // number of points
    x: *const f64,          // (m) in any order
    y: *const f64,          // (m) likewise
    point: *mut Integer,    // (npoint) the lists
    npoint: *const Integer, // >= m + nadres
    adres: *mut Integer,    // (nadres) workspace
    nadres: *const Integer, // = (px - 7)*(py - 7)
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
