//! The arguments that the routines for bicubic splines share.

use crate::abi::prelude::*;
use fitting::interval::Interval;
use fitting::surface::evaluate::Surface;
use fitting::{BicubicSpline, Scattered};

pub const KNOTS: [&str; 2] = ["LAMDA", "MU"];
pub const COORDINATES: [&str; 2] = ["X", "Y"];

/// PX and PY, and the number of coefficients that they imply.
pub type Sizes = ([usize; 2], usize);

#[inline(always)]
pub fn sizes(call: &Call, code: Integer, px: Integer, py: Integer) -> Checked<Sizes> {
    let (px, py) = (call.at_least(code, "PX", px, 8)?, call.at_least(code, "PY", py, 8)?);
    Ok(([px, py], call.product(code, "(PX - 4)*(PY - 4)", [px - 4, py - 4])?))
}

/// LAMDA, MU and C, and the ranges of the knots. Bad knots are `code`.
#[inline(always)]
pub fn read<'c>(
    call: &'c Call,
    code: Integer,
    ([px, py], count): Sizes,
    [lamda, mu, c]: [In<'c, f64>; 3],
) -> Checked<(Surface<'c>, [Interval; 2])> {
    let (knots, coefficients) = ([call.read(lamda, px)?, call.read(mu, py)?], call.read(c, count)?);
    let ranges = [knot_range(call, code, 0, knots[0])?, knot_range(call, code, 1, knots[1])?];
    Ok((Surface { knots, coefficients }, ranges))
}

#[inline(always)]
fn knot_range(call: &Call, code: Integer, d: usize, knots: &[f64]) -> Checked<Interval> {
    const ENDS: [[&str; 2]; 2] = [["LAMDA(4)", "LAMDA(PX-3)"], ["MU(4)", "MU(PY-3)"]];
    call.check(code, KNOTS[d], checks::non_decreasing(knots))?;
    call.named_interval(code, || ENDS[d].map(name), knots[3], knots[knots.len() - 4])
}

#[inline(always)]
pub fn check_within(
    call: &Call,
    code: Integer,
    [x, y]: [&[f64]; 2],
    ranges: [Interval; 2],
) -> Checked {
    call.all_within(code, ("X", 0), x, "[LAMDA(4), LAMDA(PX-3)]", ranges[0])?;
    call.all_within(code, ("Y", 0), y, "[MU(4), MU(PY-3)]", ranges[1])
}

/// Sets FF to the values of a `spline` at the `m` points (X, Y). Bad knots are `code`, and a point outside them is 3.
#[inline(always)]
pub fn store_values(
    call: &mut Call,
    code: Integer,
    sizes: Sizes,
    spline: [In<f64>; 3],
    m: usize,
    [x, y]: [In<f64>; 2],
    ff: Out<f64>,
) -> Checked {
    let (surface, ranges) = read(call, code, sizes, spline)?;
    let points = [call.read(x, m)?, call.read(y, m)?];
    check_within(call, 3, points, ranges)?;
    if let [&[x], &[y]] = points {
        let value = surface.value(x, y);
        return call.store(ff, &[value]);
    }
    let mut outputs = call.outputs([(ff, m)])?;
    surface.values(points, outputs.slices()[0]);
    outputs.commit(call);
    Ok(())
}

/// X, Y, F and W, unchecked.
pub fn scattered<'c>(
    call: &'c Call,
    m: usize,
    [x, y, f, w]: [In<'c, f64>; 4],
) -> Checked<Scattered<'c>> {
    let read = |array| call.read(array, m);
    Ok(Scattered { x: read(x)?, y: read(y)?, values: read(f)?, weights: read(w)? })
}

/// The range of X, or of Y for direction 1.
pub fn data_range(call: &Call, code: Integer, data: &Scattered, d: usize) -> Checked<Interval> {
    match Interval::enclosing([data.x, data.y][d]) {
        Err(Error::InvalidInterval { min, .. }) => Err(fail!(
            call,
            code,
            Spread,
            "Every {} = {}, but at least two must differ.",
            name(["X(r)", "Y(r)"][d]),
            min
        )),
        range => call.check(code, COORDINATES[d], range),
    }
}

/// The interior knots of LAMDA and MU, whose other elements are not read. Disorder is code 1.
pub fn interior_knots<'c>(
    call: &'c Call,
    arrays: [In<'c, f64>; 2],
    counts: [usize; 2],
) -> Checked<[&'c [f64]; 2]> {
    let read = |d: usize| {
        call.is_array(arrays[d], counts[d])?;
        let knots = call.read(arrays[d].skip(4), counts[d] - 8)?;
        call.check_part(1, KNOTS[d], 4, checks::non_decreasing(knots)).map(|()| knots)
    };
    Ok([read(0)?, read(1)?])
}

pub fn store_spline(
    call: &mut Call,
    spline: &BicubicSpline,
    [lamda, mu, c]: [Out<f64>; 3],
) -> Checked {
    call.store(lamda, spline.knots()[0])?;
    call.store(mu, spline.knots()[1])?;
    call.store(c, spline.coefficients())
}

/// The numbers of knots.
pub fn store_counts(call: &mut Call, spline: &BicubicSpline, counts: [Var<Integer>; 2]) {
    for (count, knots) in counts.into_iter().zip(spline.knots()) {
        call.set(count, knots.len() as Integer);
    }
}
