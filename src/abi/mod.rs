//! The exported routines: the only unsafe code in the crate.
//!
//! An export reads its scalars, checks them, makes slices of the documented lengths, calls the
//! mathematics, and stores the results. Its doc comment becomes its entry in `nagshim.h`.
//!
//! # Safety
//! Every export has the same contract, Fortran's: each pointer is the address of a variable, or
//! of an array with at least the documented number of elements. Arguments may overlap.

#![allow(unsafe_code)]

mod support;

mod constants;
mod e01aef;
mod f16dnf;
mod x04aaf;
mod x04baf;

/// cbindgen:ignore
#[cfg(not(feature = "ilp64"))]
type Integer = i32;
/// cbindgen:ignore
#[cfg(feature = "ilp64")]
type Integer = i64;
