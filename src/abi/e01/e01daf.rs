use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, spans};
use crate::abi::call::{fail, guarded};
use fitting::checks;
use fitting::error::Error;
use fitting::spline::interpolate::set_knots;
use fitting::surface::Grid;
use fitting::surface::interpolate::interpolate;

/// The bicubic spline through values on a rectangular grid.
///
/// The value at (X(i), Y(j)) is F(MY*(i - 1) + j). So y runs fastest, and a table declared as F(MY, MX) can be
/// passed as it is. In each direction the spline has E01BAF's knots. To evaluate it, pass PX, PY, LAMDA, MU and C
/// to E02DEF, E02DFF or E02DHF.
///
/// IFAIL on exit:
/// - 1: MX < 4, MY < 4, or MX*MY is too large for an integer.
/// - 2: X or Y is not finite and strictly increasing.
/// - 3: some grid lines are so close together that even extended precision cannot find the spline.
///
/// Long names: nagf_interp_2d_spline_grid, nagf_interp_dim2_spline_grid.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [f;], [lamda;], [mu;], [c;], [wrk;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01daf_(
    mx: *const Integer, // number of grid lines in x; >= 4
    my: *const Integer, // number of grid lines in y; >= 4
    x: *const f64,      // (mx) the x of each line, in strictly increasing order
    y: *const f64,      // (my) the y of each line, in strictly increasing order
    f: *const f64,      // (mx*my) the values on the grid
    px: *mut Integer,   // number of knots in x, which is MX + 4
    py: *mut Integer,   // number of knots in y, which is MY + 4
    lamda: *mut f64,    // (mx + 4) the knots in x
    mu: *mut f64,       // (my + 4) the knots in y
    c: *mut f64,        // (mx*my) the coefficients of the spline; it may be the same array as F
    wrk: *mut f64,      // ((mx + 6)*(my + 6)) workspace
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01DAF", ifail, |call| {
            let (mx, my) = (call.at_least(1, "MX", *mx, 4)?, call.at_least(1, "MY", *my, 4)?);
            let count = call.product(1, "MX*MY", [mx, my])?;
            let grid = Grid {
                x: input(call, "X", x, mx)?,
                y: input(call, "Y", y, my)?,
                values: input(call, "F", f, count)?,
            };
            call.check(2, "X", checks::increasing(grid.x))?;
            call.check(2, "Y", checks::increasing(grid.y))?;
            let arrays = [("LAMDA", lamda, mx + 4), ("MU", mu, my + 4), ("C", c, count)];
            let mut outputs = Outputs::new(call, arrays, &spans([grid.x, grid.y, grid.values]))?;
            let [x_knots, y_knots, coefficients] = outputs.slices();
            match interpolate(&grid, coefficients) {
                Err(Error::IllConditioned) => Err(fail!(
                    call,
                    3,
                    "Some X and some Y are too close together, beside their ranges, for the spline \
                     to be found. Merge those lines."
                )),
                other => call.complete(other),
            }?;
            set_knots(grid.x, x_knots);
            set_knots(grid.y, y_knots);
            outputs.commit();
            (*px, *py) = (mx as Integer + 4, my as Integer + 4);
            Ok(())
        })
    }
}
