//! The normal equations of a polynomial fit, in pairs of doubles or in wide numbers.

use crate::chebyshev::series::value;
use crate::error::Result;
use crate::interval::Interval;
use crate::samples::Samples;
use numeric::compensated::Pair;
use numeric::lanes::{Lanes, PAIR_PRECISION, in_pairs};
use numeric::memory::{collected, filled};
use numeric::normal::Normal;
use numeric::number::Number;
use numeric::scale::{Units, power_of_two};

/// The polynomials `base` + `factor` (t - t_1) (t - t_2) ... g, where g is free to be fitted.
#[derive(Clone, Copy)]
pub struct Model<'a, T> {
    pub interval: Interval,
    /// Two Chebyshev series. An empty `base` is 0, and an empty `factor` is 1.
    pub base: &'a [T],
    pub factor: &'a [T],
    /// The x of each t_i.
    pub roots: &'a [f64],
    pub units: Units,
}

impl<T: Number> Model<'_, T> {
    /// The sums for the first `terms` terms of g, taken in lanes like `zero`.
    #[inline(always)]
    pub fn moments<L: Lanes<Scalar = T>>(
        &self,
        zero: L,
        samples: &Samples,
        terms: usize,
    ) -> Result<Moments<T>> {
        let (Samples { points, values, weights }, Interval { min, max }) =
            (*samples, self.interval);
        let centre = zero.repeat((T::from(min) + max.into()).times(0.5));
        let to_t = zero.repeat(T::from(1.0) / self.interval.half_width());
        let ([to_weight, to_value], last) = (self.units.factors(), points.len() - 1);
        let mut moments = Moments::new(zero, terms)?;
        for start in (0..=last).step_by(L::WIDTH) {
            // Spare lanes have no weight, and a value without weight may be anything.
            let weight = |lane: usize| weights.get(start + lane).copied().unwrap_or(0.0);
            let datum = |lane: usize| if weight(lane) == 0.0 { 0.0 } else { values[start + lane] };
            let x = zero.doubles(|lane| points[last.min(start + lane)]);
            let t = (x - centre) * to_t;
            let mut factor =
                if self.factor.is_empty() { t.like(1.0) } else { value(self.factor, t) };
            for &root in self.roots {
                factor = factor * ((x - x.like(root)) * to_t);
            }
            let mut rest = zero.doubles(|lane| datum(lane) * to_value);
            if !self.base.is_empty() {
                rest = rest - value(self.base, t);
            }
            let weight = zero.doubles(|lane| weight(lane) * to_weight);
            moments.add(t, factor, rest, weight * weight);
        }
        moments.totals()
    }
}

impl Model<'_, Pair<f64>> {
    /// Not inlined, so that the kernel is compiled once.
    #[inline(never)]
    pub fn moments_in_pairs(&self, samples: &Samples, terms: usize) -> Result<Moments<Pair<f64>>> {
        in_pairs!(|zero| self.moments(zero, samples, terms))
    }
}

/// Whether pairs can take an x of `interval` to its t without overflow or underflow.
pub fn suits_pairs(interval: Interval) -> bool {
    (interval.max - interval.min).is_between(power_of_two(-800), power_of_two(800))
}

/// The error of a moment that is summed in pairs, relative to the sum of its terms' bounds. The
/// recurrence for T_j magnifies errors by up to j^2, and those of the sum add up like a random walk.
pub fn error_in_pairs(degree: usize, points: usize) -> f64 {
    PAIR_PRECISION * (((degree + 2) * (degree + 2)) as f64 + (points as f64).sqrt())
}

/// A trace of an inverse above this comes of entries so small that pairs may have underflowed.
pub const LARGEST_TRACE: f64 = power_of_two(700);

/// The normal equations for a polynomial in the basis T_0, T_1, ... Since T_i T_j is the mean of
/// T_(i+j) and T_|i-j|, sums of single polynomials give the whole matrix.
pub struct Moments<L> {
    of_weights: Vec<L>,
    of_values: Vec<L>,
    squares: L,
}

impl<L: Lanes> Moments<L> {
    #[inline(always)]
    pub fn new(zero: L, terms: usize) -> Result<Self> {
        let (of_weights, of_values) = (filled(zero, 2 * terms - 1)?, filled(zero, terms)?);
        Ok(Self { of_weights, of_values, squares: zero })
    }

    /// Adds the equation `factor` g(`t`) = `value`, whose square counts `importance` times.
    #[inline(always)]
    pub fn add(&mut self, t: L, factor: L, value: L, importance: L) {
        let weighted = importance * factor;
        add_polynomials(&mut self.of_weights, weighted * factor, t);
        add_polynomials(&mut self.of_values, weighted * value, t);
        self.squares = self.squares + importance * value * value;
    }

    fn totals(self) -> Result<Moments<L::Scalar>> {
        let totals = |sums: &[L]| collected(sums.iter().map(|sum| sum.total()));
        let (of_weights, of_values) = (totals(&self.of_weights)?, totals(&self.of_values)?);
        Ok(Moments { of_weights, of_values, squares: self.squares.total() })
    }
}

impl<T: Number> Moments<T> {
    pub fn eliminated(self) -> Result<Normal<T>> {
        let Self { of_weights, of_values, squares } = self;
        let (terms, mut normal) = (of_values.len(), Normal::new(of_values.len(), of_values.len())?);
        for (i, row) in normal.band.chunks_mut(terms).enumerate() {
            for (offset, entry) in row[..terms - i].iter_mut().enumerate() {
                *entry = (of_weights[2 * i + offset] + of_weights[offset]).times(0.5);
            }
        }
        (normal.rhs, normal.squares) = (of_values, squares);
        normal.eliminate();
        Ok(normal)
    }
}

/// Adds `factor` times T_j(`t`) to each `sums[j]`.
#[inline(always)]
fn add_polynomials<L: Lanes>(sums: &mut [L], factor: L, t: L) {
    // The recurrence starts from T_-1, which is T_1.
    let (two_t, mut previous, mut current) = (t + t, factor * t, factor);
    sums[0] = sums[0] + current;
    for sum in &mut sums[1..] {
        (previous, current) = (current, two_t * current - previous);
        *sum = *sum + current;
    }
}
