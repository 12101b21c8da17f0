use crate::abi::Integer;
use crate::abi::arguments::{text, trimmed};
use crate::abi::messages::{Ending, report};
use std::ffi::c_char;

/// Reports an error of one of your own routines, in the way that nagshim's routines report theirs.
///
/// The function returns IERROR. If IERROR is 0, it does nothing else. Otherwise IFAIL says what happens: 0 prints
/// the message and ends the program, 1 prints nothing, -13 prints only the explanation, and any other value prints
/// the message.
/// cbindgen:ptrs-as-arrays=[[srname;], [rec;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn p01abf_(
    ifail: *const Integer,  // the IFAIL with which your routine was entered
    ierror: *const Integer, // the code of the error
    srname: *const c_char,  // the name of your routine
    nrec: *const Integer,   // number of lines in the explanation
    rec: *const c_char,     // (nrec) the lines of the explanation
    srname_len: usize,
    rec_length: usize,
) -> Integer {
    // SAFETY: the contract of every export; REC has NREC records.
    unsafe {
        let code = *ierror;
        let ending = match if code == 0 { 1 } else { *ifail } {
            1 => return code,
            0 => Ending::Hard,
            -13 => Ending::Nothing,
            _ => Ending::Soft,
        };
        let name = trimmed(text(srname, srname_len)).escape_ascii();
        report(&name, code, ending, |emit| {
            let count = if rec.is_null() { 0 } else { usize::try_from(*nrec).unwrap_or(0) };
            for index in 0..count {
                let len = text(rec, rec_length).len();
                emit(text(rec.add(index * len), len));
            }
        });
        code
    }
}
