//! The short cut for routines that programs call for one point at a time, in their inner loops.
//!
//! A boundary must read the trap settings, and on AMD's CPUs that takes longer than evaluating a short series. So
//! such a routine first attempts its ordinary, valid case in numbers that ignore those settings, if the CPU has them.
//! An attempt reports no errors; it does the work or declines. The body begins with the same attempt in doubles.

use super::Call;
use fitting::spline::search::{Side, first_covering_inside};
use numeric::number::Number;
use numeric::real::{Real, Scalar};

#[cfg(target_arch = "x86_64")]
pub use super::silent::{detect, silently};

pub trait Attempt {
    fn run<T: OnePoint>(self, call: &mut Call) -> Option<()>;
}

/// The numbers of an [`Attempt`].
pub trait OnePoint: Number + Real<Scalar> {
    /// The first B-spline that covers this number, which is strictly inside the range of the `knots`.
    #[inline(always)]
    fn first_covering(self, knots: &[f64], side: Side) -> usize {
        first_covering_inside(knots, self.bits(), side)
    }

    /// Among two or more `points`, the gap that begins at or below this number and ends above it. `None` unless they
    /// are finite and strictly increasing, and this type can check that more quickly than the body would.
    #[inline(always)]
    fn locate(self, _points: &[f64]) -> Option<usize> {
        None
    }
}

impl OnePoint for f64 {}

#[cfg(not(target_arch = "x86_64"))]
pub fn detect() {}

#[cfg(not(target_arch = "x86_64"))]
pub fn silently(_: impl Attempt) -> bool {
    false
}
