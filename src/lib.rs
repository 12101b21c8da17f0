//! Interpolation and fitting of curves and surfaces, with the contracts of the NAG Library's routines.
//!
//! | To get | Use |
//! |---|---|
//! | the polynomial through values and derivatives | [`Conditions::interpolate`] |
//! | its values, derivative and integral | [`ChebyshevSeries`] |
//! | a least-squares polynomial or spline, or a smoothing spline | [`Samples`] |
//! | the polynomial of least maximum deviation | [`Minimax`] |
//! | one interpolated value, with its table | [`aitken_table`], [`everett_table`] |
//! | a cubic spline through points | [`CubicSpline`] |
//! | an interpolant that does not overshoot | [`MonotoneCubic`] |
//! | a [`BicubicSpline`] through or near data | [`Grid`], [`Scattered`] |
//! | a polynomial in two variables, from data on lines | [`ChebyshevSurface`] |
//! | an interpolant of scattered data | [`Triangulation`] in the plane, [`Shepard`] in any dimension |
//! | a rational function through points, or from a power series | [`ContinuedFraction`], [`Rational`] |
//! | the L1 or minimax solution of linear equations | [`Overdetermined`] |
//!
//! The default feature `exports` adds the Fortran and C symbols (`e01aef_` and the rest). A Rust
//! program that does not want them sets `default-features = false`, and then has no unsafe code
//! from this crate. nagshim is not affiliated with NAG.

#![warn(missing_docs)]

#[cfg(feature = "exports")]
mod abi;

pub use fitting::{
    BicubicSpline, ChebyshevSeries, ChebyshevSurface, Conditions, ContinuedFraction, CubicSpline,
    Error, Grid, Interpolation, LeastNorm, Line, Minimax, MonotoneCubic, Outcome, Overdetermined,
    PolynomialFit, Rational, Refinement, Samples, Scattered, Shepard, Side, Smoothed, Smoothing,
    SplineFit, SurfaceFit, Triangulation, aitken_table, everett_table,
};
pub use numeric::constants;
