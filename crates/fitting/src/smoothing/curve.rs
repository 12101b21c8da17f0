//! The smoothing spline in one variable.

use super::knots::Knots;
use super::method::{self, Fitter, Restart};
use super::parameter::Family;
use super::{Smoothed, Smoothing, Target, check_target, jumps, means_interpolation, overshoot};
use crate::checks;
use crate::error::Result;
use crate::samples::Samples;
use crate::spline::basis::{Piece, dot};
use crate::spline::fit::with_end_knots;
use crate::spline::{CubicSpline, Side};
use crate::squares::{Residuals, is_in_doubt, precise_sum};
use crate::surface::BicubicSpline;
use fearless_simd::dispatch;
use numeric::band::Band;
use numeric::block::{Block, ROWS};
use numeric::memory::{collected, copied, filled};
use numeric::scale::{Scale, normalised};
use numeric::simd::{level, sum_in_lanes};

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
    /// # use fitting as nagshim;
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
    if means_interpolation(target) {
        *progress = Progress::default();
        let spline = CubicSpline::interpolate(samples.points, samples.values)?;
        let found = Smoothed { spline, sum_of_squares: 0.0, outcome: Smoothing::Met };
        return Ok(found.unless_spoilt(CubicSpline::coefficients));
    }
    let most_knots = most_knots.min(samples.points.len() + 4);
    let warm = Knots::recognise(saved, samples.points, most_knots)?
        .filter(|_| target < progress.of_polynomial);
    let mut curve = Curve::new(samples, warm, most_knots)?;
    let target = Target::new(target, curve.weight_exponent + curve.value_exponent);
    (curve.previous, curve.added) = (target.scaled(progress.previous), progress.added);
    let found = method::smooth(&mut curve, target, &mut progress.of_polynomial)?;
    (progress.previous, progress.added) = (target.restored(curve.previous), curve.added);
    Ok(found.unless_spoilt(CubicSpline::coefficients))
}

/// The data, scaled to order one, and the latest fit to them.
struct Curve<'a> {
    samples: &'a Samples<'a>,
    points: Vec<f64>,
    weights: Vec<f64>,
    /// Times the weights.
    values: Vec<f64>,
    weight_exponent: i64,
    value_exponent: i64,
    knots: Knots,
    most_knots: usize,
    /// As in [`Progress`].
    previous: f64,
    added: usize,
    /// The four B-splines at each point, times its weight.
    basis: [Vec<f64>; 4],
    /// Of the least-squares problem on these knots.
    triangle: Band,
    /// Empty until they are needed.
    jumps: Vec<[f64; 5]>,
    coefficients: Vec<f64>,
    /// The square of each weighted residual, and their sum.
    squares: Vec<f64>,
    sum: f64,
}

impl Fitter for Curve<'_> {
    type Spline = CubicSpline;

    fn least_squares(&mut self) -> Result<f64> {
        let knots = self.knots.values(&self.points)?;
        dispatch!(level(), _ => self.set_basis(&knots));
        (self.triangle, self.jumps) = (self.reduced()?, Vec::new());
        self.set_coefficients(self.triangle.solution()?)?;
        let (least, interpolates) = (self.triangle.leftover, knots.len() == self.points.len() + 4);
        // The product keeps a NaN.
        Ok(if interpolates { 0.0 * least } else { least })
    }

    fn is_polynomial(&self) -> bool {
        self.knots.count() == 8
    }

    fn add_knots(&mut self, sum: f64, target: Target) -> Result<Option<Smoothing>> {
        let count = self.knots.count();
        if count == self.most_knots {
            return Ok(Some(Smoothing::OutOfKnots));
        }
        self.added = self.knots.bid(self.added, self.previous - sum, sum, target);
        self.previous = sum;
        let more = self.added.min(self.most_knots - count);
        if count + more == self.points.len() + 4 {
            self.knots = Knots::interpolating(self.points.len())?;
        } else {
            self.knots.add(more, &self.squares)?;
        }
        Ok(None)
    }

    fn result(&self, outcome: Smoothing, target: Target) -> Result<Smoothed<CubicSpline>> {
        let mut coefficients = copied(&self.coefficients)?;
        Scale::new(self.value_exponent).apply_to_all(&mut coefficients);
        let spline = CubicSpline::unchecked(self.knots.values(self.samples.points)?, coefficients);
        let found = Smoothed { spline, sum_of_squares: target.restored(self.sum), outcome };
        if !is_in_doubt(target.sum, &self.coefficients, self.weights.iter().map(|w| w * w).sum()) {
            return Ok(found);
        }
        let fitted = |x| found.spline.view().precise_value(x);
        let sum = match self.careful_sum(&self.coefficients, 0.0)? {
            Some(sum) => target.restored(sum),
            None => precise_sum(self.samples.weighted().map(|(x, y, w)| (w, y, fitted(x)))),
        };
        Ok(found.with_true_sum(sum, target, self.is_polynomial()))
    }

    fn is_wild(&self, spline: &CubicSpline) -> Result<bool> {
        if self.knots.are_safe() {
            return Ok(false);
        }
        let Samples { points, values, .. } = *self.samples;
        overshoot::is_wild(as_surface(spline)?.view(), values, || {
            let value = |&x: &f64| spline.view().evaluate::<1>(x, Side::Right)[0];
            as_surface(&CubicSpline::interpolate(points, &collected(points.iter().map(value))?)?)
        })
    }

    fn restart(&mut self, from: Restart) -> Result<bool> {
        self.knots.restart(from, self.most_knots)?;
        Ok(from != Restart::AllKnots || self.most_knots == self.points.len() + 4)
    }
}

/// The surface that is `curve` in x, and constant in y.
fn as_surface(curve: &CubicSpline) -> Result<BicubicSpline> {
    let (knots, c) = (copied(curve.knots())?, curve.coefficients());
    let coefficients = collected((0..4 * c.len()).map(|at| c[at / 4]))?;
    Ok(BicubicSpline { knots: [knots, with_end_knots(0.0, &[], 1.0)?], coefficients })
}

impl Family for Curve<'_> {
    fn first_parameter(&self) -> f64 {
        self.triangle.unknowns() as f64 / self.triangle.diagonal().sum::<f64>()
    }

    fn penalise(&mut self, p: f64) -> Result<()> {
        if self.jumps.is_empty() {
            self.jumps = jumps::rows(&self.knots.values(&self.points)?)?;
        }
        let mut wider = Band::new(self.triangle.unknowns(), 5, 1)?;
        for (i, &rhs) in self.triangle.rhs.iter().enumerate() {
            let mut row = [0.0; 5];
            row[..4].copy_from_slice(self.triangle.row(i));
            wider.absorb(i, &mut row, &mut [rhs]);
            if let Some(jumps) = self.jumps.get(i) {
                wider.absorb(i, &mut jumps.map(|jump| jump / p), &mut [0.0]);
            }
        }
        self.set_coefficients(wider.solution()?)
    }

    fn sum(&self) -> f64 {
        self.sum
    }

    fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    fn set_coefficients(&mut self, coefficients: Vec<f64>) -> Result<()> {
        self.coefficients = coefficients;
        dispatch!(level(), _ => self.set_squares());
        self.sum = sum_in_lanes(&self.squares);
        Ok(())
    }
}

impl Residuals for Curve<'_> {
    fn samples(&self) -> impl Iterator<Item = (f64, f64)> {
        let scale = Scale::new(-self.value_exponent);
        self.weights.iter().zip(self.samples.values).map(move |(&w, &y)| (w, scale.apply(y)))
    }

    fn fitted(&self, coefficients: &[f64]) -> Result<Vec<f64>> {
        let (knots, mut fitted) = (self.knots.values(&self.points)?, copied(&self.points)?);
        for (first, range) in self.knots.pieces() {
            let piece = Piece::<f64>::new(&knots, first).inverted();
            let active = *coefficients[first..].first_chunk().expect("four coefficients");
            fitted[range].iter_mut().for_each(|x| *x = dot(active, piece.cubics_times(*x, 1.0)));
        }
        Ok(fitted)
    }
}

impl<'a> Curve<'a> {
    fn new(samples: &'a Samples<'a>, warm: Option<Knots>, most_knots: usize) -> Result<Self> {
        let (weights, weight_exponent) = normalised(samples.weights)?;
        let (mut values, value_exponent) = normalised(samples.values)?;
        values.iter_mut().zip(&weights).for_each(|(value, weight)| *value *= weight);
        let column = || filled(0.0, weights.len());
        Ok(Self {
            points: normalised(samples.points)?.0,
            knots: warm.map_or_else(|| Knots::ends_of(weights.len()), Ok)?,
            basis: [column()?, column()?, column()?, column()?],
            triangle: Band::new(0, 4, 1)?,
            jumps: Vec::new(),
            squares: column()?,
            coefficients: Vec::new(),
            sum: 0.0,
            previous: 0.0,
            added: 0,
            samples,
            weights,
            values,
            weight_exponent,
            value_exponent,
            most_knots,
        })
    }

    /// The equations of all the points, rotated into a triangle.
    fn reduced(&self) -> Result<Band> {
        let (mut triangle, mut block) =
            (Band::new(self.knots.count() - 4, 4, 1)?, Block::<5>::new()?);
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
                    triangle.leftover += rhs[0] * rhs[0];
                }
            }
        }
        Ok(triangle)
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
