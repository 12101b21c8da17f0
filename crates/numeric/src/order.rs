//! The check of a table's order, which most routines make on every call.

use super::simd::{Vector, lanes, level, load};
use fearless_simd::{dispatch, prelude::*};

/// Whether `points` are finite and increase, with no ties if `STRICT`.
#[inline]
pub fn is_ordered<const STRICT: bool>(points: &[f64]) -> bool {
    let (Some(first), Some(last)) = (points.first(), points.last()) else { return true };
    dispatch!(level(), simd => sweep::<_, STRICT>(simd, points))
        && first.is_finite()
        && last.is_finite()
}

#[inline(always)]
fn sweep<S: Simd, const STRICT: bool>(simd: S, points: &[f64]) -> bool {
    let (lower, upper) = (&points[..points.len() - 1], &points[1..]);
    let Some(last_start) = lower.len().checked_sub(lanes::<S>()) else {
        return lower.iter().zip(upper).all(|(a, b)| if STRICT { a < b } else { a <= b });
    };
    // The last vector may overlap the one before.
    let mut ordered =
        rises::<S, STRICT>(load(simd, lower, last_start), load(simd, upper, last_start));
    for (lower, upper) in lower.chunks_exact(lanes::<S>()).zip(upper.chunks_exact(lanes::<S>())) {
        ordered &= rises::<S, STRICT>(load(simd, lower, 0), load(simd, upper, 0));
    }
    ordered.all_true()
}

#[inline(always)]
fn rises<S: Simd, const STRICT: bool>(
    a: Vector<S>,
    b: Vector<S>,
) -> <Vector<S> as SimdBase<S>>::Mask {
    if STRICT { a.simd_lt(b) } else { a.simd_le(b) }
}
