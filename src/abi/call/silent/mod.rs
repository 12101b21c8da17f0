//! Arithmetic that neither reads nor changes the floating-point environment.
//!
//! An AVX-512 instruction can name its own rounding mode and suppress all exceptions. [`Silent`] numbers use such
//! instructions, and give the same bits as doubles.
//!
//! The type is private, so code can have one only as the number type of an [`Attempt`] that [`silently`] runs, after
//! it has found AVX-512.

mod tables;

use super::quick::{Attempt, succeeds};
use numeric::number::Number;
use numeric::real::{Real, Scalar};
use numeric::simd::level;
use std::arch::asm;
use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// The bits of the least subnormal number, once the CPU is known to have AVX-512; until then 0.
static PROBE: AtomicU64 = AtomicU64::new(0);

/// Lets later calls use [`Silent`] numbers, if the CPU has them.
#[inline(always)]
pub fn detect() {
    static HAS_LOOKED: AtomicBool = AtomicBool::new(false);

    #[cold]
    fn look() {
        PROBE.store(level().as_avx512().is_some().into(), Relaxed);
        HAS_LOOKED.store(true, Relaxed);
    }

    if !HAS_LOOKED.load(Relaxed) {
        look();
    }
}

#[inline(always)]
pub fn is_detected() -> bool {
    PROBE.load(Relaxed) != 0
}

/// Whether [`Silent`] numbers may be used. Their instructions still obey a setting that flushes subnormals, so this
/// adds 0 to a subnormal number and sees whether it survives.
#[inline(always)]
fn is_available() -> bool {
    let probe = PROBE.load(Relaxed);
    probe != 0 && (Silent(f64::from_bits(probe)) + Silent::zero()).bits() != 0
}

/// Runs an `attempt` in [`Silent`] numbers if they may be used, and returns whether it did the work.
#[inline(always)]
pub fn silently(attempt: impl Attempt) -> bool {
    is_available() && succeeds::<Silent>(attempt)
}

#[derive(Clone, Copy)]
struct Silent(f64);

macro_rules! operation {
    ($Trait:ident, $method:ident, $instruction:literal) => {
        impl $Trait for Silent {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                let result;
                // SAFETY: `is_available` found AVX-512. Only the registers named are touched.
                unsafe {
                    asm!(
                        concat!($instruction, " {}, {}, {}, {{rn-sae}}"),
                        lateout(xmm_reg) result, in(xmm_reg) self.0, in(xmm_reg) other.0,
                        options(pure, nomem, nostack, preserves_flags)
                    )
                };
                Self(result)
            }
        }

        impl $Trait<f64> for Silent {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                self.$method(Self(other))
            }
        }
    };
}
operation!(Add, add, "vaddsd");
operation!(Sub, sub, "vsubsd");
operation!(Mul, mul, "vmulsd");
operation!(Div, div, "vdivsd");

impl From<f64> for Silent {
    #[inline(always)]
    fn from(x: f64) -> Self {
        Self(x)
    }
}

impl Neg for Silent {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl PartialEq for Silent {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Silent {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let (at_least, at_most): (u8, u8);
        // SAFETY: as for an operation.
        unsafe {
            asm!(
                "vucomisd {a}, {b}, {{sae}}", "setae {0}",
                "vucomisd {b}, {a}, {{sae}}", "setae {1}",
                out(reg_byte) at_least, out(reg_byte) at_most,
                a = in(xmm_reg) self.0, b = in(xmm_reg) other.0,
                options(pure, nomem, nostack)
            )
        };
        (at_least | at_most != 0).then(|| at_least.cmp(&at_most))
    }
}

impl Number for Silent {
    #[inline(always)]
    fn rounded(self) -> f64 {
        self.0
    }

    #[inline(always)]
    fn abs(self) -> Self {
        Self(self.0.abs())
    }

    /// `to_bits` would let the compiler turn a test of the bits into a floating-point comparison, which can trap.
    #[inline(always)]
    fn bits(self) -> u64 {
        let bits;
        // SAFETY: as for an operation.
        unsafe {
            asm!(
                "vmovq {}, {}", lateout(reg) bits, in(xmm_reg) self.0,
                options(pure, nomem, nostack, preserves_flags)
            )
        };
        bits
    }

    #[inline(always)]
    fn choose(self, negative: Self, otherwise: Self) -> Self {
        self.if_negative(negative, otherwise)
    }

    #[inline(always)]
    fn is_between(self, low: f64, high: f64) -> bool {
        self.bits().wrapping_sub(low.to_bits()) <= high.to_bits() - low.to_bits()
    }

    #[inline(always)]
    fn is_of_size(self, low: f64, high: f64) -> bool {
        (self.bits() << 1).wrapping_sub(low.to_bits() << 1) <= (high.to_bits() - low.to_bits()) << 1
    }
}

impl Real<Scalar> for Silent {
    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        Self(value)
    }

    #[inline(always)]
    fn times_plus(self, factor: Self, term: Self) -> Self {
        self * factor + term
    }

    #[inline(always)]
    fn if_negative(self, negative: Self, otherwise: Self) -> Self {
        let result;
        // SAFETY: as for an operation.
        unsafe {
            asm!(
                "vblendvpd {}, {}, {}, {}",
                lateout(xmm_reg) result, in(xmm_reg) otherwise.0, in(xmm_reg) negative.0,
                in(xmm_reg) self.0,
                options(pure, nomem, nostack, preserves_flags)
            )
        };
        Self(result)
    }
}
