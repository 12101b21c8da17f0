//! CHARACTER arguments.

use super::In;
use crate::abi::call::Call;
use std::ffi::c_char;

/// An option. Only its first character is read, and never its hidden length, which C callers leave out.
pub type Letter<'a> = In<'a, u8>;

/// A string, or an array of strings of one length.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    characters: In<'a, u8>,
    width: usize,
    /// The number of strings.
    pub count: usize,
}

impl Text<'_> {
    /// # Safety
    /// As for [`In::new`], with `count` strings of the hidden length.
    pub unsafe fn new(start: *const c_char, hidden_length: usize, count: usize) -> Self {
        // Older compilers pass a 32-bit length and leave the rest of the register undefined.
        let width = usize::try_from(hidden_length as i32).unwrap_or(0);
        let count = if start.is_null() { 0 } else { count };
        // SAFETY: the caller's promise.
        let characters = unsafe { In::new("", start.cast(), width.saturating_mul(count)) };
        Self { characters, width, count }
    }
}

impl Call<'_> {
    /// One of the strings, which is empty if there is none.
    pub fn string<'c>(&'c self, text: Text<'c>, index: usize) -> &'c [u8] {
        let start = (index < text.count).then(|| text.characters.skip(index * text.width));
        start.and_then(|start| self.peek(start, text.width)).unwrap_or_default()
    }
}

pub fn trimmed(text: &[u8]) -> &[u8] {
    &text[..text.iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1)]
}
