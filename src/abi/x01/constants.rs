//! The functions that return a constant. Some take an argument, because old Fortran functions needed one.

use crate::abi::prelude::*;
use numeric::constants;

/// Pi.
#[routine(nagf_math_pi)]
pub fn x01aaf(_x: f64) -> f64 {
    constants::PI
}

/// Euler's constant, 0.5772...
#[routine(nagf_math_euler)]
pub fn x01abf(_x: f64) -> f64 {
    constants::EULER
}
