//! Either kind of fit in wide arithmetic, for problems that are beyond doubles.

use super::PolynomialFit;
use crate::chebyshev::series::{multiply_by_root, value};
use crate::error::{Error, Result};
use crate::hermite::Conditions;
use crate::interval::Interval;
use crate::numeric::memory::{collected, filled};
use crate::numeric::normal::Normal;
use crate::numeric::number::Number;
use crate::numeric::settle::{Calculation, Part, settle};
use crate::samples::Samples;

/// The fits `base + zeros * g` of `constrained`, for g of 1 to `free_terms` terms. Without
/// conditions, `base` is 0 and `zeros` is 1.
pub struct Fits<'a> {
    pub samples: &'a Samples<'a>,
    pub interval: Interval,
    pub conditions: Option<&'a Conditions<'a>>,
    pub free_terms: usize,
}

impl Fits<'_> {
    #[cold]
    pub fn solve(&self) -> Result<Vec<PolynomialFit>> {
        let results = settle(self)?;
        let (mut rest, mut fits) = (&results[..], Vec::new());
        fits.try_reserve_exact(self.free_terms).map_err(|_| Error::OutOfMemory)?;
        let weighted = self.samples.weighted().count();
        for len in 1..=self.free_terms {
            let (series, squares) = (&rest[..self.fixed() + len], rest[self.fixed() + len]);
            rest = &rest[series.len() + 1..];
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
}

impl Calculation for Fits<'_> {
    /// Each fit's coefficients, followed by its sum of squares.
    fn run<T: Number>(&self) -> Result<Vec<T>> {
        let (terms, fixed, zero) = (self.free_terms, self.fixed(), T::zero());
        let base = self.conditions.map_or_else(|| filled(zero, 1), Calculation::run)?;
        let mut roots = filled(zero, fixed)?;
        if let Some(conditions) = self.conditions {
            for (root, (point, _)) in roots.iter_mut().zip(conditions.each()) {
                *root = self.interval.normalised(conditions.points[point]);
            }
        }

        let mut moments = Moments::new(terms)?;
        for (x, y, weight) in self.samples.weighted() {
            let t: T = self.interval.normalised(x);
            let zeros = roots.iter().fold(T::from(1.0), |product, &root| product * (t - root));
            moments.add(t, zeros, T::from(y) - value(&base, t), T::from(weight).times(weight));
        }
        let normal = moments.eliminated()?;

        let mut results = filled(zero, (1..=terms).map(|len| fixed + len + 1).sum())?;
        let mut rest = &mut results[..];
        for len in 1..=terms {
            let (free, squares) = normal.solution(len)?;
            let series = rest.split_off_mut(..fixed + len).expect("room for all");
            series[..len].copy_from_slice(&free);
            series[0] = series[0].times(2.0);
            roots.iter().for_each(|&root| multiply_by_root(series, root));
            series.iter_mut().zip(&base).for_each(|(a, &base)| *a = *a + base);
            *rest.split_off_first_mut().expect("room for all") = squares;
        }
        Ok(results)
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        let [values, squares] = self.samples.sizes(self.conditions.map_or(&[], |all| all.values));
        let fit = move |len| [Part::series(self.fixed() + len, values), Part::separate(1, squares)];
        (1..=self.free_terms).flat_map(fit)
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

/// The normal equations for a polynomial in the basis T_0, T_1, ... Since T_i T_j is the mean of
/// T_(i+j) and T_|i-j|, sums of single polynomials give the whole matrix.
pub struct Moments<T> {
    of_weights: Vec<T>,
    of_values: Vec<T>,
    squares: T,
}

impl<T: Number> Moments<T> {
    pub fn new(terms: usize) -> Result<Self> {
        let (of_weights, of_values) =
            (filled(T::zero(), 2 * terms - 1)?, filled(T::zero(), terms)?);
        Ok(Self { of_weights, of_values, squares: T::zero() })
    }

    /// Adds the equation `factor` g(`t`) = `value`, whose square counts `importance` times.
    pub fn add(&mut self, t: T, factor: T, value: T, importance: T) {
        add_polynomials(&mut self.of_weights, importance * factor * factor, t);
        add_polynomials(&mut self.of_values, importance * factor * value, t);
        self.squares = self.squares + importance * value * value;
    }

    pub fn eliminated(self) -> Result<Normal<T>> {
        let Self { of_weights, of_values, squares } = self;
        let (terms, mut normal) = (of_values.len(), Normal::new(of_values.len(), of_values.len())?);
        for (i, row) in normal.band.chunks_mut(terms).enumerate() {
            for (offset, entry) in row[..terms - i].iter_mut().enumerate() {
                *entry = (of_weights[2 * i + offset] + of_weights[offset]).times(0.5);
            }
        }
        (normal.rhs, normal.squares) = (of_values, squares);
        normal.eliminate();
        Ok(normal)
    }
}

/// Adds `factor` times T_j(`t`) to each `sums[j]`.
fn add_polynomials<T: Number>(sums: &mut [T], factor: T, t: T) {
    let (two_t, mut current, mut next) = (t + t, factor, factor * t);
    for sum in sums {
        *sum = *sum + current;
        (current, next) = (next, two_t * next - current);
    }
}
