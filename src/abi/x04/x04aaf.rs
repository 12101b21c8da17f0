//! The two unit numbers: the only state that a caller can see.

use crate::abi::prelude::*;
use std::sync::atomic::{AtomicI64, Ordering::Relaxed};

/// Gets or sets the Fortran unit for error messages, which is 6 at first.
///
/// A negative unit means that messages are not printed, unless it is an open unit from NEWUNIT.
#[routine(nagf_file_set_unit_error)]
#[without_ifail(-1)]
pub fn x04aaf(
    call: &mut Call,
    /// 0 to get the unit, or 1 to set it; any other value does nothing
    iflag: Integer,
    /// the unit; it may be a constant if IFLAG = 1
    nerr: EitherVar<Integer>,
) -> Checked {
    static ERROR_UNIT: AtomicI64 = AtomicI64::new(6);
    get_or_set(call, &ERROR_UNIT, iflag, nerr);
    Ok(())
}

/// Gets or sets the Fortran unit for advisory messages, which is 6 at first. Only A00AAF writes there.
///
/// A negative unit means that messages are not printed, unless it is an open unit from NEWUNIT.
#[routine(nagf_file_set_unit_advisory)]
#[without_ifail(-1)]
pub fn x04abf(
    call: &mut Call,
    /// 0 to get the unit, or 1 to set it; any other value does nothing
    iflag: Integer,
    /// the unit; it may be a constant if IFLAG = 1
    nadv: EitherVar<Integer>,
) -> Checked {
    static ADVISORY_UNIT: AtomicI64 = AtomicI64::new(6);
    get_or_set(call, &ADVISORY_UNIT, iflag, nadv);
    Ok(())
}

/// When setting, `argument` may be a constant, and is only read.
#[allow(clippy::useless_conversion, reason = "Integer is i64 in one build of two")]
fn get_or_set(call: &mut Call, unit: &AtomicI64, iflag: Integer, argument: EitherVar<Integer>) {
    match iflag {
        0 => call.set(argument, unit.load(Relaxed) as Integer),
        1 => unit.store(call.get(argument).into(), Relaxed),
        _ => {}
    }
}
