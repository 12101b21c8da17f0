//! The constants that NAG has withdrawn, and old programs still call.

#![allow(unused_variables, reason = "old Fortran functions needed an argument")]

use crate::abi::{Integer, Logical};
use numeric::constants;

/// Minus the logarithm of the safe range.
const LOG_OF_RANGE: f64 = 1022.0 * std::f64::consts::LN_2;

/// The least e for which 1 + e exceeds 1. It is the next number after 2^-53. New programs should use X02AJF.
#[unsafe(no_mangle)]
pub extern "C" fn x02aaf_(x: *const f64) -> f64 {
    constants::PRECISION.next_up()
}

/// The older name of X02AKF, 2^-1022.
#[unsafe(no_mangle)]
pub extern "C" fn x02abf_(x: *const f64) -> f64 {
    constants::SMALLEST
}

/// The older name of X02ALF, the greatest finite number.
#[unsafe(no_mangle)]
pub extern "C" fn x02acf_(x: *const f64) -> f64 {
    constants::LARGEST
}

/// X02AKF divided by X02AJF, which is 2^-969.
#[unsafe(no_mangle)]
pub extern "C" fn x02adf_(x: *const f64) -> f64 {
    constants::SMALLEST / constants::PRECISION
}

/// The least safe argument of EXP, about -708.396.
#[unsafe(no_mangle)]
pub extern "C" fn x02aef_(x: *const f64) -> f64 {
    -LOG_OF_RANGE
}

/// The greatest safe argument of EXP, about 708.396.
#[unsafe(no_mangle)]
pub extern "C" fn x02aff_(x: *const f64) -> f64 {
    LOG_OF_RANGE
}

/// The older name of X02AMF, the safe range.
#[unsafe(no_mangle)]
pub extern "C" fn x02agf_(x: *const f64) -> f64 {
    constants::SAFE_RANGE
}

/// The older name of X02BHF, the base 2.
#[unsafe(no_mangle)]
pub extern "C" fn x02baf_(x: *const f64) -> Integer {
    constants::BASE as Integer
}

/// The greatest power of 2 that does not overflow, 1023.
#[unsafe(no_mangle)]
pub extern "C" fn x02bcf_(x: *const f64) -> Integer {
    constants::MAX_EXPONENT as Integer - 1
}

/// The least power of 2 that does not underflow, -1022.
#[unsafe(no_mangle)]
pub extern "C" fn x02bdf_(x: *const f64) -> Integer {
    constants::MIN_EXPONENT as Integer - 1
}

/// Whether programs must guard against underflow. This is always false.
#[unsafe(no_mangle)]
pub extern "C" fn x02daf_(x: *const f64) -> Logical {
    0
}

/// Whether the arithmetic rounds to nearest. This is always true.
#[unsafe(no_mangle)]
pub extern "C" fn x02djf_() -> Logical {
    1
}
