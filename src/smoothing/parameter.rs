//! The search for the smoothing parameter p. As p goes from 0 to infinity, the sum of squares falls
//! from that of a single polynomial to that of the least-squares spline.

use super::{Smoothing, Target};
use crate::error::Result;

const MOST_PASSES: usize = 20;

/// A value of p, and by how much its sum of squares exceeds the target.
#[derive(Clone, Copy)]
struct Trial {
    p: f64,
    excess: f64,
}

/// `fit(p)` fits and returns the sum of squares, whose limits at 0 and infinity are `extremes`. The
/// last fit is the one to keep.
pub fn search(
    target: Target,
    extremes: [f64; 2],
    mut p: f64,
    mut fit: impl FnMut(f64) -> Result<f64>,
) -> Result<Smoothing> {
    let mut low = Trial { p: 0.0, excess: extremes[0] - target.sum };
    let mut high = Trial { p: f64::INFINITY, excess: extremes[1] - target.sum };
    let (mut seen_below, mut seen_above) = (false, false);
    for _ in 0..MOST_PASSES {
        let sum = fit(p)?;
        if target.is_met_by(sum) {
            return Ok(Smoothing::Met);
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
    Ok(Smoothing::NotConverged)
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
