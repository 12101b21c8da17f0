use super::surfaces;
use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::{fail, guarded};
use fitting::checks;

/// A partial derivative of a bicubic spline on a rectangular mesh.
///
/// Z gets the spline differentiated NUX times with respect to x and NUY times with respect to y. So NUX = 1 and
/// NUY = 0 give ds/dx, and NUX = NUY = 0 give the values. The result at (X(i), Y(j)) goes to Z(MY*(i - 1) + j), and
/// Z may be declared as Z(MY, MX).
///
/// The spline is one from E01DAF, E02DAF, E02DCF or E02DDF. Its domain is the rectangle from LAMDA(4) to LAMDA(PX -
/// 3) in x, and from MU(4) to MU(PY - 3) in y, edges included. A mesh line outside the domain is moved to its edge.
///
/// IFAIL on exit:
/// - 1: NUX is not 0, 1 or 2.
/// - 2: NUY is not 0, 1 or 2.
/// - 3: MX < 1.
/// - 4: MY < 1, or MX*MY is too large for an integer.
/// - 5: X decreases or is not finite.
/// - 6: Y decreases or is not finite.
/// - 7: PX < 8, PY < 8, the knots decrease or are not finite, or the domain is empty.
///
/// Long names: nagf_fit_2dspline_derivm, nagf_fit_dim2_spline_derivm.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [lamda;], [mu;], [c;], [z;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02dhf_(
    mx: *const Integer,  // number of mesh lines in x; >= 1
    my: *const Integer,  // number of mesh lines in y; >= 1
    px: *const Integer,  // number of knots in x; >= 8
    py: *const Integer,  // number of knots in y; >= 8
    x: *const f64,       // (mx) the x of each line, in non-decreasing order
    y: *const f64,       // (my) the y of each line, in non-decreasing order
    lamda: *const f64,   // (px) the knots in x, in non-decreasing order
    mu: *const f64,      // (py) the knots in y, in non-decreasing order
    c: *const f64,       // ((px - 4)*(py - 4)) the coefficients of the spline
    nux: *const Integer, // order of the derivative in x; 0, 1 or 2
    nuy: *const Integer, // order of the derivative in y; 0, 1 or 2
    z: *mut f64,         // (mx*my) the derivative on the mesh
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02DHF", ifail, |call| {
            let order = |code, name, given: Integer| match given {
                0..=2 => Ok(given as usize),
                _ => Err(fail!(call, code, "{name} = {given}, but it must be 0, 1 or 2.")),
            };
            let orders = [order(1, "NUX", *nux)?, order(2, "NUY", *nuy)?];
            let (mx, my) = (call.at_least(3, "MX", *mx, 1)?, call.at_least(4, "MY", *my, 1)?);
            let count = call.product(4, "MX*MY", [mx, my])?;
            let mesh = [input(call, "X", x, mx)?, input(call, "Y", y, my)?];
            call.check(5, "X", checks::non_decreasing(mesh[0]))?;
            call.check(6, "Y", checks::non_decreasing(mesh[1]))?;
            let (surface, _) =
                surfaces::read(call, 7, surfaces::sizes(call, 7, *px, *py)?, [lamda, mu, c])?;
            let mut outputs = surfaces::output(call, ("Z", z, count), surface, mesh)?;
            call.complete(surface.on_mesh(mesh, orders, outputs.slices()[0]))?;
            outputs.commit();
            Ok(())
        })
    }
}
