//! Writes a record to a Fortran unit, by the best means that the program has.
//!
//! A Fortran runtime buffers its units, so only text sent through that runtime comes out in order
//! with the program's own WRITEs. Yet a C program must link without one.

use super::{probe, runtime};
use crate::abi::Integer;
use crate::abi::system::{LINE_END, flush_c_streams};
use std::ffi::c_int;
use std::io::Write;
use std::ptr::NonNull;

pub const STANDARD_ERROR: Integer = 0;
pub const STANDARD_OUTPUT: Integer = 6;

/// Whether the unit stands for no output. A negative one does, unless it came from NEWUNIT.
pub fn is_silent(unit: Integer) -> bool {
    let is_new_unit = || {
        c_int::try_from(i128::from(unit)).is_ok_and(|unit| runtime::is_open(unit) != Some(false))
    };
    unit < 0 && (unit == -1 || !is_new_unit())
}

/// Whether a record for the unit must go round the Fortran runtime.
pub fn is_held(unit: Integer) -> bool {
    unit != -1 && c_int::try_from(i128::from(unit)).is_ok_and(probe::is_held)
}

pub fn write_record(unit: Integer, record: &[u8]) {
    // What C has printed must come first.
    flush_c_streams();
    match runtime::write(unit, record)
        .then_some(true)
        .or_else(|| runtime::write_by_fputc(unit, record))
    {
        // A C program may have libgfortran only by way of LAPACK. Its next `printf` must come after us.
        Some(true) if unit == STANDARD_OUTPUT => runtime::flush(STANDARD_OUTPUT as c_int),
        Some(true) => {}
        _ if unit < 0 => {}
        Some(false) => to_stream(std::io::stderr(), record),
        None => write_without_runtime(unit, record),
    }
}

pub fn write_without_runtime(unit: Integer, record: &[u8]) {
    flush_c_streams();
    match unit {
        STANDARD_OUTPUT => to_stream(std::io::stdout(), record),
        _ => to_stream(std::io::stderr(), record),
    }
}

/// Text that comes out at the very end of the program, after all that the Fortran runtime has in its
/// buffers: `exit` closes Fortran's units before it flushes C's streams.
pub struct LastWords(NonNull<libc::FILE>);

impl LastWords {
    /// For standard output if that is the `unit`, and otherwise for standard error.
    pub fn on(unit: Integer) -> Option<Self> {
        flush_c_streams();
        let descriptor = if unit == STANDARD_OUTPUT { 1 } else { 2 };
        // SAFETY: the mode is a C string. The stream is never closed, so it only borrows the descriptor.
        NonNull::new(unsafe { libc::fdopen(descriptor, c"w".as_ptr()) }).map(Self)
    }

    pub fn add(&self, record: &[u8]) {
        for text in [record, LINE_END] {
            // SAFETY: the stream is open, and the text comes with its length.
            unsafe { libc::fwrite(text.as_ptr().cast(), 1, text.len(), self.0.as_ptr()) };
        }
    }
}

fn to_stream(mut stream: impl Write, record: &[u8]) {
    // There is nowhere left to report a failure.
    let _ = stream
        .write_all(record)
        .and_then(|()| stream.write_all(LINE_END))
        .and_then(|()| stream.flush());
}
