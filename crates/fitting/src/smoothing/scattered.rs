//! The smoothing spline for points scattered over a rectangle.

use super::method::{self, Fitter, Restart};
use super::parameter::Family;
use super::{Smoothed, Smoothing, Target, jumps};
use crate::checks;
use crate::error::{Error, Result};
use crate::spline::search::{Side, first_covering};
use crate::surface::panels::Panels;
use crate::surface::{BicubicSpline, Scattered};
use fearless_simd::dispatch;
use numeric::band::Band;
use numeric::constants::PRECISION;
use numeric::memory::{collected, filled};
use numeric::rank::shortest_solution;
use numeric::simd::{level, sum_in_lanes};

/// The fewest points with weight that determine a bicubic polynomial.
pub const LEAST_WEIGHTED: usize = 16;

impl Scattered<'_> {
    /// The smoothest bicubic spline, on knots of its own choosing, whose sum of squares is `target`
    /// (NAG's E02DDF). `most_knots`, for x and y, count the four at each end.
    ///
    /// # Errors
    /// If the lengths differ, the points do not span a rectangle, fewer than 16 have weight,
    /// `target` is not positive, or `most_knots` are below 8.
    pub fn smooth(&self, target: f64, most_knots: [usize; 2]) -> Result<Smoothed<BicubicSpline>> {
        self.check()?;
        checks::at_least(
            self.weights.iter().filter(|&&weight| weight != 0.0).count(),
            LEAST_WEIGHTED,
        )?;
        checks::at_least(most_knots[0].min(most_knots[1]), 8)?;
        if target.is_nan() || target <= 0.0 {
            return Err(Error::InvalidTarget { value: target });
        }
        Ok(smooth(self, target, most_knots, [&[], &[]], &mut 0.0)?.0)
    }
}

/// Smooths checked data, and returns the rank of its last system too. It goes on from the `saved` knots if they
/// are valid, and the polynomial's sum of squares, which is kept up to date, is above the target.
pub fn smooth(
    data: &Scattered,
    target: f64,
    most: [usize; 2],
    saved: [&[f64]; 2],
    of_polynomial: &mut f64,
) -> Result<(Smoothed<BicubicSpline>, usize)> {
    let ranges = data.ranges()?;
    let is_valid = |d: usize| {
        let (knots, range) = (saved[d], ranges[d]);
        (8..=most[d]).contains(&knots.len())
            && knots.starts_with(&[range.min; 4])
            && knots.ends_with(&[range.max; 4])
            && checks::increasing(&knots[3..knots.len() - 3]).is_ok()
    };
    let is_warm = is_valid(0) && is_valid(1) && target < *of_polynomial;
    let interior = saved.map(|knots| if is_warm { &knots[4..knots.len() - 4] } else { &[] });
    let (panels, triangle) = (Panels::new(data, interior)?, Band::new(0, 1, 1)?);
    let target = Target::new(target, panels.residual_exponent());
    let mut fit = Fit { data, panels, most_knots: most, triangle, rank: 0 };
    let Smoothed { spline: (spline, rank), sum_of_squares, outcome } =
        method::smooth(&mut fit, target, of_polynomial)?;
    Ok((
        Smoothed { spline, sum_of_squares, outcome }.unless_spoilt(BicubicSpline::coefficients),
        rank,
    ))
}

struct Fit<'a> {
    data: &'a Scattered<'a>,
    panels: Panels,
    most_knots: [usize; 2],
    /// Of the least-squares problem on the present knots.
    triangle: Band,
    rank: usize,
}

impl Fitter for Fit<'_> {
    /// With its rank.
    type Spline = (BicubicSpline, usize);

    fn least_squares(&mut self) -> Result<f64> {
        // The direction with more knots goes outermost, which keeps the band narrow.
        if self.panels.knots[1].len() > self.panels.knots[0].len() {
            self.panels.exchange();
        }
        self.triangle = self.panels.triangle()?;
        self.rank = solve(&mut self.panels, &self.triangle)?;
        Ok(self.sum())
    }

    fn is_polynomial(&self) -> bool {
        self.triangle.unknowns() == 16
    }

    fn add_knots(&mut self, _: f64, _: Target) -> Result<Option<Smoothing>> {
        let Panels { knots, exchanged, .. } = &self.panels;
        let has_room =
            [0, 1].map(|d| knots[d].len() < self.most_knots[d ^ usize::from(*exchanged)]);
        Ok(if self.triangle.unknowns() > self.data.values.len() {
            Some(Smoothing::OutOfPoints)
        } else if has_room == [false; 2] {
            Some(Smoothing::OutOfKnots)
        } else {
            (!add_knot(&mut self.panels, has_room)?).then_some(Smoothing::KnotsTooClose)
        })
    }

    fn result(&self, outcome: Smoothing, target: Target) -> Result<Smoothed<Self::Spline>> {
        let (spline, sum_of_squares) = self.panels.spline()?;
        let found = Smoothed { spline: (spline, self.rank), sum_of_squares, outcome };
        if !self.panels.is_in_doubt(target.sum) {
            return Ok(found);
        }
        let sum =
            self.panels.true_sum(0.0)?.unwrap_or_else(|| self.data.precise_sum(&found.spline.0));
        Ok(found.with_true_sum(sum, target, self.is_polynomial()))
    }

    /// Scattered points have no interpolant to be measured by.
    fn is_wild(&self, _: &Self::Spline) -> Result<bool> {
        Ok(false)
    }

    fn restart(&mut self, from: Restart) -> Result<bool> {
        if from == Restart::Polynomial {
            self.panels = Panels::new(self.data, [&[], &[]])?;
        }
        Ok(from == Restart::Polynomial)
    }
}

impl Family for Fit<'_> {
    fn first_parameter(&self) -> f64 {
        self.triangle.unknowns() as f64 / self.triangle.diagonal().sum::<f64>()
    }

    fn penalise(&mut self, p: f64) -> Result<()> {
        let jumps = [jumps::rows(&self.panels.knots[0])?, jumps::rows(&self.panels.knots[1])?];
        self.rank = solve(&mut self.panels, &penalised(&self.triangle, &jumps, p)?)?;
        Ok(())
    }

    fn sum(&self) -> f64 {
        sum_in_lanes(&self.panels.squares)
    }

    fn coefficients(&self) -> &[f64] {
        self.panels.coefficients()
    }

    fn set_coefficients(&mut self, coefficients: Vec<f64>) -> Result<()> {
        self.panels.set_coefficients(coefficients);
        Ok(())
    }
}

/// Makes the shortest solution of `triangle` the fit, and returns its rank.
fn solve(panels: &mut Panels, triangle: &Band) -> Result<usize> {
    let mean_square = panels.weight_squares() / panels.squares.len() as f64;
    let threshold = PRECISION * triangle.diagonal().fold(0.0, f64::max).powi(2) / mean_square;
    let solution = shortest_solution(triangle, mean_square, threshold)?;
    panels.set_coefficients(solution.coefficients);
    Ok(solution.rank)
}

/// `triangle` with further equations: the `jumps` over `p`, along each line of coefficients.
fn penalised(triangle: &Band, jumps: &[Vec<[f64; 5]>; 2], p: f64) -> Result<Band> {
    let inner = jumps[1].len() + 4;
    let width = if jumps[0].is_empty() { triangle.width } else { 4 * inner + 1 };
    let (mut wider, mut row) = (Band::new(triangle.unknowns(), width, 1)?, filled(0.0, width)?);
    dispatch!(level(), _ => for (i, &rhs) in triangle.rhs.iter().enumerate() {
        let inner_jumps = jumps[1].get(i % inner).map(|jumps| (&jumps[..], 1, p, 0.0));
        let outer_jumps = jumps[0].get(i / inner).map(|jumps| (&jumps[..], inner, p, 0.0));
        let equations = [Some((triangle.row(i), 1, 1.0, rhs)), inner_jumps, outer_jumps];
        for (entries, stride, divisor, rhs) in equations.into_iter().flatten() {
            row.fill(0.0);
            for (slot, entry) in row.iter_mut().step_by(stride).zip(entries) {
                *slot = entry / divisor;
            }
            wider.absorb(i, &mut row, &mut [rhs]);
        }
    });
    Ok(wider)
}

/// Puts a knot at the centre of the squared residuals in the strip that has most of them, unless
/// that is too near one of its sides. Returns whether there was a place.
fn add_knot(panels: &mut Panels, has_room: [bool; 2]) -> Result<bool> {
    // Dierckx's limit on the ratio of the two parts into which a knot cuts its strip.
    const MOST_LOPSIDED: f64 = 10.0;
    let mut best: Option<(f64, usize, usize, f64)> = None;
    for d in (0..2).filter(|&d| has_room[d]) {
        let knots = &panels.knots[d];
        let mut strips = collected((7..knots.len()).map(|_| (0.0, 0.0)))?;
        for (&x, &square) in panels.coordinates[d].iter().zip(&panels.squares) {
            let strip = first_covering(knots, x, Side::Right);
            let (score, moment) = &mut strips[strip];
            (*score, *moment) = (*score + square, *moment + square * (x - knots[strip + 3]));
        }
        for (strip, (score, moment)) in strips.into_iter().enumerate() {
            let knot = knots[strip + 3] + moment / score;
            let (left, right) = (knot - knots[strip + 3], knots[strip + 4] - knot);
            let is_central = left <= MOST_LOPSIDED * right && right <= MOST_LOPSIDED * left;
            if is_central && score > best.map_or(0.0, |best| best.0) {
                best = Some((score, d, strip + 4, knot));
            }
        }
    }
    let Some((_, d, at, knot)) = best else { return Ok(false) };
    panels.knots[d].try_reserve(1).map_err(|_| Error::OutOfMemory)?;
    panels.knots[d].insert(at, knot);
    Ok(true)
}
