//! The two unit numbers: the only state that a caller can see.

use crate::abi::Integer;
use std::sync::atomic::{AtomicI64, Ordering::Relaxed};

/// Gets or sets the Fortran unit for error messages, which is 6 at first.
///
/// A negative unit means that messages are not printed, unless it is an open unit from NEWUNIT.
///
/// Long name: nagf_file_set_unit_error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn x04aaf_(
    iflag: *const Integer, // 0 to get the unit, or 1 to set it; any other value does nothing
    nerr: *mut Integer,    // either the unit; it may be a constant if IFLAG = 1
) {
    static ERROR_UNIT: AtomicI64 = AtomicI64::new(6);
    // SAFETY: the contract of every export.
    unsafe { get_or_set(&ERROR_UNIT, iflag, nerr) }
}

/// Gets or sets the Fortran unit for advisory messages, which is 6 at first. Only A00AAF writes there.
///
/// A negative unit means that messages are not printed, unless it is an open unit from NEWUNIT.
///
/// Long name: nagf_file_set_unit_advisory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn x04abf_(
    iflag: *const Integer, // 0 to get the unit, or 1 to set it; any other value does nothing
    nadv: *mut Integer,    // either the unit; it may be a constant if IFLAG = 1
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
