//! The functions that return a constant.

#![allow(unused_variables, reason = "old Fortran functions needed an argument")]

use crate::abi::Integer;
use numeric::constants;

/// Pi.
///
/// Long name: nagf_math_pi.
#[unsafe(no_mangle)]
pub extern "C" fn x01aaf_(x: *const f64) -> f64 {
    constants::PI
}

/// Euler's constant, 0.5772...
///
/// Long name: nagf_math_euler.
#[unsafe(no_mangle)]
pub extern "C" fn x01abf_(x: *const f64) -> f64 {
    constants::EULER
}

/// The greatest useful argument of sine and cosine, 2^150.
///
/// Long name: nagf_machine_sinarg_max.
#[unsafe(no_mangle)]
pub extern "C" fn x02ahf_(x: *const f64) -> f64 {
    constants::TRIG_ARGUMENT_MAX
}

/// The machine precision, eps = 2^-53. This is half of Fortran's EPSILON.
///
/// Long name: nagf_machine_precision.
#[unsafe(no_mangle)]
pub extern "C" fn x02ajf_() -> f64 {
    constants::PRECISION
}

/// The least positive number that has full precision, 2^-1022.
///
/// Long name: nagf_machine_real_smallest.
#[unsafe(no_mangle)]
pub extern "C" fn x02akf_() -> f64 {
    constants::SMALLEST
}

/// The greatest finite number, about 1.8e308.
///
/// Long name: nagf_machine_real_largest.
#[unsafe(no_mangle)]
pub extern "C" fn x02alf_() -> f64 {
    constants::LARGEST
}

/// The safe range: the least z such that every number from z to 1/z can be inverted. It is the next number after
/// 2^-1022.
///
/// Long name: nagf_machine_real_safe.
#[unsafe(no_mangle)]
pub extern "C" fn x02amf_() -> f64 {
    constants::SAFE_RANGE
}

/// The safe range of complex arithmetic, which is the same as X02AMF.
///
/// Long name: nagf_machine_complex_safe.
#[unsafe(no_mangle)]
pub extern "C" fn x02anf_() -> f64 {
    constants::SAFE_RANGE
}

/// The greatest integer: 2^31 - 1, or 2^63 - 1 in the library with 64-bit integers.
///
/// Long name: nagf_machine_integer_max.
#[unsafe(no_mangle)]
pub extern "C" fn x02bbf_(x: *const f64) -> Integer {
    Integer::MAX
}

/// The number of decimal digits that a double precision number always keeps, 15.
///
/// Long name: nagf_machine_decimal_digits.
#[unsafe(no_mangle)]
pub extern "C" fn x02bef_(x: *const f64) -> Integer {
    constants::DECIMAL_DIGITS as Integer
}

/// The base of the arithmetic, 2.
///
/// Long name: nagf_machine_model_base.
#[unsafe(no_mangle)]
pub extern "C" fn x02bhf_() -> Integer {
    constants::BASE as Integer
}

/// The number of binary digits in a double precision number, 53.
///
/// Long name: nagf_machine_model_digits.
#[unsafe(no_mangle)]
pub extern "C" fn x02bjf_() -> Integer {
    constants::DIGITS as Integer
}

/// The least exponent, -1021, as Fortran's MINEXPONENT counts it.
///
/// Long name: nagf_machine_model_minexp.
#[unsafe(no_mangle)]
pub extern "C" fn x02bkf_() -> Integer {
    constants::MIN_EXPONENT as Integer
}

/// The greatest exponent, 1024, as Fortran's MAXEXPONENT counts it.
///
/// Long name: nagf_machine_model_maxexp.
#[unsafe(no_mangle)]
pub extern "C" fn x02blf_() -> Integer {
    constants::MAX_EXPONENT as Integer
}
