//! The smoothing spline in one variable.

use super::knots::Knots;
use super::{Smoothed, Smoothing, Target, check_target, jumps, means_interpolation, parameter};
use crate::checks;
use crate::error::Result;
use crate::numeric::band::Band;
use crate::numeric::block::{Block, ROWS};
use crate::numeric::memory::filled;
use crate::numeric::scale::{Scale, normalised};
use crate::numeric::simd::level;
use crate::numeric::simd::sum_in_lanes;
use crate::numeric::squares::{is_in_doubt, precise_sum};
use crate::samples::Samples;
use crate::spline::CubicSpline;
use crate::spline::basis::{Piece, dot};
use fearless_simd::dispatch;

/// Besides the knots, all that a warm start needs. The default asks for a cold one.
#[derive(Clone, Copy, Debug, Default)]
pub struct Progress {
    /// The sums of squares of the single cubic, and of the fit before the last knots were added.
    pub of_polynomial: f64,
    pub previous: f64,
    /// How many knots were last asked for.
    pub added: usize,
}

impl Samples<'_> {
    /// The smoothest cubic spline, on knots of its own choosing, whose sum of squares is `target`
    /// (NAG's E02BEF). `most_knots` counts the four at each end. A target of 0 interpolates.
    ///
    /// ```
    /// let points: Vec<f64> = (0..50).map(f64::from).collect();
    /// let values: Vec<f64> = points.iter().map(|x| (x / 5.0).sin()).collect();
    /// let samples = nagshim::Samples { points: &points, values: &values, weights: &[1.0; 50] };
    /// let smoothed = samples.smooth(0.01, usize::MAX)?;
    /// assert_eq!(smoothed.outcome, nagshim::Smoothing::Met);
    /// assert!((smoothed.sum_of_squares - 0.01).abs() < 1e-5);
    /// # Ok::<(), nagshim::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there are fewer than 4 points, they do not increase, the lengths differ, a weight is not
    /// positive, `target` is negative, or `most_knots` is below 8 or too few to interpolate.
    pub fn smooth(&self, target: f64, most_knots: usize) -> Result<Smoothed<CubicSpline>> {
        self.check()?;
        checks::at_least(self.points.len(), 4)?;
        checks::increasing(self.points)?;
        checks::positive_weights(self.weights)?;
        check_target(target)?;
        checks::at_least(
            most_knots,
            if means_interpolation(target) { self.points.len() + 4 } else { 8 },
        )?;
        smooth(self, target, most_knots, &[], &mut Progress::default())
    }
}

/// Smooths checked samples. It goes on from the `saved` knots if they and `progress` allow.
pub fn smooth(
    samples: &Samples,
    target: f64,
    most_knots: usize,
    saved: &[f64],
    progress: &mut Progress,
) -> Result<Smoothed<CubicSpline>> {
    let (m, mut outcome) = (samples.points.len(), Smoothing::Met);
    if means_interpolation(target) {
        *progress = Progress::default();
        let spline = CubicSpline::interpolate(samples.points, samples.values)?;
        return Ok(Smoothed { spline, sum_of_squares: 0.0, outcome });
    }
    let most_knots = most_knots.min(m + 4);
    let warm = Knots::recognise(saved, samples.points, most_knots)?
        .filter(|_| target < progress.of_polynomial);
    let mut curve = Curve::new(samples, warm.map_or_else(|| Knots::ends_of(m), Ok)?)?;
    let (given, exponent) = (target, curve.weight_exponent + curve.value_exponent);
    let target = Target::new(given, exponent);

    let mut of_polynomial = target.scaled(progress.of_polynomial);
    let (mut previous, mut added) = (target.scaled(progress.previous), progress.added);
    loop {
        let (triangle, sum) = curve.least_squares()?;
        let count = curve.knots.count();
        if count == 8 {
            of_polynomial = sum;
        }
        if sum < target.sum && count == 8 {
            break;
        }
        // An all but singular fit can have a sum that its coefficients do not bear out.
        if target.is_met_by(sum) && target.is_met_by(curve.sum) {
            break;
        }
        if sum < target.sum {
            let start = (count - 4) as f64 / triangle.diagonal().sum::<f64>();
            let jumps = jumps::rows(&curve.knots.values(&curve.points)?)?;
            let fit = |p| curve.penalised(&triangle, &jumps, p);
            outcome = parameter::search(target, [of_polynomial, sum], start, fit)?;
            break;
        }
        if count == most_knots || sum.is_nan() {
            outcome = if sum.is_nan() { Smoothing::NotConverged } else { Smoothing::OutOfKnots };
            break;
        }
        (added, previous) = (curve.knots.bid(added, previous - sum, sum, target), sum);
        if count + added.min(most_knots - count) == m + 4 {
            curve.knots = Knots::interpolating(m)?;
        } else {
            curve.knots.add(added.min(most_knots - count), &curve.squares)?;
        }
    }

    let [of_polynomial, previous, sum_of_squares] =
        [of_polynomial, previous, curve.sum].map(|sum| target.restored(sum));
    *progress = Progress { of_polynomial, previous, added };
    let Curve { knots, mut coefficients, weights, value_exponent, .. } = curve;
    let in_doubt = is_in_doubt(target.sum, &coefficients, weights.iter().map(|w| w * w).sum());
    Scale::new(value_exponent).apply_to_all(&mut coefficients);
    let spline = CubicSpline::unchecked(knots.values(samples.points)?, coefficients);
    let found = Smoothed { spline, sum_of_squares, outcome };
    if !in_doubt {
        return Ok(found);
    }
    let sum = precise_sum(
        samples.weighted().map(|(x, y, w)| (w, y, found.spline.view().precise_value(x))),
    );
    Ok(found.with_true_sum(sum, given, knots.count() == 8))
}

/// The data, scaled to order one, and the latest fit to them.
struct Curve {
    points: Vec<f64>,
    weights: Vec<f64>,
    /// Times the weights.
    values: Vec<f64>,
    weight_exponent: i64,
    value_exponent: i64,
    knots: Knots,
    /// The four B-splines at each point, times its weight.
    basis: [Vec<f64>; 4],
    coefficients: Vec<f64>,
    /// The square of each weighted residual, and their sum.
    squares: Vec<f64>,
    sum: f64,
}

impl Curve {
    fn new(samples: &Samples, knots: Knots) -> Result<Self> {
        let (weights, weight_exponent) = normalised(samples.weights)?;
        let (mut values, value_exponent) = normalised(samples.values)?;
        values.iter_mut().zip(&weights).for_each(|(value, weight)| *value *= weight);
        let column = || filled(0.0, weights.len());
        Ok(Self {
            points: normalised(samples.points)?.0,
            basis: [column()?, column()?, column()?, column()?],
            squares: column()?,
            coefficients: Vec::new(),
            sum: 0.0,
            weights,
            values,
            weight_exponent,
            value_exponent,
            knots,
        })
    }

    /// Returns the triangle, and the sum of squares that it leaves of the right-hand sides.
    fn least_squares(&mut self) -> Result<(Band, f64)> {
        let knots = self.knots.values(&self.points)?;
        dispatch!(level(), _ => self.set_basis(&knots));
        let (mut triangle, mut block) = (Band::new(knots.len() - 4, 4, 1)?, Block::<5>::new()?);
        let mut sum = 0.0;
        for (first, points) in self.knots.pieces() {
            for start in points.clone().step_by(ROWS) {
                let rows = start..points.end.min(start + ROWS);
                for (column, from) in
                    block.columns().iter_mut().zip(self.basis.iter().chain([&self.values]))
                {
                    column[..rows.len()].copy_from_slice(&from[rows.clone()]);
                }
                for row in 0..block.compress(&self.weights[rows]) {
                    let [a, b, c, d, rhs] = block.equation(row);
                    let mut rhs = [rhs];
                    triangle.absorb(first, &mut [a, b, c, d], &mut rhs);
                    sum += rhs[0] * rhs[0];
                }
            }
        }
        self.solve(&triangle)?;
        Ok((triangle, if knots.len() == self.points.len() + 4 { 0.0 * sum } else { sum }))
    }

    /// Fits with the `jumps` over `p` as further equations. Returns the sum of squares of the data.
    fn penalised(&mut self, triangle: &Band, jumps: &[[f64; 5]], p: f64) -> Result<f64> {
        let mut wider = Band::new(triangle.unknowns(), 5, 1)?;
        for (i, &rhs) in triangle.rhs.iter().enumerate() {
            let mut row = [0.0; 5];
            row[..4].copy_from_slice(triangle.row(i));
            wider.absorb(i, &mut row, &mut [rhs]);
            if let Some(jumps) = jumps.get(i) {
                wider.absorb(i, &mut jumps.map(|jump| jump / p), &mut [0.0]);
            }
        }
        self.solve(&wider)?;
        Ok(self.sum)
    }

    #[inline(always)]
    fn set_basis(&mut self, knots: &[f64]) {
        let [b0, b1, b2, b3] = &mut self.basis;
        for (first, range) in self.knots.pieces() {
            let piece = Piece::<f64>::new(knots, first).inverted();
            let (points, weights) = (&self.points[range.clone()], &self.weights[range.clone()]);
            let (b0, b1) = (&mut b0[range.clone()], &mut b1[range.clone()]);
            let (b2, b3) = (&mut b2[range.clone()], &mut b3[range]);
            for r in 0..points.len() {
                [b0[r], b1[r], b2[r], b3[r]] = piece.cubics_times(points[r], weights[r]);
            }
        }
    }

    fn solve(&mut self, triangle: &Band) -> Result<()> {
        self.coefficients = triangle.solution()?;
        dispatch!(level(), _ => self.set_squares());
        self.sum = sum_in_lanes(&self.squares);
        Ok(())
    }

    #[inline(always)]
    fn set_squares(&mut self) {
        let [b0, b1, b2, b3] = &self.basis;
        for (first, range) in self.knots.pieces() {
            let active = *self.coefficients[first..].first_chunk().expect("four coefficients");
            let (values, squares) = (&self.values[range.clone()], &mut self.squares[range.clone()]);
            let (b0, b1, b2, b3) =
                (&b0[range.clone()], &b1[range.clone()], &b2[range.clone()], &b3[range]);
            for r in 0..values.len() {
                squares[r] = (values[r] - dot(active, [b0[r], b1[r], b2[r], b3[r]])).powi(2);
            }
        }
    }
}
