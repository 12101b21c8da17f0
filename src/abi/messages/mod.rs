//! The text of a failure, in NAG's layout. Nothing here allocates, so it can report lack of memory.

mod record;

pub use record::write_record;

use crate::abi::Integer;
use crate::abi::service::x04aaf::x04aaf_;
use crate::abi::service::x04baf::x04baf_;
use std::cell::Cell;
use std::fmt::Arguments;
use std::hint::black_box;
use std::io::{Cursor, Write};
use std::sync::{Mutex, PoisonError};

const PREFIX: &str = " ** ";
const RECORD_LEN: usize = 80;

pub fn soft_failure(routine: &str, code: Integer, explanation: Arguments) {
    exclusively(|| print(routine, code, explanation, "soft failure - control returned"));
}

pub fn hard_failure(routine: &str, code: Integer, explanation: Arguments) -> ! {
    // `exit` flushes C's streams and has the Fortran runtime close its units. The lock is held to
    // the end, so that no second thread enters it.
    exclusively(|| {
        print(routine, code, explanation, "hard failure - execution terminated");
        std::process::exit(1)
    })
}

/// Keeps other threads' output out of `write`'s. It may be nested.
pub fn exclusively<R>(write: impl FnOnce() -> R) -> R {
    static OUTPUT: Mutex<()> = Mutex::new(());
    thread_local!(static HELD: Cell<bool> = const { Cell::new(false) });
    if HELD.get() {
        return write();
    }
    let _lock = OUTPUT.lock().unwrap_or_else(PoisonError::into_inner);
    HELD.set(true);
    let result = write();
    HELD.set(false);
    result
}

fn print(routine: &str, code: Integer, explanation: Arguments, ending: &str) {
    // `black_box` keeps these as calls to the symbols, so that a program's own copies are obeyed.
    let get_unit = black_box(x04aaf_ as unsafe extern "C" fn(*const Integer, *mut Integer));
    let write_line = black_box(x04baf_ as unsafe extern "C" fn(*const Integer, *const _, _));
    let mut unit = 0;
    // SAFETY: both arguments are live integers.
    unsafe { get_unit(&0, &mut unit) };
    if unit < 0 {
        return;
    }
    // SAFETY: `unit` is a live integer, and the record comes with its length.
    let mut emit =
        |record: &[u8]| unsafe { write_line(&unit, record.as_ptr().cast(), record.len()) };
    wrap(explanation, &mut emit);
    wrap(
        format_args!("ABNORMAL EXIT from NAG Library routine {routine}: IFAIL ={code:6}"),
        &mut emit,
    );
    wrap(format_args!("NAG {ending}"), &mut emit);
}

/// Breaks `text` into records at blanks, but not at those around an equals sign.
fn wrap(text: Arguments, emit: &mut impl FnMut(&[u8])) {
    const ROOM: usize = RECORD_LEN - PREFIX.len();
    let mut buffer = Cursor::new([0; 8 * RECORD_LEN]);
    // No explanation is as long as the buffer; one that were would only be cut short.
    let _ = buffer.write_fmt(text);
    let mut rest = &buffer.get_ref()[..buffer.position() as usize];
    while !rest.is_empty() {
        let can_break = |&at: &usize| {
            rest[at] == b' ' && rest[at - 1] != b'=' && rest.get(at + 1) != Some(&b'=')
        };
        let len = if rest.len() <= ROOM {
            rest.len()
        } else {
            (1..=ROOM).rfind(can_break).unwrap_or(ROOM)
        };
        let mut record = [0; RECORD_LEN];
        record[..PREFIX.len()].copy_from_slice(PREFIX.as_bytes());
        record[PREFIX.len()..][..len].copy_from_slice(&rest[..len]);
        emit(&record[..PREFIX.len() + len]);
        rest = rest[len..].trim_ascii_start();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_text_wraps_without_parting_a_name_from_its_value() {
        let (mut records, filler) = (vec![], "x".repeat(70));
        wrap(format_args!("{filler} M = 12345 {filler}xxxxxxxx"), &mut |record| {
            records.push(record.to_vec())
        });
        let expected = [
            format!(" ** {filler}"),
            " ** M = 12345".into(),
            format!(" ** {filler}xxxxxx"),
            " ** xx".into(),
        ];
        assert_eq!(records, expected.map(String::into_bytes));
    }
}
