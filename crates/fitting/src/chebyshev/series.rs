//! The textbook operations on a series, for pairs and wide numbers, which need no care about rounding.

use numeric::lanes::Lanes;
use numeric::number::Number;

/// Clenshaw's recurrence.
#[inline(always)]
pub fn value<L: Lanes>(series: &[L::Scalar], t: L) -> L {
    let (two_t, mut b1, mut b2) = (t + t, t.like(0.0), t.like(0.0));
    for &coefficient in series[1..].iter().rev() {
        (b1, b2) = ((t.repeat(coefficient) - b2) + two_t * b1, b1);
    }
    t.repeat(series[0].times(0.5)) + t * b1 - b2
}

/// Multiplies a series, whose last coefficient is zero, by t - `root`.
pub fn multiply_by_root<T: Number>(series: &mut [T], root: T) {
    let mut below = series.get(1).copied().unwrap_or(T::zero());
    for j in 0..series.len() {
        let above = series.get(j + 1).copied().unwrap_or(T::zero());
        let product = (below + above).times(0.5) - root * series[j];
        below = std::mem::replace(&mut series[j], product);
    }
}

/// Adds to `sum` the product of `series` and `multiple` times T_`degree`, which counts whole.
pub fn add_product<T: Number>(sum: &mut [T], series: &[T], degree: usize, multiple: T) {
    for (j, &coefficient) in series.iter().enumerate() {
        let half = (coefficient * multiple).times(if j == 0 { 0.25 } else { 0.5 });
        for at in [degree + j, degree.abs_diff(j)] {
            sum[at] = sum[at] + if at == 0 { half + half } else { half };
        }
    }
}
