//! The routines of other chapters that E01's and E02's callers need.

mod constants;
mod f16dnf;
pub mod x04aaf;
pub mod x04baf;
