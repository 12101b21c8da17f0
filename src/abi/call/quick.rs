//! The short cut for routines that programs call for one point at a time, in their inner loops.
//!
//! A boundary must read the trap settings, and on AMD's CPUs that takes longer than evaluating a short series. So
//! such a routine first attempts its ordinary, valid case in numbers that ignore those settings, if the CPU has them.
//! An attempt reports no errors; it does the work or declines. Next comes the same attempt in doubles.

use super::{Call, Language, run};
use fitting::spline::search::{Side, first_covering_inside};
use numeric::number::Number;
use numeric::real::{Real, Scalar};
use std::cell::Cell;

#[cfg(target_arch = "x86_64")]
pub use super::silent::{detect, is_detected, silently};

pub trait Attempt {
    fn run<T: OnePoint>(self, call: &mut Call) -> Option<()>;
}

/// Whether the `attempt` did the work. It has a `Call` of its own, which can therefore stay in registers.
#[inline(always)]
pub fn succeeds<T: OnePoint>(attempt: impl Attempt) -> bool {
    let no_fault = Cell::new(None);
    let outcome = run(
        Language::Fortran,
        &no_fault,
        #[inline(always)]
        |call| Ok(attempt.run::<T>(call)),
    );
    matches!(outcome, Ok(Some(())))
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
pub fn is_detected() -> bool {
    false
}

#[cfg(not(target_arch = "x86_64"))]
pub fn silently(_: impl Attempt) -> bool {
    false
}
