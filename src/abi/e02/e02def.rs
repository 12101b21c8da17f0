use super::surfaces;
use crate::abi::Integer;
use crate::abi::call::guarded;

/// The values of a bicubic spline at given points.
///
/// The spline is one from E01DAF, E02DAF, E02DCF or E02DDF. Its domain is the rectangle from LAMDA(4) to LAMDA(PX -
/// 3) in x, and from MU(4) to MU(PY - 3) in y, edges included.
///
/// IFAIL on exit:
/// - 1: M < 1, PX < 8, PY < 8, or (PX - 4)*(PY - 4) is too large for an integer.
/// - 2: the knots decrease or are not finite, or the domain is empty.
/// - 3: some point is outside the domain.
///
/// Long names: nagf_fit_2dspline_evalv, nagf_fit_dim2_spline_evalv.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [lamda;], [mu;], [c;], [ff;], [wrk;], [iwrk;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02def_(
    m: *const Integer,  // number of points; >= 1
    px: *const Integer, // number of knots in x; >= 8
    py: *const Integer, // number of knots in y; >= 8
    x: *const f64,      // (m) the x of each point, in any order
    y: *const f64,      // (m) the y of each point
    lamda: *const f64,  // (px) the knots in x, in non-decreasing order
    mu: *const f64,     // (py) the knots in y, in non-decreasing order
    c: *const f64,      // ((px - 4)*(py - 4)) the coefficients of the spline
    ff: *mut f64,       // (m) the value at each point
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
