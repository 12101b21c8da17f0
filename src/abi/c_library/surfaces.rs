//! Bicubic splines, other than those with automatic knots.

use super::prelude::*;
use crate::abi::e01::e01daf::e01daf;
use crate::abi::e02::e02daf::e02daf;
use crate::abi::e02::e02def::e02def;
use crate::abi::e02::e02dff::e02dff;
use crate::abi::e02::e02dhf::e02dhf;
use crate::abi::e02::e02zaf::e02zaf;

/// `f[my*q + r]` is the value at (`x[q]`, `y[r]`). It allocates `spline->lamda`, `spline->mu` and `spline->c`, with
/// the sizes of LAMDA, MU and C.
#[c_function(nag_2d_spline_interpolant, nag_interp_dim2_spline_grid)]
#[twin(e01daf)]
#[codes(1 => NE_INT_ARG_LT, 2 => NE_NOT_STRICTLY_INCREASING, 3 => NE_DATA_ILL_CONDITIONED)]
fn e01dac(
    call: &mut Call,
    mx: Integer,
    my: Integer,
    x: In<f64>,
    y: In<f64>,
    f: In<f64>,
    spline: Var<Nag_2dSpline>,
) -> Checked {
    let (lamda, mu) = (Block::new(call, count(mx) + 4)?, Block::new(call, count(my) + 4)?);
    let (c, mut nx, mut ny) = (Block::new(call, count(mx) * count(my))?, 0, 0);
    let (px, py) = (Var::of(&mut nx), Var::of(&mut ny));
    e01daf(call, mx, my, x, y, f, px, py, lamda.array(), mu.array(), c.array(), unused())?;
    let [lamda, mu, c] = [lamda, mu, c].map(Block::hand_over);
    call.set(spline, Nag_2dSpline { nx, lamda, ny, mu, c });
    Ok(())
}

/// You set `spline->nx` and `spline->ny`, allocate all three of the spline's arrays, and put in the interior knots.
#[c_function(nag_2d_spline_fit_panel, nag_fit_dim2_spline_panel)]
#[twin(e02daf)]
#[codes(
    1 => NE_KNOTS_CONS, 2 => NE_KNOTS_COINCIDE, 3 => NE_PANEL_ORDER, 4 => NE_INT,
    5 => NE_WEIGHT_ZERO,
)]
fn e02dac(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    y: In<f64>,
    f: In<f64>,
    w: In<f64>,
    point: In<Integer>,
    dl: Out<f64>,
    eps: f64,
    sigma: Var<f64>,
    rank: Var<Integer>,
    spline: Var<Nag_2dSpline>,
) -> Checked {
    let ([nx, ny], [lamda, mu, c]) = call.get(spline).parts();
    let nc = product_less(4, nx, ny);
    e02daf(
        call,
        m,
        nx,
        ny,
        x,
        y,
        f,
        w,
        lamda,
        mu,
        point,
        AMPLE,
        dl,
        c,
        nc,
        unused(),
        AMPLE,
        eps,
        sigma,
        rank,
    )
}

#[c_function(nag_2d_spline_eval, nag_fit_dim2_spline_evalv)]
#[twin(e02def)]
#[codes(
    1 => NE_INT_ARG_LT, 2 if Interval => NE_END_KNOTS_CONS, 2 => NE_NOT_INCREASING,
    3 => NE_POINT_OUTSIDE_RECT,
)]
fn e02dec(
    call: &mut Call,
    m: Integer,
    x: In<f64>,
    y: In<f64>,
    ff: Out<f64>,
    spline: Var<Nag_2dSpline>,
) -> Checked {
    let ([nx, ny], arrays) = call.get(spline).parts();
    let [lamda, mu, c] = arrays.map(Out::input);
    e02def(call, m, nx, ny, x, y, lamda, mu, c, ff, unused(), unused())
}

/// `ff[my*q + r]` is the value at (`x[q]`, `y[r]`).
#[c_function(nag_2d_spline_eval_rect, nag_fit_dim2_spline_evalm)]
#[twin(e02dff)]
#[codes(
    1 => NE_INT_ARG_LT, 3 if Interval => NE_END_KNOTS_CONS, 3 => NE_NOT_INCREASING,
    4 if Within => NE_KNOTS_COORD_CONS, 4 => NE_NOT_STRICTLY_INCREASING,
)]
fn e02dfc(
    call: &mut Call,
    mx: Integer,
    my: Integer,
    x: In<f64>,
    y: In<f64>,
    ff: Out<f64>,
    spline: Var<Nag_2dSpline>,
) -> Checked {
    let ([nx, ny], arrays) = call.get(spline).parts();
    let [lamda, mu, c] = arrays.map(Out::input);
    e02dff(call, mx, my, nx, ny, x, y, lamda, mu, c, ff, unused(), AMPLE, unused(), AMPLE)
}

/// `z[my*q + r]` is the derivative at (`x[q]`, `y[r]`).
#[c_function(nag_2d_spline_deriv_rect, nag_fit_dim2_spline_derivm)]
#[twin(e02dhf)]
#[codes(
    1 => NE_INT, 2 => NE_INT, 3 => NE_INT, 4 => NE_INT, 5 => NE_NOT_STRICTLY_INCREASING,
    6 => NE_NOT_STRICTLY_INCREASING, 7 if Least => NE_INT, 7 if Interval => NE_END_KNOTS_CONS,
    7 => NE_NOT_INCREASING,
)]
fn e02dhc(
    call: &mut Call,
    mx: Integer,
    my: Integer,
    x: In<f64>,
    y: In<f64>,
    nux: Integer,
    nuy: Integer,
    z: Out<f64>,
    spline: Var<Nag_2dSpline>,
) -> Checked {
    let ([nx, ny], arrays) = call.get(spline).parts();
    let [lamda, mu, c] = arrays.map(Out::input);
    e02dhf(call, mx, my, nx, ny, x, y, lamda, mu, c, nux, nuy, z)
}

/// `point` needs m + (px - 7)(py - 7) elements. Its values are those of POINT, so they number the points from 1.
#[c_function(nag_2d_panel_sort, nag_fit_dim2_spline_sort)]
#[twin(e02zaf)]
#[codes(1 => NE_NOT_NON_DECREASING, 2 => NE_INT)]
fn e02zac(
    call: &mut Call,
    px: Integer,
    py: Integer,
    lamda: In<f64>,
    mu: In<f64>,
    m: Integer,
    x: In<f64>,
    y: In<f64>,
    point: Out<Integer>,
) -> Checked {
    e02zaf(call, px, py, lamda, mu, m, x, y, point, AMPLE, unused(), product_less(7, px, py))
}

/// (px - less)(py - less). The twin refuses any counts for which this would overflow, before it looks at the product.
fn product_less(less: Integer, px: Integer, py: Integer) -> Integer {
    px.wrapping_sub(less).wrapping_mul(py.wrapping_sub(less))
}
