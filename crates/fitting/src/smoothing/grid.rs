//! The smoothing spline on a grid, where each fit is a curve's fit in one direction, then the other.

use super::knots::Knots;
use super::method::{self, Fitter, Restart};
use super::parameter::Family;
use super::{Smoothed, Smoothing, Target, check_target, jumps, means_interpolation, overshoot};
use crate::checks;
use crate::error::Result;
use crate::spline::basis::Piece;
use crate::squares::{Residuals, is_in_doubt, precise_sum};
use crate::surface::evaluate::Surface;
use crate::surface::{BicubicSpline, Grid};
use fearless_simd::dispatch;
use numeric::band::Band;
use numeric::memory::{copied, filled, transposed};
use numeric::scale::{Scale, normalised};
use numeric::simd::{level, sum_in_lanes};

/// Besides the knots, all that a warm start needs. The default asks for a cold one.
#[derive(Clone, Copy, Debug, Default)]
pub struct Progress {
    /// The sums of squares of the polynomial, and of the fit before the last knots were added.
    pub of_polynomial: f64,
    pub previous: f64,
    /// For x and y: how many knots were last asked for, and by how much they lowered the sum.
    pub added: [usize; 2],
    pub gains: [f64; 2],
    /// The direction that got the last knots: 0 for x, 1 for y.
    pub last: Option<usize>,
}

impl Progress {
    fn map_sums(self, f: impl Fn(f64) -> f64) -> Self {
        let (of_polynomial, previous) = (f(self.of_polynomial), f(self.previous));
        Self { of_polynomial, previous, gains: self.gains.map(f), ..self }
    }
}

impl Grid<'_> {
    /// The smoothest bicubic spline, on knots of its own choosing, whose sum of squares is `target`
    /// (NAG's E02DCF). `most_knots`, for x and y, count the four at each end. A target of 0
    /// interpolates.
    ///
    /// # Errors
    /// As [`Self::interpolate`], or if `target` is negative, or `most_knots` are below 8 or too few
    /// to interpolate.
    pub fn smooth(&self, target: f64, most_knots: [usize; 2]) -> Result<Smoothed<BicubicSpline>> {
        self.check()?;
        check_target(target)?;
        for (most, lines) in most_knots.into_iter().zip([self.x, self.y]) {
            checks::at_least(most, if means_interpolation(target) { lines.len() + 4 } else { 8 })?;
        }
        smooth(self, target, most_knots, [&[], &[]], &mut Progress::default())
    }
}

/// Smooths a checked grid. It goes on from the `saved` knots if they and `progress` allow.
pub fn smooth(
    grid: &Grid,
    target: f64,
    most_knots: [usize; 2],
    saved: [&[f64]; 2],
    progress: &mut Progress,
) -> Result<Smoothed<BicubicSpline>> {
    let resumable = std::mem::take(progress);
    if !means_interpolation(target) {
        let mut fit = Fit::new(grid, most_knots)?;
        let resumed = if target < resumable.of_polynomial && fit.resume(saved)? {
            resumable
        } else {
            Progress::default()
        };
        let (target, mut of_polynomial) =
            (Target::new(target, fit.exponent), resumed.of_polynomial);
        fit.progress = resumed.map_sums(|sum| target.scaled(sum));
        let found = method::smooth(&mut fit, target, &mut of_polynomial)?;
        if found.outcome != Smoothing::OutOfPoints {
            *progress =
                Progress { of_polynomial, ..fit.progress.map_sums(|sum| target.restored(sum)) };
            return Ok(found.unless_spoilt(BicubicSpline::coefficients));
        }
    }
    // The target is 0, or less than rounding leaves.
    let found =
        Smoothed { spline: grid.interpolate()?, sum_of_squares: 0.0, outcome: Smoothing::Met };
    Ok(found.unless_spoilt(BicubicSpline::coefficients))
}

/// The data, scaled to order one, and the latest fit to them.
struct Fit<'a> {
    grid: &'a Grid<'a>,
    lines: [Vec<f64>; 2],
    values: Vec<f64>,
    exponent: i64,
    knots: [Knots; 2],
    most_knots: [usize; 2],
    progress: Progress,
    coefficients: Vec<f64>,
    fitted: Vec<f64>,
    /// For each line of the grid, the sum of the squares of its residuals.
    squares: [Vec<f64>; 2],
}

impl Fitter for Fit<'_> {
    type Spline = BicubicSpline;

    fn least_squares(&mut self) -> Result<f64> {
        self.solve(None).map(|()| self.sum())
    }

    fn is_polynomial(&self) -> bool {
        self.counts() == [8, 8]
    }

    /// Each direction bids how many knots it would need, and the lower bid wins.
    fn add_knots(&mut self, sum: f64, target: Target) -> Result<Option<Smoothing>> {
        let (counts, most) = (self.counts(), self.most_knots);
        if counts == self.full_counts() {
            // Only rounding leaves residuals here. The interpolant's knots magnify it least.
            let is_interpolant = self.knots.iter().all(Knots::are_safe);
            self.restart(Restart::AllKnots)?;
            return Ok(is_interpolant.then_some(Smoothing::OutOfPoints));
        } else if counts == most {
            return Ok(Some(Smoothing::OutOfKnots));
        }
        let state = &mut self.progress;
        if let Some(last) = state.last {
            state.gains[last] = state.previous - sum;
        }
        let bids = [0, 1].map(|d| self.knots[d].bid(state.added[d], state.gains[d], sum, target));
        let winner =
            usize::from(bids[1] < bids[0] || (bids[1] == bids[0] && state.last == Some(0)));
        let d = if counts[winner] == most[winner] { 1 - winner } else { winner };
        (state.previous, state.last, state.added[d]) = (sum, Some(d), bids[d]);
        self.knots[d].add(bids[d].min(most[d] - counts[d]), &self.squares[d])?;
        Ok(None)
    }

    fn result(&self, outcome: Smoothing, target: Target) -> Result<Smoothed<BicubicSpline>> {
        let (grid, mut coefficients) = (self.grid, copied(&self.coefficients)?);
        Scale::new(self.exponent).apply_to_all(&mut coefficients);
        let knots = [self.knots[0].values(grid.x)?, self.knots[1].values(grid.y)?];
        let (spline, sum_of_squares) =
            (BicubicSpline { knots, coefficients }, target.restored(self.sum()));
        let found = Smoothed { spline, sum_of_squares, outcome };
        if !is_in_doubt(target.sum, &self.coefficients, grid.values.len() as f64) {
            return Ok(found);
        }
        let crossings = grid.x.iter().flat_map(|&x| grid.y.iter().map(move |&y| (x, y)));
        let sample = |((x, y), &f)| (1.0, f, found.spline.view().value_in(x, y));
        let sum = match self.careful_sum(&self.coefficients, 0.0)? {
            Some(sum) => target.restored(sum),
            None => precise_sum(crossings.zip(grid.values).map(sample)),
        };
        Ok(found.with_true_sum(sum, target, self.is_polynomial()))
    }

    fn is_wild(&self, spline: &BicubicSpline) -> Result<bool> {
        if self.knots.iter().all(Knots::are_safe) {
            return Ok(false);
        }
        let Grid { x, y, values } = *self.grid;
        overshoot::is_wild(spline.view(), values, || {
            Grid { x, y, values: &spline.on_mesh(x, y, [0, 0])? }.interpolate()
        })
    }

    fn restart(&mut self, from: Restart) -> Result<bool> {
        for (knots, most) in self.knots.iter_mut().zip(self.most_knots) {
            knots.restart(from, most)?;
        }
        Ok(from != Restart::AllKnots || self.most_knots == self.full_counts())
    }
}

impl Family for Fit<'_> {
    fn first_parameter(&self) -> f64 {
        1.0
    }

    fn penalise(&mut self, p: f64) -> Result<()> {
        self.solve(Some(p))
    }

    fn sum(&self) -> f64 {
        sum_in_lanes(&self.squares[0])
    }

    fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    fn set_coefficients(&mut self, coefficients: Vec<f64>) -> Result<()> {
        let mut fitted = std::mem::take(&mut self.fitted);
        self.evaluate(&coefficients, &mut fitted)?;
        self.fitted = fitted;
        dispatch!(level(), _ => self.set_squares());
        self.coefficients = coefficients;
        Ok(())
    }
}

impl Residuals for Fit<'_> {
    fn samples(&self) -> impl Iterator<Item = (f64, f64)> {
        self.values.iter().map(|&value| (1.0, value))
    }

    fn fitted(&self, coefficients: &[f64]) -> Result<Vec<f64>> {
        let mut fitted = filled(0.0, self.values.len())?;
        self.evaluate(coefficients, &mut fitted).map(|()| fitted)
    }
}

impl<'a> Fit<'a> {
    fn new(grid: &'a Grid<'a>, most_knots: [usize; 2]) -> Result<Self> {
        let ((values, exponent), counts) = (normalised(grid.values)?, [grid.x.len(), grid.y.len()]);
        Ok(Self {
            lines: [normalised(grid.x)?.0, normalised(grid.y)?.0],
            knots: [Knots::ends_of(counts[0])?, Knots::ends_of(counts[1])?],
            most_knots: [0, 1].map(|d| most_knots[d].min(counts[d] + 4)),
            progress: Progress::default(),
            fitted: filled(0.0, values.len())?,
            squares: [filled(0.0, counts[0])?, filled(0.0, counts[1])?],
            coefficients: Vec::new(),
            grid,
            values,
            exponent,
        })
    }

    /// Takes up the `saved` knots, and returns whether they are valid.
    fn resume(&mut self, saved: [&[f64]; 2]) -> Result<bool> {
        let x = Knots::recognise(saved[0], self.grid.x, self.most_knots[0])?;
        let y = Knots::recognise(saved[1], self.grid.y, self.most_knots[1])?;
        Ok(x.zip(y).map(|(x, y)| self.knots = [x, y]).is_some())
    }

    fn counts(&self) -> [usize; 2] {
        self.knots.each_ref().map(Knots::count)
    }

    /// Those of the interpolant.
    fn full_counts(&self) -> [usize; 2] {
        self.lines.each_ref().map(|lines| lines.len() + 4)
    }

    fn knot_values(&self) -> Result<[Vec<f64>; 2]> {
        Ok([self.knots[0].values(&self.lines[0])?, self.knots[1].values(&self.lines[1])?])
    }

    fn evaluate(&self, coefficients: &[f64], fitted: &mut [f64]) -> Result<()> {
        let (knots, lines) = (self.knot_values()?, &self.lines);
        let surface = Surface { knots: [&knots[0], &knots[1]], coefficients };
        surface.on_mesh([&lines[0], &lines[1]], [0, 0], fitted)
    }

    /// Fits by least squares, or with the smoothing parameter `p`.
    fn solve(&mut self, p: Option<f64>) -> Result<()> {
        let knots = self.knot_values()?;
        let along_x = self.fit_lines(0, &knots[0], p, &self.values)?;
        let along_y =
            self.fit_lines(1, &knots[1], p, &transposed(&along_x, self.lines[1].len())?)?;
        self.set_coefficients(transposed(&along_y, knots[0].len() - 4)?)
    }

    /// Fits a curve in direction `d` to each column of `data`, and gives their coefficients so.
    fn fit_lines(&self, d: usize, knots: &[f64], p: Option<f64>, data: &[f64]) -> Result<Vec<f64>> {
        let (points, sides) = (&self.lines[d], data.len() / self.lines[d].len());
        let (mut triangle, mut rhs) = (Band::new(knots.len() - 4, 5, sides)?, filled(0.0, sides)?);
        let jumps = if p.is_some() { jumps::rows(knots)? } else { Vec::new() };
        dispatch!(level(), _ => {
            for (first, range) in self.knots[d].pieces() {
                let piece = Piece::<f64>::new(knots, first).inverted();
                for r in range {
                    rhs.copy_from_slice(&data[r * sides..][..sides]);
                    triangle.absorb(first, &mut piece.cubics_times(points[r], 1.0), &mut rhs);
                }
                if let (Some(jumps), Some(p)) = (jumps.get(first), p) {
                    rhs.fill(0.0);
                    triangle.absorb(first, &mut jumps.map(|jump| jump / p), &mut rhs);
                }
            }
            Ok(triangle.solution()?)
        })
    }

    #[inline(always)]
    fn set_squares(&mut self) {
        let [of_x, of_y] = &mut self.squares;
        of_y.fill(0.0);
        let rows =
            self.fitted.chunks_exact_mut(of_y.len()).zip(self.values.chunks_exact(of_y.len()));
        for ((fitted, values), total) in rows.zip(of_x) {
            for ((square, value), total) in fitted.iter_mut().zip(values).zip(&mut *of_y) {
                *square = (value - *square).powi(2);
                *total += *square;
            }
            *total = sum_in_lanes(fitted);
        }
    }
}
