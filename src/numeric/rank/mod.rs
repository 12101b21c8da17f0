//! The shortest least-squares solution of a band triangle that may be singular.
//!
//! The published method is to `cut` the rows whose pivots are small. But pivots taken in a fixed
//! order do not reveal the rank: rounding errors can pass for one, and a true one can be tiny. So
//! a cut is checked, and one that is unsound gives way to a `damped` solution.

mod cut;
mod damped;

use super::band::Band;
use super::rotation::norm;
use crate::error::Result;

/// A singular value below this, in units of the root mean square weight, may be a rounding error.
const LEAST_SINGULAR_VALUE: f64 = 1e-12;
/// The least damping, as a threshold. Much less would not outweigh those errors.
const LEAST_DAMPING: f64 = 1e-11;
/// From this threshold up, the caller asks for a blunt cut rather than for the true rank.
const BLUNT: f64 = 1e-9;

pub struct Solution {
    pub coefficients: Vec<f64>,
    pub rank: usize,
    /// The square of each pivot over the mean square weight. `rank` of them reach the threshold.
    pub pivots: Vec<f64>,
}

/// `threshold` is the least square of a pivot, over the `mean_square` weight, that counts.
pub fn shortest_solution(triangle: &Band, mean_square: f64, threshold: f64) -> Result<Solution> {
    let cut = cut::solve(triangle, mean_square, threshold)?;
    let noise = LEAST_SINGULAR_VALUE * mean_square.sqrt();
    let has_true_pivots = cut.least_singular_value > noise;
    let size = norm(&cut.solution.coefficients);
    // Then the rows that were dropped have changed the residuals by no more than rounding does.
    let is_exact = has_true_pivots && cut.dropped * size <= 1e-14 * norm(&triangle.rhs);
    let has_gaps = triangle.entries.iter().chain(&triangle.rhs).any(|entry| !entry.is_finite());
    if is_exact || cut.solution.rank == 0 || has_gaps {
        return Ok(cut.solution);
    }

    let damped = damped::Damped::new(triangle, threshold.max(LEAST_DAMPING) * mean_square)?;
    let coefficients = damped.solution()?;
    let misfit = triangle.misfit(&cut.solution.coefficients);
    // What false pivots seem to gain is lost again when their huge coefficients are rounded.
    let fits_better = (misfit.sqrt() + noise * size).powi(2) + 1e-6 * triangle.leftover
        < 0.999 * triangle.misfit(&coefficients);
    let is_fair = has_true_pivots
        && threshold >= BLUNT
        && size <= 10.0 * norm(&coefficients)
        && misfit + triangle.leftover <= 1.9 * (damped.least_cost()? + triangle.leftover);
    if fits_better || is_fair {
        return Ok(cut.solution);
    }
    let (rank, pivots) = damped.rank(mean_square)?;
    Ok(Solution { coefficients, rank, pivots })
}
