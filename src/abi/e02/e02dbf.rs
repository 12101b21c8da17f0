use super::surfaces;
use crate::abi::Integer;
use crate::abi::call::guarded;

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
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [ff;], [lamda;], [mu;], [point;], [c;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02dbf_(
    m: *const Integer,      // number of points; >= 1
    px: *const Integer,     // number of knots in x; >= 8
    py: *const Integer,     // number of knots in y; >= 8
    x: *const f64,          // (m) x at each point, in any order
    y: *const f64,          // (m) y at each point
    ff: *mut f64,           // (m) the value at each point
    lamda: *const f64,      // (px) all the knots in x, in non-decreasing order
    mu: *const f64,         // (py) all the knots in y, in non-decreasing order
    point: *const Integer,  // (npoint) not used
    npoint: *const Integer, // length of POINT; >= M + (PX - 7)*(PY - 7)
    c: *const f64,          // (nc) the coefficients, as E02DAF leaves them
    nc: *const Integer,     // number of coefficients; (PX - 4)*(PY - 4)
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02DBF", ifail, |call| {
            let (m, sizes @ ([px, py], count)) =
                (call.at_least(4, "M", *m, 1)?, surfaces::sizes(call, 4, *px, *py)?);
            call.equals(4, "NC", *nc, "(PX - 4)*(PY - 4)", count)?;
            call.covers(
                4,
                "NPOINT",
                *npoint,
                "M + (PX - 7)*(PY - 7)",
                (m + (px - 7) * (py - 7)) as i128,
            )?;
            let (surface, ranges) = surfaces::read(call, 1, sizes, [lamda, mu, c])?;
            surfaces::store_values(call, surface, ranges, m, [x, y], ff)
        })
    }
}
