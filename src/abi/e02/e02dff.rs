use super::surfaces;
use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::{Call, Checked, guarded};
use crate::checks;

/// The values, FF, of a bicubic spline on the mesh X(MX) by Y(MY), with y running fastest.
///
/// The spline is as for e02def_. Below, a = 4MX + PX and b = 4MY + PY.
///
/// IFAIL on exit:
/// - 1: MX < 1, MY < 1, PX < 8, PY < 8, or a product of sizes is beyond any array.
/// - 2: LWRK < min(a, b), or LIWRK is below MX + PX - 4 for a < b, or MY + PY - 4 for a > b, or both.
/// - 3: the knots decrease or are not finite, or a range is empty.
/// - 4: X or Y is not strictly increasing, or leaves the range of its knots.
///
/// Long names: nagf_fit_2dspline_evalm, nagf_fit_dim2_spline_evalm.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [lamda;], [mu;], [c;], [ff;], [wrk;], [iwrk;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02dff_(
    mx: *const Integer,    // number of lines in x
    my: *const Integer,    // number of lines in y
    px: *const Integer,    // number of knots in x; >= 8
    py: *const Integer,    // number of knots in y; >= 8
    x: *const f64,         // (mx) increasing
    y: *const f64,         // (my) increasing
    lamda: *const f64,     // (px) non-decreasing knots in x
    mu: *const f64,        // (py) non-decreasing knots in y
    c: *const f64,         // ((px - 4)*(py - 4)) coefficients
    ff: *mut f64,          // (mx*my) values
    wrk: *mut f64,         // (lwrk) workspace
    lwrk: *const Integer,  // >= min(4*mx + px, 4*my + py)
    iwrk: *mut Integer,    // (liwrk) workspace
    liwrk: *const Integer, // max(mx + px, my + py) - 4 is always enough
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
    call.covers(2, "LWRK", lwrk, "min(4*MX + PX, 4*MY + PY)", reals)?;
    call.covers(2, "LIWRK", liwrk, formula, integers)
}
