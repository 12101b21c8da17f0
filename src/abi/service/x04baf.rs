use crate::abi::Integer;
use crate::abi::messages::{exclusively, write_record};
use std::ffi::c_char;

/// Writes REC, less its trailing blanks, as one record on unit NOUT; nothing if NOUT < 0.
///
/// `rec_length` is the length of REC, which Fortran passes by itself.
///
/// Long name: nagf_file_line_write.
/// cbindgen:ptrs-as-arrays=[[rec;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn x04baf_(
    nout: *const Integer, // the unit; nothing is written if it is negative
    rec: *const c_char,   // the text; trailing blanks are dropped
    rec_length: usize,
) {
    // SAFETY: the contract of every export.
    let unit = unsafe { *nout };
    if unit < 0 {
        return;
    }
    // Older compilers pass a 32-bit length and leave the rest of the register undefined.
    let text: &[u8] = match usize::try_from(rec_length as i32) {
        // SAFETY: REC has this many characters.
        Ok(len) if !rec.is_null() => unsafe { std::slice::from_raw_parts(rec.cast(), len) },
        _ => &[],
    };
    let record =
        text.iter().rposition(|&byte| byte != b' ').map_or(&b" "[..], |last| &text[..=last]);
    exclusively(|| write_record(unit, record));
}
