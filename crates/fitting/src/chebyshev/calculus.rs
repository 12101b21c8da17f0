//! Derivatives and integrals of a series, in place.

use crate::error::Result;
use crate::interval::Interval;
use numeric::memory::collected;
use numeric::number::{Number, all_moderate};
use numeric::wide::Unbounded;

/// Replaces a series by its derivative in t, whose last coefficient is zero.
#[inline(always)]
pub fn differentiate<T: Number>(series: &mut [T]) {
    let (mut current, mut above) = (T::zero(), T::zero());
    let mut weight = 2.0 * series.len() as f64;
    for coefficient in series.iter_mut().rev() {
        weight -= 2.0;
        let below = above + coefficient.times(weight);
        *coefficient = current;
        (current, above) = (below, current);
    }
}

/// An operation in x on a series whose last coefficient is then, or was before, zero.
#[derive(Clone, Copy)]
pub enum Operation {
    Derivative,
    /// The integral that is `start` at the bottom of the interval.
    Integral {
        start: f64,
    },
}

impl Operation {
    /// Replaces `series` by the result. Returns the value that it had at the bottom of `interval`.
    pub fn apply(self, interval: Interval, series: &mut [f64]) -> Result<f64> {
        if all_moderate(series) && all_moderate(&[interval.min, interval.max]) {
            return Ok(self.in_place(interval, series));
        }
        let mut wide = collected(series.iter().map(|&a| Unbounded::from(a)))?;
        let at_min = self.in_place(interval, &mut wide);
        series.iter_mut().zip(wide).for_each(|(a, result)| *a = result.rounded());
        Ok(at_min.rounded())
    }

    fn in_place<T: Number>(self, interval: Interval, series: &mut [T]) -> T {
        let (h, at_min) = (interval.half_width::<T>(), value_at_min(series));
        let Self::Integral { start } = self else {
            differentiate(series);
            series.iter_mut().for_each(|coefficient| *coefficient = *coefficient / h);
            return at_min;
        };
        let mut below = std::mem::replace(&mut series[0], T::zero());
        for i in 1..series.len() {
            let above = series.get(i + 1).copied().unwrap_or(T::zero());
            let integral = (below - above) / T::from((2 * i) as f64) * h;
            below = std::mem::replace(&mut series[i], integral);
        }
        series[0] = (T::from(start) - value_at_min(series)).times(2.0);
        at_min
    }
}

/// a_0/2 - a_1 + a_2 - ..., summed from the small end.
fn value_at_min<T: Number>(series: &[T]) -> T {
    series[0].times(0.5) - series[1..].iter().rev().fold(T::zero(), |tail, &a| a - tail)
}
