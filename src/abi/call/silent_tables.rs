//! Searches a table, and checks its order, eight entries at a time. Like [`Silent`] arithmetic, these comparisons
//! raise no floating-point exception.

use super::silent::Silent;
use fitting::spline::search::{Side, count_before};
use numeric::number::Number;
use std::arch::x86_64::{
    __m512d, _CMP_LE_OQ, _CMP_LT_OQ, _MM_FROUND_NO_EXC, _mm512_mask_cmp_round_pd_mask,
    _mm512_maskz_loadu_pd, _mm512_set1_pd,
};

impl Silent {
    /// How many of `points` are below this number, or equal to it unless `STRICT`.
    #[inline(always)]
    pub fn rank<const STRICT: bool>(self, points: &[f64]) -> usize {
        // SAFETY: `is_available` found AVX-512.
        unsafe { rank::<STRICT>(points, self.rounded()) }
    }

    /// Among two or more `points`, the gap that begins at or below this number and ends above it.
    /// `None` unless they are finite and increase, with no ties if `STRICT`.
    #[inline(always)]
    pub fn locate<const STRICT: bool>(self, points: &[f64]) -> Option<usize> {
        let (first, last) = (points[0], points[points.len() - 1]);
        let inside = |gap: Self| gap.is_between(f64::MIN_POSITIVE, f64::MAX);
        if !((self - first).is_between(0.0, f64::MAX) && inside(Self::from(last) - self)) {
            return None;
        }
        let gap = count_before(&points[1..points.len() - 1], self.bits(), Side::Right);
        // SAFETY: `is_available` found AVX-512.
        unsafe { is_ordered::<STRICT>(points) }.then_some(gap)
    }
}

#[target_feature(enable = "avx512f,popcnt")]
fn rank<const STRICT: bool>(points: &[f64], x: f64) -> usize {
    let ((vectors, rest), x) = (points.as_chunks::<8>(), _mm512_set1_pd(x));
    let count = |part| below::<STRICT>(lanes(part), load(part), x).count_ones() as usize;
    vectors.iter().fold(count(rest), |sum, vector| sum + count(vector))
}

#[target_feature(enable = "avx512f,popcnt")]
fn is_ordered<const STRICT: bool>(points: &[f64]) -> bool {
    let (lower, lower_rest) = points[..points.len() - 1].as_chunks::<8>();
    let (upper, upper_rest) = points[1..].as_chunks::<8>();
    // Counted, since a chain of masks would wait on each comparison.
    let count = |a, b| below::<STRICT>(lanes(a), load(a), load(b)).count_ones() as usize;
    let rises = lower.iter().zip(upper).fold(0, |sum, (lower, upper)| sum + count(lower, upper));
    rises + count(lower_rest, upper_rest) == points.len() - 1
}

/// A bit for each of at most eight elements.
#[inline(always)]
fn lanes(part: &[f64]) -> u8 {
    ((1_u32 << part.len()) - 1) as u8
}

#[inline]
#[target_feature(enable = "avx512f")]
fn load(part: &[f64]) -> __m512d {
    // SAFETY: only the elements of `part` are read.
    unsafe { _mm512_maskz_loadu_pd(lanes(part), part.as_ptr()) }
}

/// Those of `lanes` in which `a` is below `b`.
#[inline]
#[target_feature(enable = "avx512f")]
fn below<const STRICT: bool>(lanes: u8, a: __m512d, b: __m512d) -> u8 {
    match STRICT {
        true => _mm512_mask_cmp_round_pd_mask::<_CMP_LT_OQ, _MM_FROUND_NO_EXC>(lanes, a, b),
        false => _mm512_mask_cmp_round_pd_mask::<_CMP_LE_OQ, _MM_FROUND_NO_EXC>(lanes, a, b),
    }
}
