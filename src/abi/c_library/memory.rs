//! Memory from C's heap: the arrays that a caller comes to own, and those behind `NAG_ALLOC`.

use crate::abi::arguments::Element;
use crate::abi::fault::NO_MEMORY;
use crate::abi::prelude::*;
use std::ffi::c_void;

/// An array that a caller's structure points to. One comes only from such a structure, or from a [`Block`] that is
/// on its way to one.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct HeapArray<T>(*mut T);

impl<T: Element> HeapArray<T> {
    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    #[inline(always)]
    pub fn array<'a>(self, name: &'static str) -> Out<'a, T> {
        // SAFETY: the contract of every function covers the arrays in its structures.
        unsafe { Out::ample(name, self.0) }
    }
}

/// An array of zeros, which is freed unless it is handed to the caller.
pub struct Block<T> {
    start: *mut T,
    len: usize,
}

impl<T: Element> Block<T> {
    /// A length below 1 gives one element, so that the twin is the one to refuse a bad size.
    pub fn new(call: &Call, len: impl Into<i128>) -> Checked<Self> {
        let wanted = len.into().max(1);
        let len = usize::try_from(wanted).unwrap_or(usize::MAX);
        // SAFETY: `calloc` takes any sizes, and checks their product.
        let start = unsafe { libc::calloc(len, size_of::<T>()) };
        if start.is_null() {
            return Err(fail!(
                call,
                NO_MEMORY,
                Memory,
                "An array of {} elements could not be allocated.",
                wanted
            ));
        }
        Ok(Self { start: start.cast(), len })
    }

    pub fn array(&self) -> Out<'_, T> {
        // SAFETY: it has so many elements while it is borrowed, and there is no other way to them.
        unsafe { Out::new("", self.start, self.len) }
    }

    pub fn hand_over(self) -> HeapArray<T> {
        HeapArray(std::mem::ManuallyDrop::new(self).start)
    }
}

impl<T> Drop for Block<T> {
    fn drop(&mut self) {
        // SAFETY: it came from `calloc`, and has not been handed over.
        unsafe { libc::free(self.start.cast()) }
    }
}

/// A count that may yet be refused, as a term of a length that cannot overflow.
pub fn count(given: Integer) -> i128 {
    given.max(0).into()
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
