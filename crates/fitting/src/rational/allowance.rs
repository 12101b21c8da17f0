//! How closely a continued fraction should meet each point.
//!
//! A term that fits only rounding errors brings a pole with it. Those errors come from the values, and also from
//! the points: a typed 1000.1 is out by 2e-14, which moves its value by that much times the slope.

use super::fraction::NEGLIGIBLE;
use crate::error::Result;
use numeric::constants::PRECISION;
use numeric::memory::{collected, copied, filled};
use numeric::scale::power_of_two;

/// The most by which a fraction may miss an exact point, beside that point's [`Point::size`]: about 1e-12.
pub const TOLERANCE: f64 = power_of_two(-40);
/// The relative change of a point that counts as rounding. The errors of the nodes add to the point's own.
const SHIFT: f64 = 32.0 * PRECISION;
/// Two points that are fewer than so many shifts apart tell nothing of the slope.
const LEAST_GAP: f64 = 128.0;
/// Points that all end in so many zero bits, as whole numbers do, were not rounded.
const SPARE_BITS: u32 = 12;

#[derive(Clone, Copy)]
pub struct Point {
    pub index: usize,
    pub x: f64,
    pub value: f64,
    /// The modulus of the value, or the median of those that are not 0 if that is greater.
    pub size: f64,
    /// The miss that rounding explains.
    pub allowance: f64,
}

impl Point {
    /// The miss that is promised. It leaves room for the rounding of the fraction's own value.
    pub fn most_error(&self) -> f64 {
        (TOLERANCE * self.size).max(self.allowance + 0.5 * TOLERANCE * self.size)
    }

    /// With all the allowance that the promise leaves.
    pub fn lenient(self) -> Self {
        Self { allowance: self.allowance.max(0.5 * TOLERANCE * self.size), ..self }
    }
}

/// The data are finite, and the points distinct.
pub fn with_allowances(x: &[f64], values: &[f64]) -> Result<Vec<Point>> {
    let effects = effects_of_shifts(x, values)?;
    let mut moduli = collected(values.iter().map(|value| value.abs()))?;
    moduli.retain(|&modulus| modulus > 0.0);
    let (usual_size, usual_effect) =
        (median(moduli).unwrap_or(1.0), median(copied(&effects)?).unwrap_or(0.0));
    let are_exact = x.iter().all(|x| x.to_bits().trailing_zeros() >= SPARE_BITS);
    Ok(collected((0..x.len()).map(|index| {
        let (value, effect) = (values[index], effects[index].max(usual_effect));
        let size = value.abs().max(usual_size);
        let allowance = NEGLIGIBLE * size + effect;
        // A formula such as 0.1 x - 100 rounds even an exact x.
        let allowance = if are_exact { allowance.min(0.5 * TOLERANCE * size) } else { allowance };
        Point { index, x: x[index], value, size, allowance }
    }))?)
}

/// How far each value would move with a [`SHIFT`] of its point, along the steeper chord to a neighbour.
fn effects_of_shifts(x: &[f64], values: &[f64]) -> Result<Vec<f64>> {
    let (mut order, mut effects) = (collected(0..x.len())?, filled(0.0_f64, x.len())?);
    order.sort_unstable_by(|&a, &b| x[a].total_cmp(&x[b]));
    for &[a, b] in order.windows(2).filter_map(<[usize]>::first_chunk) {
        // Halves cannot overflow.
        let (run, rise) = (x[b] / 2.0 - x[a] / 2.0, (values[b] / 2.0 - values[a] / 2.0).abs());
        for end in [a, b] {
            let part = SHIFT * (x[end].abs() / run);
            if part <= 2.0 / LEAST_GAP {
                effects[end] = effects[end].max(part * rise);
            }
        }
    }
    Ok(effects)
}

fn median(mut numbers: Vec<f64>) -> Option<f64> {
    numbers.sort_unstable_by(f64::total_cmp);
    numbers.get(numbers.len().saturating_sub(1) / 2).copied()
}
