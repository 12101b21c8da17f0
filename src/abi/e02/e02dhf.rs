use super::surfaces;
use crate::abi::prelude::*;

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
#[routine(nagf_fit_2dspline_derivm, nagf_fit_dim2_spline_derivm)]
pub fn e02dhf(
    call: &mut Call,
    /// number of mesh lines in x; >= 1
    mx: Integer,
    /// number of mesh lines in y; >= 1
    my: Integer,
    /// number of knots in x; >= 8
    px: Integer,
    /// number of knots in y; >= 8
    py: Integer,
    /// the x of each line, in non-decreasing order
    #[size(mx)]
    x: In<f64>,
    /// the y of each line, in non-decreasing order
    #[size(my)]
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
    /// order of the derivative in x; 0, 1 or 2
    nux: Integer,
    /// order of the derivative in y; 0, 1 or 2
    nuy: Integer,
    /// the derivative on the mesh
    #[size(mx*my)]
    z: Out<f64>,
) -> Checked {
    let order = |code, argument, given: Integer| match given {
        0..=2 => Ok(given as usize),
        _ => Err(fail!(
            call,
            code,
            Choice,
            "{} = {}, but it must be 0, 1 or 2.",
            name(argument),
            given
        )),
    };
    let orders = [order(1, "NUX", nux)?, order(2, "NUY", nuy)?];
    let (mx, my) = (call.at_least(3, "MX", mx, 1)?, call.at_least(4, "MY", my, 1)?);
    let count = call.product(4, "MX*MY", [mx, my])?;
    let mesh = [call.read(x, mx)?, call.read(y, my)?];
    call.check(5, "X", checks::non_decreasing(mesh[0]))?;
    call.check(6, "Y", checks::non_decreasing(mesh[1]))?;
    let (surface, _) = surfaces::read(call, 7, surfaces::sizes(call, 7, px, py)?, [lamda, mu, c])?;
    let mut outputs = call.outputs([(z, count)])?;
    call.complete(surface.on_mesh(mesh, orders, outputs.slices()[0]))?;
    outputs.commit(call);
    Ok(())
}
