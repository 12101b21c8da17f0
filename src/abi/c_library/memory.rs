//! Memory from C's heap: the arrays that a caller comes to own, and those behind `NAG_ALLOC`.

use super::codes::Code;
use super::function::{Outcome, refuse};
use crate::abi::Integer;
use std::ffi::c_void;

/// An array of zeros, which is freed unless it is handed to the caller.
pub struct Block<T>(*mut T);

impl<T> Block<T> {
    /// A length below 1 gives one element, so that the twin is the one to refuse a bad size.
    pub fn new(len: impl Into<i128>) -> Outcome<Self> {
        let len = len.into().max(1);
        // SAFETY: `calloc` takes any sizes, and checks their product.
        let start =
            unsafe { libc::calloc(usize::try_from(len).unwrap_or(usize::MAX), size_of::<T>()) };
        if start.is_null() {
            return Err(refuse(
                Code::NE_ALLOC_FAIL,
                format_args!("An array of {len} elements could not be allocated."),
            ));
        }
        Ok(Self(start.cast()))
    }

    pub fn start(&self) -> *mut T {
        self.0
    }

    pub fn hand_over(self) -> *mut T {
        std::mem::ManuallyDrop::new(self).0
    }
}

impl<T> Drop for Block<T> {
    fn drop(&mut self) {
        // SAFETY: it came from `calloc`, and has not been handed over.
        unsafe { libc::free(self.0.cast()) }
    }
}

/// A count that may yet be refused, as a term of a length that cannot overflow.
pub fn wide(count: Integer) -> i128 {
    count.max(0).into()
}

/// `NAG_ALLOC` and `NAG_REALLOC`. The library does the work so that, on Windows, one C runtime both allocates and frees.
#[unsafe(no_mangle)]
unsafe extern "C" fn nagshim_reallocate(
    block: *mut c_void,
    count: isize,
    size: usize,
) -> *mut c_void {
    let bytes = usize::try_from(count).ok().and_then(|count| count.checked_mul(size));
    match bytes.filter(|&bytes| bytes <= isize::MAX as usize) {
        // SAFETY: the caller promises a block from C's heap, or null. Asking for 0 bytes would free it.
        Some(bytes) => unsafe { libc::realloc(block, bytes.max(1)) },
        None => std::ptr::null_mut(),
    }
}

/// `NAG_FREE`.
#[unsafe(no_mangle)]
unsafe extern "C" fn nagshim_free(block: *mut c_void) {
    // SAFETY: the caller promises a block from C's heap, or null.
    unsafe { libc::free(block) }
}
