//! Keeps the explanation of a failure for the C interface, which reports it in its own way.

use crate::abi::Integer;
use std::cell::Cell;
use std::fmt::Arguments;
use std::io::{Cursor, Write};

/// The IFAIL on entry that asks for this. It is an arbitrary number, unlike anything that an unset variable tends to hold.
pub const CAPTURE: Integer = -1_736_519_243;

/// Longer than any explanation. Nothing is allocated, so that lack of memory can be reported.
const ROOM: usize = 480;

thread_local! {
    static LATEST: Cell<([u8; ROOM], usize)> = const { Cell::new(([0; ROOM], 0)) };
}

pub fn keep(explanation: Arguments) {
    let mut text = Cursor::new([0; ROOM]);
    let _ = text.write_fmt(explanation);
    LATEST.set((*text.get_ref(), text.position() as usize));
}

/// Hands over this thread's latest explanation.
pub fn with_explanation<T>(read: impl FnOnce(&str) -> T) -> T {
    let (text, len) = LATEST.replace(([0; ROOM], 0));
    read(str::from_utf8(&text[..len]).unwrap_or_default())
}
