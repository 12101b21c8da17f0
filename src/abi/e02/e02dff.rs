use super::surfaces;
use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::{Call, Checked, guarded};
use fitting::checks;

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
///
/// Long names: nagf_fit_2dspline_evalm, nagf_fit_dim2_spline_evalm.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [lamda;], [mu;], [c;], [ff;], [wrk;], [iwrk;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02dff_(
    mx: *const Integer,    // number of mesh lines in x; >= 1
    my: *const Integer,    // number of mesh lines in y; >= 1
    px: *const Integer,    // number of knots in x; >= 8
    py: *const Integer,    // number of knots in y; >= 8
    x: *const f64,         // (mx) the x of each line, in strictly increasing order
    y: *const f64,         // (my) the y of each line, in strictly increasing order
    lamda: *const f64,     // (px) the knots in x, in non-decreasing order
    mu: *const f64,        // (py) the knots in y, in non-decreasing order
    c: *const f64,         // ((px - 4)*(py - 4)) the coefficients of the spline
    ff: *mut f64,          // (mx*my) the values on the mesh
    wrk: *mut f64,         // (lwrk) workspace
    lwrk: *const Integer,  // length of WRK; >= min(4*MX + PX, 4*MY + PY)
    iwrk: *mut Integer,    // (liwrk) workspace
    liwrk: *const Integer, // length of IWRK; max(MX + PX, MY + PY) - 4 is always enough
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02DFF", ifail, |call| {
            let (mx, my) = (call.at_least(1, "MX", *mx, 1)?, call.at_least(1, "MY", *my, 1)?);
            let sizes = surfaces::sizes(call, 1, *px, *py)?;
            let count = call.product(1, "MX*MY", [mx, my])?;
            check_workspace(call, [mx, my], sizes.0, *lwrk, *liwrk)?;
            let (surface, ranges) = surfaces::read(call, 3, sizes, [lamda, mu, c])?;
            let mesh = [input(call, "X", x, mx)?, input(call, "Y", y, my)?];
            surfaces::check_within(call, 4, mesh, ranges)?;
            call.check(4, "X", checks::increasing(mesh[0]))?;
            call.check(4, "Y", checks::increasing(mesh[1]))?;
            let mut outputs = surfaces::output(call, ("FF", ff, count), surface, mesh)?;
            call.complete(surface.on_mesh(mesh, [0, 0], outputs.slices()[0]))?;
            outputs.commit();
            Ok(())
        })
    }
}

fn check_workspace(
    call: Call,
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
