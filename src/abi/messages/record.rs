//! Writes a record to a Fortran unit, by the best means that the program has.
//!
//! A Fortran runtime buffers its units, so only text sent through that runtime comes out in order
//! with the program's own WRITEs. Yet a C program must link without one.

use crate::abi::Integer;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::io::Write;

const STANDARD_OUTPUT: Integer = 6;

pub fn write_record(unit: Integer, record: &[u8]) {
    // SAFETY: a null stream means every stream. What C has printed must come first.
    unsafe { libc::fflush(std::ptr::null_mut()) };
    let written =
        by_fortran_write(unit, record).then_some(true).or_else(|| by_gfortran_fputc(unit, record));
    match written {
        Some(true) => flush_gfortran_unit(unit),
        None if unit == STANDARD_OUTPUT => to_stream(std::io::stdout(), record),
        _ => to_stream(std::io::stderr(), record),
    }
}

fn to_stream(mut stream: impl Write, record: &[u8]) {
    // There is nowhere left to report a failure.
    let _ = stream
        .write_all(record)
        .and_then(|()| stream.write_all(b"\n"))
        .and_then(|()| stream.flush());
}

// The Makefile adds `fortran/bridge.c` to the library; cargo alone does not. Stable Rust can
// declare a weak reference only in assembly.
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
std::arch::global_asm!(
    ".weak nagshim_bridge_write",
    ".pushsection .data.rel.ro.nagshim_bridge, \"aw\"",
    ".balign 8",
    ".globl nagshim_bridge",
    ".hidden nagshim_bridge",
    "nagshim_bridge: .quad nagshim_bridge_write",
    ".popsection",
);

/// A real WRITE statement, if the program has the runtime that it was compiled for.
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
fn by_fortran_write(unit: Integer, record: &[u8]) -> bool {
    unsafe extern "C" {
        static nagshim_bridge:
            Option<unsafe extern "C" fn(*const Integer, *const u8, usize) -> c_int>;
    }
    // SAFETY: the linker stored null or the function of `bridge.c`, which has this signature.
    unsafe { nagshim_bridge.is_some_and(|write| write(&unit, record.as_ptr(), record.len()) != 0) }
}

#[cfg(not(all(target_os = "linux", target_pointer_width = "64")))]
fn by_fortran_write(_: Integer, _: &[u8]) -> bool {
    false
}

fn find_symbol(name: &CStr) -> Option<*mut c_void> {
    // SAFETY: `name` is a C string.
    let address = unsafe { libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr()) };
    (!address.is_null()).then_some(address)
}

/// Whether the unit was open and took the record; `None` without a shared libgfortran.
fn by_gfortran_fputc(unit: Integer, record: &[u8]) -> Option<bool> {
    type Fputc = unsafe extern "C" fn(*const c_int, *const c_char, usize) -> c_int;
    // SAFETY: this is the signature of libgfortran's FPUTC.
    let fputc =
        unsafe { std::mem::transmute::<*mut c_void, Fputc>(find_symbol(c"_gfortran_fputc")?) };
    let unit = c_int::try_from(i128::from(unit)).ok()?;
    // SAFETY: it reads one integer and one character.
    Some(
        record
            .iter()
            .chain(b"\n")
            .all(|byte| unsafe { fputc(&unit, std::ptr::from_ref(byte).cast(), 1) } == 0),
    )
}

/// A C program may have libgfortran only by way of LAPACK. Its next `printf` must come after us.
fn flush_gfortran_unit(unit: Integer) {
    type Flush = unsafe extern "C" fn(*const c_int);
    if let (STANDARD_OUTPUT, Some(flush)) = (unit, find_symbol(c"_gfortran_flush_i4")) {
        // SAFETY: this is the signature of libgfortran's FLUSH, which reads one integer.
        unsafe { std::mem::transmute::<*mut c_void, Flush>(flush)(&(STANDARD_OUTPUT as c_int)) };
    }
}
