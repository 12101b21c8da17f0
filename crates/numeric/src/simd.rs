//! The choice of instruction set, and helpers for kernels that are generic over vector width.

use fearless_simd::{Level, prelude::*};
use std::sync::LazyLock;

/// The widest vector of doubles at level `S`.
#[cfg(not(feature = "eight-lanes"))]
pub type Vector<S> = <S as Simd>::f64s;
/// AVX-512's width at every level, so that any CPU can test it.
#[cfg(feature = "eight-lanes")]
pub type Vector<S> = fearless_simd::f64x8<S>;

/// The bits of a [`Vector`].
pub type Bits<S> = <Vector<S> as SimdFloat<S>>::Bits;

/// The greatest number of lanes at any level.
pub const MAX_LANES: usize = 8;

/// The best level that the CPU has and `NAGSHIM_SIMD` allows.
#[inline]
pub fn level() -> Level {
    static LEVEL: LazyLock<Level> =
        LazyLock::new(|| capped(Level::new(), &std::env::var("NAGSHIM_SIMD").unwrap_or_default()));
    *LEVEL
}

/// As [`level`], for a kernel whose every step ends by reducing `len` elements to one. With few
/// elements the reduction is most of the step, and it takes longer with AVX-512 than with AVX2.
#[inline]
pub fn level_for_reducing(len: usize) -> Level {
    // Measured with E01AEF: up to this many points, AVX2 is the quicker.
    const FEW: usize = 32;
    if len <= FEW { at_most_avx2(level()) } else { level() }
}

#[inline]
fn at_most_avx2(level: Level) -> Level {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = level.as_avx2() {
        return Level::Avx2(avx2);
    }
    level
}

fn capped(best: Level, cap: &str) -> Level {
    match cap {
        "baseline" => Level::baseline(),
        #[cfg(target_arch = "x86_64")]
        "sse4.2" => best.as_sse4_2().map_or(best, Level::Sse4_2),
        "avx2" => at_most_avx2(best),
        _ => best,
    }
}

#[inline(always)]
pub const fn lanes<S: Simd>() -> usize {
    <Vector<S> as SimdBase<S>>::LEN
}

/// `len` rounded up to whole vectors.
#[inline(always)]
pub const fn padded<S: Simd>(len: usize) -> usize {
    (len + lanes::<S>() - 1) & !(lanes::<S>() - 1)
}

/// The start of each whole vector in `len` elements.
#[inline(always)]
pub fn vector_starts<S: Simd>(len: usize) -> impl Iterator<Item = usize> {
    (0..len / lanes::<S>()).map(|vector| vector * lanes::<S>())
}

#[inline(always)]
pub fn splat<S: Simd>(simd: S, value: f64) -> Vector<S> {
    Vector::<S>::splat(simd, value)
}

/// For changing one element without a scalar store, which would stall the next vector load.
#[inline(always)]
pub fn first_lane<S: Simd>(simd: S, first: f64, others: f64) -> Vector<S> {
    Vector::<S>::from_fn(simd, |lane| if lane == 0 { first } else { others })
}

#[inline(always)]
pub fn load<S: Simd>(simd: S, from: &[f64], at: usize) -> Vector<S> {
    Vector::<S>::from_slice(simd, &from[at..][..lanes::<S>()])
}

#[inline(always)]
pub fn store<S: Simd>(_: S, to: &mut [f64], at: usize, vector: Vector<S>) {
    vector.store_slice(&mut to[at..][..lanes::<S>()]);
}

/// `G` consecutive vectors.
#[inline(always)]
pub fn load_group<S: Simd, const G: usize>(simd: S, from: &[f64], at: usize) -> [Vector<S>; G] {
    let from = &from[at..][..G * lanes::<S>()];
    let mut group = [splat(simd, 0.0); G];
    for (g, vector) in group.iter_mut().enumerate() {
        *vector = load(simd, from, g * lanes::<S>());
    }
    group
}

/// Gives each lane the `N` elements of `table` from its start on.
#[inline(always)]
pub fn gather<S: Simd, const N: usize>(
    simd: S,
    table: &[f64],
    starts: &[usize; MAX_LANES],
    vectors: &mut [Vector<S>; N],
) {
    let mut rows = [&[0.0; N]; MAX_LANES];
    for lane in 0..lanes::<S>() {
        rows[lane] = table[starts[lane]..].first_chunk().expect("elements within the table");
    }
    for (i, vector) in vectors.iter_mut().enumerate() {
        *vector = Vector::<S>::from_fn(
            simd,
            #[inline(always)]
            |lane| rows[lane][i],
        );
    }
}

/// The sum of the moduli of `values`, whose length is a whole number of vectors.
#[inline(always)]
pub fn sum_of_moduli<S: Simd>(simd: S, values: &[f64]) -> f64 {
    let mut sum = splat(simd, 0.0);
    for at in vector_starts::<S>(values.len()) {
        sum += load(simd, values, at).abs();
    }
    sum.reduce_sum()
}

/// The sum of any number of `values`, in an order that vectorises at every level alike.
#[inline(always)]
pub fn sum_in_lanes(values: &[f64]) -> f64 {
    let ((vectors, rest), mut sums) = (values.as_chunks::<MAX_LANES>(), [0.0; MAX_LANES]);
    for vector in vectors {
        sums.iter_mut().zip(vector).for_each(|(sum, value)| *sum += value);
    }
    sums.iter().chain(rest).sum()
}

/// Covers the whole vectors in `$len` elements with groups of the listed sizes, largest first.
///
/// `$body` sees the group's size as the constant `$G` and its first element as `$at`. A recurrence
/// that advances a whole group at once hides the latency of each vector's chain of operations.
#[macro_export]
macro_rules! in_groups {
    ($S:ty, $len:expr, [$($size:literal),+], |$G:ident, $at:ident| $body:expr) => {{
        let (len, lanes) = ($len, $crate::simd::lanes::<$S>());
        let mut $at = 0;
        $(while len - $at >= $size * lanes {
            const $G: usize = $size;
            $body;
            $at += $G * lanes;
        })+
    }};
}
pub use in_groups;

#[cfg(all(test, target_arch = "x86_64"))]
mod tests {
    use super::*;

    #[test]
    fn a_cap_lowers_the_level_and_never_raises_it() {
        let (best, baseline) = (Level::new(), Level::baseline());
        let name = |level: Level| format!("{level:?}");
        assert_eq!(name(capped(best, "")), name(best));
        assert_eq!(name(capped(best, "baseline")), name(baseline));
        assert_eq!(matches!(capped(best, "avx2"), Level::Avx2(_)), best.as_avx2().is_some());
        assert_eq!(matches!(capped(best, "sse4.2"), Level::Sse4_2(_)), best.as_sse4_2().is_some());
        assert_eq!(name(capped(baseline, "avx2")), name(baseline));
    }
}
