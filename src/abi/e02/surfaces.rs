//! The arguments that the routines for bicubic splines share.

use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, spans, store};
use crate::abi::call::{Call, Checked, fail};
use fitting::checks;
use fitting::error::Error;
use fitting::interval::Interval;
use fitting::surface::evaluate::Surface;
use fitting::surface::{BicubicSpline, Scattered};

pub const KNOTS: [&str; 2] = ["LAMDA", "MU"];
pub const COORDINATES: [&str; 2] = ["X", "Y"];

/// PX and PY, and the number of coefficients that they imply.
#[inline(always)]
pub fn sizes(call: Call, code: Integer, px: Integer, py: Integer) -> Checked<([usize; 2], usize)> {
    let (px, py) = (call.at_least(code, "PX", px, 8)?, call.at_least(code, "PY", py, 8)?);
    Ok(([px, py], call.product(code, "(PX - 4)*(PY - 4)", [px - 4, py - 4])?))
}

/// LAMDA, MU and C, and the ranges of the knots. Bad knots are `code`.
///
/// # Safety
/// As [`input`], for the arrays that [`sizes`] measured.
#[inline(always)]
pub unsafe fn read<'a>(
    call: Call,
    code: Integer,
    ([px, py], count): ([usize; 2], usize),
    [lamda, mu, c]: [*const f64; 3],
) -> Checked<(Surface<'a>, [Interval; 2])> {
    // SAFETY: the caller's promise.
    let (knots, coefficients) = unsafe {
        (
            [input(call, "LAMDA", lamda, px)?, input(call, "MU", mu, py)?],
            input(call, "C", c, count)?,
        )
    };
    let range = |d: usize, ends| {
        call.check(code, KNOTS[d], checks::non_decreasing(knots[d]))?;
        call.named_interval(code, ends, knots[d][3], knots[d][knots[d].len() - 4])
    };
    let ranges = [range(0, ["LAMDA(4)", "LAMDA(PX-3)"])?, range(1, ["MU(4)", "MU(PY-3)"])?];
    Ok((Surface { knots, coefficients }, ranges))
}

#[inline(always)]
pub fn check_within(
    call: Call,
    code: Integer,
    [x, y]: [&[f64]; 2],
    ranges: [Interval; 2],
) -> Checked {
    call.all_within(code, ("X", 1), x, "[LAMDA(4), LAMDA(PX-3)]", ranges[0])?;
    call.all_within(code, ("Y", 1), y, "[MU(4), MU(PY-3)]", ranges[1])
}

/// The output `name`, for results of `surface` at `points`.
///
/// # Safety
/// As [`Outputs::new`].
#[inline(always)]
pub unsafe fn output(
    call: Call,
    array: (&str, *mut f64, usize),
    Surface { knots, coefficients }: Surface,
    points: [&[f64]; 2],
) -> Checked<Outputs<1>> {
    // SAFETY: the caller's promise; these are all the inputs.
    unsafe {
        Outputs::new(
            call,
            [array],
            &spans([knots[0], knots[1], coefficients, points[0], points[1]]),
        )
    }
}

/// Sets FF to the values at the `m` points (X, Y). A point outside the `ranges` is code 3.
///
/// # Safety
/// As [`input`] and [`Outputs::new`], for three arrays of `m` elements.
#[inline(always)]
pub unsafe fn store_values(
    call: Call,
    surface: Surface,
    ranges: [Interval; 2],
    m: usize,
    [x, y]: [*const f64; 2],
    ff: *mut f64,
) -> Checked {
    // SAFETY: the caller's promise.
    unsafe {
        let points = [input(call, "X", x, m)?, input(call, "Y", y, m)?];
        check_within(call, 3, points, ranges)?;
        if let [&[x], &[y]] = points {
            return store(call, "FF", ff, &[surface.value(x, y)]);
        }
        let mut outputs = output(call, ("FF", ff, m), surface, points)?;
        let [values] = outputs.slices();
        surface.values(points, values);
        outputs.commit();
        Ok(())
    }
}

/// X, Y, F and W, unchecked.
///
/// # Safety
/// As [`input`], for four arrays of `m` elements.
pub unsafe fn scattered<'a>(
    call: Call,
    m: usize,
    [x, y, f, w]: [*const f64; 4],
) -> Checked<Scattered<'a>> {
    // SAFETY: the caller's promise.
    let read = |name, array| unsafe { input(call, name, array, m) };
    Ok(Scattered {
        x: read("X", x)?,
        y: read("Y", y)?,
        values: read("F", f)?,
        weights: read("W", w)?,
    })
}

/// The range of X, or of Y for direction 1.
pub fn data_range(call: Call, code: Integer, data: &Scattered, d: usize) -> Checked<Interval> {
    let name = COORDINATES[d];
    match Interval::enclosing([data.x, data.y][d]) {
        Err(Error::InvalidInterval { min, .. }) => {
            Err(fail!(call, code, "Every {name}(r) = {min:?}, but at least two must differ."))
        }
        range => call.check(code, name, range),
    }
}

/// The interior knots of LAMDA and MU, whose other elements are not read. Disorder is code 1.
///
/// # Safety
/// As [`input`], for arrays of `counts` elements.
pub unsafe fn interior_knots<'a>(
    call: Call,
    arrays: [*const f64; 2],
    counts: [usize; 2],
) -> Checked<[&'a [f64]; 2]> {
    let read = |d: usize| {
        call.is_array(KNOTS[d], arrays[d], counts[d])?;
        // SAFETY: the caller's promise.
        let knots = unsafe { input(call, KNOTS[d], arrays[d].add(4), counts[d] - 8)? };
        call.check_part(1, KNOTS[d], 4, checks::non_decreasing(knots)).map(|()| knots)
    };
    Ok([read(0)?, read(1)?])
}

/// # Safety
/// As [`store`].
pub unsafe fn store_spline(
    call: Call,
    spline: &BicubicSpline,
    [lamda, mu, c]: [*mut f64; 3],
) -> Checked {
    // SAFETY: the caller's promise.
    unsafe {
        store(call, "LAMDA", lamda, spline.knots()[0])?;
        store(call, "MU", mu, spline.knots()[1])?;
        store(call, "C", c, spline.coefficients())
    }
}
