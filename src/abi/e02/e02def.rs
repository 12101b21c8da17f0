use super::surfaces;
use crate::abi::Integer;
use crate::abi::call::guarded;

/// The values, FF, of a bicubic spline at the M points (X, Y).
///
/// The spline has the knots LAMDA(PX) and MU(PY), and the coefficients C, in which y runs fastest.
///
/// IFAIL on exit:
/// - 1: M < 1, PX < 8, PY < 8, or (PX - 4)(PY - 4) is beyond any array.
/// - 2: the knots decrease or are not finite, or a range is empty.
/// - 3: some point is outside [LAMDA(4), LAMDA(PX - 3)] by [MU(4), MU(PY - 3)].
///
/// Long names: nagf_fit_2dspline_evalv, nagf_fit_dim2_spline_evalv.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [lamda;], [mu;], [c;], [ff;], [wrk;], [iwrk;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02def_(
    m: *const Integer,  // number of points
    px: *const Integer, // number of knots in x; >= 8
    py: *const Integer, // number of knots in y; >= 8
    x: *const f64,      // (m) in any order
    y: *const f64,      // (m) likewise
    lamda: *const f64,  // (px) non-decreasing knots in x
    mu: *const f64,     // (py) non-decreasing knots in y
    c: *const f64,      // ((px - 4)*(py - 4)) coefficients
    ff: *mut f64,       // (m) values
    wrk: *mut f64,      // (py - 4) workspace
    iwrk: *mut Integer, // (py - 4) workspace
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02DEF", ifail, |call| {
            let m = call.at_least(1, "M", *m, 1)?;
            let (surface, ranges) =
                surfaces::read(call, 2, surfaces::sizes(call, 1, *px, *py)?, [lamda, mu, c])?;
            surfaces::store_values(call, surface, ranges, m, [x, y], ff)
        })
    }
}
