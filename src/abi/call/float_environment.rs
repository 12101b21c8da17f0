//! Gives a call the standard floating-point settings, and afterwards restores the program's settings and flags.
//!
//! Real programs trap exceptions, or flush subnormal numbers to zero. But arithmetic in pairs of doubles is exact
//! only with the standard settings. And a calculation that overflows must end with an IFAIL, not with a signal.

/// While this lives: round to nearest, keep subnormals, trap nothing. Then all is as it was.
pub struct FloatEnvironment(registers::State);

impl FloatEnvironment {
    #[inline(always)]
    pub fn standard() -> Self {
        let saved = registers::read();
        let standard = registers::standardised(saved);
        if standard != saved {
            registers::write(standard);
        }
        Self(saved)
    }
}

impl Drop for FloatEnvironment {
    #[inline(always)]
    fn drop(&mut self) {
        registers::write(self.0);
    }
}

// None of the `asm!` blocks is `nomem` or `readonly`: arguments must be loaded after the first
// write, and results stored before the last.

#[cfg(target_arch = "x86_64")]
mod registers {
    use std::arch::asm;

    /// MXCSR.
    pub type State = u32;

    #[inline(always)]
    pub fn standardised(state: State) -> State {
        const FLAGS: State = 0x3f;
        const ALL_MASKED: State = 0x1f80;
        state & FLAGS | ALL_MASKED
    }

    #[inline(always)]
    pub fn read() -> State {
        let mut state = 0;
        // SAFETY: stores four bytes to `state`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut state, options(nostack, preserves_flags)) };
        state
    }

    #[inline(always)]
    pub fn write(state: State) {
        // SAFETY: sets what Rust assumes or, on the way out, what the caller had.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const state, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
mod registers {
    use std::arch::asm;

    /// FPCR and FPSR.
    pub type State = (u64, u64);

    #[inline(always)]
    pub fn standardised((_, status): State) -> State {
        (0, status)
    }

    #[inline(always)]
    pub fn read() -> State {
        let (control, status);
        // SAFETY: only reads two registers.
        unsafe {
            asm!(
                "mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) status,
                options(nostack)
            )
        };
        (control, status)
    }

    #[inline(always)]
    pub fn write((control, status): State) {
        // SAFETY: sets what Rust assumes or, on the way out, what the caller had.
        unsafe {
            asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) control, in(reg) status, options(nostack))
        };
    }
}

/// Elsewhere the program's settings stay in force.
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod registers {
    #[derive(Clone, Copy, PartialEq)]
    pub struct State;

    pub fn standardised(state: State) -> State {
        state
    }

    pub fn read() -> State {
        State
    }

    pub fn write(_: State) {}
}
