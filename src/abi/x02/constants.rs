//! The functions that return a constant. Some take an argument, because old Fortran functions needed one.

use crate::abi::prelude::*;
use numeric::constants;

/// The greatest useful argument of sine and cosine, 2^150.
#[routine(nagf_machine_sinarg_max)]
pub fn x02ahf(_x: f64) -> f64 {
    constants::TRIG_ARGUMENT_MAX
}

/// The machine precision, eps = 2^-53. This is half of Fortran's EPSILON.
#[routine(nagf_machine_precision)]
pub fn x02ajf() -> f64 {
    constants::PRECISION
}

/// The least positive number that has full precision, 2^-1022.
#[routine(nagf_machine_real_smallest)]
pub fn x02akf() -> f64 {
    constants::SMALLEST
}

/// The greatest finite number, about 1.8e308.
#[routine(nagf_machine_real_largest)]
pub fn x02alf() -> f64 {
    constants::LARGEST
}

/// The safe range: the least z such that every number from z to 1/z can be inverted. It is the next number after
/// 2^-1022.
#[routine(nagf_machine_real_safe)]
pub fn x02amf() -> f64 {
    constants::SAFE_RANGE
}

/// The safe range of complex arithmetic, which is the same as X02AMF.
#[routine(nagf_machine_complex_safe)]
pub fn x02anf() -> f64 {
    constants::SAFE_RANGE
}

/// The greatest integer: 2^31 - 1, or 2^63 - 1 in the library with 64-bit integers.
#[routine(nagf_machine_integer_max)]
pub fn x02bbf(_x: f64) -> Integer {
    Integer::MAX
}

/// The number of decimal digits that a double precision number always keeps, 15.
#[routine(nagf_machine_decimal_digits)]
pub fn x02bef(_x: f64) -> Integer {
    constants::DECIMAL_DIGITS as Integer
}

/// The base of the arithmetic, 2.
#[routine(nagf_machine_model_base)]
pub fn x02bhf() -> Integer {
    constants::BASE as Integer
}

/// The number of binary digits in a double precision number, 53.
#[routine(nagf_machine_model_digits)]
pub fn x02bjf() -> Integer {
    constants::DIGITS as Integer
}

/// The least exponent, -1021, as Fortran's MINEXPONENT counts it.
#[routine(nagf_machine_model_minexp)]
pub fn x02bkf() -> Integer {
    constants::MIN_EXPONENT as Integer
}

/// The greatest exponent, 1024, as Fortran's MAXEXPONENT counts it.
#[routine(nagf_machine_model_maxexp)]
pub fn x02blf() -> Integer {
    constants::MAX_EXPONENT as Integer
}
