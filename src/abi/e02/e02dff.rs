use super::surfaces;
use crate::abi::prelude::*;

/// The values of a bicubic spline on a rectangular mesh. This is far quicker than E02DEF at the same points.
///
/// The value at (X(i), Y(j)) goes to FF(MY*(i - 1) + j). So y runs fastest, and FF may be declared as FF(MY, MX).
///
/// The spline is one from E01DAF, E02DAF, E02DCF or E02DDF. Its domain is the rectangle from LAMDA(4) to LAMDA(PX -
/// 3) in x, and from MU(4) to MU(PY - 3) in y, edges included.
///
/// The least LIWRK is MX + PX - 4 if 4*MX + PX < 4*MY + PY, and MY + PY - 4 if it is the other way round. If those
/// two are equal, either will do.
///
/// IFAIL on exit:
/// - 1: MX < 1, MY < 1, PX < 8, PY < 8, or a product of sizes is too large for an integer.
/// - 2: LWRK or LIWRK is too small.
/// - 3: the knots decrease or are not finite, or the domain is empty.
/// - 4: X or Y is not strictly increasing, or goes outside the domain.
#[routine(nagf_fit_2dspline_evalm, nagf_fit_dim2_spline_evalm)]
pub fn e02dff(
    call: &mut Call,
    /// number of mesh lines in x; >= 1
    mx: Integer,
    /// number of mesh lines in y; >= 1
    my: Integer,
    /// number of knots in x; >= 8
    px: Integer,
    /// number of knots in y; >= 8
    py: Integer,
    /// the x of each line, in strictly increasing order
    #[size(mx)]
    x: In<f64>,
    /// the y of each line, in strictly increasing order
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
    /// the values on the mesh
    #[size(mx*my)]
    ff: Out<f64>,
    /// workspace
    #[size(lwrk)]
    _wrk: Out<f64>,
    /// length of WRK; >= min(4*MX + PX, 4*MY + PY)
    lwrk: Integer,
    /// workspace
    #[size(liwrk)]
    _iwrk: Out<Integer>,
    /// length of IWRK; max(MX + PX, MY + PY) - 4 is always enough
    liwrk: Integer,
) -> Checked {
    let (mx, my) = (call.at_least(1, "MX", mx, 1)?, call.at_least(1, "MY", my, 1)?);
    let sizes = surfaces::sizes(call, 1, px, py)?;
    let count = call.product(1, "MX*MY", [mx, my])?;
    check_workspace(call, [mx, my], sizes.0, lwrk, liwrk)?;
    let (surface, ranges) = surfaces::read(call, 3, sizes, [lamda, mu, c])?;
    let mesh = [call.read(x, mx)?, call.read(y, my)?];
    surfaces::check_within(call, 4, mesh, ranges)?;
    call.check(4, "X", checks::increasing(mesh[0]))?;
    call.check(4, "Y", checks::increasing(mesh[1]))?;
    let mut outputs = call.outputs([(ff, count)])?;
    call.complete(surface.on_mesh(mesh, [0, 0], outputs.slices()[0]))?;
    outputs.commit(call);
    Ok(())
}

fn check_workspace(
    call: &Call,
    lines: [usize; 2],
    knots: [usize; 2],
    lwrk: Integer,
    liwrk: Integer,
) -> Checked {
    let needs = |d: usize, formula| {
        let (lines, knots) = (lines[d] as i128, knots[d] as i128);
        (4 * lines + knots, lines + knots - 4, formula)
    };
    let (reals, integers, formula) = needs(0, "MX + PX - 4").min(needs(1, "MY + PY - 4"));
    call.covers_workspace(2, "LWRK", lwrk, "min(4*MX + PX, 4*MY + PY)", reals)?;
    call.covers_workspace(2, "LIWRK", liwrk, formula, integers)
}
