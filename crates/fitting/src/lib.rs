//! The mathematics of interpolation and fitting, for chapters E01 and E02.
//!
//! The names at this level are nagshim's Rust API, which never changes. The modules are public only so that nagshim's
//! exports can reach them, and so is whatever is marked `doc(hidden)`.

pub mod chebyshev;
pub mod checks;
pub mod error;
pub mod fit;
pub mod hermite;
pub mod interval;
pub mod monotone;
pub mod overdetermined;
pub mod rational;
pub mod samples;
pub mod shepard;
pub mod smoothing;
pub mod spline;
mod squares;
pub mod surface;
pub mod tabular;
pub mod triangles;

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
pub use surface::lines::ChebyshevSurface;
pub use surface::lines_fit::Line;
pub use surface::{BicubicSpline, Grid, Scattered, SurfaceFit};
pub use tabular::{aitken_table, everett_table};
pub use triangles::Triangulation;
