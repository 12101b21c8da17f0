//! The interface of the NAG C Library: e01aec, `Nag_Spline`, `NagError` and the rest.
//!
//! Each function calls the body of its Fortran twin, which does all the checking and all the mathematics. A fault is
//! given its C code, written in C's notation, and stored in the caller's `NagError`.
//!
//! # Safety
//! Every function has the same contract: each pointer is null, or the address of a variable or of an array with
//! at least the documented number of elements.

#![allow(non_camel_case_types, non_upper_case_globals, reason = "the names are C's")]

mod codes;
mod enumerations;
mod errors;
mod function;
mod memory;
mod notation;
mod prelude;
mod structures;
mod warm_start;

mod banner;
mod curves;
mod linear;
mod polynomials;
mod rational;
mod scattered;
mod smoothing;
mod surfaces;
