//! The shortest least-squares solution of a band triangle that may be singular.
//!
//! The published method is to `cut` the rows whose pivots are small. But pivots taken in a fixed
//! order do not reveal the rank: rounding errors can pass for one, and a true one can be tiny. So
//! a cut is checked, and one that is unsound gives way to a `damped` solution.

mod cut;
mod damped;

use super::band::Band;
use super::rotation::norm;
use crate::Result;

/// A singular value below this, in units of the root mean square weight, may be a rounding error. It lies between
/// the bounds, 1e-13 and 1e-3, of the promise about the rank in docs/e01-e02/surfaces.md.
const LEAST_SINGULAR_VALUE: f64 = 1e-12;
/// The least damping, in the units of the threshold. Much less would not outweigh rounding errors. It is a tenth of
/// the d that docs/e01-e02/surfaces.md promises.
const LEAST_DAMPING: f64 = 1e-11;
/// With a threshold this large, the caller wants weakly determined coefficients dropped, and is not promised the
/// true rank.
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
    // 1e-14 is about 100 eps, so the dropped rows have changed the residuals no more than rounding does.
    let is_exact = has_true_pivots && cut.dropped * size <= 1e-14 * norm(&triangle.rhs);
    let has_gaps = triangle.entries.iter().chain(&triangle.rhs).any(|entry| !entry.is_finite());
    if is_exact || cut.solution.rank == 0 || has_gaps {
        return Ok(cut.solution);
    }

    let damped = damped::Damped::new(triangle, threshold.max(LEAST_DAMPING) * mean_square)?;
    let coefficients = damped.solution()?;
    let misfit = triangle.misfit(&cut.solution.coefficients);
    // The cut is kept if it clearly fits better. A false pivot only seems to improve the fit: the gain is lost when
    // its huge coefficients are rounded, which `noise * size` allows for. The margins of 1e-6 and 0.1% keep
    // rounding errors from deciding a tie.
    let fits_better = (misfit.sqrt() + noise * size).powi(2) + 1e-6 * triangle.leftover
        < 0.999 * triangle.misfit(&coefficients);
    // A blunt cut is also kept if its coefficients are of the same order as the damped ones, and it keeps the
    // promise of twice the least cost. 1.9 leaves a margin for rounding.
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
