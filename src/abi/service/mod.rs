//! The routines of other chapters that E01's and E02's callers need.

pub mod a00aaf;
mod constants;
mod f16dnf;
mod p01abf;
mod withdrawn;
pub mod x04aaf;
pub mod x04baf;
