//! The constants that NAG has withdrawn, and old programs still call.

#![allow(unused_variables, reason = "old Fortran functions needed an argument")]

use crate::abi::{Integer, Logical};
use crate::constants;

/// Minus the logarithm of the safe range.
const LOG_OF_RANGE: f64 = 1022.0 * std::f64::consts::LN_2;

/// The least e for which 1 + e exceeds 1. X is not used.
#[unsafe(no_mangle)]
pub extern "C" fn x02aaf_(x: *const f64) -> f64 {
    constants::PRECISION.next_up()
}

/// As x02akf_. X is not used.
#[unsafe(no_mangle)]
pub extern "C" fn x02abf_(x: *const f64) -> f64 {
    constants::SMALLEST
}

/// As x02alf_. X is not used.
#[unsafe(no_mangle)]
pub extern "C" fn x02acf_(x: *const f64) -> f64 {
    constants::LARGEST
}

/// x02akf_ over x02ajf_. X is not used.
#[unsafe(no_mangle)]
pub extern "C" fn x02adf_(x: *const f64) -> f64 {
    constants::SMALLEST / constants::PRECISION
}

/// The least safe argument of EXP. X is not used.
#[unsafe(no_mangle)]
pub extern "C" fn x02aef_(x: *const f64) -> f64 {
    -LOG_OF_RANGE
}

/// The greatest safe argument of EXP. X is not used.
#[unsafe(no_mangle)]
pub extern "C" fn x02aff_(x: *const f64) -> f64 {
    LOG_OF_RANGE
}

/// As x02amf_. X is not used.
#[unsafe(no_mangle)]
pub extern "C" fn x02agf_(x: *const f64) -> f64 {
    constants::SAFE_RANGE
}

/// As x02bhf_. X is not used.
#[unsafe(no_mangle)]
pub extern "C" fn x02baf_(x: *const f64) -> Integer {
    constants::BASE as Integer
}

/// The greatest power of the base that does not overflow. X is not used.
#[unsafe(no_mangle)]
pub extern "C" fn x02bcf_(x: *const f64) -> Integer {
    constants::MAX_EXPONENT as Integer - 1
}

/// The least power of the base that does not underflow. X is not used.
#[unsafe(no_mangle)]
pub extern "C" fn x02bdf_(x: *const f64) -> Integer {
    constants::MIN_EXPONENT as Integer - 1
}

/// False: underflow needs no guard. X is not used.
#[unsafe(no_mangle)]
pub extern "C" fn x02daf_(x: *const f64) -> Logical {
    0
}

/// True: the arithmetic rounds.
#[unsafe(no_mangle)]
pub extern "C" fn x02djf_() -> Logical {
    1
}
