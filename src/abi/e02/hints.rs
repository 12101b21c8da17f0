//! The piece that each caller last used of each spline. Programs mostly sweep through a table.
//!
//! Thread-local storage costs a call in a shared library. But each thread has its own stack, whose
//! address picks a table, and the address of the knots picks a slot in that. A hint is checked before
//! use, so sharing a slot can only cost time.

use crate::numeric::number::Number;
use crate::spline::Side;
use crate::spline::search::first_covering_inside;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

/// On cache lines of its own, so that threads do not contend.
#[repr(align(128))]
struct Table([AtomicU32; 256]);

/// So many that threads seldom share one. Only those that are used take memory.
static TABLES: [Table; 2048] = [const { Table([const { AtomicU32::new(0) }; _]) }; _];

#[inline(always)]
fn slot(knots: &[f64]) -> &'static AtomicU32 {
    // The leading bits of the product with 2^64 over the golden ratio spread evenly spaced keys best.
    let hash =
        |key: usize, bits: u32| (key as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - bits);
    let on_stack = std::mem::MaybeUninit::<u8>::uninit();
    // No two threads' stacks share a page, which has at least 2^12 bytes.
    let table = &TABLES[hash(on_stack.as_ptr().addr() >> 12, 11) as usize];
    &table.0[hash(knots.as_ptr().addr(), 8) as usize]
}

/// [`first_covering_inside`], at once if `x` is strictly within the piece of the last call.
#[inline(always)]
pub fn first_covering<T: Search>(knots: &[f64], x: T, side: Side) -> usize {
    let slot = slot(knots);
    let hint = slot.load(Relaxed) as usize;
    let is_positive = |gap: T| gap.is_between(f64::MIN_POSITIVE, f64::MAX);
    // One test for both, which a jump about the table then fails predictably.
    if hint < knots.len() - 7
        && is_positive((x - knots[hint + 3].into()) * (T::from(knots[hint + 4]) - x))
    {
        return hint;
    }
    let first = x.search(knots, side);
    slot.store(first as u32, Relaxed);
    first
}

pub trait Search: Number {
    #[inline(always)]
    fn search(self, knots: &[f64], side: Side) -> usize {
        first_covering_inside(knots, self.bits(), side)
    }
}

impl Search for f64 {}

#[cfg(target_arch = "x86_64")]
impl Search for crate::abi::call::silent::Silent {
    #[inline(always)]
    fn search(self, knots: &[f64], side: Side) -> usize {
        // Up to here, comparing with every knot is over before a search would be.
        const FEW: usize = 200;
        let interior = &knots[4..knots.len() - 4];
        match side {
            _ if interior.len() > FEW => first_covering_inside(knots, self.bits(), side),
            Side::Left => self.rank::<true>(interior),
            Side::Right => self.rank::<false>(interior),
        }
    }
}
