//! Makes slices of the caller's input arrays, after checking that their addresses can be real.

use crate::abi::call::{Call, Checked, Reported, UNEXPECTED, fail};
use std::ffi::c_char;

impl Call {
    /// Refuses what cannot be an array. An allocatable that was never allocated arrives as null.
    #[inline(always)]
    pub fn is_array<T>(self, name: &str, start: *const T, len: usize) -> Checked {
        if start.is_null()
            || (len > i32::MAX as usize && !is_mapped(start.addr(), len, size_of::<T>()))
        {
            return Err(self.not_an_array(name, start.addr(), len));
        }
        Ok(())
    }

    #[cold]
    #[inline(never)]
    fn not_an_array(self, name: &str, address: usize, len: usize) -> Reported {
        fail!(
            self,
            UNEXPECTED,
            "{name} has address {address:#x}, but it must be an allocated array of {len} \
             elements."
        )
    }
}

/// # Safety
/// `start` is null or the address of `len` elements, and the slice is not used once they change.
#[inline(always)]
pub unsafe fn input<'a, T>(
    call: Call,
    name: &str,
    start: *const T,
    len: usize,
) -> Checked<&'a [T]> {
    call.is_array(name, start, len)?;
    // SAFETY: the caller's promise, and the check above.
    Ok(unsafe { std::slice::from_raw_parts(start, len) })
}

/// A CHARACTER argument, with its hidden length.
///
/// # Safety
/// `start` is null or the address of that many characters.
pub unsafe fn text<'a>(start: *const c_char, hidden_length: usize) -> &'a [u8] {
    // Older compilers pass a 32-bit length and leave the rest of the register undefined.
    match usize::try_from(hidden_length as i32) {
        // SAFETY: the caller's promise.
        Ok(len) if !start.is_null() => unsafe { std::slice::from_raw_parts(start.cast(), len) },
        _ => &[],
    }
}

pub fn trimmed(text: &[u8]) -> &[u8] {
    &text[..text.iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1)]
}

/// Whether the memory of an enormous array exists, judging by its far end. A 32-bit size that was
/// read as 64 bits then gets a message, and not a crash.
#[cold]
fn is_mapped(address: usize, len: usize, size: usize) -> bool {
    let end = len
        .checked_mul(size)
        .filter(|&bytes| bytes <= isize::MAX as usize)
        .and_then(|bytes| address.checked_add(bytes - 1));
    end.is_some_and(crate::abi::system::is_mapped)
}
