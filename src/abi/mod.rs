//! The exported routines: the only unsafe code in the crate.
//!
//! An export reads its scalars, checks them, makes slices of the documented lengths, calls the
//! mathematics, and stores the results. Its comments become its entries in `nagshim.h` and in the
//! Fortran modules, and its page in docs/reference.
//!
//! # Safety
//! Every export has the same contract, Fortran's: each pointer is the address of a variable, or
//! of an array with at least the documented number of elements. Arguments may overlap.

#![allow(unsafe_code)]

mod arguments;
mod call;
mod hints;
mod messages;
/// cbindgen:ignore
mod system;

/// cbindgen:ignore
mod c_library;
mod e01;
mod e02;
mod service;

/// cbindgen:ignore
#[cfg(not(feature = "ilp64"))]
type Integer = i32;
/// cbindgen:ignore
#[cfg(feature = "ilp64")]
type Integer = i64;
/// Fortran's default LOGICAL is as wide as its INTEGER.
/// cbindgen:ignore
type Logical = Integer;
