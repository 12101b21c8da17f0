//! Finds the piece of a spline for one point, trying first the piece of the last call.

use crate::abi::hints::slot;
use fitting::spline::Side;
use fitting::spline::search::first_covering_inside;
use numeric::number::Number;
use std::sync::atomic::Ordering::Relaxed;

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
