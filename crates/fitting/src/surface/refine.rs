//! Estimates the error of a least-squares surface of full rank, and corrects it in pairs of doubles if the error is
//! too large.

use super::panels::Panels;
use crate::error::Result;
use crate::spline::basis::{Piece, dot};
use numeric::band::Band;
use numeric::compensated::Pair;
use numeric::constants::PRECISION;
use numeric::lanes::{Lanes, PAIR_PRECISION, in_pairs};
use numeric::memory::{collected, copied, filled};
use numeric::number::Number;
use numeric::rotation::norm;
use numeric::scale::largest_modulus;

/// A third of the promised error, 1e-10, since an estimate is not a bound. The values have been scaled to order
/// one.
const MOST_ERROR: f64 = 3e5 * PRECISION;
/// Rounding the coefficients disturbs the next correction by about (eps times the condition number)^2. Up to this
/// condition number, that is below 1e-13.
const MOST_CONDITION: f64 = 1e9;
/// Each correction gains several digits, so a fit that needs more than these is not converging.
const MOST_CORRECTIONS: usize = 5;

/// Corrects the fit in `panels`, whose sum of squares is `sum`, if it needs that. Returns whether it
/// then keeps its promise.
pub fn refine(panels: &mut Panels, triangle: &Band, sum: f64) -> Result<bool> {
    // The usual bound for least squares, where each column has errors in proportion to its length.
    let (lengths, mut coefficients) = (triangle.column_lengths()?, copied(panels.coefficients())?);
    let condition = triangle.scaled_inverse_norm(&lengths)?;
    let size = norm(&collected(lengths.iter().zip(&coefficients).map(|(length, c)| length * c))?);
    let growth = 2.0 * triangle.inverse_norm()? * (size + condition * sum.sqrt());
    let most_error = |coefficients: &[f64]| MOST_ERROR * largest_modulus(coefficients).max(1.0);
    if growth * PRECISION <= most_error(&coefficients) {
        return Ok(true);
    }

    let can_converge = condition <= MOST_CONDITION;
    for _ in 0..if can_converge { MOST_CORRECTIONS } else { 0 } {
        let gradient = in_pairs!(|zero| gradient(zero, panels, &coefficients))?;
        let mut correction = collected(gradient.iter().map(|element| element.rounded()))?;
        triangle.solve_normal(&mut correction);
        coefficients.iter_mut().zip(&correction).for_each(|(c, correction)| *c += correction);
        // The error left is taken as at most 10 times the last correction. The second term is the error that
        // rounding in the pairs could hide from any correction: each fitted value has 16 terms.
        let error = 10.0 * norm(&correction) + 16.0 * PAIR_PRECISION * growth;
        if error <= most_error(&coefficients) {
            panels.set_coefficients(coefficients);
            return Ok(true);
        }
    }
    Ok(false)
}

/// The transpose of the weighted matrix times the weighted residuals.
#[inline(always)]
fn gradient<L: Lanes<Scalar = Pair<f64>>>(
    zero: L,
    panels: &Panels,
    coefficients: &[f64],
) -> Result<Vec<Pair<f64>>> {
    let (inner, mut gradient) = (panels.inner_count(), filled(Pair::zero(), coefficients.len())?);
    for (first, panel) in panels.each_panel() {
        let (mut pieces, mut active) = ([Piece([zero; 6]); 2], [[zero; 4]; 4]);
        for (d, start) in [first / inner, first % inner].into_iter().enumerate() {
            for (i, knot) in pieces[d].0.iter_mut().enumerate() {
                *knot = zero.like(panels.knots[d][start + 1 + i]);
            }
        }
        for k in 0..16 {
            active[k / 4][k % 4] = zero.like(coefficients[first + k / 4 * inner + k % 4]);
        }
        let mut sums = [zero; 16];
        for points in panel.chunks(L::WIDTH) {
            // Spare lanes repeat the last point, without its weight.
            let point = |lane: usize| points[lane.min(points.len() - 1)];
            let weight = zero.doubles(|lane| points.get(lane).map_or(0.0, |&r| panels.weights[r]));
            let (mut cubics, mut along) = ([[zero; 4]; 2], [zero; 4]);
            for d in 0..2 {
                cubics[d] =
                    pieces[d].cubics(zero.doubles(|lane| panels.coordinates[d][point(lane)]));
            }
            for (along, &row) in along.iter_mut().zip(&active) {
                *along = dot(row, cubics[1]);
            }
            let residual = zero.doubles(|lane| panels.values[point(lane)]) - dot(along, cubics[0]);
            let weighted = weight * weight * residual;
            for (sums, &slow) in sums.chunks_exact_mut(4).zip(&cubics[0]) {
                let factor = weighted * slow;
                for (sum, &fast) in sums.iter_mut().zip(&cubics[1]) {
                    *sum = *sum + factor * fast;
                }
            }
        }
        for (k, sum) in sums.into_iter().enumerate() {
            let at = first + k / 4 * inner + k % 4;
            gradient[at] = gradient[at] + sum.total();
        }
    }
    Ok(gradient)
}
