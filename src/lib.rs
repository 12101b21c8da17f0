//! One-dimensional interpolation.

#[cfg(feature = "exports")]
mod abi;
mod chebyshev;
mod checks;
mod error;
mod hermite;
mod interval;
mod numeric;

pub use chebyshev::ChebyshevSeries;
pub use error::Error;
pub use hermite::{Conditions, Interpolation, Outcome, Refinement};
