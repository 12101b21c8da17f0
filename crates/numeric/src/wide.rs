//! Binary floating point with `LIMBS` words of mantissa and no limit on the exponent.
//!
//! We do not use a crate for this, for two reasons. Those crates allocate for every number and abort if they
//! cannot, whereas we must report an error. And `settle` needs rounding to odd, which sets the last bit of every
//! inexact result. A term that is too small to change the sum then still leaves a trace, so two precisions cannot
//! agree merely because both lost it.

use super::number::Number;
use super::scale::{Scale, exponent_of};
use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// Zero is below every other exponent.
const ZERO: i64 = i64::MIN / 2;
/// What an infinity, a NaN or a division by zero becomes.
const INVALID: i64 = i64::MAX / 2;

/// For a formula that has digits enough in doubles, but not range enough.
pub type Unbounded = Wide<2>;

/// The fraction `limbs`, whose last word has its top bit set, times 2^`exponent`.
#[derive(Clone, Copy, Debug)]
pub struct Wide<const LIMBS: usize> {
    limbs: [u64; LIMBS],
    exponent: i64,
    negative: bool,
}

impl<const LIMBS: usize> Wide<LIMBS> {
    const fn special(exponent: i64) -> Self {
        Self { limbs: [0; LIMBS], exponent, negative: false }
    }

    /// Rounds any fraction `words`, least word first, times 2^`exponent`.
    #[inline]
    fn normalised(words: &[u64], exponent: i64, negative: bool) -> Self {
        let Some(top) = words.iter().rposition(|&word| word != 0) else {
            return Self::special(ZERO);
        };
        let shift = words[top].leading_zeros();
        let word = |below_top: usize| top.checked_sub(below_top).map_or(0, |at| words[at]);
        let mut limbs = [0; LIMBS];
        for (below_top, limb) in limbs.iter_mut().rev().enumerate() {
            *limb = (joined(word(below_top), word(below_top + 1)) << shift >> 64) as u64;
        }
        let rest = words[..top.saturating_sub(LIMBS)].iter();
        limbs[0] |= u64::from(rest.fold(word(LIMBS) << shift, |any, word| any | word) != 0);
        let lost = 64 * (words.len() - 1 - top) as i64 + i64::from(shift);
        Self { limbs, exponent: exponent - lost, negative }
    }

    #[inline(never)]
    pub fn resized<const OTHER: usize>(self) -> Wide<OTHER> {
        match self.exponent {
            INVALID => Wide::special(INVALID),
            _ => Wide::normalised(&self.limbs, self.exponent, self.negative),
        }
    }

    /// `self` times 2^`exponent`.
    pub fn scaled(self, exponent: i64) -> Self {
        let is_ordinary = self.is_valid() && self.exponent != ZERO;
        Self { exponent: self.exponent + if is_ordinary { exponent } else { 0 }, ..self }
    }

    /// The square root, to the precision of a double.
    pub fn root(self) -> Self {
        let half = self.exponent / 2;
        Self::from(self.scaled(-2 * half).rounded().sqrt()).scaled(half)
    }

    pub fn is_valid(self) -> bool {
        self.exponent != INVALID
    }

    fn compare_moduli(&self, other: &Self) -> Ordering {
        let limbs = || self.limbs.iter().rev().cmp(other.limbs.iter().rev());
        self.exponent.cmp(&other.exponent).then_with(limbs)
    }

    /// The mantissa at twice its length, `shift` bits down. What falls off sets the last bit.
    #[inline]
    fn shifted(&self, shift: i64) -> [[u64; LIMBS]; 2] {
        let mut halves = [[0; LIMBS]; 2];
        let (words, mut lost) = (halves.as_flattened_mut(), 0);
        let lowest = LIMBS as i64 - 1 - shift / 64;
        for (at, &limb) in (lowest..).zip(&self.limbs) {
            let parts = joined(limb, 0) >> (shift % 64);
            for (at, part) in [(at, parts as u64), (at + 1, (parts >> 64) as u64)] {
                *usize::try_from(at).map_or(&mut lost, |at| &mut words[at]) |= part;
            }
        }
        words[0] |= u64::from(lost != 0);
        halves
    }

    /// The mantissa without the zero words at its end. A double has only one.
    #[inline]
    fn significant(&self) -> &[u64] {
        &self.limbs[self.limbs.iter().take_while(|&&limb| limb == 0).count()..]
    }
}

#[inline]
fn joined(high: u64, low: u64) -> u128 {
    u128::from(high) << 64 | u128::from(low)
}

/// Adds `terms` to `words`, or subtracts them. Returns the carry or the borrow.
#[inline]
fn accumulate(words: &mut [u64], terms: &[u64], subtract: bool) -> bool {
    let (flip, mut carry) = (if subtract { u64::MAX } else { 0 }, u128::from(subtract));
    for (word, &term) in words.iter_mut().zip(terms) {
        let sum = u128::from(*word) + u128::from(term ^ flip) + carry;
        (*word, carry) = (sum as u64, sum >> 64);
    }
    (carry != 0) != subtract
}

impl<const LIMBS: usize> From<f64> for Wide<LIMBS> {
    #[inline(never)]
    fn from(x: f64) -> Self {
        if x == 0.0 || !x.is_finite() {
            return Self::special(if x == 0.0 { ZERO } else { INVALID });
        }
        let mut limbs = [0; LIMBS];
        let bits = x.abs().to_bits();
        let shift = if x.is_normal() { 11 } else { bits.leading_zeros() };
        limbs[LIMBS - 1] = bits << shift | 1 << 63;
        Self { limbs, exponent: exponent_of(x) + 1, negative: x < 0.0 }
    }
}

// Operations stay out of line: every solver is compiled for each length.
impl<const LIMBS: usize> Number for Wide<LIMBS> {
    #[inline(never)]
    fn rounded(self) -> f64 {
        let modulus = match self.exponent {
            INVALID => f64::NAN,
            ZERO => 0.0,
            _ => Scale::new(self.exponent - 64).apply(self.resized::<1>().limbs[0] as f64),
        };
        if self.negative { -modulus } else { modulus }
    }

    #[inline(never)]
    fn difference(a: f64, b: f64) -> Self {
        Self::from(a) - Self::from(b)
    }

    #[inline(never)]
    fn times(self, factor: f64) -> Self {
        self * factor.into()
    }

    fn abs(self) -> Self {
        Self { negative: false, ..self }
    }
}

impl<const LIMBS: usize> PartialEq for Wide<LIMBS> {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<const LIMBS: usize> PartialOrd for Wide<LIMBS> {
    #[inline(never)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        (self.is_valid() && other.is_valid()).then(|| match (self.negative, other.negative) {
            (false, false) => self.compare_moduli(other),
            (true, true) => other.compare_moduli(self),
            (negative, _) => other.negative.cmp(&negative),
        })
    }
}

impl<const LIMBS: usize> Neg for Wide<LIMBS> {
    type Output = Self;

    fn neg(self) -> Self {
        Self { negative: !self.negative && self.exponent != ZERO, ..self }
    }
}

impl<const LIMBS: usize> Add for Wide<LIMBS> {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        let (large, small) =
            if self.compare_moduli(&other).is_lt() { (other, self) } else { (self, other) };
        if !large.is_valid() || small.exponent == ZERO {
            return large;
        }
        // One bit down leaves room for the carry.
        let (mut sum, term) =
            (large.shifted(1), small.shifted(1 + large.exponent - small.exponent));
        accumulate(sum.as_flattened_mut(), term.as_flattened(), large.negative != small.negative);
        Self::normalised(sum.as_flattened(), large.exponent + 1, large.negative)
    }
}

impl<const LIMBS: usize> Sub for Wide<LIMBS> {
    type Output = Self;

    #[inline(never)]
    fn sub(self, other: Self) -> Self {
        self.add(-other)
    }
}

impl<const LIMBS: usize> Mul for Wide<LIMBS> {
    type Output = Self;

    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        if !self.is_valid() || !other.is_valid() {
            return Self::special(INVALID);
        }
        let mut halves = [[0; LIMBS]; 2];
        let product = halves.as_flattened_mut();
        for (i, &factor) in other.limbs.iter().enumerate().filter(|&(_, &limb)| limb != 0) {
            let mut carry = 0;
            for (word, &limb) in product[i..].iter_mut().zip(&self.limbs) {
                let sum = u128::from(limb) * u128::from(factor) + u128::from(*word) + carry;
                (*word, carry) = (sum as u64, sum >> 64);
            }
            product[i + LIMBS] = carry as u64;
        }
        Self::normalised(product, self.exponent + other.exponent, self.negative != other.negative)
    }
}

impl<const LIMBS: usize> Div for Wide<LIMBS> {
    type Output = Self;

    /// Long division. A digit guessed from the top word of the divisor is at most 2 too large.
    #[inline(never)]
    fn div(self, other: Self) -> Self {
        if !self.is_valid() || !other.is_valid() || other.exponent == ZERO {
            return Self::special(INVALID);
        }
        let divisor = other.significant();
        let (len, digits) = (divisor.len(), LIMBS + 1);
        let (mut remainder, mut quotient) = ([[0; LIMBS]; 3], [[0; LIMBS]; 3]);
        let remainder = &mut remainder.as_flattened_mut()[..len + digits];
        remainder[len..][..LIMBS].copy_from_slice(&self.limbs);
        // The word before the digits is for the trace of the remainder.
        let quotient = &mut quotient.as_flattened_mut()[..=digits];
        for at in (0..digits).rev() {
            let (part, top) = remainder[at..=at + len].split_at_mut(len);
            let guess = joined(top[0], part[len - 1]) / u128::from(divisor[len - 1]);
            let (mut digit, mut borrow) = (guess.min(u64::MAX.into()), 0);
            for (word, &limb) in part.iter_mut().zip(divisor) {
                let product = digit * u128::from(limb) + borrow;
                let (difference, wrapped) = word.overflowing_sub(product as u64);
                (*word, borrow) = (difference, (product >> 64) + u128::from(wrapped));
            }
            let mut deficit = borrow - u128::from(top[0]);
            while deficit > 0 {
                digit -= 1;
                deficit -= u128::from(accumulate(part, divisor, false));
            }
            (top[0], quotient[at + 1]) = (0, digit as u64);
        }
        quotient[0] = u64::from(remainder.iter().any(|&word| word != 0));
        let exponent = self.exponent - other.exponent + 64;
        Self::normalised(quotient, exponent, self.negative != other.negative)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use dashu_float::{FBig, round::mode::HalfEven};
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    type Big = FBig<HalfEven, 2>;

    fn exactly(x: Wide<3>) -> Big {
        let zero = Big::ZERO.with_precision(2000).value();
        let fraction = x.limbs.iter().fold(zero, |sum, &limb| (sum + limb) >> 64);
        (if x.negative { -fraction } else { fraction }) << x.exponent as isize
    }

    /// Words of all zeros and all ones are where carries and guessed digits go wrong.
    fn numbers() -> impl Strategy<Value = Wide<3>> {
        let word = || prop_oneof![Just(0), Just(1), Just(1 << 63), Just(u64::MAX), any::<u64>()];
        let exponent = prop_oneof![-2..2i64, -300..300i64];
        ([word(), word(), word()], exponent, any::<bool>())
            .prop_map(|(words, exponent, negative)| Wide::normalised(&words, exponent, negative))
    }

    proptest! {
        #![proptest_config(Config {
            cases: 3000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..Config::default()
        })]

        #[test]
        fn results_are_exact_or_rounded_to_odd(a in numbers(), b in numbers()) {
            let (x, y) = (exactly(a), exactly(b));
            prop_assert_eq!(a.partial_cmp(&b), x.partial_cmp(&y));
            prop_assert_eq!(a.rounded(), x.to_f64().value());
            let quotient = (y != Big::ZERO).then(|| (a / b, &x / &y));
            prop_assert_eq!((a / b).is_valid(), quotient.is_some());
            for (found, truth) in
                [(a + b, &x + &y), (a - b, &x - &y), (a * b, &x * &y)].into_iter().chain(quotient)
            {
                let error = (exactly(found) - truth) >> (found.exponent - 192) as isize;
                prop_assert!(
                    error == Big::ZERO
                        || (found.limbs[0] % 2 == 1 && -Big::ONE < error && error < Big::ONE)
                );
            }
        }

        #[test]
        fn every_double_survives(x: f64) {
            prop_assert_eq!(Unbounded::from(x).rounded(), x);
        }
    }
}
