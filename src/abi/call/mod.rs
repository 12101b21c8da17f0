//! One call's life.
//!
//! A boundary sets the standard floating-point environment, lends the body a [`Call`], and stops any panic. The body
//! reaches the caller's memory only through that `Call`, and leaves a [`Fault`] there if it fails. The boundary then
//! reports the fault: `ifail` for Fortran, and `c_library` for C.

mod float_environment;
mod ifail;
pub mod quick;
#[cfg(target_arch = "x86_64")]
mod silent;

use crate::abi::Integer;
use crate::abi::arguments::{AlignedCopies, Borrows};
use crate::abi::fault::{Fault, Rule, UNEXPECTED, Value, fail};
pub use float_environment::FloatEnvironment;
pub use ifail::{Ifail, guarded};
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Says that the call holds a fault. The fault stays there, so that a result is small enough for registers.
pub struct Failed(());

pub type Checked<T = ()> = Result<T, Failed>;

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    Fortran,
    C,
}

/// A call in progress.
///
/// A view of an input borrows it, and a write needs it exclusively. So no view is in use while its memory changes,
/// however the caller's arguments overlap.
pub struct Call<'a> {
    pub language: Language,
    pub faults: Faults<'a>,
    pub(super) copies: &'a AlignedCopies,
    pub(super) borrows: Borrows,
}

/// Where a call's fault goes. Code that is out of line takes this alone, so that the rest can stay in registers.
#[derive(Clone, Copy)]
pub struct Faults<'a>(&'a Cell<Option<Fault>>);

impl Faults<'_> {
    /// See [`fail`].
    #[cold]
    #[inline(never)]
    pub fn record(self, code: Integer, rule: Rule, text: &'static str, values: &[Value]) -> Failed {
        self.0.set(Some(Fault::new(code, rule, text, values)));
        Failed(())
    }
}

impl Call<'_> {
    #[inline(always)]
    pub fn record(
        &self,
        code: Integer,
        rule: Rule,
        text: &'static str,
        values: &[Value],
    ) -> Failed {
        self.faults.record(code, rule, text, values)
    }
}

/// Runs `body`, and turns a panic into a fault. The caller sets the floating-point environment.
#[inline(always)]
pub fn run<T>(
    language: Language,
    fault: &Cell<Option<Fault>>,
    body: impl FnOnce(&mut Call) -> Checked<T>,
) -> Checked<T> {
    let work = AssertUnwindSafe(
        #[inline(always)]
        || {
            let (copies, borrows) = (AlignedCopies::default(), Borrows::new());
            body(&mut Call { language, faults: Faults(fault), copies: &copies, borrows })
        },
    );
    catch_unwind(work).unwrap_or_else(|_| {
        let faults = Faults(fault);
        Err(fail!(
            faults,
            UNEXPECTED,
            Internal,
            "An internal error occurred in nagshim. Please report it."
        ))
    })
}
