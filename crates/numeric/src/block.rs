//! Reduces many equations in the same n unknowns to n equations with the same least-squares solution.
//!
//! It uses Householder's reflections, which run down whole columns in SIMD vectors. Givens rotations would wait on
//! a square root for every entry.

use super::memory::filled;
use super::simd::{MAX_LANES, level, load, splat, store, vector_starts};
use crate::Result;
use fearless_simd::{dispatch, prelude::*};

/// The most equations at a time, so that they stay in the cache.
pub const ROWS: usize = 128;

/// Equations by columns, the last being the right-hand side.
pub struct Block<const COLUMNS: usize>(Vec<[f64; ROWS]>);

impl<const COLUMNS: usize> Block<COLUMNS> {
    pub fn new() -> Result<Self> {
        filled([0.0; ROWS], COLUMNS).map(Self)
    }

    #[inline(always)]
    pub fn columns(&mut self) -> &mut [[f64; ROWS]; COLUMNS] {
        self.0.first_chunk_mut().expect("made with so many")
    }

    /// Replaces the first equations, one for each of `weights`, by fewer with the same sum of
    /// squares if that is quicker and as accurate. Returns how many there then are.
    pub fn compress(&mut self, weights: &[f64]) -> usize {
        // A reflection spreads the rounding errors of a heavy equation over the light ones. This ratio limits that
        // loss to three digits.
        const MOST_WEIGHT_RATIO: f64 = 1e3;
        let len = weights.len();
        let (least, most) = weights.iter().fold((f64::MAX, 0.0), |(least, most), weight| {
            let weight = weight.abs();
            (if weight < least { weight } else { least }, if weight > most { weight } else { most })
        });
        if len <= COLUMNS || most > MOST_WEIGHT_RATIO * least || least < 1e-60 {
            return len;
        }
        let padded = len.next_multiple_of(MAX_LANES);
        self.0.iter_mut().for_each(|column| column[len..padded].fill(0.0));
        dispatch!(level(), simd => reflect(simd, &mut self.0, padded));
        COLUMNS
    }

    #[inline(always)]
    pub fn equation(&self, row: usize) -> [f64; COLUMNS] {
        std::array::from_fn(|column| self.0[column][row])
    }
}

#[inline(always)]
fn reflect<S: Simd>(simd: S, columns: &mut [[f64; ROWS]], len: usize) {
    // A sum of squares below this is near underflow, and so inaccurate. The data are of order one, so such a column
    // is negligible.
    const NEGLIGIBLE_SQUARES: f64 = 1e-280;
    for j in 0..columns.len() {
        let (column, later) = columns[j..].split_first_mut().expect("j is a column");
        let mut normal = *column;
        normal[..j].fill(0.0);
        column[j..len].fill(0.0);
        let squares = dot(simd, &normal[..len], &normal);
        if squares < NEGLIGIBLE_SQUARES {
            continue;
        }
        let length = squares.sqrt().copysign(normal[j]);
        (column[j], normal[j]) = (-length, normal[j] + length);
        let reciprocal = -1.0 / (length * normal[j]);
        for other in later {
            let factor = dot(simd, &normal[..len], other) * reciprocal;
            for at in vector_starts::<S>(len) {
                let reflected = load(simd, &normal, at).mul_add(factor, load(simd, other, at));
                store(simd, other, at, reflected);
            }
        }
    }
}

#[inline(always)]
fn dot<S: Simd>(simd: S, a: &[f64], b: &[f64]) -> f64 {
    let mut sum = splat(simd, 0.0);
    for at in vector_starts::<S>(a.len()) {
        sum = load(simd, a, at).mul_add(load(simd, b, at), sum);
    }
    sum.reduce_sum()
}
