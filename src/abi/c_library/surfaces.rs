//! Bicubic splines, other than those with automatic knots.

use super::function::{AMPLE, Variable, functions, twin, unused};
use super::memory::{Block, wide};
use super::types::Nag_2dSpline;
use crate::abi::Integer;
use crate::abi::e01::e01daf::e01daf_;
use crate::abi::e02::{
    e02daf::e02daf_, e02def::e02def_, e02dff::e02dff_, e02dhf::e02dhf_, e02zaf::e02zaf_,
};

functions! {
    /// `f[my*q + r]` is the value at (`x[q]`, `y[r]`). It allocates `spline->lamda`, `spline->mu` and `spline->c`, with
    /// the sizes of LAMDA, MU and C.
    fn e01dac | nag_2d_spline_interpolant | nag_interp_dim2_spline_grid(
        mx: Integer, my: Integer, x: *const f64, y: *const f64, f: *const f64, spline: Variable<Nag_2dSpline>,
    ) {
        let (lamda, mu, c) = (Block::new(wide(mx) + 4)?, Block::new(wide(my) + 4)?, Block::new(wide(mx) * wide(my))?);
        let (mut nx, mut ny) = (0, 0);
        twin(|ifail| e01daf_(&mx, &my, x, y, f, &mut nx, &mut ny, lamda.start(), mu.start(), c.start(), unused(), ifail))?;
        *spline = Nag_2dSpline { nx, lamda: lamda.hand_over(), ny, mu: mu.hand_over(), c: c.hand_over() };
        Ok(())
    }
    codes [1 => NE_INT_ARG_LT, 2 => NE_NOT_STRICTLY_INCREASING, 3 => NE_DATA_ILL_CONDITIONED]

    /// You set `spline->nx` and `spline->ny`, allocate all three of the spline's arrays, and put in the interior knots.
    fn e02dac | nag_2d_spline_fit_panel | nag_fit_dim2_spline_panel(
        m: Integer, x: *const f64, y: *const f64, f: *const f64, w: *const f64, point: *const Integer, dl: *mut f64,
        eps: f64, sigma: Variable<f64>, rank: Variable<Integer>, spline: Variable<Nag_2dSpline>,
    ) {
        let Nag_2dSpline { nx, lamda, ny, mu, c } = *spline;
        let nc = product_less(4, nx, ny);
        twin(|ifail| e02daf_(
            &m, &nx, &ny, x, y, f, w, lamda, mu, point, AMPLE, dl, c, &nc, unused(), AMPLE, &eps, sigma, rank, ifail,
        ))
    }
    codes [1 => NE_KNOTS_CONS, 2 => NE_KNOTS_COINCIDE, 3 => NE_PANEL_ORDER, 4 => NE_INT, 5 => NE_WEIGHT_ZERO]

    fn e02dec | nag_2d_spline_eval | nag_fit_dim2_spline_evalv(
        m: Integer, x: *const f64, y: *const f64, ff: *mut f64, spline: Variable<Nag_2dSpline>,
    ) {
        let Nag_2dSpline { nx, lamda, ny, mu, c } = *spline;
        twin(|ifail| e02def_(&m, &nx, &ny, x, y, lamda, mu, c, ff, unused(), unused(), ifail))
    }
    codes [
        1 => NE_INT_ARG_LT, 2 if "finite and increasing" => NE_END_KNOTS_CONS, 2 => NE_NOT_INCREASING,
        3 => NE_POINT_OUTSIDE_RECT,
    ]

    /// `ff[my*q + r]` is the value at (`x[q]`, `y[r]`).
    fn e02dfc | nag_2d_spline_eval_rect | nag_fit_dim2_spline_evalm(
        mx: Integer, my: Integer, x: *const f64, y: *const f64, ff: *mut f64, spline: Variable<Nag_2dSpline>,
    ) {
        let Nag_2dSpline { nx, lamda, ny, mu, c } = *spline;
        twin(|ifail| e02dff_(&mx, &my, &nx, &ny, x, y, lamda, mu, c, ff, unused(), AMPLE, unused(), AMPLE, ifail))
    }
    codes [
        1 => NE_INT_ARG_LT, 3 if "finite and increasing" => NE_END_KNOTS_CONS, 3 => NE_NOT_INCREASING,
        4 if "must lie in" => NE_KNOTS_COORD_CONS, 4 => NE_NOT_STRICTLY_INCREASING,
    ]

    /// `z[my*q + r]` is the derivative at (`x[q]`, `y[r]`).
    fn e02dhc | nag_2d_spline_deriv_rect | nag_fit_dim2_spline_derivm(
        mx: Integer, my: Integer, x: *const f64, y: *const f64, nux: Integer, nuy: Integer, z: *mut f64,
        spline: Variable<Nag_2dSpline>,
    ) {
        let Nag_2dSpline { nx, lamda, ny, mu, c } = *spline;
        twin(|ifail| e02dhf_(&mx, &my, &nx, &ny, x, y, lamda, mu, c, &nux, &nuy, z, ifail))
    }
    codes [
        1 => NE_INT, 2 => NE_INT, 3 => NE_INT, 4 => NE_INT, 5 => NE_NOT_STRICTLY_INCREASING,
        6 => NE_NOT_STRICTLY_INCREASING, 7 if "at least" => NE_INT,
        7 if "finite and increasing" => NE_END_KNOTS_CONS, 7 => NE_NOT_INCREASING,
    ]

    /// `point` needs m + (px - 7)(py - 7) elements. Its values are those of POINT, so they number the points from 1.
    fn e02zac | nag_2d_panel_sort | nag_fit_dim2_spline_sort(
        px: Integer, py: Integer, lamda: *const f64, mu: *const f64, m: Integer, x: *const f64, y: *const f64,
        point: *mut Integer,
    ) {
        twin(|ifail| e02zaf_(&px, &py, lamda, mu, &m, x, y, point, AMPLE, unused(), &product_less(7, px, py), ifail))
    }
    codes [1 => NE_NOT_NON_DECREASING, 2 => NE_INT]
}

/// (px - less)(py - less). The twin refuses any counts for which this would overflow, before it looks at the product.
fn product_less(less: Integer, px: Integer, py: Integer) -> Integer {
    px.wrapping_sub(less).wrapping_mul(py.wrapping_sub(less))
}
