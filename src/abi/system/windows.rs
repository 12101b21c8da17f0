//! Windows.
//!
//! A DLL cannot see the symbols of the program that loads it, and the two may have different C runtimes. So both the
//! import library and the static library put `windows_attach.c` into the program, and that tells us what it has.

use super::{Links, OUR_ROUTINES, Routines};
use std::ffi::{CStr, c_int, c_void};
use std::ptr::{null, null_mut, without_provenance_mut};
use std::sync::OnceLock;
use windows_sys::Win32::Foundation::{CloseHandle, WAIT_TIMEOUT};
use windows_sys::Win32::System::LibraryLoader::{GetModuleHandleA, GetProcAddress};
use windows_sys::Win32::System::Memory::{MEM_COMMIT, MEMORY_BASIC_INFORMATION, VirtualQuery};
use windows_sys::Win32::System::Threading::{CreateThread, WaitForSingleObject};

pub const LINE_END: &[u8] = b"\r\n";

#[repr(C)]
struct Program {
    links: Links,
    routines: Routines,
    flush_c_streams: unsafe extern "C" fn(),
    exit: unsafe extern "C" fn(c_int) -> !,
}

/// For a program that loads the DLL in some other way.
static UNKNOWN: Program = Program {
    links: Links { write: None, find_unit: None, unlock_unit: None },
    routines: OUR_ROUTINES,
    flush_c_streams: flush_our_streams,
    exit: libc::exit,
};

static ATTACHED: OnceLock<&Program> = OnceLock::new();

/// The first module to call this is the one that is served. `program` must never be unloaded.
#[unsafe(no_mangle)]
extern "C" fn nagshim_attach(program: &'static Program) {
    let _ = ATTACHED.set(program);
}

fn program() -> &'static Program {
    ATTACHED.get().unwrap_or(&&UNKNOWN)
}

extern "C" fn flush_our_streams() {
    // SAFETY: null stands for every stream.
    unsafe { libc::fflush(null_mut()) };
}

pub fn links() -> &'static Links {
    &program().links
}

pub fn routines() -> Routines {
    program().routines
}

pub fn symbol(name: &CStr) -> *mut c_void {
    // SAFETY: both names are C strings, and the module is loaded.
    unsafe {
        let module = GetModuleHandleA(c"libgfortran-5.dll".as_ptr().cast());
        let address = (!module.is_null()).then(|| GetProcAddress(module, name.as_ptr().cast()));
        address.flatten().map_or(null_mut(), |function| function as *mut c_void)
    }
}

pub fn has_old_libgfortran() -> bool {
    // SAFETY: the names are C strings.
    let is_loaded = |name: &CStr| unsafe { !GetModuleHandleA(name.as_ptr().cast()).is_null() };
    is_loaded(c"libgfortran-3.dll") || is_loaded(c"libgfortran-4.dll")
}

/// Rust's own threads would abort when memory has run out.
pub fn is_stuck(work: extern "C" fn(*mut c_void) -> *mut c_void, argument: c_int) -> bool {
    const MILLISECONDS: u32 = 1000;
    // SAFETY: on x86-64 the two signatures are called alike, and the result is not used. The handle is closed once.
    unsafe {
        let start = std::mem::transmute::<
            extern "C" fn(_) -> _,
            unsafe extern "system" fn(*mut c_void) -> u32,
        >(work);
        let thread = CreateThread(
            null(),
            0,
            Some(start),
            without_provenance_mut(argument as usize),
            0,
            null_mut(),
        );
        if thread.is_null() {
            return false;
        }
        let is_stuck = WaitForSingleObject(thread, MILLISECONDS) == WAIT_TIMEOUT;
        CloseHandle(thread);
        is_stuck
    }
}

pub fn is_mapped(address: usize) -> bool {
    let mut page = MEMORY_BASIC_INFORMATION::default();
    // SAFETY: this only looks the address up, and fills in `page`.
    let filled =
        unsafe { VirtualQuery(without_provenance_mut(address), &mut page, size_of_val(&page)) };
    filled != 0 && page.State == MEM_COMMIT
}

pub fn flush_c_streams() {
    // SAFETY: it takes nothing.
    unsafe { (program().flush_c_streams)() }
}

/// `std::process::exit` would not run C's exit handlers, in which a static libgfortran closes its units.
pub fn exit_with_failure() -> ! {
    // SAFETY: this is C's `exit`.
    unsafe { (program().exit)(1) }
}
