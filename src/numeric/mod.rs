//! Arithmetic, memory and SIMD support that knows nothing of interpolation.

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
