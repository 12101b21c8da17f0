//! The value of a continued fraction.

use numeric::number::Number;
use numeric::scale::power_of_two;
use numeric::wide::Unbounded;

/// A sum this small beside its terms is taken for 0. It is 64 eps, to allow for their rounding.
pub const NEGLIGIBLE: f64 = power_of_two(-47);
/// The most error, in eps of the result, that a result in doubles may have by its running bound.
pub const MOST_ERROR: f64 = 128.0;

/// At least one coefficient, and one node fewer.
#[derive(Clone, Copy)]
pub struct Fraction<'a> {
    pub coefficients: &'a [f64],
    pub nodes: &'a [f64],
}

impl Fraction<'_> {
    /// `None` at a pole, and where the value overflows.
    #[inline]
    pub fn value(self, x: f64) -> Option<f64> {
        self.in_doubles(x).or_else(|| self.carefully(x))
    }

    /// Each term's coefficient and node, the innermost first.
    fn terms(self) -> impl Iterator<Item = (f64, f64)> {
        self.coefficients[1..].iter().zip(self.nodes).rev().map(|(&a, &u)| (a, u))
    }

    #[inline]
    fn in_doubles(self, x: f64) -> Option<f64> {
        // `error` bounds the tail's relative error, in eps. Each term makes four roundings.
        let (mut tail, mut error, mut is_in_range) = (0.0, 0.0, true);
        for (a, u) in self.terms() {
            let (above, below) = (a * (x - u), 1.0 + tail);
            error = error * (tail / below).abs() + 4.0;
            tail = above / below;
            // A bound of the first order holds only while the error is small.
            is_in_range &= (above.is_normal() & tail.is_normal() | (x == u)) & (error < 1e8);
        }
        let value = self.coefficients[0] + tail;
        let is_right = (tail / value).abs() * error < MOST_ERROR;
        (is_in_range && is_right && value.is_finite()).then_some(value)
    }

    #[cold]
    fn carefully(self, x: f64) -> Option<f64> {
        if self.coefficients.iter().chain(self.nodes).any(|number| !number.is_finite()) {
            return Some(f64::NAN);
        }
        let (above, below, is_lost) = self.tail(x, NEGLIGIBLE);
        let value = (Unbounded::from(self.coefficients[0]) + above / below).rounded();
        (!is_lost && value.is_finite()).then_some(value)
    }

    /// All but the first term, as a numerator and a denominator, and whether the sum that gave the
    /// denominator was within `tolerance` of 0. An inner denominator may vanish, which is no pole.
    pub fn tail(self, x: f64, tolerance: f64) -> (Unbounded, Unbounded, bool) {
        let (mut above, mut below, mut is_lost) = (Unbounded::zero(), Unbounded::from(1.0), false);
        for (a, u) in self.terms() {
            let sum = above + below;
            is_lost = sum.abs() <= below.abs().times(tolerance);
            (above, below) = (Unbounded::difference(x, u).times(a) * below, sum);
        }
        (above, below, is_lost)
    }
}
