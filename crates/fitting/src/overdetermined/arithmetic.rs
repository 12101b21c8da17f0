//! The three arithmetics of the simplex methods, and their thresholds.

use numeric::compensated::Pair;
use numeric::number::Number;
use numeric::scale::{Scale, power_of_two};
use numeric::wide::Wide;

pub type Paired = Pair<f64>;
pub type Precise = Wide<3>;

pub trait Arithmetic: Number {
    /// A sum this small beside its terms may be rounding error alone.
    const NOISE: f64;
    /// The size of the disturbance that breaks ties, so that no vertex is met twice. It is far above the noise.
    const NUDGE: f64;
    /// A column is dependent if the others give it this closely, whatever the caller's tolerance.
    const DEPENDENT: f64 = ROUNDED;
}

impl Arithmetic for f64 {
    const NOISE: f64 = power_of_two(-44);
    const NUDGE: f64 = power_of_two(-36);
    /// Doubtful columns are left to more digits.
    const DEPENDENT: f64 = power_of_two(-30);
}

impl Arithmetic for Paired {
    const NOISE: f64 = power_of_two(-90);
    const NUDGE: f64 = power_of_two(-70);
}

impl Arithmetic for Precise {
    const NOISE: f64 = power_of_two(-140);
    const NUDGE: f64 = power_of_two(-100);
}

/// An arithmetic that has the digits for a result.
pub trait Proving: Arithmetic {
    /// The nearest double to `self` over 2^`exponent`.
    fn unscaled(self, exponent: i64) -> f64;
}

impl Proving for Paired {
    fn unscaled(self, exponent: i64) -> f64 {
        Scale::new(-exponent).apply(self.rounded())
    }
}

impl Proving for Precise {
    fn unscaled(self, exponent: i64) -> f64 {
        self.scaled(-exponent).rounded()
    }
}

/// 512 eps: what the rounding of the caller's data may have left of a sum that should be 0.
pub const ROUNDED: f64 = power_of_two(-44);

/// An eighth of an eps: the most by which a result in pairs may be in doubt.
pub const NEGLIGIBLE: f64 = power_of_two(-56);

/// A number in [1, 2) that has no linear relation to those of other indices.
#[inline(always)]
pub fn tie_breaker(index: usize) -> f64 {
    // Each round multiplies by 2^64 over the golden ratio, and folds the upper bits down.
    let stir = |bits: u64| (bits ^ bits >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    f64::from_bits(1.0_f64.to_bits() | stir(stir(stir(index as u64 + 1))) >> 12)
}
