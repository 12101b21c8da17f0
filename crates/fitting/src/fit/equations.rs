//! The least-squares problem of a fit in doubles.

use numeric::scale::Scale;

/// The equations `factors[r] * g(t[r]) = rhs[r]`, for a polynomial g.
pub struct Equations<'a> {
    pub t: &'a mut [f64],
    pub factors: &'a mut [f64],
    pub rhs: &'a mut [f64],
}

impl<'a> Equations<'a> {
    pub fn within(work: &'a mut [f64]) -> Self {
        let (t, rest) = work.split_at_mut(work.len() / 3);
        let (factors, rhs) = rest.split_at_mut(t.len());
        Self { t, factors, rhs }
    }

    /// Scales weights and values to order one and multiplies them. Returns the two exponents.
    #[inline(always)]
    pub fn weigh(&mut self) -> (i64, i64) {
        let (weight_scale, weight_exponent) = Scale::normalising(self.factors);
        let (value_scale, value_exponent) = Scale::normalising(self.rhs);
        for (weight, value) in self.factors.iter_mut().zip(&mut *self.rhs) {
            *weight = weight_scale.apply(*weight);
            *value = *weight * value_scale.apply(*value);
        }
        (weight_exponent, value_exponent)
    }
}
