//! Searches a table, and checks its order, eight entries at a time. Like [`Silent`] arithmetic, these comparisons
//! raise no floating-point exception.

use super::Silent;
use crate::abi::call::quick::OnePoint;
use fitting::spline::search::{Side, count_before, first_covering_inside};
use numeric::number::Number;
use std::arch::x86_64::{
    __m512d, _CMP_LE_OQ, _CMP_LT_OQ, _MM_FROUND_NO_EXC, _mm512_mask_cmp_round_pd_mask,
    _mm512_maskz_loadu_pd, _mm512_set1_pd,
};

impl OnePoint for Silent {
    #[inline(always)]
    fn first_covering(self, knots: &[f64], side: Side) -> usize {
        // Up to here, comparing with every knot is over before a search would be.
        const FEW: usize = 200;
        let interior = &knots[4..knots.len() - 4];
        match side {
            _ if interior.len() > FEW => first_covering_inside(knots, self.bits(), side),
            // SAFETY: `is_available` found AVX-512.
            Side::Left => unsafe { rank::<true>(interior, self.rounded()) },
            // SAFETY: likewise.
            Side::Right => unsafe { rank::<false>(interior, self.rounded()) },
        }
    }

    #[inline(always)]
    fn locate(self, points: &[f64]) -> Option<usize> {
        let (first, last) = (points[0], points[points.len() - 1]);
        let inside = |gap: Self| gap.is_between(f64::MIN_POSITIVE, f64::MAX);
        if !((self - first).is_between(0.0, f64::MAX) && inside(Self::from(last) - self)) {
            return None;
        }
        let gap = count_before(&points[1..points.len() - 1], self.bits(), Side::Right);
        // SAFETY: `is_available` found AVX-512.
        unsafe { is_increasing(points) }.then_some(gap)
    }
}

/// How many of `points` are below `x`, or equal to it unless `STRICT`.
#[target_feature(enable = "avx512f,popcnt")]
fn rank<const STRICT: bool>(points: &[f64], x: f64) -> usize {
    let ((vectors, rest), x) = (points.as_chunks::<8>(), _mm512_set1_pd(x));
    let count = |part| below::<STRICT>(lanes(part), load(part), x).count_ones() as usize;
    vectors.iter().fold(count(rest), |sum, vector| sum + count(vector))
}

#[target_feature(enable = "avx512f,popcnt")]
fn is_increasing(points: &[f64]) -> bool {
    let (lower, lower_rest) = points[..points.len() - 1].as_chunks::<8>();
    let (upper, upper_rest) = points[1..].as_chunks::<8>();
    // Counted, since a chain of masks would wait on each comparison.
    let count = |a, b| below::<true>(lanes(a), load(a), load(b)).count_ones() as usize;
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
