use crate::abi::prelude::*;
use fitting::Grid;
use fitting::spline::interpolate::set_knots;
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
#[routine(nagf_interp_2d_spline_grid, nagf_interp_dim2_spline_grid)]
pub fn e01daf(
    call: &mut Call,
    /// number of grid lines in x; >= 4
    mx: Integer,
    /// number of grid lines in y; >= 4
    my: Integer,
    /// the x of each line, in strictly increasing order
    #[size(mx)]
    x: In<f64>,
    /// the y of each line, in strictly increasing order
    #[size(my)]
    y: In<f64>,
    /// the values on the grid
    #[size(mx*my)]
    f: In<f64>,
    /// number of knots in x, which is MX + 4
    px: Var<Integer>,
    /// number of knots in y, which is MY + 4
    py: Var<Integer>,
    /// the knots in x
    #[size(mx + 4)]
    lamda: Out<f64>,
    /// the knots in y
    #[size(my + 4)]
    mu: Out<f64>,
    /// the coefficients of the spline; it may be the same array as F
    #[size(mx*my)]
    c: Out<f64>,
    /// workspace
    #[size((mx + 6)*(my + 6))]
    _wrk: Out<f64>,
) -> Checked {
    let (mx, my) = (call.at_least(1, "MX", mx, 4)?, call.at_least(1, "MY", my, 4)?);
    let count = call.product(1, "MX*MY", [mx, my])?;
    let grid = Grid { x: call.read(x, mx)?, y: call.read(y, my)?, values: call.read(f, count)? };
    call.check(2, "X", checks::increasing(grid.x))?;
    call.check(2, "Y", checks::increasing(grid.y))?;
    let mut outputs = call.outputs([(lamda, mx + 4), (mu, my + 4), (c, count)])?;
    let [x_knots, y_knots, coefficients] = outputs.slices();
    match interpolate(&grid, coefficients) {
        Err(Error::IllConditioned) => Err(fail!(
            call,
            3,
            Solvable,
            "Some {X} and some {Y} are too close together, beside their ranges, for the spline to \
             be found. Merge those lines."
        )),
        other => call.complete(other),
    }?;
    set_knots(grid.x, x_knots);
    set_knots(grid.y, y_knots);
    outputs.commit(call);
    call.set(px, mx as Integer + 4);
    call.set(py, my as Integer + 4);
    Ok(())
}
