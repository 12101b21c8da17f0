//! Arithmetic, memory and SIMD support that every field of nagshim shares. It is not a stable API.
//!
//! There are three tiers of arithmetic. Doubles come first. A *pair* (`compensated`, `lanes`) is the sum of two
//! doubles, and has about 100 bits. A *wide* number (`wide`) has any number of 64-bit words, called limbs, and no
//! limit to its exponent. `settle` chooses how many limbs a calculation needs. A formula that is generic over
//! `number::Number` serves all three tiers.
//!
//! Throughout, eps is 2^-53.

pub mod band;
pub mod block;
pub mod compensated;
pub mod constants;
pub mod entry;
pub mod lanes;
pub mod memory;
pub mod normal;
pub mod number;
pub mod order;
pub mod rank;
pub mod real;
pub mod rotation;
pub mod scale;
pub mod settle;
pub mod simd;
pub mod wide;

/// The reason for a failure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Error {
    /// No affordable precision solves the problem.
    IllConditioned,
    /// Working memory could not be allocated.
    OutOfMemory,
}

pub type Result<T, E = Error> = std::result::Result<T, E>;
