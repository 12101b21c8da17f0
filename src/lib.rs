//! One-dimensional interpolation and fitting, with the contracts of the NAG Library's routines.
//!
//! | To get | Use |
//! |---|---|
//! | the polynomial through values and derivatives | [`Conditions::interpolate`] |
//! | its values, derivative and integral | [`ChebyshevSeries`] |
//! | a least-squares polynomial or spline | [`Samples`] |
//! | a cubic spline through points | [`CubicSpline`] |
//! | an interpolant that does not overshoot | [`MonotoneCubic`] |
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
mod samples;
mod spline;

pub use chebyshev::ChebyshevSeries;
pub use error::Error;
pub use fit::PolynomialFit;
pub use hermite::{Conditions, Interpolation, Outcome, Refinement};
pub use monotone::MonotoneCubic;
pub use samples::Samples;
pub use spline::{CubicSpline, Side, SplineFit};
