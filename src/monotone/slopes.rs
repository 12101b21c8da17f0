//! Slopes that keep a piecewise cubic monotone wherever its data are (Fritsch and Butland, 1984).

use crate::interval::Interval;

/// The width of an interval, on a safe scale, and the slope of its chord.
#[derive(Clone, Copy)]
struct Chord {
    width: f64,
    slope: f64,
}

/// Writes the slopes at two or more increasing points.
pub fn monotone_slopes(points: &[f64], values: &[f64], slopes: &mut [f64]) {
    let n = points.len();
    let (values, slopes) = (&values[..n], &mut slopes[..n]);
    let scale = Interval { min: points[0], max: points[n - 1] }.safe_scale();
    let chord = |r: usize| {
        let width = points[r + 1] * scale - points[r] * scale;
        Chord { width, slope: (values[r + 1] - values[r]) * scale / width }
    };
    if n == 2 {
        return slopes.fill(chord(0).slope);
    }
    slopes[0] = at_end(chord(0), chord(1));
    let mut before = chord(0);
    for (r, slope) in slopes[..n - 1].iter_mut().enumerate().skip(1) {
        let after = chord(r);
        *slope = between(before, after);
        before = after;
    }
    slopes[n - 1] = at_end(chord(n - 2), chord(n - 3));
}

/// False if either is NaN, so that a NaN reaches the result rather than turning into a zero.
#[inline(always)]
fn signs_disagree(a: f64, b: f64) -> bool {
    ((a <= 0.0) & (b >= 0.0)) | ((a >= 0.0) & (b <= 0.0))
}

/// Brodlie's weighted harmonic mean, formed from the ratio of the slopes so that it cannot
/// overflow.
#[inline(always)]
fn between(a: Chord, b: Chord) -> f64 {
    let (gentle, steep) = if a.slope.abs() < b.slope.abs() { (a, b) } else { (b, a) };
    let (gentle_weight, steep_weight) =
        (gentle.width + 2.0 * steep.width, steep.width + 2.0 * gentle.width);
    let divisor = gentle_weight + steep_weight * (gentle.slope / steep.slope);
    let mean = gentle.slope * ((gentle_weight + steep_weight) / divisor);
    if signs_disagree(a.slope, b.slope) { 0.0 } else { mean }
}

/// The slope of the parabola through three points, limited so that the end piece keeps its shape.
fn at_end(outer: Chord, inner: Chord) -> f64 {
    let slope =
        outer.slope + outer.width / (outer.width + inner.width) * (outer.slope - inner.slope);
    if signs_disagree(slope, outer.slope) {
        0.0
    } else if slope.abs() > 3.0 * outer.slope.abs() {
        // Only chords of opposite sign can give more than twice the outer slope.
        3.0 * outer.slope
    } else {
        slope
    }
}
