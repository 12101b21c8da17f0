use crate::abi::Integer;
use crate::abi::arguments::{text, trimmed};
use crate::abi::messages::{Ending, report};
use std::ffi::c_char;

/// Reports the error IERROR of the caller's own routine SRNAME, as IFAIL asks, and returns IERROR.
///
/// The NREC records of REC are the explanation. IFAIL = -13 prints them alone. IERROR = 0 does
/// nothing. The two lengths are those of SRNAME and of one record, which Fortran passes by itself.
///
/// cbindgen:ptrs-as-arrays=[[srname;], [rec;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn p01abf_(
    ifail: *const Integer,  // error mode
    ierror: *const Integer, // error code
    srname: *const c_char,  // name of the routine
    nrec: *const Integer,   // number of records
    rec: *const c_char,     // (nrec) the explanation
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
