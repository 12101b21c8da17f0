//! From the caller's addresses to input slices.

use crate::abi::call::{Call, Checked, Reported, UNEXPECTED, fail};

impl Call {
    /// Refuses what cannot be an array. An allocatable that was never allocated arrives as null.
    #[inline(always)]
    pub fn is_array<T>(self, name: &str, start: *const T, len: usize) -> Checked {
        if start.is_null() || len > isize::MAX as usize / size_of::<T>() {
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
