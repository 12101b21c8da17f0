//! The value of a series, at one point or at vectors of points.
//!
//! With y = 2t^2 - 1, the even terms are a Chebyshev series in y, and the odd ones are t times a
//! series with the same recurrence. So two recurrences of half the length run side by side.

use super::position::{Mapping, Position};
use crate::error::Result;
use crate::interval::Interval;
use fearless_simd::{dispatch, prelude::*};
use numeric::real::{Real, Scalar};
use numeric::scale::power_of_two;
use numeric::simd::{Vector, in_groups, lanes, level, load_group, splat, store};

/// The most terms for [`sum_short`].
const SHORT: usize = 8;
/// More than a recurrence can grow beyond its largest term.
const HEADROOM: f64 = power_of_two(128);

/// Clenshaw's recurrence, written out. Four terms are too few for its errors to grow.
#[inline(always)]
fn sum_short<K, T: Real<K>>(len: usize, a: [f64; SHORT], position: Position<T>) -> T {
    let Position { two_t, end_gap } = position;
    let constant = |value| two_t.constant(value);
    let from_middle = two_t.times_plus(two_t, constant(-2.0));
    let two_y = from_middle.if_negative(from_middle, constant(2.0) - end_gap);
    let (mut even_2, mut odd_2) = (constant(a[4]), constant(a[5]));
    let (mut even_1, mut odd_1) = (constant(a[2]), constant(a[3]));
    if len > 6 {
        (even_2, even_1) = (two_y.times_plus(constant(a[6]), even_2), even_1 - constant(a[6]));
        (odd_2, odd_1) = (two_y.times_plus(constant(a[7]), odd_2), odd_1 - constant(a[7]));
    }
    (even_1, odd_1) = (two_y.times_plus(even_2, even_1), two_y.times_plus(odd_2, odd_1));
    let twice_even = two_y.times_plus(even_1, constant(a[0]) - (even_2 + even_2));
    let odd = (two_y + -1.0).times_plus(odd_1, constant(a[1]) - odd_2);
    two_t.times_plus(odd, twice_even) * 0.5
}

#[inline(always)]
fn padded<const LEN: usize>(len: usize, term: impl Fn(usize) -> f64, start: usize) -> [f64; LEN] {
    // Not `array::from_fn`, which the compiler may leave as a call.
    let mut terms = [0.0; LEN];
    for (offset, slot) in terms.iter_mut().enumerate() {
        if start + offset < len {
            *slot = term(start + offset);
        }
    }
    terms
}

/// Clenshaw's recurrence in Reinsch's form, whose error grows only with the degree, not its square.
#[derive(Clone, Copy)]
struct Recurrence<T> {
    /// 2 (1 - |y|).
    gap: T,
    /// The sign of y. For -1 the series is reflected, by giving every other term this sign.
    sign: T,
    /// Clenshaw's b for the even and the odd terms, and how each differs from the b before.
    b: [T; 2],
    difference: [T; 2],
}

impl<T> Recurrence<T> {
    #[inline(always)]
    fn start<K>(Position { two_t, end_gap }: Position<T>, top: [f64; 2]) -> Self
    where
        T: Real<K>,
    {
        let middle_gap = two_t * two_t;
        let y = middle_gap - end_gap;
        let sign = y.if_negative(y.constant(-1.0), y.constant(1.0));
        let b = [sign * top[0], sign * top[1]];
        Self { gap: y.if_negative(middle_gap, end_gap), sign, b, difference: b }
    }

    /// Takes two terms of each parity: the first pair as they are, the second with the sign.
    #[inline(always)]
    fn advance<K>(&mut self, unsigned: [f64; 2], signed: [f64; 2])
    where
        T: Real<K>,
    {
        for parity in 0..2 {
            let (b, difference) = (&mut self.b[parity], &mut self.difference[parity]);
            *difference = (-self.gap).times_plus(*b, *difference + unsigned[parity]);
            *b = *b + *difference;
            let with_term = self.sign.times_plus(b.constant(signed[parity]), *difference);
            *difference = (-self.gap).times_plus(*b, with_term);
            *b = *b + *difference;
        }
    }

    #[inline(always)]
    fn finish<K>(self, two_t: T, first: [f64; 2]) -> T
    where
        T: Real<K>,
    {
        let Self { gap, sign, b, difference } = self;
        let even = (gap * -0.5).times_plus(b[0], difference[0] + gap.constant(first[0]) * 0.5);
        let odd = (-sign - gap + 1.0).times_plus(b[1], difference[1] + first[1]);
        (two_t * 0.5).times_plus(odd, even)
    }
}

/// The series of `len` terms at `G` positions.
#[inline(always)]
fn sum_long<K, T: Real<K>, const G: usize>(
    len: usize,
    term: impl Fn(usize) -> f64,
    at: [Position<T>; G],
) -> [T; G] {
    let top = (len - 1) / 4 * 4;
    let mut recurrences = [Recurrence::start(at[0], padded(len, &term, top + 2)); G];
    for g in 1..G {
        recurrences[g] = Recurrence::start(at[g], padded(len, &term, top + 2));
    }
    for start in (0..top / 4).rev().map(|four| 4 * four) {
        let unsigned = padded(len, &term, start + 4);
        for recurrence in &mut recurrences {
            recurrence.advance(unsigned, [term(start + 2), term(start + 3)]);
        }
    }
    let mut sums = [at[0].two_t; G];
    for g in 0..G {
        sums[g] = recurrences[g].finish(at[g].two_t, [term(0), term(1)]);
    }
    sums
}

/// The series with the terms `term(0..len)`, at one position. Not finite after an overflow.
#[inline(always)]
pub fn sum<T: Real<Scalar>>(len: usize, term: impl Fn(usize) -> f64, position: Position<T>) -> T {
    if len <= SHORT {
        sum_short(len, padded(len, term, 0), position)
    } else {
        sum_long_at_one(len, term, position)
    }
}

/// Apart, so that a short series does not pay for its registers.
#[inline(never)]
fn sum_long_at_one<T: Real<Scalar>>(len: usize, term: impl Fn(usize) -> f64, at: Position<T>) -> T {
    sum_long(len, term, [at])[0]
}

/// [`sum`], for terms of any size.
#[inline(always)]
pub fn value_at(len: usize, term: impl Fn(usize) -> f64, position: Position<f64>) -> f64 {
    let value = sum(len, &term, position);
    if value.is_finite() { value } else { sum_scaled_down(len, &term, position) }
}

#[cold]
fn sum_scaled_down(len: usize, term: &dyn Fn(usize) -> f64, position: Position<f64>) -> f64 {
    sum(len, |index| term(index) / HEADROOM, position) * HEADROOM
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
    const GROUP: usize = 4;
    let groups = points.chunks_exact(GROUP * lanes::<S>());
    let rest_within = groups.remainder().iter().all(|&x| interval.contains(x));
    let mut within = [splat(simd, 0.0).simd_eq(0.0); GROUP];
    for group in groups {
        for (within, x) in within.iter_mut().zip(load_group::<S, GROUP>(simd, group, 0)) {
            *within &= x.simd_ge(interval.min) & x.simd_le(interval.max);
        }
    }
    rest_within && ((within[0] & within[1]) & (within[2] & within[3])).all_true()
}

/// The series at `points` of `interval`. A point's value does not depend on its place in the slice.
pub fn values_at(
    interval: Interval,
    len: usize,
    term: impl Fn(usize) -> f64,
    points: &[f64],
    values: &mut [f64],
) {
    let series =
        Series { len, short: padded(len, &term, 0), term: &term, map: Mapping::new(interval) };
    dispatch!(level(), simd => series.fill(simd, points, &mut values[..points.len()]));
    if (0..len).any(|index| term(index).abs() > f64::MAX / HEADROOM) {
        for (value, &x) in values.iter_mut().zip(points).filter(|(value, _)| !value.is_finite()) {
            *value = sum_scaled_down(len, &term, Position::within(interval, x));
        }
    }
}

struct Series<F> {
    len: usize,
    term: F,
    /// The first terms again, where they can stay in registers.
    short: [f64; SHORT],
    map: Mapping,
}

impl<F: Fn(usize) -> f64> Series<F> {
    #[inline(always)]
    fn fill<S: Simd>(self, simd: S, points: &[f64], values: &mut [f64]) {
        let whole = points.len() - points.len() % lanes::<S>();
        in_groups!(S, whole, [2, 1], |G, at| {
            let values = &mut values[at..][..G * lanes::<S>()];
            for (g, sum) in self.sums::<S, G>(load_group(simd, points, at)).into_iter().enumerate()
            {
                store(simd, values, g * lanes::<S>(), sum);
            }
        });
        if let Some(&last) = points[whole..].last() {
            let x = Vector::<S>::from_fn(simd, |lane| {
                points.get(whole + lane).copied().unwrap_or(last)
            });
            let [sum] = self.sums::<S, 1>([x]);
            values[whole..].copy_from_slice(&sum.as_slice()[..points.len() - whole]);
        }
    }

    #[inline(always)]
    fn sums<S: Simd, const G: usize>(&self, mut x: [Vector<S>; G]) -> [Vector<S>; G] {
        let mut positions = [self.map.position::<S>(x[0]); G];
        for g in 1..G {
            positions[g] = self.map.position::<S>(x[g]);
        }
        if self.len > SHORT {
            return sum_long(self.len, &self.term, positions);
        }
        for g in 0..G {
            x[g] = sum_short(SHORT, self.short, positions[g]);
        }
        x
    }
}
