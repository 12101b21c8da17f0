//! The constants of NAG's chapters X01 and X02, for IEEE double precision.

use crate::scale::power_of_two;

/// π (X01AAF).
pub const PI: f64 = std::f64::consts::PI;
/// Euler's constant γ (X01ABF).
pub const EULER: f64 = 0.577_215_664_901_532_9;
/// The greatest useful argument of sine and cosine, 2¹⁵⁰ (X02AHF).
pub const TRIG_ARGUMENT_MAX: f64 = power_of_two(150);
/// The machine precision, 2⁻⁵³, which is half of [`f64::EPSILON`] (X02AJF).
pub const PRECISION: f64 = f64::EPSILON / 2.0;
/// The least positive normal number (X02AKF).
pub const SMALLEST: f64 = f64::MIN_POSITIVE;
/// The greatest finite number (X02ALF).
pub const LARGEST: f64 = f64::MAX;
/// The least z for which all of [z, 1/z] is safe to invert, real or complex (X02AMF, X02ANF).
pub const SAFE_RANGE: f64 = f64::MIN_POSITIVE.next_up();
/// Decimal digits that always survive a round trip (X02BEF).
pub const DECIMAL_DIGITS: i32 = f64::DIGITS as i32;
/// The base of the arithmetic (X02BHF).
pub const BASE: i32 = f64::RADIX as i32;
/// Digits in that base (X02BJF).
pub const DIGITS: i32 = f64::MANTISSA_DIGITS as i32;
/// The least exponent, for a mantissa in [1/2, 1) (X02BKF).
pub const MIN_EXPONENT: i32 = f64::MIN_EXP;
/// The greatest exponent, likewise (X02BLF).
pub const MAX_EXPONENT: i32 = f64::MAX_EXP;
