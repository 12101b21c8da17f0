//! Exact scaling by powers of two, which keeps intermediate results within range.

use super::memory::collected;
use super::real::Real;
use crate::Result;

/// 2^`exponent`, for a normal result.
#[inline(always)]
pub const fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// floor(log2 |x|): -1138 for zero, below any other number's, and 1024 for infinity and NaN.
#[inline(always)]
pub fn exponent_of(x: f64) -> i64 {
    let magnitude = x.abs().to_bits();
    match magnitude >> 52 {
        0 if magnitude == 0 => -1138,
        0 => -1011 - i64::from(magnitude.leading_zeros()),
        biased => biased as i64 - 1023,
    }
}

/// The greatest modulus among `values`, passing over NaN; 0 if there is none.
#[inline(always)]
pub fn largest_modulus(values: &[f64]) -> f64 {
    // Integers order like the moduli, and their maximum vectorises.
    let bits = values.iter().map(|x| if x.is_nan() { 0 } else { x.abs().to_bits() as i64 });
    f64::from_bits(bits.fold(0, i64::max) as u64)
}

/// The exponent of the greatest finite modulus, limited so that 2 to its negative is a double.
pub fn finite_exponent(values: impl IntoIterator<Item = f64>) -> i64 {
    let finite = values.into_iter().filter(|value| value.is_finite());
    exponent_of(finite.fold(0.0, |largest, value| value.abs().max(largest))).clamp(-1022, 1022)
}

/// The least modulus among `values` that is not 0; 0 if there is none.
pub fn least_modulus(values: &[f64]) -> f64 {
    values.iter().map(|x| x.abs()).filter(|&x| x > 0.0).reduce(f64::min).unwrap_or(0.0)
}

/// Multiplication by a power of two that need not itself be a double.
#[derive(Clone, Copy, Debug)]
pub struct Scale([f64; 2]);

impl Scale {
    #[inline(always)]
    pub fn new(exponent: i64) -> Self {
        if (-1022..=1023).contains(&exponent) {
            return Self([1.0, power_of_two(exponent)]);
        }
        let last = exponent.clamp(-1022, 1023);
        Self([power_of_two((exponent - last).clamp(-1022, 1023)), power_of_two(last)])
    }

    /// The scale that brings the largest of `values` into [1, 2), and the exponent it divides out.
    #[inline(always)]
    pub fn normalising(values: &[f64]) -> (Self, i64) {
        let exponent = exponent_of(largest_modulus(values));
        (Self::new(-exponent), exponent)
    }

    #[inline(always)]
    pub fn apply<K, T: Real<K>>(self, value: T) -> T {
        value * self.0[0] * self.0[1]
    }

    pub fn apply_to_all(self, values: &mut [f64]) {
        values.iter_mut().for_each(|value| *value = self.apply(*value));
    }
}

/// `values` with the largest brought into [1, 2), and the exponent that this divides out.
pub fn normalised(values: &[f64]) -> Result<(Vec<f64>, i64)> {
    let (scale, exponent) = Scale::normalising(values);
    Ok((collected(values.iter().map(|&value| scale.apply(value)))?, exponent))
}

/// Powers of two by which weights and values are divided, so that pairs have the range for them.
#[derive(Clone, Copy, Default)]
pub struct Units {
    pub of_weights: i64,
    pub of_values: i64,
}

impl Units {
    pub fn of(largest_weight: f64, largest_value: f64) -> Self {
        let exponent = |largest| exponent_of(largest).clamp(-1022, 1022);
        Self { of_weights: exponent(largest_weight), of_values: exponent(largest_value) }
    }

    /// What weights and values are multiplied by.
    #[inline(always)]
    pub fn factors(self) -> [f64; 2] {
        [power_of_two(-self.of_weights), power_of_two(-self.of_values)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_power_of_two_scales_to_one() {
        let mut x = f64::from_bits(1);
        for exponent in -1074..=1023 {
            assert_eq!(exponent_of(-x), exponent);
            assert_eq!(Scale::new(-exponent).apply(x), 1.0);
            assert_eq!(Scale::new(exponent).apply(1.0), x);
            x *= 2.0;
        }
    }
}
