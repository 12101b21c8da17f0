use crate::abi::Integer;
use crate::abi::arguments::{text, trimmed};
use crate::abi::messages::{is_silent, take_turn, write_record};
use std::ffi::c_char;

/// Writes REC, less its trailing blanks, as one record on unit NOUT.
///
/// A negative NOUT gets nothing, unless it is from NEWUNIT.
/// `rec_length` is the length of REC, which Fortran passes by itself.
///
/// Long name: nagf_file_line_write.
/// cbindgen:ptrs-as-arrays=[[rec;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn x04baf_(
    nout: *const Integer, // the unit; a negative one, unless from newunit, gets nothing
    rec: *const c_char,   // the text; trailing blanks are dropped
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
