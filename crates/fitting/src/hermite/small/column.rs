//! A number for each condition, or for each coefficient, in whole vectors. Spare lanes hold 0.

use fearless_simd::{f64x8, prelude::*};

/// Where the CPU's vectors are shorter, several make up one of these. So every level gives the same bits.
pub const LANES: usize = 8;

pub type Column<S, const V: usize> = [f64x8<S>; V];

#[inline(always)]
pub fn repeated<S: Simd, const V: usize>(simd: S, value: f64) -> Column<S, V> {
    [f64x8::splat(simd, value); V]
}

/// The index of each lane of vector `v`.
#[inline(always)]
pub fn indices<S: Simd>(simd: S, v: usize) -> f64x8<S> {
    f64x8::from_fn(simd, |lane| (v * LANES + lane) as f64)
}

#[inline(always)]
pub fn element<S: Simd, const V: usize>(column: &Column<S, V>, index: usize) -> f64 {
    column[index / LANES][index % LANES]
}

/// Vector `v`, with each lane taken from the one before.
#[inline(always)]
pub fn before<S: Simd, const V: usize>(simd: S, column: &Column<S, V>, v: usize) -> f64x8<S> {
    let earlier = if v > 0 { column[v - 1] } else { f64x8::splat(simd, 0.0) };
    earlier.slide::<7>(column[v])
}

/// As [`before`], for a loop that takes one vector at a time. The lane that passes between vectors is `carried`.
#[inline(always)]
pub fn carry<S: Simd>(vector: f64x8<S>, carried: &mut f64) -> f64x8<S> {
    let earlier = std::mem::replace(carried, vector[LANES - 1]);
    f64x8::splat(vector.token(), earlier).slide::<7>(vector)
}

/// Vector `v`, with each lane taken from the one after.
#[inline(always)]
pub fn after<S: Simd, const V: usize>(simd: S, column: &Column<S, V>, v: usize) -> f64x8<S> {
    column[v].slide::<1>(if v + 1 < V { column[v + 1] } else { f64x8::splat(simd, 0.0) })
}

#[inline(always)]
pub fn sum_of_moduli<S: Simd, const V: usize>(column: &Column<S, V>) -> f64 {
    let mut sum = column[0].abs();
    for vector in &column[1..] {
        sum += vector.abs();
    }
    sum.reduce_sum()
}

#[inline(always)]
pub fn largest_modulus<S: Simd, const V: usize>(column: &Column<S, V>) -> f64 {
    let mut largest = column[0].abs();
    for vector in &column[1..] {
        largest = largest.max(vector.abs());
    }
    largest.reduce_max()
}
