//! Splines with automatic knots.

use super::prelude::*;
use super::warm_start::{with_curve, with_state, with_surface};
use crate::abi::e02::e02bef::e02bef;
use crate::abi::e02::e02dcf::e02dcf;
use crate::abi::e02::e02ddf::e02ddf;

/// `start` is `Nag_Cold` or `Nag_Warm`. A cold start allocates `spline->lamda` and `spline->c`, with nest elements
/// each, and `warmstartinf->nag_w` and `warmstartinf->nag_iw`. A warm start needs all four as they were left, and a
/// nest no larger than at the cold start.
#[c_function(nag_1d_spline_fit, nag_fit_dim1_spline_auto)]
#[twin(e02bef)]
#[codes(
    1 if Related => NE_SF_D_K_CONS, 1 for S => NE_REAL_ARG_LT, 1 => NE_INT_ARG_LT,
    2 => NE_WEIGHTS_NOT_POSITIVE, 3 => NE_NOT_STRICTLY_INCREASING, 4 => NE_NUM_KNOTS_1D_GT,
    5 => NE_SPLINE_COEFF_CONV,
)]
fn e02bec(
    call: &mut Call,
    start: Nag_Start,
    m: Integer,
    x: In<f64>,
    y: In<f64>,
    weights: In<f64>,
    s: f64,
    nest: Integer,
    fp: Var<f64>,
    warmstartinf: Var<Nag_Comm>,
    spline: Var<Nag_Spline>,
) -> Checked {
    with_state(call, start, warmstartinf, [nest, 0], |call, wrk, iwrk| {
        with_curve(call, start, spline, nest, |call, start, n, [lamda, c]| {
            e02bef(call, start, m, x, y, weights, s, nest, n, lamda, c, fp, wrk, AMPLE, iwrk)
        })
    })
}

/// `start` is `Nag_Cold` or `Nag_Warm`. A cold start allocates `spline->lamda`, `spline->mu` and `spline->c`, with the
/// sizes of LAMDA, MU and C, and `warmstartinf->nag_w` and `warmstartinf->nag_iw`. A warm start needs all five as they
/// were left, and an nxest and nyest no larger than at the cold start.
#[c_function(nag_2d_spline_fit_grid, nag_fit_dim2_spline_grid)]
#[twin(e02dcf)]
#[codes(
    1 if Related => NE_SF_D_K_CONS, 1 for S => NE_REAL_ARG_LT, 1 => NE_INT_ARG_LT,
    2 => NE_NOT_STRICTLY_INCREASING, 3 => NE_NOT_STRICTLY_INCREASING,
    4 => NE_NUM_KNOTS_2D_GT_RECT, 5 => NE_SPLINE_COEFF_CONV,
)]
fn e02dcc(
    call: &mut Call,
    start: Nag_Start,
    mx: Integer,
    x: In<f64>,
    my: Integer,
    y: In<f64>,
    f: In<f64>,
    s: f64,
    nxest: Integer,
    nyest: Integer,
    fp: Var<f64>,
    warmstartinf: Var<Nag_Comm>,
    spline: Var<Nag_2dSpline>,
) -> Checked {
    with_state(call, start, warmstartinf, [nxest, nyest], |call, wrk, iwrk| {
        with_surface(
            call,
            start,
            spline,
            [nxest, nyest],
            |call, start, [nx, ny], [lamda, mu, c]| {
                e02dcf(
                    call, start, mx, x, my, y, f, s, nxest, nyest, nx, lamda, ny, mu, c, fp, wrk,
                    AMPLE, iwrk, AMPLE,
                )
            },
        )
    })
}

/// `start` is `Nag_Cold` or `Nag_Warm`. `warmstartinf` is the address of one double, which is WRK(1). A cold start
/// allocates `spline->lamda`, `spline->mu` and `spline->c`, with the sizes of LAMDA, MU and C. A warm start needs
/// these as they were left. Its nxest and nyest must be no larger than at the cold start, which cannot be checked.
#[c_function(nag_2d_spline_fit_scat, nag_fit_dim2_spline_sctr)]
#[twin(e02ddf)]
#[codes(
    1 for S => NE_REAL_ARG_LE, 1 for M => NE_NON_ZERO_WEIGHTS,
    1 if NotZero => NE_NON_ZERO_WEIGHTS, 1 if Finite => NE_REAL_ARRAY, 1 => NE_INT_ARG_LT,
    2 if Spread => NE_ALL_ELEMENTS_EQUAL, 2 => NE_REAL_ARRAY, 3 => NE_NUM_KNOTS_2D_GT_SCAT,
    4 => NE_NUM_COEFF_GT, 5 => NE_NO_ADDITIONAL_KNOTS, 6 => NE_SPLINE_COEFF_CONV,
)]
fn e02ddc(
    call: &mut Call,
    start: Nag_Start,
    m: Integer,
    x: In<f64>,
    y: In<f64>,
    f: In<f64>,
    weights: In<f64>,
    s: f64,
    nxest: Integer,
    nyest: Integer,
    fp: Var<f64>,
    rank: Var<Integer>,
    warmstartinf: Var<f64>,
    spline: Var<Nag_2dSpline>,
) -> Checked {
    let wrk = Out::of_variable("warmstartinf", warmstartinf);
    with_surface(call, start, spline, [nxest, nyest], |call, start, [nx, ny], [lamda, mu, c]| {
        e02ddf(
            call,
            start,
            m,
            x,
            y,
            f,
            weights,
            s,
            nxest,
            nyest,
            nx,
            lamda,
            ny,
            mu,
            c,
            fp,
            rank,
            wrk,
            AMPLE,
            unused(),
            AMPLE,
        )
    })
}
