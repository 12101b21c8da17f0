//! What happens around the body of every routine that has an IFAIL.
//!
//! `guarded` sets the standard floating-point environment, runs the body, stops any panic, and stores the code in
//! IFAIL. The body reports an error through its `Call`, which prints and stops as the caller's IFAIL asked.

pub mod captured;
mod float_environment;
#[cfg(target_arch = "x86_64")]
pub mod silent;
#[cfg(target_arch = "x86_64")]
mod silent_tables;

use crate::abi::Integer;
use crate::abi::messages::{self, Ending};
pub use float_environment::FloatEnvironment;
use std::fmt::Arguments;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// NAG's codes for an internal error and for lack of memory, which every routine shares.
pub const UNEXPECTED: Integer = -99;
pub const NO_MEMORY: Integer = -999;

/// An IFAIL code that has been reported as the caller asked. Only [`Call::fail`] makes one.
pub struct Reported(Integer);

pub type Checked<T = ()> = Result<T, Reported>;

/// [`Call::fail`] with a formatted explanation.
macro_rules! fail {
    ($call:expr, $code:expr, $($explanation:tt)+) => {
        $call.fail($code, format_args!($($explanation)+))
    };
}
pub(crate) use fail;

/// A call in progress.
#[derive(Clone, Copy)]
pub struct Call {
    routine: &'static &'static str,
    ifail: *mut Integer,
}

/// Runs the body of an export and sets IFAIL. Floating-point traps are off inside, and a panic
/// stops here.
///
/// # Safety
/// `ifail` is the address of an integer.
#[inline(always)]
pub unsafe fn guarded(
    routine: &'static &'static str,
    ifail: *mut Integer,
    body: impl FnOnce(Call) -> Checked,
) {
    let _environment = FloatEnvironment::standard();
    let call = Call { routine, ifail };
    let result = catch_unwind(AssertUnwindSafe(|| body(call))).unwrap_or_else(|_| {
        Err(fail!(call, UNEXPECTED, "An internal error occurred in nagshim. Please report it."))
    });
    // SAFETY: the caller's promise.
    unsafe { *ifail = result.map_or_else(|Reported(code)| code, |()| 0) };
}

/// The body of a routine that programs call for one point at a time, in their inner loops.
///
/// `$quick` tries the ordinary, valid case in the number type `$T`, which `silent` explains. It reports no errors,
/// and gives `Some(())` if it did the work. Otherwise `$checked` does everything. `$checked` should call a function
/// with the routine's own signature, because the compiler can then make the call a plain jump.
macro_rules! quick_or_checked {
    ($ifail:ident, |$T:ident| $quick:expr, $checked:expr) => {{
        #[cfg(target_arch = "x86_64")]
        {
            type $T = $crate::abi::call::silent::Silent;
            if $crate::abi::call::silent::is_available() && $quick.is_some() {
                return *$ifail = 0;
            }
        }
        $checked
    }};
}
pub(crate) use quick_or_checked;

/// Tries `$quick`, as [`quick_or_checked`] does, and says whether it did the work.
///
/// The C functions of one point use this, because calling their twins would add a fifth to their time. `$number`
/// lists their floating-point arguments.
macro_rules! quickly {
    ([$($number:ident),+], |$T:ident| $quick:expr) => {'done: {
        #[cfg(target_arch = "x86_64")]
        if $crate::abi::call::silent::is_available() {
            type $T = $crate::abi::call::silent::Silent;
            break 'done $quick.is_some();
        } else {
            $crate::abi::call::silent::detect();
        }
        let _environment = $crate::abi::call::FloatEnvironment::standard();
        // This keeps arithmetic on them from being moved to where the caller's traps are still on.
        $(let $number = std::hint::black_box($number);)+
        type $T = f64;
        break 'done $quick.is_some();
    }};
}
pub(crate) use quickly;

/// [`guarded`], for the `$checked` side of [`quick_or_checked`].
///
/// # Safety
/// As for [`guarded`].
#[inline(always)]
pub unsafe fn guarded_point(
    routine: &'static &'static str,
    ifail: *mut Integer,
    body: impl FnOnce(Call) -> Checked,
) {
    #[cfg(target_arch = "x86_64")]
    silent::detect();
    // SAFETY: the caller's promise.
    unsafe { guarded(routine, ifail, body) }
}

impl Call {
    pub fn is_from_c(self) -> bool {
        // SAFETY: `guarded` was promised this address.
        unsafe { *self.ifail == captured::CAPTURE }
    }

    /// Reports an error or a warning. With IFAIL = 0 on entry, this ends the program.
    #[cold]
    #[inline(never)]
    pub fn fail(self, code: Integer, explanation: Arguments) -> Reported {
        // SAFETY: `guarded` was promised this address. It is read no earlier than this because
        // many programs leave IFAIL unset.
        match unsafe { *self.ifail } {
            1 => {}
            captured::CAPTURE => captured::keep(explanation),
            0 => messages::failure(self.routine, code, explanation, Ending::Hard),
            _ => messages::failure(self.routine, code, explanation, Ending::Soft),
        }
        Reported(code)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_code() {
        let mut ifail = 1;
        // SAFETY: `ifail` is a live integer.
        unsafe { guarded(&"TEST", &mut ifail, |_| panic!("on purpose")) };
        assert_eq!(ifail, -99);
    }
}
