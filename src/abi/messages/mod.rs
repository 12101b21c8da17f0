//! Writes the message of a failure, in NAG's layout. Nothing here allocates, so it can report a lack of memory.

mod inquiry;
mod lock;
mod probe;
mod record;
mod runtime;

pub use lock::lock_for_writing;
pub use record::{STANDARD_ERROR, STANDARD_OUTPUT, is_silent, write_record, write_without_runtime};

use crate::abi::Integer;
use crate::abi::system::{GetUnit, exit_with_failure, routines};
use std::fmt::{Arguments, Display};
use std::io::{Cursor, Write};

const PREFIX: &str = " ** ";
const RECORD_LEN: usize = 80;

/// What follows an explanation.
#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Nothing,
    Soft,
    /// This ends the program.
    Hard,
}

/// Takes one record.
pub type Emit<'a> = &'a mut dyn FnMut(&[u8]);

/// Writes what `explain` emits on the error unit, and then the `ending`.
pub fn report(routine: &dyn Display, code: Integer, ending: Ending, explain: impl FnOnce(Emit)) {
    write_on(routines().x04aaf, ending, |emit| {
        explain(emit);
        let last = match ending {
            Ending::Nothing => return,
            Ending::Soft => "soft failure - control returned",
            Ending::Hard => "hard failure - execution terminated",
        };
        wrap(
            format_args!("ABNORMAL EXIT from NAG Library routine {routine}: IFAIL ={code:6}"),
            emit,
        );
        wrap(format_args!("NAG {last}"), emit);
    });
}

/// Writes what `compose` emits on the unit that X04AAF or X04ABF, `get_unit`, gives. A hard `ending`
/// then ends the program.
pub fn write_on(get_unit: GetUnit, ending: Ending, compose: impl FnOnce(Emit)) {
    let mut unit = 0;
    // SAFETY: both arguments are live integers.
    unsafe { get_unit(&0, &mut unit) };
    let lock = match lock_for_writing() {
        Err(mut backlog) if ending != Ending::Hard => {
            return compose(&mut |record| {
                if unit != -1 && !backlog.leave(unit, record) {
                    record::write_without_runtime(unit, record);
                }
            });
        }
        lock => lock.ok(),
    };
    deliver(unit, ending, compose);
    if ending == Ending::Hard {
        drop(lock.as_ref().map(lock::WriteLock::write_backlog));
        // The lock is kept, so that no other thread writes meanwhile.
        exit_with_failure()
    }
}

/// Sends each record through X04BAF, unless that would hang.
fn deliver(unit: Integer, ending: Ending, compose: impl FnOnce(Emit)) {
    if record::is_held(unit) {
        match (ending == Ending::Hard).then(|| record::LastWords::on(unit)).flatten() {
            Some(last_words) => compose(&mut |record| last_words.add(record)),
            None => compose(&mut |record| record::write_without_runtime(unit, record)),
        }
    } else if !is_silent(unit) {
        let write_line = routines().x04baf;
        // SAFETY: `unit` is a live integer, and the record comes with its length.
        compose(&mut |record| unsafe { write_line(&unit, record.as_ptr().cast(), record.len()) });
    }
}

/// Breaks `text` into records at blanks, but not at those around an equals sign.
pub fn wrap(text: Arguments, emit: Emit) {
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
