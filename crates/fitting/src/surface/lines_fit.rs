//! The fit of a double Chebyshev series to data on lines (Clenshaw and Hayes, 1965).
//!
//! The variances that weigh the second step need the normal equations, so the fit starts in pairs
//! of doubles. If their error could show in a double, it is done again in wide numbers.

use crate::chebyshev::series::{add_product, value};
use crate::checks;
use crate::error::{Error, Result};
use crate::fit::model::{LARGEST_TRACE, Model, Moments, error_in_pairs, suits_pairs};
use crate::fit::precise;
use crate::interval::Interval;
use crate::samples::Samples;
use numeric::compensated::Pair;
use numeric::constants::PRECISION;
use numeric::memory::{collected, filled, followed_by};
use numeric::number::{Number, all_moderate};
use numeric::scale::{Scale, Units, largest_modulus};
use numeric::settle::{Calculation, DataSize, Part, settle};
use std::ops::RangeInclusive;

/// The series of the constant 1.
pub const NO_FACTOR: &[f64] = &[2.0];

/// Data along one line of constant y.
#[derive(Clone, Debug)]
pub struct Line<'a> {
    /// Where the line lies.
    pub y: f64,
    /// The x that are taken to −1 and 1 on this line.
    pub interval: RangeInclusive<f64>,
    /// The data. A zero weight drops its point.
    pub samples: Samples<'a>,
}

pub struct Fit<'a> {
    pub lines: &'a [Line<'a>],
    pub degrees: [usize; 2],
    pub factors: [&'a [f64]; 2],
}

/// What one fitted line gives the second step.
struct FittedLine<T> {
    t: T,
    coefficients: Vec<T>,
    variances: Vec<T>,
    determinant: T,
}

/// For the fits of one step, the largest: trace of the inverse of a normal matrix; that times the
/// sum of the equations' importances; and sum of the moduli of a solution.
#[derive(Clone, Copy, Default)]
struct Sensitivity {
    trace: f64,
    condition: f64,
    size: f64,
}

impl Sensitivity {
    fn include<T: Number>(&mut self, traces: &[f64], importances: f64, solution: &[T]) {
        // Unlike `max`, this keeps a NaN.
        let raise =
            |most: &mut f64, x: f64| *most = if x > *most || x.is_nan() { x } else { *most };
        raise(&mut self.trace, traces[traces.len() - 1]);
        raise(&mut self.condition, traces[traces.len() - 1] * importances);
        raise(&mut self.size, solution.iter().map(|a| a.rounded().abs()).sum());
    }
}

impl Fit<'_> {
    pub fn free_terms(&self, direction: usize) -> usize {
        self.degrees[direction] + 1 - (self.factors[direction].len() - 1)
    }

    pub fn y_range(&self) -> Interval {
        Interval { min: self.lines[0].y, max: self.lines[self.lines.len() - 1].y }
    }

    fn len(&self) -> usize {
        (self.degrees[0] + 1).saturating_mul(self.degrees[1] + 1)
    }

    /// The coefficients, for checked data.
    pub fn solve(&self) -> Result<Vec<f64>> {
        let factors_are_finite = self.factors.iter().all(|factor| checks::finite(factor).is_ok());
        if !(factors_are_finite && self.lines.iter().all(|line| line.samples.are_finite())) {
            return Ok(filled(f64::NAN, self.len())?);
        }
        let in_wide = || Ok(collected(settle(self)?[..self.len()].iter().map(|a| a.rounded()))?);
        self.in_pairs()?.map_or_else(in_wide, Ok)
    }

    /// `None` if pairs are not enough.
    fn in_pairs(&self) -> Result<Option<Vec<f64>>> {
        let (mut weight, mut value, mut count) = (0.0_f64, 0.0_f64, self.lines.len());
        let mut in_range = (count == 1 || suits_pairs(self.y_range()))
            && self.factors.into_iter().all(all_moderate);
        for line in self.lines {
            let sizes = line.samples.extremes();
            (weight, value) = (weight.max(sizes.weight), value.max(sizes.value));
            count = count.max(sizes.count);
            in_range &= suits_pairs(Interval::from_range(line.interval.clone())?);
        }
        if !in_range {
            return Ok(None);
        }
        let units = Units::of(weight, value);
        let (results, [along, across]) = self
            .steps::<Pair<f64>>(units, |model, samples, terms| {
                model.moments_in_pairs(samples, terms)
            })?;
        let (mut results, value) = (
            collected(results[..self.len()].iter().map(|a| a.rounded()))?,
            value * units.factors()[1],
        );

        // The first step's error, and that of its variances, grow by the root of the second's
        // condition. Sizes are taken as those of the finished surface.
        let [in_x, in_y] = self.factors.map(|factor| factor.iter().map(|a| a.abs()).sum::<f64>());
        let [first, second] = [along.condition * in_x * in_x, across.condition * in_y * in_y];
        let size = value + in_x * (along.size + in_y * across.size);
        let rounding = error_in_pairs(self.degrees[0].max(self.degrees[1]), count);
        let error = rounding * (first * second.sqrt() + second) * size;
        let stands = error <= PRECISION / 2.0 * largest_modulus(&results).max(value)
            && along.trace.max(across.trace) <= LARGEST_TRACE;
        Scale::new(units.of_values).apply_to_all(&mut results);
        Ok(stands.then_some(results))
    }

    /// The coefficients followed by the product of all determinants, and how sensitive each of the
    /// two steps was.
    fn steps<T: Number>(
        &self,
        units: Units,
        moments: impl Fn(&Model<T>, &Samples, usize) -> Result<Moments<T>>,
    ) -> Result<(Vec<T>, [Sensitivity; 2])> {
        let series = |factor: &[f64]| collected(factor.iter().map(|&a| T::from(a)));
        let factors = [series(self.factors[0])?, series(self.factors[1])?];
        let (mut along, mut fitted) = (Sensitivity::default(), Vec::new());
        fitted.try_reserve_exact(self.lines.len()).map_err(|_| Error::OutOfMemory)?;
        for Line { y, interval, samples } in self.lines {
            let interval = Interval::from_range(interval.clone())?;
            let model = Model { interval, base: &[], factor: &factors[0], roots: &[], units };
            let normal = moments(&model, samples, self.free_terms(0))?.eliminated()?;
            let coefficients = normal.solution(self.free_terms(0))?.0;
            let (variances, traces) = normal.inverse_diagonal()?;
            let squares = samples.weights.iter().map(|w| (w * units.factors()[0]).powi(2));
            along.include(&traces, squares.sum(), &coefficients);
            let t = if self.lines.len() == 1 { T::zero() } else { self.y_range().normalised(*y) };
            fitted.push(FittedLine {
                t,
                coefficients,
                variances,
                determinant: normal.determinant(),
            });
        }
        let (results, across) = self.fit_across(&fitted, &factors)?;
        Ok((results, [along, across]))
    }

    /// Fits each coefficient across the lines, and multiplies the factors in.
    fn fit_across<T: Number>(
        &self,
        lines: &[FittedLine<T>],
        factors: &[Vec<T>; 2],
    ) -> Result<(Vec<T>, Sensitivity)> {
        let (zero, width, mut across) = (T::zero(), self.degrees[1] + 1, Sensitivity::default());
        let mut results = filled(zero, self.len())?;
        let mut determinant = lines.iter().fold(T::from(1.0), |all, line| all * line.determinant);
        let (mut in_x, mut in_y) = (filled(zero, self.degrees[0] + 1)?, filled(zero, width)?);
        for i in 0..self.free_terms(0) {
            let (mut moments, mut importances) = (Moments::new(zero, self.free_terms(1))?, 0.0);
            for FittedLine { t, coefficients, variances, .. } in lines {
                let importance = T::from(1.0) / variances[i];
                moments.add(*t, value(&factors[1], *t), coefficients[i], importance);
                importances += importance.rounded();
            }
            let normal = moments.eliminated()?;
            determinant = determinant * normal.determinant();
            let solution = normal.solution(self.free_terms(1))?.0;
            across.include(&normal.inverse_diagonal()?.1, importances, &solution);

            in_y.fill(zero);
            for (j, &coefficient) in solution.iter().enumerate() {
                add_product(&mut in_y, &factors[1], j, coefficient);
            }
            in_x.fill(zero);
            add_product(&mut in_x, &factors[0], i, 1.0.into());
            for (row, &factor) in results.chunks_exact_mut(width).zip(&in_x) {
                row.iter_mut().zip(&in_y).for_each(|(a, &term)| *a = *a + factor * term);
            }
        }
        Ok((followed_by(results, &[determinant])?, across))
    }
}

impl Calculation for Fit<'_> {
    type Error = crate::error::Error;

    fn run<T: Number>(&self) -> Result<Vec<T>> {
        let moments = |model: &Model<T>, samples: &Samples, terms: usize| {
            model.moments(T::zero(), samples, terms)
        };
        Ok(self.steps(Units::default(), moments)?.0)
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        let samples = self.lines.iter().flat_map(|line| line.samples.weighted());
        let size = DataSize::of(samples.map(|sample| sample.1));
        [Part::series(self.len(), size), Part::determinant()].into_iter()
    }

    fn affordable_limbs(&self) -> usize {
        precise::affordable_limbs(self.degrees[0].max(self.degrees[1]) + 1)
    }
}
