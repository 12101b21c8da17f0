//! Everything that differs between operating systems. Each has a file here, which offers the same items:
//!
//! | Item | Job |
//! |---|---|
//! | `LINE_END` | what ends a record |
//! | `links` | the parts of the Fortran runtime that the linker found |
//! | `routines` | the X04AAF, X04ABF and X04BAF that the program uses, which may be its own |
//! | `symbol` | a function of a shared libgfortran, or null |
//! | `has_old_libgfortran` | whether that library is older than version 5 |
//! | `is_stuck` | whether some work, on another thread, fails to end within a second |
//! | `is_mapped` | whether there is memory at an address |
//! | `flush_c_streams` | writes out what the program has given to `stdout` and `stderr` |
//! | `exit_with_failure` | ends the program with status 1, losing none of its output |

#[cfg(unix)]
mod posix;
#[cfg_attr(target_os = "linux", path = "linux.rs")]
#[cfg_attr(target_os = "macos", path = "macos.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod this;

#[cfg(unix)]
pub use posix::*;
pub use this::*;

use crate::abi::Integer;
use crate::abi::x04::x04aaf::{x04aaf_, x04abf_};
use crate::abi::x04::x04baf::x04baf_;
use std::ffi::{c_char, c_int, c_void};

/// References that are null unless the linker finds their functions.
#[repr(C)]
pub struct Links {
    /// `messages/fortran/bridge.c`, which the Makefile adds to the library and cargo alone does not.
    pub write: Option<unsafe extern "C" fn(*const Integer, *const u8, usize) -> c_int>,
    /// A static libgfortran's look-up of a unit, which locks it, and the release of that lock. They
    /// come with any input or output.
    pub find_unit: Option<unsafe extern "C" fn(c_int) -> *const Unit>,
    pub unlock_unit: Option<unsafe extern "C" fn(*const Unit)>,
}

/// How libgfortran's record of a unit begins.
#[repr(C)]
pub struct Unit {
    number: c_int,
    pub stream: *const c_void,
}

pub type GetUnit = unsafe extern "C" fn(*const Integer, *mut Integer);

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Routines {
    pub x04aaf: GetUnit,
    pub x04abf: GetUnit,
    pub x04baf: unsafe extern "C" fn(*const Integer, *const c_char, usize),
}

const OUR_ROUTINES: Routines = Routines { x04aaf: x04aaf_, x04abf: x04abf_, x04baf: x04baf_ };
