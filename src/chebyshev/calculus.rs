//! Derivatives and integrals of a series, in place.

use crate::interval::Interval;

/// Replaces a series by its derivative in t, whose last coefficient is zero.
#[inline(always)]
pub fn differentiate(series: &mut [f64]) {
    let (mut current, mut above) = (0.0, 0.0);
    let mut weight = 2.0 * series.len() as f64;
    for coefficient in series.iter_mut().rev() {
        weight -= 2.0;
        let below = above + weight * *coefficient;
        *coefficient = current;
        (current, above) = (below, current);
    }
}

/// Replaces a series by its derivative in x, whose last coefficient is zero.
pub fn differentiate_on(interval: Interval, series: &mut [f64]) {
    differentiate(series);
    for coefficient in series {
        *coefficient = interval.over_half_width(*coefficient);
    }
}

/// Replaces a series, whose last coefficient is zero, by the integral in x that starts at `start`.
pub fn integrate_on(interval: Interval, start: f64, series: &mut [f64]) {
    let mut below = std::mem::take(&mut series[0]);
    for i in 1..series.len() {
        let above = series.get(i + 1).copied().unwrap_or(0.0);
        let integral = interval.times_half_width((below - above) / (2 * i) as f64);
        below = std::mem::replace(&mut series[i], integral);
    }
    series[0] = 2.0 * (start - value_at_min(series));
}

/// a_0/2 - a_1 + a_2 - ..., summed from the small end.
pub fn value_at_min(series: &[f64]) -> f64 {
    series[0] / 2.0 - series[1..].iter().rev().fold(0.0, |tail, coefficient| coefficient - tail)
}
