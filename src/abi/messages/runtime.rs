//! What can be learnt of the program's Fortran runtime, without needing one.

use super::inquiry;
use crate::abi::Integer;
use crate::abi::system::{self, LINE_END, has_old_libgfortran, links};
use std::ffi::{CStr, c_char, c_int};

/// A function of a shared library.
///
/// # Safety
/// `F` is its type.
unsafe fn find<F: Copy>(name: &CStr) -> Option<F> {
    let address = system::symbol(name);
    // SAFETY: the caller's promise.
    (!address.is_null()).then(|| unsafe { std::mem::transmute_copy(&address) })
}

/// Writes by a real WRITE statement, if the program has the runtime that it was compiled for.
/// Before version 5, libgfortran has the same symbols, but they take another structure.
pub fn write(unit: Integer, record: &[u8]) -> bool {
    // SAFETY: it reads one integer, and a record of this length.
    let write = |write: unsafe extern "C" fn(_, _, _) -> _| unsafe {
        write(&raw const unit, record.as_ptr(), record.len())
    };
    !has_old_libgfortran() && links().write.is_some_and(|bridge| write(bridge) != 0)
}

/// Whether the unit was open and took the record; `None` without a shared libgfortran.
pub fn write_by_fputc(unit: Integer, record: &[u8]) -> Option<bool> {
    let unit = c_int::try_from(i128::from(unit)).ok()?;
    // SAFETY: this is the signature of FPUTC, which reads one integer and one character.
    unsafe {
        let fputc: unsafe extern "C" fn(*const c_int, *const c_char, usize) -> c_int =
            find(c"_gfortran_fputc")?;
        Some(
            record
                .iter()
                .chain(LINE_END)
                .all(|byte| fputc(&unit, std::ptr::from_ref(byte).cast(), 1) == 0),
        )
    }
}

pub fn flush(unit: c_int) {
    // SAFETY: this is the signature of FLUSH, which reads one integer.
    unsafe {
        if let Some(flush) = find::<unsafe extern "C" fn(*const c_int)>(c"_gfortran_flush_i4") {
            flush(&unit);
        }
    }
}

/// Whether gfortran has a file open on the unit; `None` without its runtime. This waits while the
/// unit is in use.
///
/// Since gfortran 8, an internal WRITE borrows a negative unit and leaves it behind with no stream.
/// FNUM crashes on such a unit, and a WRITE to it would create a file.
pub fn is_open(unit: c_int) -> Option<bool> {
    // SAFETY: these are the signatures of INQUIRE, FNUM and the look-up, which change nothing.
    unsafe {
        if let Some(inquire) = find(c"_gfortran_st_inquire").filter(|_| !has_old_libgfortran()) {
            return Some(inquiry::has_file(inquire, unit));
        }
        if let Some(fnum) =
            find::<unsafe extern "C" fn(*const c_int) -> c_int>(c"_gfortran_fnum_i4")
        {
            return Some(fnum(&unit) >= 0);
        }
        let (find_unit, unlock_unit) = (links().find_unit?, links().unlock_unit?);
        let found = find_unit(unit);
        if found.is_null() {
            return Some(false);
        }
        let has_stream = !(*found).stream.is_null();
        unlock_unit(found);
        Some(has_stream)
    }
}
