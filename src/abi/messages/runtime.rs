//! What can be learnt of the program's Fortran runtime, without needing one.

use super::inquiry;
use crate::abi::Integer;
use std::ffi::{CStr, c_char, c_int, c_void};

/// References that are null unless the linker finds their functions.
#[repr(C)]
struct Weak {
    /// `fortran/bridge.c`, which the Makefile adds to the library and cargo alone does not.
    write: Option<unsafe extern "C" fn(*const Integer, *const u8, usize) -> c_int>,
    /// A static libgfortran's look-up of a unit, which locks it, and the release of that lock. They
    /// come with any input or output.
    find_unit: Option<unsafe extern "C" fn(c_int) -> *const Unit>,
    unlock_unit: Option<unsafe extern "C" fn(*const Unit)>,
}

/// How libgfortran's record of a unit begins.
#[repr(C)]
struct Unit {
    number: c_int,
    stream: *const c_void,
}

// Stable Rust can declare a weak reference only in assembly.
//
// The strong ones are for static links. Rust's runtime brings in pthread_key_create, and
// libgfortran takes that to mean that all of these are there too, though it refers to them only
// weakly and would call address 0.
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
std::arch::global_asm!(
    ".weak nagshim_bridge_write, _gfortrani_find_unit, _gfortrani_unlock_unit",
    ".pushsection .data.rel.ro.nagshim_weak, \"aw\"",
    ".balign 8",
    ".globl nagshim_weak",
    ".hidden nagshim_weak",
    "nagshim_weak: .quad nagshim_bridge_write, _gfortrani_find_unit, _gfortrani_unlock_unit",
    ".quad pthread_create, pthread_join, pthread_self, pthread_once",
    ".quad pthread_key_delete, pthread_getspecific, pthread_setspecific",
    ".quad pthread_mutex_init, pthread_mutex_destroy",
    ".quad pthread_mutex_lock, pthread_mutex_trylock, pthread_mutex_unlock",
    ".quad pthread_cond_init, pthread_cond_wait, pthread_cond_broadcast, pthread_cond_destroy",
    ".quad pthread_rwlock_rdlock, pthread_rwlock_wrlock, pthread_rwlock_unlock",
    ".quad pthread_rwlock_tryrdlock, pthread_rwlock_trywrlock",
    ".popsection",
);

#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
fn weak() -> &'static Weak {
    unsafe extern "C" {
        static nagshim_weak: Weak;
    }
    // SAFETY: the linker stored nulls, or functions that have these signatures.
    unsafe { &nagshim_weak }
}

#[cfg(not(all(target_os = "linux", target_pointer_width = "64")))]
fn weak() -> &'static Weak {
    &Weak { write: None, find_unit: None, unlock_unit: None }
}

/// A function of a shared library.
///
/// # Safety
/// `F` is its type.
unsafe fn find<F: Copy>(name: &CStr) -> Option<F> {
    // SAFETY: `name` is a C string, and the caller's promise.
    unsafe {
        let address = libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr());
        (!address.is_null()).then(|| std::mem::transmute_copy(&address))
    }
}

/// Writes by a real WRITE statement, if the program has the runtime that it was compiled for.
pub fn write(unit: Integer, record: &[u8]) -> bool {
    // SAFETY: it reads one integer, and a record of this length.
    let write = |write: unsafe extern "C" fn(_, _, _) -> _| unsafe {
        write(&raw const unit, record.as_ptr(), record.len())
    };
    !has_old_libgfortran() && weak().write.is_some_and(|bridge| write(bridge) != 0)
}

/// Before libgfortran.so.5, a WRITE has the same symbols but takes another structure.
fn has_old_libgfortran() -> bool {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: the names are C strings, and the addresses are only compared.
    return unsafe {
        let name = c"_gfortran_st_write";
        let current = || libc::dlvsym(libc::RTLD_DEFAULT, name.as_ptr(), c"GFORTRAN_8".as_ptr());
        find::<*mut c_void>(name).is_some_and(|address| address != current())
    };
    #[cfg(not(all(target_os = "linux", target_env = "gnu")))]
    false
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
                .chain(b"\n")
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
        let (find_unit, unlock_unit) = (weak().find_unit?, weak().unlock_unit?);
        let found = find_unit(unit);
        if found.is_null() {
            return Some(false);
        }
        let has_stream = !(*found).stream.is_null();
        unlock_unit(found);
        Some(has_stream)
    }
}

/// Whether a statement of the program holds the unit, as when it is evaluating the function that
/// called us. To write to the unit then would hang, so another thread tries it first.
#[cfg(target_os = "linux")]
pub fn is_held(unit: c_int) -> bool {
    const PATIENCE_SECONDS: libc::time_t = 1;
    const NO_SUCH_UNIT: c_int = c_int::MIN;
    extern "C" fn look_up(unit: *mut c_void) -> *mut c_void {
        is_open(unit.addr() as c_int);
        std::ptr::null_mut()
    }
    if is_open(NO_SUCH_UNIT).is_none() {
        return false;
    }
    // SAFETY: each pointer is to a live local, and the thread is either joined or detached. Rust's
    // own threads would abort when memory has run out.
    unsafe {
        let (mut thread, mut deadline) = (std::mem::zeroed(), std::mem::zeroed());
        let argument = std::ptr::without_provenance_mut(unit as usize);
        if libc::pthread_create(&mut thread, std::ptr::null(), look_up, argument) != 0 {
            return false;
        }
        libc::clock_gettime(libc::CLOCK_REALTIME, &mut deadline);
        deadline.tv_sec += PATIENCE_SECONDS;
        let is_stuck = libc::pthread_timedjoin_np(thread, std::ptr::null_mut(), &deadline) != 0;
        if is_stuck {
            libc::pthread_detach(thread);
        }
        is_stuck
    }
}

#[cfg(not(target_os = "linux"))]
pub fn is_held(_: c_int) -> bool {
    false
}
