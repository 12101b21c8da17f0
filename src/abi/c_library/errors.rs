//! The boundary of a C function, which reports a fault through the caller's `NagError`.

use super::codes::Code;
use super::enumerations::Nag_Boolean;
use super::function::Function;
use super::notation::InC;
use crate::abi::Integer;
use crate::abi::call::{Call, Checked, FloatEnvironment, Language, run};
use crate::abi::fault::Fault;
use crate::abi::messages::{STANDARD_ERROR, write_without_runtime};
use crate::abi::system::{LINE_END, exit_with_failure};
use std::cell::Cell;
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

/// The argument `fail`.
#[derive(Clone, Copy)]
pub struct Fail(*mut NagError);

impl Fail {
    /// # Safety
    /// `address` is null or that of a `NagError`, for as long as the result is in use.
    #[inline(always)]
    pub unsafe fn at(address: *mut NagError) -> Self {
        Self(address)
    }

    #[inline(always)]
    pub fn succeed(self) {
        const SUCCESS: [u8; 24] = *b"NE_NOERROR:\n  No error.\0";
        if !self.0.is_null() {
            // SAFETY: `at` was promised a `NagError`.
            unsafe {
                (*self.0).code = Code::NE_NOERROR as c_int;
                *(&raw mut (*self.0).message).cast() = SUCCESS;
            }
        }
    }
}

impl Function {
    /// Runs the body of a function, and reports its outcome. By then nothing is left to drop, because a handler may
    /// leave by `longjmp`.
    #[inline(always)]
    pub fn guarded(
        &self,
        environment: FloatEnvironment,
        fail: Fail,
        body: impl FnOnce(&mut Call) -> Checked,
    ) {
        let fault = Cell::new(None);
        let outcome = run(Language::C, &fault, body);
        drop(environment);
        if outcome.is_ok() { fail.succeed() } else { self.report(&fault, fail) }
    }

    #[cold]
    #[inline(never)]
    fn report(&self, fault: &Cell<Option<Fault>>, Fail(fail): Fail) {
        let mut message = [0; MESSAGE_LEN];
        let (code, len) = self.compose(fault, &mut message[..MESSAGE_LEN - 1]);
        if fail.is_null() {
            self.print(&message[..len]);
            exit_with_failure();
        }
        // SAFETY: `Fail::at` was promised a `NagError`.
        let (print, handler, stored) = unsafe {
            ((*fail).code, (*fail).message) = (code, message);
            ((*fail).print, (*fail).handler, &raw const (*fail).message)
        };
        if print != 0 {
            self.print(&message[..len]);
        }
        if let Some(handler) = handler {
            // SAFETY: both strings end with a null character.
            unsafe { handler(stored.cast(), code, self.name.as_ptr().cast()) };
        }
    }

    /// Returns the code, and the length of the `message`.
    fn compose(&self, fault: &Cell<Option<Fault>>, message: &mut [u8]) -> (c_int, usize) {
        // Writing a NaN must not spring the caller's traps.
        let _environment = FloatEnvironment::standard();
        let fault = fault.get().expect("a call that failed has a fault");
        let (code, mut text) = (self.code(&fault), Cursor::new(message));
        let notation = InC { arguments: self.arguments };
        let _ = write!(text, "{}:\n  {}", code.name(), fault.explanation(&notation));
        (code as c_int, text.position() as usize)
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
