//! Arithmetic, memory and SIMD support that knows nothing of interpolation.
//!
//! There are three tiers of arithmetic. Doubles come first. A *pair* (`compensated`, `lanes`) is the sum of two
//! doubles, and has about 100 bits. A *wide* number (`wide`) has any number of 64-bit words, called limbs, and no
//! limit to its exponent. `settle` chooses how many limbs a calculation needs. A formula that is generic over
//! `number::Number` serves all three tiers.
//!
//! Throughout, eps is 2^-53.

#![forbid(unsafe_code)]

pub mod band;
pub mod block;
pub mod compensated;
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
pub mod squares;
pub mod wide;

/// An element of a table of integers that the caller keeps, so as wide as Fortran's INTEGER.
#[cfg(not(feature = "ilp64"))]
pub type Entry = i32;
#[cfg(feature = "ilp64")]
pub type Entry = i64;

/// The index, from 0, that `entry` gives from 1, if it is one of `count`.
#[inline(always)]
pub fn index_from(entry: Entry, count: usize) -> Option<usize> {
    Some((entry as usize).wrapping_sub(1)).filter(|&index| index < count)
}
