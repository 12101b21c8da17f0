//! The smoothing spline on a grid, where each fit is a curve's fit in one direction, then the other.

use super::knots::Knots;
use super::{Smoothed, Smoothing, Target, check_target, jumps, means_interpolation, parameter};
use crate::checks;
use crate::error::Result;
use crate::numeric::band::Band;
use crate::numeric::memory::{filled, transposed};
use crate::numeric::scale::{Scale, normalised};
use crate::numeric::simd::{level, sum_in_lanes};
use crate::numeric::squares::{is_in_doubt, precise_sum};
use crate::spline::basis::Piece;
use crate::surface::evaluate::Surface;
use crate::surface::{BicubicSpline, Grid};
use fearless_simd::dispatch;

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
    let lines = [grid.x, grid.y];
    let (full, resumable) = (lines.map(|lines| lines.len() + 4), std::mem::take(progress));
    let interpolant = || {
        Ok(Smoothed { spline: grid.interpolate()?, sum_of_squares: 0.0, outcome: Smoothing::Met })
    };
    if means_interpolation(target) {
        return interpolant();
    }
    let most = [0, 1].map(|d| most_knots[d].min(full[d]));
    let recognise = |d: usize| Knots::recognise(saved[d], lines[d], most[d]);
    let (knots, resumed) = match (recognise(0)?, recognise(1)?) {
        (Some(x), Some(y)) if target < resumable.of_polynomial => ([x, y], resumable),
        _ => ([Knots::ends_of(grid.x.len())?, Knots::ends_of(grid.y.len())?], Progress::default()),
    };
    let mut fit = Fit::new(grid, knots)?;
    let (given, target) = (target, Target::new(target, fit.exponent));
    let mut state = resumed.map_sums(|sum| target.scaled(sum));

    let outcome = loop {
        let mut sum = fit.solve(None)?;
        let counts = [fit.knots[0].count(), fit.knots[1].count()];
        if counts == [8, 8] {
            state.of_polynomial = sum;
        }
        if counts == full && !(sum < target.sum || target.is_met_by(sum)) {
            // Only rounding leaves residuals here. These knots magnify it least.
            fit.knots = [Knots::interpolating(grid.x.len())?, Knots::interpolating(grid.y.len())?];
            sum = fit.solve(None)?;
            if sum >= target.sum {
                return interpolant();
            }
        }
        if target.is_met_by(sum) || (sum < target.sum && counts == [8, 8]) {
            break Smoothing::Met;
        }
        if sum < target.sum {
            break parameter::search(target, [state.of_polynomial, sum], 1.0, |p| {
                fit.solve(Some(p))
            })?;
        }
        if counts == most || sum.is_nan() {
            break if sum.is_nan() { Smoothing::NotConverged } else { Smoothing::OutOfKnots };
        }

        if let Some(last) = state.last {
            state.gains[last] = state.previous - sum;
        }
        let bids = [0, 1].map(|d| fit.knots[d].bid(state.added[d], state.gains[d], sum, target));
        let winner =
            usize::from(bids[1] < bids[0] || (bids[1] == bids[0] && state.last == Some(0)));
        let d = if counts[winner] == most[winner] { 1 - winner } else { winner };
        (state.previous, state.last, state.added[d]) = (sum, Some(d), bids[d]);
        fit.knots[d].add(bids[d].min(most[d] - counts[d]), &fit.squares[d])?;
    };

    *progress = state.map_sums(|sum| target.restored(sum));
    let Fit { knots: [x, y], mut coefficients, squares, exponent, .. } = fit;
    let in_doubt = is_in_doubt(target.sum, &coefficients, grid.values.len() as f64);
    Scale::new(exponent).apply_to_all(&mut coefficients);
    let spline = BicubicSpline { knots: [x.values(grid.x)?, y.values(grid.y)?], coefficients };
    let found =
        Smoothed { spline, sum_of_squares: target.restored(sum_in_lanes(&squares[0])), outcome };
    if !in_doubt {
        return Ok(found);
    }
    let crossings = grid.x.iter().flat_map(|&x| grid.y.iter().map(move |&y| (x, y)));
    let sum = precise_sum(
        crossings.zip(grid.values).map(|((x, y), &f)| (1.0, f, found.spline.view().value_in(x, y))),
    );
    Ok(found.with_true_sum(sum, given, x.count() + y.count() == 16))
}

/// The data, scaled to order one, and the latest fit to them.
struct Fit {
    lines: [Vec<f64>; 2],
    values: Vec<f64>,
    exponent: i64,
    knots: [Knots; 2],
    coefficients: Vec<f64>,
    fitted: Vec<f64>,
    /// For each line of the grid, the sum of the squares of its residuals.
    squares: [Vec<f64>; 2],
}

impl Fit {
    fn new(grid: &Grid, knots: [Knots; 2]) -> Result<Self> {
        let (values, exponent) = normalised(grid.values)?;
        Ok(Self {
            lines: [normalised(grid.x)?.0, normalised(grid.y)?.0],
            fitted: filled(0.0, values.len())?,
            squares: [filled(0.0, grid.x.len())?, filled(0.0, grid.y.len())?],
            coefficients: Vec::new(),
            values,
            exponent,
            knots,
        })
    }

    /// Fits by least squares, or with the smoothing parameter `p`. Returns the sum of squares.
    fn solve(&mut self, p: Option<f64>) -> Result<f64> {
        let knots = [self.knots[0].values(&self.lines[0])?, self.knots[1].values(&self.lines[1])?];
        let along_x = self.fit_lines(0, &knots[0], p, &self.values)?;
        let along_y =
            self.fit_lines(1, &knots[1], p, &transposed(&along_x, self.lines[1].len())?)?;
        self.coefficients = transposed(&along_y, knots[0].len() - 4)?;

        let surface = Surface { knots: [&knots[0], &knots[1]], coefficients: &self.coefficients };
        surface.on_mesh([&self.lines[0], &self.lines[1]], [0, 0], &mut self.fitted)?;
        dispatch!(level(), _ => self.set_squares());
        Ok(sum_in_lanes(&self.squares[0]))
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
            triangle.solution()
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
