//! The functions that return a constant.

/// The machine precision, 2^-53.
#[unsafe(no_mangle)]
pub extern "C" fn x02ajf_() -> f64 {
    f64::EPSILON / 2.0
}
