use super::surfaces;
use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::{fail, guarded};
use crate::checks;

/// A partial derivative, Z, of a bicubic spline on the mesh X(MX) by Y(MY), with y running fastest.
///
/// The spline is as for e02def_. A line beyond its range counts as the edge.
///
/// IFAIL on exit:
/// - 1: NUX is not 0, 1 or 2.
/// - 2: NUY is not.
/// - 3: MX < 1.
/// - 4: MY < 1, or MX MY is beyond any array.
/// - 5: X decreases or is not finite.
/// - 6: Y does.
/// - 7: PX, PY or the knots would give e02def_'s code 1 or 2.
///
/// Long names: nagf_fit_2dspline_derivm, nagf_fit_dim2_spline_derivm.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [lamda;], [mu;], [c;], [z;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02dhf_(
    mx: *const Integer,  // number of lines in x
    my: *const Integer,  // number of lines in y
    px: *const Integer,  // number of knots in x; >= 8
    py: *const Integer,  // number of knots in y; >= 8
    x: *const f64,       // (mx) non-decreasing
    y: *const f64,       // (my) non-decreasing
    lamda: *const f64,   // (px) non-decreasing knots in x
    mu: *const f64,      // (py) non-decreasing knots in y
    c: *const f64,       // ((px - 4)*(py - 4)) coefficients
    nux: *const Integer, // order of the derivative in x; 0 to 2
    nuy: *const Integer, // likewise in y
    z: *mut f64,         // (mx*my) its values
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
