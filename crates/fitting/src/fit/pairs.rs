//! A polynomial fit, with or without conditions, in pairs of doubles and with a bound on its error.
//!
//! The normal equations square the condition number. Pairs have about 50 bits more than the result needs, which
//! covers condition numbers up to about 1e7. A harder fit is corrected by fitting its own residuals, which serves
//! up to about 1e13.

use super::PolynomialFit;
use super::model::{LARGEST_TRACE, Model, error_in_pairs, suits_pairs};
use super::precise::Fits;
use crate::error::{Error, Result};
use crate::squares::{MOST_ERROR, is_accurate};
use numeric::compensated::Pair;
use numeric::constants::PRECISION;
use numeric::memory::{collected, filled};
use numeric::normal::Normal;
use numeric::number::Number;
use numeric::scale::{Scale, Units, largest_modulus};
use numeric::settle::{largest_result, settle};

/// A correction multiplies the error by the fit's contraction. With at most this, each correction gains two digits
/// or more.
const MOST_CONTRACTION: f64 = 1e-2;
/// These gain at least eight digits. A fit that needs more goes to wide numbers.
const MOST_CORRECTIONS: usize = 4;

/// The `fits` in pairs if those are enough, and otherwise in wide numbers.
pub fn solve(fits: &Fits) -> Result<Vec<PolynomialFit>> {
    let found = if fits.samples.are_finite() { attempt(fits)? } else { None };
    found.map_or_else(|| fits.in_wide_numbers(), Ok)
}

/// `None` if pairs are not enough.
fn attempt(fits: &Fits) -> Result<Option<Vec<PolynomialFit>>> {
    if !suits_pairs(fits.interval) {
        return Ok(None);
    }
    let base = match fits.conditions.map_or(Ok(Vec::new()), settle) {
        Err(Error::IllConditioned) => return Ok(None),
        base => base?,
    };
    let (roots, sizes) = (fits.roots()?, fits.samples.extremes());
    let units = Units::of(sizes.weight, sizes.value.max(largest_result(&base).rounded()));
    let base = collected(base.iter().map(|a| Pair::leading(a.scaled(-units.of_values))))?;
    let model = Model { interval: fits.interval, base: &base, factor: &[], roots: &roots, units };
    let normal = model.moments_in_pairs(fits.samples, fits.free_terms)?.eliminated()?;

    let [to_weight, to_value] = units.factors();
    let solver = Solver {
        traces: normal.inverse_diagonal()?.1,
        rounding: error_in_pairs(roots.len() + fits.free_terms, sizes.count),
        zeros: roots.iter().map(|&x| 1.0 + fits.interval.normalised::<f64>(x).abs()).product(),
        weights: [sizes.least_weight, sizes.weight]
            .map(|weight| weight * to_weight * (sizes.count as f64).sqrt()),
        largest_value: sizes.value * to_value,
        count: sizes.count,
        fits,
        model,
        normal,
    };
    solver.fits()
}

/// All sizes are in the model's units.
struct Solver<'a> {
    fits: &'a Fits<'a>,
    model: Model<'a, Pair<f64>>,
    normal: Normal<Pair<f64>>,
    /// For each number of free terms, the trace of the inverse of the normal matrix, which bounds the norm of that
    /// inverse.
    traces: Vec<f64>,
    /// A bound on the relative error of a sum over the samples.
    rounding: f64,
    /// A bound on the sum of the moduli of the coefficients of the product of all t - t_i.
    zeros: f64,
    /// The least and the greatest length that the vector of weights can have.
    weights: [f64; 2],
    largest_value: f64,
    /// The number of samples that have weight.
    count: usize,
}

struct Candidate {
    series: Vec<Pair<f64>>,
    /// A bound on the sum of the moduli of all that went into the series.
    size: f64,
    squares: f64,
    keeps_promise: bool,
}

impl Solver<'_> {
    fn fits(&self) -> Result<Option<Vec<PolynomialFit>>> {
        let terms = self.fits.free_terms;
        if !(self.contraction(terms) <= MOST_CONTRACTION && self.traces[terms - 1] <= LARGEST_TRACE)
        {
            return Ok(None);
        }
        let mut fits = Vec::new();
        fits.try_reserve_exact(terms).map_err(|_| Error::OutOfMemory)?;
        for len in 1..=terms {
            let Some(found) = self.corrected(len)? else { return Ok(None) };
            fits.push(self.rounded(&found, len)?);
        }
        Ok(Some(fits))
    }

    fn contraction(&self, len: usize) -> f64 {
        self.rounding * self.traces[len - 1] * self.normal.band[0].rounded()
    }

    fn corrected(&self, len: usize) -> Result<Option<Candidate>> {
        let base = self.model.base;
        let mut found = self.candidate(&self.normal, len, base, sum_of_moduli(base))?;
        for _ in 0..MOST_CORRECTIONS {
            if found.keeps_promise {
                break;
            }
            let model = Model { base: &found.series, ..self.model };
            let normal = model.moments_in_pairs(self.fits.samples, len)?.eliminated()?;
            found = self.candidate(&normal, len, &found.series, found.size)?;
        }
        Ok(found.keeps_promise.then_some(found))
    }

    /// The fit whose g has `len` terms, from the `normal` equations for what `base` leaves.
    fn candidate(
        &self,
        normal: &Normal<Pair<f64>>,
        len: usize,
        base: &[Pair<f64>],
        base_size: f64,
    ) -> Result<Candidate> {
        let (free, squares) = normal.solution(len)?;
        let mut series = filled(Pair::zero(), self.model.roots.len() + len)?;
        self.fits.assemble(&free, self.model.roots, base, &mut series);

        // The error has two sources: rounding in the normal equations, and rounding in each residual of `base`. The
        // first is magnified by the norm of the inverse, and the second by its square root.
        let (column, free_size) = (normal.band[0].rounded().sqrt(), sum_of_moduli(&free));
        let summed = column * free_size + normal.squares.rounded().sqrt();
        let of_residuals = self.rounding * base_size * self.weights[1];
        let trace = self.traces[len - 1];
        let of_free = trace * self.rounding * column * summed + trace.sqrt() * of_residuals;
        let (size, squares) = (base_size + self.zeros * free_size, squares.rounded().abs());
        let error = 2.0 * self.zeros * of_free + self.rounding * size;

        let largest = largest_modulus(&collected(series.iter().map(|a| a.rounded()))?);
        let floor = self.largest_value * self.weights[0];
        let of_squares = self.rounding * summed * summed + of_residuals * squares.sqrt();
        let keeps_promise = error <= MOST_ERROR * PRECISION * largest.max(self.largest_value)
            && (self.count == len
                || is_accurate(squares, of_squares + of_residuals.powi(2), floor));
        Ok(Candidate { series, size, squares, keeps_promise })
    }

    fn rounded(&self, found: &Candidate, len: usize) -> Result<PolynomialFit> {
        let Units { of_weights, of_values } = self.model.units;
        let series = found.series.iter().map(|a| Scale::new(of_values).apply(a.rounded()));
        let rms = match self.count - len {
            0 => 0.0,
            freedom => (found.squares / freedom as f64).sqrt(),
        };
        let rms = Scale::new(of_weights + of_values).apply(rms);
        Ok(PolynomialFit::new(self.fits.interval, collected(series)?, rms))
    }
}

fn sum_of_moduli(series: &[Pair<f64>]) -> f64 {
    series.iter().map(|a| a.rounded().abs()).sum()
}
