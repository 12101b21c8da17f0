//! Reports the outcome of a call through the caller's `NagError`.

use super::codes::Code;
use super::function::{Failure, Function, Outcome};
use super::types::Nag_Boolean;
use super::wording::InC;
use crate::abi::Integer;
use crate::abi::call::captured::with_explanation;
use crate::abi::call::{NO_MEMORY, UNEXPECTED};
use crate::abi::messages::{STANDARD_ERROR, write_without_runtime};
use crate::abi::system::{LINE_END, exit_with_failure};
use std::ffi::{c_char, c_int};
use std::io::{Cursor, Write};

const MESSAGE_LEN: usize = 512;

#[repr(C)]
pub struct NagError {
    code: c_int,
    print: Nag_Boolean,
    message: [u8; MESSAGE_LEN],
    handler: Option<unsafe extern "C-unwind" fn(*const c_char, c_int, *const c_char)>,
    errnum: Integer,
}

impl Function {
    /// # Safety
    /// `fail` is null or the address of a `NagError`. The caller holds nothing that needs dropping, because a
    /// handler may leave by `longjmp`.
    #[inline(always)]
    pub unsafe fn report(&self, outcome: Outcome, fail: *mut NagError) {
        const SUCCESS: [u8; 24] = *b"NE_NOERROR:\n  No error.\0";
        // SAFETY: the caller's promise.
        unsafe {
            match outcome {
                Err(failure) => self.report_failure(failure, fail),
                Ok(()) if fail.is_null() => {}
                Ok(()) => {
                    (*fail).code = Code::NE_NOERROR as c_int;
                    *(&raw mut (*fail).message).cast() = SUCCESS;
                }
            }
        }
    }

    /// # Safety
    /// As for [`Self::report`].
    #[cold]
    #[inline(never)]
    unsafe fn report_failure(&self, failure: Failure, fail: *mut NagError) {
        let mut message = [0; MESSAGE_LEN];
        let (code, len) = with_explanation(|explanation| {
            let (code, mut text) =
                (self.code(failure, explanation), Cursor::new(&mut message[..MESSAGE_LEN - 1]));
            let _ = write!(
                text,
                "{}:\n  {}",
                code.name(),
                InC { explanation, arguments: self.arguments }
            );
            (code as c_int, text.position() as usize)
        });
        if fail.is_null() {
            self.print(&message[..len]);
            exit_with_failure();
        }
        // SAFETY: the caller's promise. Both strings end with a null character.
        unsafe {
            ((*fail).code, (*fail).message) = (code, message);
            if (*fail).print != 0 {
                self.print(&message[..len]);
            }
            if let Some(handler) = (*fail).handler {
                handler((&raw const (*fail).message).cast(), code, self.name.as_ptr().cast());
            }
        }
    }

    fn code(&self, failure: Failure, explanation: &str) -> Code {
        match failure {
            Failure::Own(code) => code,
            Failure::Twin(NO_MEMORY) => Code::NE_ALLOC_FAIL,
            Failure::Twin(UNEXPECTED) if !explanation.contains("has address") => {
                Code::NE_INTERNAL_ERROR
            }
            Failure::Twin(ifail) => {
                let mut rules = self.codes.iter();
                let rule = rules.find(|rule| rule.0 == ifail && explanation.contains(rule.1));
                rule.map_or(Code::NE_BAD_PARAM, |rule| rule.2)
            }
        }
    }

    /// In one piece, so that the messages of two threads stay apart.
    fn print(&self, message: &[u8]) {
        let mut text = Cursor::new([0; MESSAGE_LEN + 40]);
        let name = self.name.trim_end_matches('\0');
        let _ = write!(text, "nagshim, in {name}: ");
        for (index, line) in message.split(|&byte| byte == b'\n').enumerate() {
            let _ = text
                .write_all(if index == 0 { b"" } else { LINE_END })
                .and_then(|()| text.write_all(line));
        }
        write_without_runtime(STANDARD_ERROR, &text.get_ref()[..text.position() as usize]);
    }
}
