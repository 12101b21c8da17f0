//! The exported routines, and the only unsafe code in nagshim.
//!
//! A chapter's folder has a file for each routine: a safe function, which `#[routine]` exports. Its comments become
//! its entries in `nagshim.h` and in the Fortran modules, and its page in docs/reference.
//!
//! # Safety
//! Every export has the same contract, Fortran's: each pointer is the address of a variable, or
//! of an array with at least the declared number of elements. Arguments may overlap.

#![allow(unsafe_code)]

// What the chapters share.
mod arguments;
mod call;
mod fault;
mod hints;
mod messages;
mod prelude;
mod system;
#[cfg(test)]
mod tests;

mod a00;
mod e01;
mod e02;
mod f16;
mod p01;
mod x01;
mod x02;
mod x04;

mod c_library;

#[cfg(not(feature = "ilp64"))]
pub type Integer = i32;
#[cfg(feature = "ilp64")]
pub type Integer = i64;
/// Fortran's default LOGICAL is as wide as its INTEGER.
pub type Logical = Integer;
