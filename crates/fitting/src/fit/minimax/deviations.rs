//! Which points of a table can have the largest deviations from a polynomial.
//!
//! Pairs of doubles rule out all but a few, so that wide numbers need visit only those.

use crate::error::Result;
use numeric::compensated::Pair;
use numeric::constants::PRECISION;
use numeric::lanes::{Lanes, PAIR_PRECISION, in_pairs};
use numeric::memory::{collected, filled};
use numeric::number::Number;
use numeric::scale::{largest_modulus, power_of_two};

/// A polynomial in Newton's form, whose nodes are the `points` of the `reference`.
pub struct Newton<'a, T> {
    pub terms: &'a [T],
    pub reference: &'a [usize],
    pub points: &'a [f64],
}

impl<T: Number> Newton<'_, T> {
    #[inline(always)]
    pub fn value<L: Lanes<Scalar = T>>(&self, x: L) -> L {
        let mut sum = x.like(0.0);
        for (&term, &node) in self.terms.iter().zip(self.reference).rev() {
            sum = sum * (x - x.like(self.points[node])) + x.repeat(term);
        }
        sum
    }

    /// In order: the reference, and between its points each that may have the largest deviation of
    /// its sign there, if that may reach `level`.
    pub fn contenders(&self, values: &[f64], level: f64) -> Result<Vec<usize>> {
        let terms = collected(self.terms.iter().map(|&term| Pair::leading(term)))?;
        Newton { terms: &terms, reference: self.reference, points: self.points }
            .screen(values, level)
    }
}

impl Newton<'_, Pair<f64>> {
    #[inline(never)]
    fn screen(&self, values: &[f64], level: f64) -> Result<Vec<usize>> {
        let mut deviations = filled(0.0, values.len())?;
        in_pairs!(|zero| self.set_deviations(zero, values, &mut deviations));
        let (mut contenders, mut start) = (filled(0, values.len())?, 0);
        contenders.clear();
        for end in self.reference.iter().copied().chain([values.len()]) {
            if start < end {
                let gap = &deviations[start..end];
                let error = self.error([self.points[start], self.points[end - 1]])
                    + 4.0 * PRECISION * largest_modulus(gap);
                let reach = |sign: f64| gap.iter().fold(level, |most, d| most.at_least(sign * d));
                let (high, low) = (reach(1.0) - 2.0 * error, 2.0 * error - reach(-1.0));
                // Written so that a NaN rules nothing out.
                let is_out = |deviation: f64| low < deviation && deviation < high;
                contenders.extend((start..end).filter(|&r| !is_out(deviations[r])));
            }
            contenders.extend(Some(end).filter(|&end| end < values.len()));
            start = end + 1;
        }
        Ok(contenders)
    }

    #[inline(always)]
    fn set_deviations<L: Lanes<Scalar = Pair<f64>>>(
        &self,
        zero: L,
        values: &[f64],
        all: &mut [f64],
    ) {
        for (start, deviations) in (0..).step_by(L::WIDTH).zip(all.chunks_mut(L::WIDTH)) {
            let at = |lane: usize| (start + lane).min(values.len() - 1);
            let fitted = self.value(zero.doubles(|lane| self.points[at(lane)]));
            let found = zero.doubles(|lane| values[at(lane)]) - fitted;
            for (lane, deviation) in deviations.iter_mut().enumerate() {
                *deviation = found.lane(lane).rounded();
            }
        }
    }

    /// A bound on the error of a value between two `ends`.
    fn error(&self, ends: [f64; 2]) -> f64 {
        // Each step also makes an error of this size, relative to pairs' precision, if it underflows.
        const UNDERFLOW: f64 = power_of_two(-900);
        let step = |sum: f64, (term, &node): (&Pair<f64>, &usize)| {
            let reach = largest_modulus(&ends.map(|end| end - self.points[node]));
            sum * reach + term.high.abs() + UNDERFLOW
        };
        let size = self.terms.iter().zip(self.reference).rev().fold(0.0, step);
        4.0 * PAIR_PRECISION * (self.terms.len() + 1) as f64 * size
    }
}
