//! The search for the smoothing parameter p. As p goes from 0 to infinity, the sum of squares falls
//! from that of a single polynomial to that of the least-squares spline.

use super::{Smoothing, Target};
use crate::error::Result;
use numeric::memory::{collected, copied};

/// Dierckx's limit.
const MOST_PASSES: usize = 20;
/// Enough to halve any interval down to its last bit.
const MOST_HALVINGS: usize = 60;

/// The splines on one set of knots, of which one is the latest fit.
pub trait Family {
    /// A guess at p.
    fn first_parameter(&self) -> f64;

    /// Fits with the jumps over `p` as further equations.
    fn penalise(&mut self, p: f64) -> Result<()>;

    /// The sum of the squares of the latest fit's residuals.
    fn sum(&self) -> f64;

    fn coefficients(&self) -> &[f64];

    fn set_coefficients(&mut self, coefficients: Vec<f64>) -> Result<()>;
}

/// Goes from the least-squares spline to one that meets the target. The limits of the sum of
/// squares, at p = 0 and infinity, are `extremes`.
pub fn search(family: &mut impl Family, target: Target, extremes: [f64; 2]) -> Result<Smoothing> {
    let (start, closest) = (family.first_parameter(), copied(family.coefficients())?);
    let fit = |p| family.penalise(p).map(|()| family.sum());
    let is_met = iterate(target, extremes, start, fit)?
        || Bracket { family, target, sides: [None, Some(closest)] }.close_in(start)?;
    Ok(if is_met { Smoothing::Met } else { Smoothing::NotConverged })
}

/// The safeguard, for when the iteration loses its way. It keeps a fit on each side of the target.
struct Bracket<'a, F> {
    family: &'a mut F,
    target: Target,
    /// The latest coefficients whose sum was too large, and too small.
    sides: [Option<Vec<f64>>; 2],
}

impl<F: Family> Bracket<'_, F> {
    /// Bisects log p. Where rounding makes the sum jump across the target, the splines on the two
    /// sides are blended, along which it cannot jump. Returns whether the target was met.
    #[cold]
    fn close_in(mut self, start: f64) -> Result<bool> {
        // A jump can be as large as the cube of the ratio of two gaps, which doubles hold to 2^53.
        const WIDEST_FACTOR: f64 = 1e60;
        let parameter = |share: f64| start * WIDEST_FACTOR.powf(2.0 * share - 1.0);
        if self.bisect(|family, share| family.penalise(parameter(share)))? {
            return Ok(true);
        }
        let [Some(loose), Some(close)] = std::mem::take(&mut self.sides) else { return Ok(false) };
        self.bisect(|family, share| {
            let blend = loose.iter().zip(&close).map(|(a, b)| a + share * (b - a));
            family.set_coefficients(collected(blend)?)
        })
    }

    /// `fit` takes a number from 0 to 1, with which the sum of squares should fall.
    fn bisect(&mut self, mut fit: impl FnMut(&mut F, f64) -> Result<()>) -> Result<bool> {
        let mut ends = [0.0_f64, 1.0];
        for _ in 0..MOST_HALVINGS {
            let middle = ends[0].midpoint(ends[1]);
            fit(self.family, middle)?;
            let sum = self.family.sum();
            if self.target.is_met_by(sum) {
                return Ok(true);
            }
            let side = usize::from(sum < self.target.sum);
            ends[side] = middle;
            if sum.is_finite() {
                self.sides[side] = Some(copied(self.family.coefficients())?);
            }
        }
        Ok(false)
    }
}

/// A value of p, and by how much its sum of squares exceeds the target.
#[derive(Clone, Copy)]
struct Trial {
    p: f64,
    excess: f64,
}

/// Dierckx's iteration. `fit(p)` returns the sum of squares. Returns whether the last met the target.
fn iterate(
    target: Target,
    extremes: [f64; 2],
    mut p: f64,
    mut fit: impl FnMut(f64) -> Result<f64>,
) -> Result<bool> {
    let mut low = Trial { p: 0.0, excess: extremes[0] - target.sum };
    let mut high = Trial { p: f64::INFINITY, excess: extremes[1] - target.sum };
    let (mut seen_below, mut seen_above) = (false, false);
    for _ in 0..MOST_PASSES {
        let sum = fit(p)?;
        if target.is_met_by(sum) {
            return Ok(true);
        }
        let trial = Trial { p, excess: sum - target.sum };
        // Until the target has been passed, a trial that looks like a limit calls for a leap.
        if !seen_below && trial.excess - high.excess <= target.tolerance() {
            (high, p) = (trial, 0.04 * p);
            p = if p <= low.p { 0.9 * low.p + 0.1 * high.p } else { p };
            continue;
        }
        seen_below |= trial.excess < 0.0;
        if !seen_above && low.excess - trial.excess <= target.tolerance() {
            (low, p) = (trial, 25.0 * p);
            p = if p >= high.p { 0.1 * low.p + 0.9 * high.p } else { p };
            continue;
        }
        seen_above |= trial.excess > 0.0;
        if !(high.excess < trial.excess && trial.excess < low.excess) {
            break;
        }
        p = rational_zero(low, trial, high);
        *(if trial.excess < 0.0 { &mut high } else { &mut low }) = trial;
    }
    Ok(false)
}

/// The zero of the function (u p + v) / (p + w) through three trials.
fn rational_zero(low: Trial, middle: Trial, high: Trial) -> f64 {
    // Only ratios of the excesses count, and their squares might not be in range.
    let [f1, f2, f3] = [low, middle, high].map(|trial| trial.excess / middle.excess);
    let (h1, h2, h3) = (f1 * (f2 - f3), f2 * (f3 - f1), f3 * (f1 - f2));
    let (p1, p2, p3) = (low.p, middle.p, high.p);
    if p3.is_infinite() {
        return -(p1 * h2 + p2 * h1) / h3;
    }
    -(p1 * p2 * h3 + p2 * p3 * h1 + p1 * p3 * h2) / (p1 * h1 + p2 * h2 + p3 * h3)
}
