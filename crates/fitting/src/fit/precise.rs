//! A polynomial fit, with or without conditions, for which doubles are not enough. It is done in pairs if possible,
//! and otherwise in wide numbers.

use super::PolynomialFit;
use super::model::Model;
use crate::chebyshev::series::multiply_by_root;
use crate::error::{Error, Result};
use crate::hermite::Conditions;
use crate::interval::Interval;
use crate::samples::Samples;
use numeric::memory::{collected, filled};
use numeric::number::Number;
use numeric::scale::Units;
use numeric::settle::{Calculation, Part, settle};
use numeric::wide::Unbounded;

/// The fits `base + zeros * g` of `constrained`, for g of 1 to `free_terms` terms. Without
/// conditions, `base` is 0 and `zeros` is 1.
pub struct Fits<'a> {
    pub samples: &'a Samples<'a>,
    pub interval: Interval,
    pub conditions: Option<&'a Conditions<'a>>,
    pub free_terms: usize,
}

impl Fits<'_> {
    pub fn in_wide_numbers(&self) -> Result<Vec<PolynomialFit>> {
        if !self.samples.are_finite() {
            return self.fits_from(&filled(Unbounded::from(f64::NAN), self.results_len())?);
        }
        self.fits_from(&settle(self)?)
    }

    #[cold]
    fn fits_from(&self, mut results: &[Unbounded]) -> Result<Vec<PolynomialFit>> {
        let (weighted, mut fits) = (self.samples.weighted().count(), Vec::new());
        fits.try_reserve_exact(self.free_terms).map_err(|_| Error::OutOfMemory)?;
        for len in 1..=self.free_terms {
            let (series, squares) = (&results[..self.fixed() + len], results[self.fixed() + len]);
            results = &results[series.len() + 1..];
            let coefficients = collected(series.iter().map(|a| a.rounded()))?;
            let rms = match weighted - len {
                0 => 0.0,
                freedom => (squares.abs() / (freedom as f64).into()).root().rounded(),
            };
            fits.push(PolynomialFit::new(self.interval, coefficients, rms));
        }
        Ok(fits)
    }

    fn fixed(&self) -> usize {
        self.conditions.map_or(0, |conditions| conditions.values.len())
    }

    fn results_len(&self) -> usize {
        (1..=self.free_terms).map(|len| self.fixed() + len + 1).sum()
    }

    /// The point of each condition.
    pub fn roots(&self) -> Result<Vec<f64>> {
        let mut roots = filled(0.0, self.fixed())?;
        if let Some(conditions) = self.conditions {
            for (root, (point, _)) in roots.iter_mut().zip(conditions.each()) {
                *root = conditions.points[point];
            }
        }
        Ok(roots)
    }

    /// Writes `base + zeros * g` to a zeroed `series`. In g, T_0 counts whole.
    pub fn assemble<T: Number>(&self, g: &[T], roots: &[f64], base: &[T], series: &mut [T]) {
        series[..g.len()].copy_from_slice(g);
        series[0] = series[0].times(2.0);
        roots.iter().for_each(|&root| multiply_by_root(series, self.interval.normalised(root)));
        series.iter_mut().zip(base).for_each(|(a, &base)| *a = *a + base);
    }
}

impl Calculation for Fits<'_> {
    type Error = crate::error::Error;

    /// Each fit's coefficients, followed by its sum of squares; and last, the determinant.
    fn run<T: Number>(&self) -> Result<Vec<T>> {
        let (base, roots) =
            (self.conditions.map_or(Ok(Vec::new()), Calculation::run)?, self.roots()?);
        let (interval, units) = (self.interval, Units::default());
        let model = Model { interval, base: &base, factor: &[], roots: &roots, units };
        let normal = model.moments(T::zero(), self.samples, self.free_terms)?.eliminated()?;

        let mut results = filled(T::zero(), self.results_len() + 1)?;
        let mut rest = &mut results[..];
        for len in 1..=self.free_terms {
            let (free, squares) = normal.solution(len)?;
            let series = rest.split_off_mut(..roots.len() + len).expect("room for all");
            self.assemble(&free, &roots, &base, series);
            *rest.split_off_first_mut().expect("room for all") = squares;
        }
        rest[0] = normal.determinant();
        Ok(results)
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        let [values, squares] = self.samples.sizes(self.conditions.map_or(&[], |all| all.values));
        let fit = move |len| [Part::series(self.fixed() + len, values), Part::separate(1, squares)];
        (1..=self.free_terms).flat_map(fit).chain([Part::determinant()])
    }

    fn affordable_limbs(&self) -> usize {
        affordable_limbs(self.fixed() + self.free_terms)
    }
}

/// For a fit: 512 bits always, and more while the elimination takes no more than some seconds. The
/// number of points does not count, or a fit would be refused for having more data.
pub fn affordable_limbs(terms: usize) -> usize {
    ((1e10 / (terms as f64).powi(3)).sqrt() as usize).max(8)
}
