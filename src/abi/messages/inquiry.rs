//! An INQUIRE statement, as gfortran compiles it for libgfortran.so.5.
//!
//! It is not written in Fortran because a library that plain cargo builds needs it too.

use std::ffi::{c_char, c_int};

/// The statement's specifiers. Those that are not used here are `unused`, and stay zero.
#[repr(C)]
pub struct Inquiry {
    flags: u32,
    unit: c_int,
    source_file: *const c_char,
    unused_1: [usize; 3],
    iostat: *mut c_int,
    unused_2: usize,
    opened: *mut c_int,
    unused_3: [usize; 3],
    recl: *mut i64,
    unused_4: [usize; 35],
    more_flags: u32,
    unused_5: [usize; 15],
    share_len: usize,
    share: *mut u8,
    unused_6: [usize; 4],
}

const IOSTAT: u32 = 1 << 5;
const OPENED: u32 = 1 << 8;
const RECL: u32 = 1 << 12;
const MORE_FLAGS: u32 = 1 << 31;
/// Among the further flags.
const SHARE: u32 = 1 << 9;

/// Whether a file is open on the `unit`.
///
/// What an internal WRITE leaves behind also answers OPENED = .TRUE., and asking its NAME crashes.
/// But no OPEN has set its SHARE, which therefore reads DENYRW, and its RECL is the length of a
/// string. A real file has both only if its OPEN asked for both, the first by a DEC extension.
///
/// # Safety
/// `inquire` is `_gfortran_st_inquire` of libgfortran.so.5.
pub unsafe fn has_file(inquire: unsafe extern "C" fn(*mut Inquiry), unit: c_int) -> bool {
    const LEAST_DEFAULT_RECL: i64 = 1 << 30;
    let (mut iostat, mut opened, mut recl, mut share) = (0, 0, 0, [0; 6]);
    // SAFETY: zero is valid for every field, and each flag has its pointer to a live local.
    unsafe {
        inquire(&mut Inquiry {
            flags: IOSTAT | OPENED | RECL | MORE_FLAGS,
            unit,
            source_file: c"nagshim".as_ptr(),
            iostat: &mut iostat,
            opened: &mut opened,
            recl: &mut recl,
            more_flags: SHARE,
            share_len: share.len(),
            share: share.as_mut_ptr(),
            ..std::mem::zeroed()
        });
    }
    iostat == 0 && opened != 0 && !(share == *b"DENYRW" && recl < LEAST_DEFAULT_RECL)
}
