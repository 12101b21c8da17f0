//! What Linux and macOS share.

use super::{OUR_ROUTINES, Routines};
use std::ffi::{CStr, c_void};

pub const LINE_END: &[u8] = b"\n";

/// `black_box` keeps these as references to the symbols, which the linker binds to a program's own copies.
pub fn routines() -> Routines {
    std::hint::black_box(OUR_ROUTINES)
}

pub fn symbol(name: &CStr) -> *mut c_void {
    // SAFETY: `name` is a C string.
    unsafe { libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr()) }
}

pub fn is_mapped(address: usize) -> bool {
    // SAFETY: neither call touches memory. MS_ASYNC does nothing but look the page up.
    unsafe {
        let page = address - address % libc::sysconf(libc::_SC_PAGESIZE) as usize;
        libc::msync(std::ptr::without_provenance_mut(page), 1, libc::MS_ASYNC) == 0
    }
}

/// Flushing every stream would wait for any that is being read.
pub fn flush_c_streams() {
    // SAFETY: these are C's own streams.
    unsafe {
        libc::fflush(super::this::stdout);
        libc::fflush(super::this::stderr);
    }
}

/// This has the Fortran runtime close its units, and then flushes C's streams.
pub fn exit_with_failure() -> ! {
    std::process::exit(1)
}
