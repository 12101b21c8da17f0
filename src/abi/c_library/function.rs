//! How a C function is declared, and how it calls its twin.

use super::codes::Code;
use crate::abi::Integer;
use crate::abi::call::captured::{CAPTURE, keep};
use crate::abi::call::{Call, Checked, guarded};
use std::fmt::Arguments;

/// Declares functions, each under its three names. `make header` reads these declarations too.
///
/// The argument `fail` is added at the end. `codes` gives the C code for each IFAIL of the twin. Where one IFAIL has
/// several, the first is taken whose phrase is in the twin's message.
macro_rules! functions {
    ($(
        $(#[$doc:meta])*
        fn $short:ident | $older:ident | $newer:ident ($($argument:ident: $type:ty),+ $(,)?) $body:block
        codes [$($ifail:literal $(if $phrase:literal)? => $code:ident),+ $(,)?]
    )+) => {$(
        const _: () = {
            use $crate::abi::c_library::codes::Code;
            use $crate::abi::c_library::function::{Argument, Function, Outcome, functions};

            static FUNCTION: Function = Function {
                name: concat!(stringify!($short), "\0"),
                arguments: &[$(stringify!($argument)),+],
                codes: &[$(($ifail, concat!($($phrase)?), Code::$code)),+],
            };

            #[inline(always)]
            #[allow(clippy::too_many_arguments, reason = "they are NAG's")]
            unsafe fn body($($argument: $type),+) -> Outcome {
                $(let $argument = $argument.present(stringify!($argument))?;)+
                // SAFETY: the contract of every function, which is also that of its twin.
                unsafe { $body }
            }

            functions!(@export $short($($argument: $type),+));
            functions!(@export $older($($argument: $type),+));
            functions!(@export $newer($($argument: $type),+));
        };
    )+};
    (@export $name:ident($($argument:ident: $type:ty),+)) => {
        // A handler may throw a C++ exception, which must pass through.
        #[unsafe(no_mangle)]
        unsafe extern "C-unwind" fn $name(
            $($argument: $type,)+
            fail: *mut $crate::abi::c_library::errors::NagError,
        ) {
            // SAFETY: the contract of every function.
            unsafe { FUNCTION.report(body($($argument),+), fail) }
        }
    };
}
pub(super) use functions;

pub struct Function {
    /// The short name, as a C string.
    pub name: &'static str,
    pub arguments: &'static [&'static str],
    pub codes: &'static [(Integer, &'static str, Code)],
}

/// What went wrong. Its explanation has been captured.
#[derive(Clone, Copy)]
pub enum Failure {
    Twin(Integer),
    /// A fault in an argument that only the C function has.
    Own(Code),
}

pub type Outcome<T = ()> = Result<T, Failure>;

/// The length to give the twin for an array whose length the C function does not take.
pub const AMPLE: &Integer = &Integer::MAX;

/// Workspace that the twin does not touch.
pub const fn unused<T>() -> *mut T {
    std::ptr::null_mut()
}

/// Runs a call to a Fortran routine, giving it its IFAIL.
#[inline(always)]
pub fn twin(call: impl FnOnce(*mut Integer)) -> Outcome {
    let mut ifail = CAPTURE;
    call(&mut ifail);
    if ifail == 0 { Ok(()) } else { Err(Failure::Twin(ifail)) }
}

/// Runs a part of a Fortran routine's body.
pub fn as_twin<T: Default>(body: impl FnOnce(Call) -> Checked<T>) -> Outcome<T> {
    let mut result = T::default();
    // SAFETY: `twin` gives the address of an integer.
    twin(|ifail| unsafe { guarded(&"", ifail, |call| body(call).map(|value| result = value)) })?;
    Ok(result)
}

#[cold]
pub fn refuse(code: Code, explanation: Arguments) -> Failure {
    keep(explanation);
    Failure::Own(code)
}

/// The address of one number or structure. Unlike an array, it is not checked by the twin.
#[repr(transparent)]
pub struct Variable<T>(*mut T);

pub trait Argument {
    type Usable;

    fn present(self, name: &str) -> Outcome<Self::Usable>;
}

impl<T> Argument for Variable<T> {
    type Usable = *mut T;

    #[inline(always)]
    fn present(self, name: &str) -> Outcome<*mut T> {
        if self.0.is_null() { Err(is_null(name)) } else { Ok(self.0) }
    }
}

#[cold]
#[inline(never)]
fn is_null(name: &str) -> Failure {
    refuse(
        Code::NE_BAD_PARAM,
        format_args!("{name} is a null pointer, but it must be the address of a variable."),
    )
}

macro_rules! always_present {
    ($($type:ty),+) => {$(
        impl Argument for $type {
            type Usable = Self;

            #[inline(always)]
            fn present(self, _: &str) -> Outcome<Self> {
                Ok(self)
            }
        }
    )+};
}
always_present!(f64, i32, i64, *const f64, *mut f64, *const Integer, *mut Integer);
