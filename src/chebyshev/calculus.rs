//! Derivatives and integrals of a series, in place.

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
