//! The two unit numbers: the only state that a caller can see.

use crate::abi::Integer;
use std::sync::atomic::{AtomicI64, Ordering::Relaxed};

/// Gets or sets the Fortran unit for error messages. It starts as 6.
///
/// A negative unit means none, unless it is from NEWUNIT.
/// IFLAG = 0 stores the unit in NERR. IFLAG = 1 takes it from NERR. Any other does nothing.
///
/// Long name: nagf_file_set_unit_error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn x04aaf_(
    iflag: *const Integer, // 0 gets, 1 sets
    nerr: *mut Integer,    // either the unit, which may be a constant when it is set
) {
    static ERROR_UNIT: AtomicI64 = AtomicI64::new(6);
    // SAFETY: the contract of every export.
    unsafe { get_or_set(&ERROR_UNIT, iflag, nerr) }
}

/// As x04aaf_, for the advisory unit NADV.
///
/// Long name: nagf_file_set_unit_advisory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn x04abf_(
    iflag: *const Integer, // 0 gets, 1 sets
    nadv: *mut Integer,    // either the unit, which may be a constant when it is set
) {
    static ADVISORY_UNIT: AtomicI64 = AtomicI64::new(6);
    // SAFETY: the contract of every export.
    unsafe { get_or_set(&ADVISORY_UNIT, iflag, nadv) }
}

#[allow(clippy::useless_conversion, reason = "Integer is i64 in one build of two")]
unsafe fn get_or_set(unit: &AtomicI64, iflag: *const Integer, argument: *mut Integer) {
    // SAFETY: both are integers. When setting, `argument` may be a constant, and is only read.
    unsafe {
        match *iflag {
            0 => *argument = unit.load(Relaxed) as Integer,
            1 => unit.store((*argument).into(), Relaxed),
            _ => {}
        }
    }
}
