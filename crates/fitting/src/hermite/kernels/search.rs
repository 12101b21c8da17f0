//! The search for the column of least modulus.
//!
//! A key is the bits of a modulus, moved down one place, with the last few replaced by the column.
//! Keys are ordered like the moduli, with NaN last, and yet each is itself a finite double. So one
//! floating-point minimum gives both the least modulus and its column.

use fearless_simd::prelude::*;
use numeric::simd::{Bits, Vector, lanes, splat};

const MODULUS_BITS: u64 = u64::MAX >> 2;

pub struct Search<S: Simd> {
    column_bits: u64,
    columns: Bits<S>,
    least: Vector<S>,
}

impl<S: Simd> Search<S> {
    /// Starts before the first of `columns` columns.
    #[inline(always)]
    pub fn new(simd: S, columns: usize) -> Self {
        Self {
            column_bits: columns.next_power_of_two() as u64 - 1,
            columns: Bits::<S>::from_fn(simd, |lane| lane as u64),
            // Above every key, and column 0 should an overflow have left no candidate.
            least: splat(simd, f64::from_bits(MODULUS_BITS + 1)),
        }
    }

    /// Considers the next vector of columns.
    #[inline(always)]
    pub fn offer(&mut self, candidates: Vector<S>) {
        let moduli = (candidates.to_bits() >> 1) & (MODULUS_BITS & !self.column_bits);
        self.least = self.least.min(Vector::<S>::from_bits(moduli | self.columns));
        self.columns += lanes::<S>() as u64;
    }

    #[inline(always)]
    pub fn column(&self) -> usize {
        (self.least.reduce_min().to_bits() & self.column_bits) as usize
    }
}
