//! The constants that NAG has withdrawn, and old programs still call.

use crate::abi::prelude::*;
use numeric::constants;

/// Minus the logarithm of the safe range.
const LOG_OF_RANGE: f64 = 1022.0 * std::f64::consts::LN_2;

/// The least e for which 1 + e exceeds 1. It is the next number after 2^-53. New programs should use X02AJF.
#[routine]
pub fn x02aaf(_x: f64) -> f64 {
    constants::PRECISION.next_up()
}

/// The older name of X02AKF, 2^-1022.
#[routine]
pub fn x02abf(_x: f64) -> f64 {
    constants::SMALLEST
}

/// The older name of X02ALF, the greatest finite number.
#[routine]
pub fn x02acf(_x: f64) -> f64 {
    constants::LARGEST
}

/// X02AKF divided by X02AJF, which is 2^-969.
#[routine]
pub fn x02adf(_x: f64) -> f64 {
    constants::SMALLEST / constants::PRECISION
}

/// The least safe argument of EXP, about -708.396.
#[routine]
pub fn x02aef(_x: f64) -> f64 {
    -LOG_OF_RANGE
}

/// The greatest safe argument of EXP, about 708.396.
#[routine]
pub fn x02aff(_x: f64) -> f64 {
    LOG_OF_RANGE
}

/// The older name of X02AMF, the safe range.
#[routine]
pub fn x02agf(_x: f64) -> f64 {
    constants::SAFE_RANGE
}

/// The older name of X02BHF, the base 2.
#[routine]
pub fn x02baf(_x: f64) -> Integer {
    constants::BASE as Integer
}

/// The greatest power of 2 that does not overflow, 1023.
#[routine]
pub fn x02bcf(_x: f64) -> Integer {
    constants::MAX_EXPONENT as Integer - 1
}

/// The least power of 2 that does not underflow, -1022.
#[routine]
pub fn x02bdf(_x: f64) -> Integer {
    constants::MIN_EXPONENT as Integer - 1
}

/// Whether programs must guard against underflow. This is always false.
#[routine]
pub fn x02daf(_x: f64) -> Logical {
    0
}

/// Whether the arithmetic rounds to nearest. This is always true.
#[routine]
pub fn x02djf() -> Logical {
    1
}
