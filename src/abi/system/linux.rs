//! Linux.

use super::Links;
use std::ffi::{c_int, c_void};

unsafe extern "C" {
    pub(super) static mut stdout: *mut libc::FILE;
    pub(super) static mut stderr: *mut libc::FILE;
}

// Stable Rust can declare a weak reference only in assembly.
//
// The strong ones are for static links. Rust's runtime brings in pthread_key_create, and
// libgfortran takes that to mean that all of these are there too, though it refers to them only
// weakly and would call address 0.
#[cfg(target_pointer_width = "64")]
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

#[cfg(target_pointer_width = "64")]
pub fn links() -> &'static Links {
    unsafe extern "C" {
        static nagshim_weak: Links;
    }
    // SAFETY: the linker stored nulls, or functions that have these signatures.
    unsafe { &nagshim_weak }
}

#[cfg(not(target_pointer_width = "64"))]
pub fn links() -> &'static Links {
    &Links { write: None, find_unit: None, unlock_unit: None }
}

#[cfg(target_env = "gnu")]
pub fn has_old_libgfortran() -> bool {
    let (name, version) = (c"_gfortran_st_write", c"GFORTRAN_8");
    let address = super::symbol(name);
    // SAFETY: the names are C strings, and the addresses are only compared.
    !address.is_null()
        && address != unsafe { libc::dlvsym(libc::RTLD_DEFAULT, name.as_ptr(), version.as_ptr()) }
}

#[cfg(not(target_env = "gnu"))]
pub fn has_old_libgfortran() -> bool {
    false
}

/// Rust's own threads would abort when memory has run out.
pub fn is_stuck(work: extern "C" fn(*mut c_void) -> *mut c_void, argument: c_int) -> bool {
    // SAFETY: each pointer is to a live local, and the thread is either joined or detached.
    unsafe {
        let (mut thread, mut deadline) = (std::mem::zeroed(), std::mem::zeroed());
        let argument = std::ptr::without_provenance_mut(argument as usize);
        if libc::pthread_create(&mut thread, std::ptr::null(), work, argument) != 0 {
            return false;
        }
        libc::clock_gettime(libc::CLOCK_REALTIME, &mut deadline);
        deadline.tv_sec += 1;
        let is_stuck = libc::pthread_timedjoin_np(thread, std::ptr::null_mut(), &deadline) != 0;
        if is_stuck {
            libc::pthread_detach(thread);
        }
        is_stuck
    }
}
