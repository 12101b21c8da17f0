//! Splines with automatic knots. A cold start allocates the caller's arrays, and a warm start uses them again.

use super::codes::Code;
use super::function::{AMPLE, Outcome, Variable, functions, refuse, twin, unused};
use super::memory::{Block, wide};
use super::types::*;
use crate::abi::Integer;
use crate::abi::e02::{e02bef::e02bef_, e02dcf::e02dcf_, e02ddf::e02ddf_};
use std::ffi::c_char;

functions! {
    /// `start` is `Nag_Cold` or `Nag_Warm`. A cold start allocates `spline->lamda` and `spline->c`, with nest elements
    /// each, and `warmstartinf->nag_w` and `warmstartinf->nag_iw`. A warm start needs all four as they were left, and a
    /// nest no larger than at the cold start.
    fn e02bec | nag_1d_spline_fit | nag_fit_dim1_spline_auto(
        start: Nag_Start, m: Integer, x: *const f64, y: *const f64, weights: *const f64, s: f64, nest: Integer,
        fp: Variable<f64>, warmstartinf: Variable<Nag_Comm>, spline: Variable<Nag_Spline>,
    ) {
        with_state(start, warmstartinf, [nest, 0], |wrk, iwrk| {
            with_curve(start, spline, nest, |start, Nag_Spline { n, lamda, c }| twin(|ifail| {
                e02bef_(start, &m, x, y, weights, &s, &nest, n, *lamda, *c, fp, wrk, AMPLE, iwrk, ifail, 1)
            }))
        })
    }
    codes [
        1 if "to interpolate" => NE_SF_D_K_CONS, 1 if "S = " => NE_REAL_ARG_LT, 1 => NE_INT_ARG_LT,
        2 => NE_WEIGHTS_NOT_POSITIVE, 3 => NE_NOT_STRICTLY_INCREASING, 4 => NE_NUM_KNOTS_1D_GT,
        5 => NE_SPLINE_COEFF_CONV,
    ]

    /// `start` is `Nag_Cold` or `Nag_Warm`. A cold start allocates `spline->lamda`, `spline->mu` and `spline->c`, with the
    /// sizes of LAMDA, MU and C, and `warmstartinf->nag_w` and `warmstartinf->nag_iw`. A warm start needs all five as they
    /// were left, and an nxest and nyest no larger than at the cold start.
    fn e02dcc | nag_2d_spline_fit_grid | nag_fit_dim2_spline_grid(
        start: Nag_Start, mx: Integer, x: *const f64, my: Integer, y: *const f64, f: *const f64, s: f64,
        nxest: Integer, nyest: Integer, fp: Variable<f64>, warmstartinf: Variable<Nag_Comm>,
        spline: Variable<Nag_2dSpline>,
    ) {
        with_state(start, warmstartinf, [nxest, nyest], |wrk, iwrk| {
            with_surface(start, spline, [nxest, nyest], |start, Nag_2dSpline { nx, lamda, ny, mu, c }| twin(|ifail| {
                e02dcf_(
                    start, &mx, x, &my, y, f, &s, &nxest, &nyest, nx, *lamda, ny, *mu, *c, fp, wrk, AMPLE, iwrk,
                    AMPLE, ifail, 1,
                )
            }))
        })
    }
    codes [
        1 if "to interpolate" => NE_SF_D_K_CONS, 1 if "S = " => NE_REAL_ARG_LT, 1 => NE_INT_ARG_LT,
        2 => NE_NOT_STRICTLY_INCREASING, 3 => NE_NOT_STRICTLY_INCREASING, 4 => NE_NUM_KNOTS_2D_GT_RECT,
        5 => NE_SPLINE_COEFF_CONV,
    ]

    /// `start` is `Nag_Cold` or `Nag_Warm`. `warmstartinf` is the address of one double, which is WRK(1). A cold start
    /// allocates `spline->lamda`, `spline->mu` and `spline->c`, with the sizes of LAMDA, MU and C. A warm start needs
    /// these as they were left. Its nxest and nyest must be no larger than at the cold start, which cannot be checked.
    fn e02ddc | nag_2d_spline_fit_scat | nag_fit_dim2_spline_sctr(
        start: Nag_Start, m: Integer, x: *const f64, y: *const f64, f: *const f64, weights: *const f64, s: f64,
        nxest: Integer, nyest: Integer, fp: Variable<f64>, rank: Variable<Integer>, warmstartinf: Variable<f64>,
        spline: Variable<Nag_2dSpline>,
    ) {
        with_surface(start, spline, [nxest, nyest], |start, Nag_2dSpline { nx, lamda, ny, mu, c }| twin(|ifail| {
            e02ddf_(
                start, &m, x, y, f, weights, &s, &nxest, &nyest, nx, *lamda, ny, *mu, *c, fp, rank, warmstartinf,
                AMPLE, unused(), AMPLE, ifail, 1,
            )
        }))
    }
    codes [
        1 if "S = " => NE_REAL_ARG_LE, 1 if "at least 16" => NE_NON_ZERO_WEIGHTS, 1 if "W(" => NE_REAL_ARRAY,
        1 => NE_INT_ARG_LT, 2 if "Every" => NE_ALL_ELEMENTS_EQUAL, 2 => NE_REAL_ARRAY, 3 => NE_NUM_KNOTS_2D_GT_SCAT,
        4 => NE_NUM_COEFF_GT, 5 => NE_NO_ADDITIONAL_KNOTS, 6 => NE_SPLINE_COEFF_CONV,
    ]
}

/// The twin's START.
const COLD: *const c_char = c"C".as_ptr();
const WARM: *const c_char = c"W".as_ptr();

/// The most elements of WRK, and of IWRK, that a twin keeps its state in. In `nag_iw` two more follow, which are
/// the room for knots that the cold start allocated.
const STATE_LEN: usize = 4;

/// `is_empty` is asked only for a warm start: at a cold start the caller's structures may be unset.
fn is_warm(start: Nag_Start, is_empty: impl FnOnce() -> bool) -> Outcome<bool> {
    match start {
        Nag_Cold => Ok(false),
        Nag_Warm if is_empty() => Err(refuse(
            Code::NE_ENUMTYPE_WARM,
            format_args!(
                "start = Nag_Warm, but there is no earlier result. The first call must have Nag_Cold."
            ),
        )),
        Nag_Warm => Ok(true),
        _ => not_among("start", start, "Nag_Cold or Nag_Warm"),
    }
}

/// Gives `fit` the twin's WRK and IWRK. New ones become the caller's if the twin leaves a state in them.
///
/// # Safety
/// `comm` is the address of a structure, which for a warm start is zeroed or as the last call left it.
unsafe fn with_state(
    start: Nag_Start,
    comm: *mut Nag_Comm,
    room: [Integer; 2],
    fit: impl FnOnce(*mut f64, *mut Integer) -> Outcome,
) -> Outcome {
    let allocated =
        |integers: *mut Integer| integers.wrapping_add(STATE_LEN).cast::<[Integer; 2]>();
    // SAFETY: the caller's promise, and the lengths of the blocks below.
    unsafe {
        if is_warm(start, || (*comm).nag_w.is_null() || (*comm).nag_iw.is_null())? {
            let names = if room[1] == 0 { ["nest", "nyest"] } else { ["nxest", "nyest"] };
            for ((name, given), most) in names.into_iter().zip(room).zip(*allocated((*comm).nag_iw))
            {
                if given > most {
                    return Err(refuse(
                        Code::NE_ENUMTYPE_WARM,
                        format_args!(
                            "{name} = {given}, but with Nag_Warm it must be at most {most}, as at the cold start."
                        ),
                    ));
                }
            }
            return fit((*comm).nag_w, (*comm).nag_iw);
        }
        let (reals, integers) =
            (Block::new(STATE_LEN as i128)?, Block::new(STATE_LEN as i128 + 2)?);
        let outcome = fit(reals.start(), integers.start());
        if *integers.start() != 0 {
            *allocated(integers.start()) = room;
            ((*comm).nag_w, (*comm).nag_iw) = (reals.hand_over(), integers.hand_over());
        }
        outcome
    }
}

/// Gives `fit` the twin's START, and a spline to fill. A new one becomes the caller's if it is filled, even with an error.
///
/// # Safety
/// As for [`with_state`].
unsafe fn with_curve(
    start: Nag_Start,
    spline: *mut Nag_Spline,
    room: Integer,
    fit: impl FnOnce(*const c_char, &mut Nag_Spline) -> Outcome,
) -> Outcome {
    // SAFETY: the caller's promise.
    unsafe {
        if is_warm(start, || (*spline).lamda.is_null() || (*spline).c.is_null())? {
            return fit(WARM, &mut *spline);
        }
        let (lamda, c) = (Block::new(room)?, Block::new(room)?);
        let mut new = Nag_Spline { n: 0, lamda: lamda.start(), c: c.start() };
        let outcome = fit(COLD, &mut new);
        if new.n != 0 {
            *spline = Nag_Spline { lamda: lamda.hand_over(), c: c.hand_over(), ..new };
        }
        outcome
    }
}

/// As [`with_curve`], for a surface.
///
/// # Safety
/// As for [`with_state`].
unsafe fn with_surface(
    start: Nag_Start,
    spline: *mut Nag_2dSpline,
    [nxest, nyest]: [Integer; 2],
    fit: impl FnOnce(*const c_char, &mut Nag_2dSpline) -> Outcome,
) -> Outcome {
    // SAFETY: the caller's promise.
    unsafe {
        if is_warm(start, || {
            [(*spline).lamda, (*spline).mu, (*spline).c].iter().any(|array| array.is_null())
        })? {
            return fit(WARM, &mut *spline);
        }
        let (lamda, mu) = (Block::new(nxest)?, Block::new(nyest)?);
        let c = Block::new((wide(nxest) - 4) * (wide(nyest) - 4))?;
        let mut new =
            Nag_2dSpline { nx: 0, lamda: lamda.start(), ny: 0, mu: mu.start(), c: c.start() };
        let outcome = fit(COLD, &mut new);
        if new.nx != 0 {
            *spline = Nag_2dSpline {
                lamda: lamda.hand_over(),
                mu: mu.hand_over(),
                c: c.hand_over(),
                ..new
            };
        }
        outcome
    }
}
