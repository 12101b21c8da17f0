use crate::abi::arguments::trimmed;
use crate::abi::messages::{is_silent, lock_for_writing, write_record};
use crate::abi::prelude::*;

/// Writes one line of text on a Fortran unit.
///
/// Every message of nagshim goes out through this routine, so a program's own copy of it receives them all.
#[routine(nagf_file_line_write)]
#[without_ifail(-1)]
pub fn x04baf(
    call: &mut Call,
    /// the unit; a negative one gets nothing, unless it is an open unit from NEWUNIT
    nout: Integer,
    /// the text, whose trailing blanks are dropped
    rec: Text,
) -> Checked {
    if !is_silent(nout) {
        let record = trimmed(call.string(rec, 0));
        // Without our lock, the runtime's own lock still keeps one record whole.
        let _lock = lock_for_writing().ok();
        write_record(nout, if record.is_empty() { b" " } else { record });
    }
    Ok(())
}
