//! The value of a quotient of polynomials.

use super::fraction::MOST_ERROR;
use numeric::constants::PRECISION;
use numeric::number::{Number, is_safe_result};
use numeric::wide::Unbounded;

/// `None` where the denominator is within the rounding error of doubles of 0, or the value overflows.
#[inline]
pub fn value(numerator: &[f64], denominator: &[f64], x: f64) -> Option<f64> {
    let [above, below] = [numerator, denominator].map(|terms| horner::<f64>(terms, x));
    let error = above.1 / above.0.abs() + below.1 / below.0.abs();
    // Only a large x could make much of a product that has underflowed.
    let is_in_range = x.abs() <= 1.0
        || [numerator, denominator].iter().all(|terms| is_safe_result(terms[terms.len() - 1]));
    if error < MOST_ERROR && is_in_range && is_safe_result(above.0) && is_safe_result(below.0) {
        return Some(above.0 / below.0).filter(|value| value.is_finite());
    }
    carefully(numerator, denominator, x)
}

#[cold]
fn carefully(numerator: &[f64], denominator: &[f64], x: f64) -> Option<f64> {
    if numerator.iter().chain(denominator).any(|term| !term.is_finite()) {
        return Some(f64::NAN);
    }
    let [above, below] = [numerator, denominator].map(|terms| horner::<Unbounded>(terms, x));
    let value = (above.0 / below.0).rounded();
    (below.0.abs() > below.1.times(PRECISION) && value.is_finite()).then_some(value)
}

/// The value, and the running bound on its error in units of the precision (Peters and Wilkinson, 1971).
#[inline]
fn horner<T: Number>(terms: &[f64], x: f64) -> (T, T) {
    let (&last, others) = terms.split_last().expect("a term");
    let (mut value, mut sum) = (T::from(last), T::from(last.abs()).times(0.5));
    for &term in others.iter().rev() {
        value = value.times(x) + term.into();
        sum = sum.times(x.abs()) + value.abs();
    }
    (value, sum.times(2.0))
}
