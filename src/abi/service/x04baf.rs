use crate::abi::Integer;
use crate::abi::arguments::{text, trimmed};
use crate::abi::messages::{is_silent, take_turn, write_record};
use std::ffi::c_char;

/// Writes one line of text on a Fortran unit.
///
/// Every message of nagshim goes out through this routine, so a program's own copy of it receives them all.
///
/// Long name: nagf_file_line_write.
/// cbindgen:ptrs-as-arrays=[[rec;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn x04baf_(
    nout: *const Integer, // the unit; a negative one gets nothing, unless it is an open unit from NEWUNIT
    rec: *const c_char,   // the text, whose trailing blanks are dropped
    rec_length: usize,
) {
    // SAFETY: the contract of every export.
    let (unit, record) = unsafe { (*nout, trimmed(text(rec, rec_length))) };
    if !is_silent(unit) {
        // Without a turn, the runtime's own lock still keeps one record whole.
        let _turn = take_turn().ok();
        write_record(unit, if record.is_empty() { b" " } else { record });
    }
}
