//! macOS. This passes `cargo check`, but has never been run.

use super::Links;
use std::ffi::{c_int, c_void};

unsafe extern "C" {
    #[link_name = "__stdoutp"]
    pub(super) static mut stdout: *mut libc::FILE;
    #[link_name = "__stderrp"]
    pub(super) static mut stderr: *mut libc::FILE;
}

pub fn links() -> &'static Links {
    &Links { write: None, find_unit: None, unlock_unit: None }
}

/// Symbols have no versions here, so a current library is assumed.
pub fn has_old_libgfortran() -> bool {
    false
}

/// There is no timed wait for a thread here, so a failure inside a WRITE is left to the Fortran runtime.
pub fn is_stuck(_: extern "C" fn(*mut c_void) -> *mut c_void, _: c_int) -> bool {
    false
}
