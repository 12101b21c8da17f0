//! The value of a series, at one point or at vectors of points.
//!
//! With y = 2t^2 - 1, the even terms are a Chebyshev series in y, and the odd ones are t times a
//! series with the same recurrence. So two recurrences of half the length run side by side. Each
//! is Clenshaw's in Reinsch's form, which takes the distance of y from the nearer of -1 and 1.
//! That distance is known to full relative accuracy, so the error grows only with the degree, not
//! with its square, even at the ends of the interval.

use crate::error::Result;
use crate::interval::Interval;
use crate::numeric::real::Real;
use crate::numeric::simd::{
    Vector, in_groups, lanes, level, load, load_group, splat, store, vector_starts,
};
use fearless_simd::{dispatch, prelude::*};

#[derive(Clone, Copy)]
pub struct Position<T> {
    t: T,
    /// The sign of y. For -1 the series is reflected, by giving every other term this sign.
    sign: T,
    /// 2 (|y| - 1).
    gap: T,
}

impl<T> Position<T> {
    /// `quarter_complement` is (1 - t^2) / 4.
    #[inline(always)]
    fn new<K>(t: T, quarter_complement: T) -> Self
    where
        T: Real<K>,
    {
        let (middle_gap, end_gap) = (t * t * -4.0, quarter_complement * -16.0);
        let sign = end_gap.if_less(middle_gap, t.constant(-1.0), t.constant(1.0));
        Self { t, sign, gap: end_gap.if_less(middle_gap, middle_gap, end_gap) }
    }

    /// From the distances to the two ends, as fractions of the width.
    #[inline(always)]
    fn between<K>(from_min: T, to_max: T) -> Self
    where
        T: Real<K>,
    {
        Self::new(from_min - to_max, from_min * to_max)
    }
}

impl Position<f64> {
    #[inline(always)]
    pub fn normalised(t: f64) -> Self {
        Self::new(t, (1.0 - t) * (1.0 + t) / 4.0)
    }

    #[inline(always)]
    pub fn within(interval: Interval, x: f64) -> Self {
        let scale = interval.safe_scale();
        let (min, max, x) = (interval.min * scale, interval.max * scale, x * scale);
        Self::between((x - min) / (max - min), (max - x) / (max - min))
    }

    #[inline(always)]
    pub fn t(self) -> f64 {
        self.t
    }
}

/// Clenshaw's b, and its difference from the b before.
#[derive(Clone, Copy)]
struct Recurrence<T> {
    b: T,
    difference: T,
}

impl<T> Recurrence<T> {
    /// `with_term` is the difference plus the next term.
    #[inline(always)]
    fn advance<K>(&mut self, gap: T, with_term: T)
    where
        T: Real<K>,
    {
        self.difference = gap.times_plus(self.b, with_term);
        self.b = self.b + self.difference;
    }
}

/// The series of `len` >= 1 terms at `G` positions.
#[inline(always)]
fn sum_series<K, T: Real<K>, const G: usize>(
    len: usize,
    term: impl Fn(usize) -> f64,
    at: [Position<T>; G],
) -> [T; G] {
    // Terms go in fours, from the top: two for the even and odd recurrence, then two with `sign`.
    let top = (len - 1) / 4 * 4;
    let term_or_zero = |index| if index < len { term(index) } else { 0.0 };
    let mut unsigned = [term(top), term_or_zero(top + 1)];
    let mut states = [[Recurrence { b: at[0].t, difference: at[0].t }; 2]; G];
    for (parity, signed) in [term_or_zero(top + 2), term_or_zero(top + 3)].into_iter().enumerate() {
        for g in 0..G {
            states[g][parity] =
                Recurrence { b: at[g].sign * signed, difference: at[g].sign * signed };
        }
    }
    for four in (0..top / 4).rev() {
        let signed = [term(4 * four + 2), term(4 * four + 3)];
        for (states, &Position { sign, gap, .. }) in states.iter_mut().zip(&at) {
            for (parity, state) in states.iter_mut().enumerate() {
                state.advance(gap, state.difference + unsigned[parity]);
                state
                    .advance(gap, sign.times_plus(sign.constant(signed[parity]), state.difference));
            }
        }
        unsigned = [term(4 * four), term(4 * four + 1)];
    }
    let mut sums = [at[0].t; G];
    for g in 0..G {
        let ([even, odd], Position { t, sign, gap }) = (states[g], at[g]);
        let even_sum = (gap * 0.5).times_plus(even.b, even.difference + unsigned[0] / 2.0);
        let odd_sum = (gap - sign + 1.0).times_plus(odd.b, odd.difference + unsigned[1]);
        sums[g] = t.times_plus(odd_sum, even_sum);
    }
    sums
}

/// The series with the terms `term(0..len)`, at one position.
#[inline(always)]
pub fn value_at(len: usize, term: impl Fn(usize) -> f64, position: Position<f64>) -> f64 {
    sum_series(len, term, [position])[0]
}

#[inline]
pub fn value_of(series: &[f64], position: Position<f64>) -> f64 {
    value_at(series.len(), |index| series[index], position)
}

/// [`Interval::check_contains`], at the speed of the evaluation that follows it.
pub fn check_within(interval: Interval, points: &[f64]) -> Result<()> {
    if dispatch!(level(), simd => all_within(simd, interval, points)) {
        Ok(())
    } else {
        interval.check_contains(points)
    }
}

#[inline(always)]
fn all_within<S: Simd>(simd: S, interval: Interval, points: &[f64]) -> bool {
    let mut inside = splat(simd, 0.0).simd_eq(0.0);
    for at in vector_starts::<S>(points.len()) {
        let x = load(simd, points, at);
        inside &= x.simd_ge(interval.min) & x.simd_le(interval.max);
    }
    inside.all_true()
        && points.chunks_exact(lanes::<S>()).remainder().iter().all(|&x| interval.contains(x))
}

/// The series at `points` of `interval`. A point's value does not depend on its place in the slice.
pub fn values_at(
    interval: Interval,
    len: usize,
    term: impl Fn(usize) -> f64,
    points: &[f64],
    values: &mut [f64],
) {
    dispatch!(level(), simd => values_in_vectors(simd, interval, len, term, points, values));
}

#[inline(always)]
fn values_in_vectors<S: Simd>(
    simd: S,
    interval: Interval,
    len: usize,
    term: impl Fn(usize) -> f64,
    points: &[f64],
    values: &mut [f64],
) {
    let map = Mapping::new(interval);
    in_groups!(S, points.len(), [2, 1], |G, at| {
        let sums = sum_series(len, &term, map.positions::<S, G>(load_group(simd, points, at)));
        for (g, &sum) in sums.iter().enumerate() {
            store(simd, values, at + g * lanes::<S>(), sum);
        }
    });
    let whole = points.len() - points.len() % lanes::<S>();
    if whole < points.len() {
        let mut x = splat(simd, interval.min);
        x.as_mut_slice()[..points.len() - whole].copy_from_slice(&points[whole..]);
        let [sum] = sum_series(len, &term, map.positions::<S, 1>([x]));
        values[whole..].copy_from_slice(&sum.as_slice()[..points.len() - whole]);
    }
}

/// [`Position::within`] for many points, without a division for each.
struct Mapping {
    scale: f64,
    min: f64,
    max: f64,
    reciprocal_width: f64,
}

impl Mapping {
    #[inline(always)]
    fn new(interval: Interval) -> Self {
        // The reciprocal of a tiny width would overflow.
        let scale = if interval.max - interval.min < 1e-290 {
            2f64.powi(200)
        } else {
            interval.safe_scale()
        };
        let (min, max) = (interval.min * scale, interval.max * scale);
        Self { scale, min, max, reciprocal_width: 1.0 / (max - min) }
    }

    #[inline(always)]
    fn positions<S: Simd, const G: usize>(&self, x: [Vector<S>; G]) -> [Position<Vector<S>>; G] {
        let mut positions = [Position { t: x[0], sign: x[0], gap: x[0] }; G];
        for g in 0..G {
            let (from_min, to_max) =
                (x[g].mul_add(self.scale, -self.min), x[g].mul_add(-self.scale, self.max));
            positions[g] =
                Position::between(from_min * self.reciprocal_width, to_max * self.reciprocal_width);
        }
        positions
    }
}
