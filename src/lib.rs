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

// Some checks and helpers are used only by the exports.
#![cfg_attr(not(feature = "exports"), allow(dead_code))]

#[cfg(feature = "exports")]
mod abi;
mod chebyshev;
mod checks;
pub mod constants;
mod error;
mod fit;
mod hermite;
mod interval;
mod monotone;
mod numeric;
mod overdetermined;
mod rational;
mod samples;
mod shepard;
mod smoothing;
mod spline;
mod surface;
mod tabular;
mod triangles;

pub use chebyshev::ChebyshevSeries;
pub use error::Error;
pub use fit::PolynomialFit;
pub use fit::minimax::Minimax;
pub use hermite::{Conditions, Interpolation, Outcome, Refinement};
pub use monotone::MonotoneCubic;
pub use overdetermined::{LeastNorm, Overdetermined};
pub use rational::{ContinuedFraction, Rational};
pub use samples::Samples;
pub use shepard::Shepard;
pub use smoothing::{Smoothed, Smoothing};
pub use spline::{CubicSpline, Side, SplineFit};
pub use surface::lines::{ChebyshevSurface, Line};
pub use surface::{BicubicSpline, Grid, Scattered, SurfaceFit};
pub use tabular::{aitken_table, everett_table};
pub use triangles::Triangulation;
