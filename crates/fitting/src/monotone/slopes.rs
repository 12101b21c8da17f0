//! Slopes that keep a piecewise cubic monotone wherever its data are (Fritsch and Butland, 1984).

use crate::interval::Interval;
use fearless_simd::dispatch;
use numeric::number::Number;
use numeric::scale::power_of_two;
use numeric::simd::level;
use numeric::wide::Unbounded;

/// The width of an interval, and the slope of its chord.
#[derive(Clone, Copy)]
struct Chord<T> {
    width: T,
    slope: T,
}

/// Writes the slopes at two or more increasing points.
pub fn monotone_slopes(points: &[f64], values: &[f64], slopes: &mut [f64]) {
    // A chord's slope may underflow: the result is at most three times the gentler one.
    let in_range = Interval { min: points[0], max: points[points.len() - 1] }.is_moderate()
        && dispatch!(level(), _ => slopes_in::<f64>(points, values, slopes));
    if !in_range {
        slopes_in::<Unbounded>(points, values, slopes);
    }
}

/// Returns whether every chord is far from the ends of the range.
#[inline(always)]
fn slopes_in<T: Number>(points: &[f64], values: &[f64], slopes: &mut [f64]) -> bool {
    let n = points.len();
    let (values, slopes) = (&values[..n], &mut slopes[..n]);
    let chord = |r: usize| {
        let width = T::difference(points[r + 1], points[r]);
        Chord { width, slope: T::difference(values[r + 1], values[r]) / width }
    };
    let is_extreme = |chord: Chord<T>| {
        (chord.slope.abs() > (f64::MAX / 8.0).into()) | (chord.width < power_of_two(-900).into())
    };
    let mut any_extreme = is_extreme(chord(0));
    if n == 2 {
        slopes.fill(chord(0).slope.rounded());
        return !any_extreme;
    }
    slopes[0] = at_end(chord(0), chord(1)).rounded();
    // Each chord is formed twice, so that the loop vectorises.
    for r in 0..n - 2 {
        slopes[r + 1] = between(chord(r), chord(r + 1)).rounded();
        any_extreme |= is_extreme(chord(r + 1));
    }
    slopes[n - 1] = at_end(chord(n - 2), chord(n - 3)).rounded();
    !any_extreme
}

/// False if either is NaN, so that a NaN reaches the result rather than turning into a zero.
#[inline(always)]
fn signs_disagree<T: Number>(a: T, b: T) -> bool {
    let zero = T::zero();
    ((a <= zero) & (b >= zero)) | ((a >= zero) & (b <= zero))
}

/// Brodlie's weighted harmonic mean, formed from the ratio of the slopes so that it cannot
/// overflow.
#[inline(always)]
fn between<T: Number>(a: Chord<T>, b: Chord<T>) -> T {
    let (gentle, steep) = if a.slope.abs() < b.slope.abs() { (a, b) } else { (b, a) };
    let (gentle_weight, steep_weight) =
        (gentle.width + steep.width.times(2.0), steep.width + gentle.width.times(2.0));
    let divisor = gentle_weight + steep_weight * (gentle.slope / steep.slope);
    let mean = gentle.slope * ((gentle_weight + steep_weight) / divisor);
    if signs_disagree(a.slope, b.slope) { T::zero() } else { mean }
}

/// The slope of the parabola through three points, limited so that the end piece keeps its shape.
#[inline]
fn at_end<T: Number>(outer: Chord<T>, inner: Chord<T>) -> T {
    let slope =
        outer.slope + outer.width / (outer.width + inner.width) * (outer.slope - inner.slope);
    if signs_disagree(slope, outer.slope) {
        T::zero()
    } else if slope.abs() > outer.slope.abs().times(3.0) {
        // Only chords of opposite sign can give more than twice the outer slope.
        outer.slope.times(3.0)
    } else {
        slope
    }
}
