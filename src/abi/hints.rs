//! Remembers where each thread's last search of each table ended. Programs mostly sweep through a table, so the
//! next search usually ends in the same place.
//!
//! Thread-local storage would cost a function call in a shared library. So the hints are kept in one array of slots
//! instead. The address of the thread's stack picks a group of slots, and the address of the table picks a slot in
//! that group. A hint is checked before use and never changes a result, so two searches that share a slot lose only
//! time.

use std::sync::atomic::AtomicU32;

/// On cache lines of its own, so that threads do not contend.
#[repr(align(128))]
struct Slots([AtomicU32; 256]);

/// So many that threads seldom share one. Only those that are used take memory.
static GROUPS: [Slots; 2048] = [const { Slots([const { AtomicU32::new(0) }; _]) }; _];

#[inline(always)]
pub fn slot(table: &[f64]) -> &'static AtomicU32 {
    // The leading bits of the product with 2^64 over the golden ratio spread evenly spaced keys best.
    let hash =
        |key: usize, bits: u32| (key as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - bits);
    let on_stack = std::mem::MaybeUninit::<u8>::uninit();
    // No two threads' stacks share a page, which has at least 2^12 bytes.
    let group = &GROUPS[hash(on_stack.as_ptr().addr() >> 12, 11) as usize];
    &group.0[hash(table.as_ptr().addr(), 8) as usize]
}
