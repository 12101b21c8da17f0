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
mod e01baf;
mod e01bef;
mod e01bff;
mod e01bgf;
mod e01bhf;
mod e02adf;
mod e02aef;
mod e02aff;
mod e02agf;
mod e02ahf;
mod e02ajf;
mod e02akf;
mod e02baf;
mod e02bbf;
mod e02bcf;
mod e02bdf;
mod f16dnf;
mod nagshim_cheb_eval;
mod x04aaf;
mod x04baf;

/// cbindgen:ignore
#[cfg(not(feature = "ilp64"))]
type Integer = i32;
/// cbindgen:ignore
#[cfg(feature = "ilp64")]
type Integer = i64;
