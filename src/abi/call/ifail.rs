//! The boundary of a Fortran routine, which reports a fault as IFAIL asks.

use super::{Call, Checked, Language, run};
use crate::abi::Integer;
use crate::abi::fault::{AsWritten, Fault};
use crate::abi::messages::{self, Ending};
use std::cell::Cell;

#[derive(Clone, Copy)]
pub struct Ifail(Source);

#[derive(Clone, Copy)]
enum Source {
    Argument(*mut Integer),
    Fixed(Integer),
}

impl Ifail {
    /// # Safety
    /// `address` is that of an integer, for as long as the result is in use.
    #[inline(always)]
    pub unsafe fn at(address: *mut Integer) -> Self {
        Self(Source::Argument(address))
    }

    /// For a routine that has no IFAIL, and acts as if it had this one.
    #[inline(always)]
    pub fn fixed(value: Integer) -> Self {
        Self(Source::Fixed(value))
    }

    /// Only a failure reads it, because many programs leave it unset.
    #[inline(always)]
    fn get(self) -> Integer {
        match self.0 {
            // SAFETY: `at` was promised an integer.
            Source::Argument(address) => unsafe { address.read_unaligned() },
            Source::Fixed(value) => value,
        }
    }

    #[inline(always)]
    pub fn set(self, code: Integer) {
        if let Source::Argument(address) = self.0 {
            // SAFETY: `at` was promised an integer.
            unsafe { address.write_unaligned(code) };
        }
    }
}

/// Runs the body of an export that has set the floating-point environment, and sets IFAIL. A function that fails returns 0.
#[inline(always)]
pub fn guarded<T: Default>(
    routine: &'static str,
    ifail: Ifail,
    body: impl FnOnce(&mut Call) -> Checked<T>,
) -> T {
    let fault = Cell::new(None);
    let (code, result) = match run(Language::Fortran, &fault, body) {
        Ok(result) => (0, result),
        Err(_) => (report(routine, ifail.get(), &fault), T::default()),
    };
    ifail.set(code);
    result
}

/// Returns the code. With IFAIL = 0 on entry, this ends the program.
#[cold]
#[inline(never)]
fn report(routine: &str, ifail: Integer, fault: &Cell<Option<Fault>>) -> Integer {
    let fault = fault.get().expect("a call that failed has a fault");
    if ifail != 1 {
        let ending = if ifail == 0 { Ending::Hard } else { Ending::Soft };
        messages::report(&routine, fault.code, ending, |emit| {
            messages::wrap(format_args!("{}", fault.explanation(&AsWritten)), emit);
            // A 32-bit integer read as 64 bits has its neighbour for an upper half.
            if Integer::BITS == 64 && fault.quotes_beyond_32_bits() {
                const HINT: &str = "If yours have 32 bits, link libnagshim.";
                messages::wrap(format_args!("This library takes 64-bit integers. {HINT}"), emit);
            }
        });
    }
    fault.code
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_code_even_in_a_function() {
        let mut code = 1;
        // SAFETY: `code` is a live integer.
        let ifail = unsafe { Ifail::at(&mut code) };
        let result: f64 = guarded("TEST", ifail, |_| panic!("on purpose"));
        assert_eq!((result, code), (0.0, -99));
    }
}
