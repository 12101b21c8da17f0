//! The weighted least-squares quadratic about one node.
//!
//! Its terms are the products u_i u_j for j = 1..d and i = 1..j, and then u_1..u_d.

use super::axes::{Axes, pairs};
use super::neighbours::Neighbour;
use super::nodes::{Interleaved, Points};
use super::terms;
use super::triangle::Triangle;
use crate::error::{Error, Result};
use numeric::memory::filled;

/// Renka's test: a fit with a smaller pivot than this would magnify errors in the data too much.
const LEAST_PIVOT: f64 = 0.01;

/// What the errors in the data are taken to be.
#[derive(Clone, Copy)]
pub enum Errors {
    /// Alike in every value, as noise is.
    InValues,
    /// In proportion to the distance, as for a smooth function. Two close nodes then do no harm.
    InSlopes,
}

pub struct Quadratic<'a> {
    points: Interleaved<'a>,
    values: &'a [f64],
    /// The width of all the data along each axis.
    extents: &'a [f64],
    /// The length that u counts in, along each axis.
    units: Vec<f64>,
    triangle: Triangle,
    /// Of the latest fit: the slot of its node, the typical distance of its neighbours, and each with its weight.
    centre: usize,
    typical: f64,
    weighted: Vec<(Neighbour, f64)>,
}

impl<'a> Quadratic<'a> {
    pub fn new(points: Interleaved<'a>, values: &'a [f64], extents: &'a [f64]) -> Result<Self> {
        let (units, triangle) = (filled(0.0, extents.len())?, Triangle::new(terms(extents.len()))?);
        Ok(Self {
            points,
            values,
            extents,
            units,
            triangle,
            centre: 0,
            typical: 0.0,
            weighted: Vec::new(),
        })
    }

    /// Sets up the fit to `neighbours` of the node in the slot `centre`, each with the `weight` of its distance.
    pub fn fit(
        &mut self,
        centre: usize,
        neighbours: &[Neighbour],
        weight: impl Fn(f64) -> f64,
    ) -> Result<()> {
        let squares: f64 = neighbours.iter().map(|neighbour| neighbour.square).sum();
        (self.centre, self.typical) = (centre, (squares / neighbours.len() as f64).sqrt());
        // An axis of a far smaller scale than the others must not make every fit look poor.
        self.units
            .iter_mut()
            .zip(self.extents)
            .for_each(|(unit, extent)| *unit = self.typical.min(2.0 * extent));
        self.triangle.clear();
        self.weighted.clear();
        self.weighted.try_reserve(neighbours.len()).map_err(|_| Error::OutOfMemory)?;
        for &neighbour in neighbours {
            let weight = weight(neighbour.square.sqrt());
            self.weighted.push((neighbour, weight));
            self.set_row(neighbour.slot, 1.0, weight);
            self.triangle.absorb(weight * (self.values[neighbour.slot] - self.values[centre]));
        }
        Ok(())
    }

    /// The terms, times `weight`, at this `part` of the way to the node in `slot`.
    #[inline(always)]
    fn set_row(&mut self, slot: usize, part: f64, weight: f64) {
        let (from, products) = (self.points.point(self.centre), self.products());
        let (second, first) = self.triangle.row.split_at_mut(products);
        for (axis, u) in first.iter_mut().enumerate() {
            *u = part * (self.points.coordinate(slot, axis) - from[axis]) / self.units[axis];
        }
        second
            .iter_mut()
            .zip(pairs(first.len()))
            .for_each(|(term, (i, j))| *term = weight * first[i] * first[j]);
        first.iter_mut().for_each(|u| *u *= weight);
    }

    pub fn least_pivot(&self) -> f64 {
        self.triangle.least_pivot()
    }

    pub fn is_sound(&self) -> bool {
        self.least_pivot() >= LEAST_PIVOT
    }

    /// The greatest standard deviation that `errors` of 1 give the quadratic where it matters: halfway to each of
    /// the `targets`, or to the `radius` if that is nearer.
    pub fn magnification(
        &mut self,
        targets: &[Neighbour],
        radius: f64,
        errors: Errors,
    ) -> Result<f64> {
        /// A sample of more targets than this will do.
        const MOST_TARGETS: usize = 40;
        let (len, count) = (self.triangle.row.len(), self.weighted.len());
        let mut work = filled(0.0, (len + 1) * count)?;
        // What each error adds to the right side of the normal equations, a term at a time.
        let (causes, effects) = work.split_at_mut(len * count);
        for k in 0..count {
            let (neighbour, weight) = self.weighted[k];
            let error = match errors {
                Errors::InValues => 1.0,
                Errors::InSlopes => neighbour.square.sqrt() / self.typical,
            };
            self.set_row(neighbour.slot, 1.0, weight * weight * error);
            causes[k..]
                .iter_mut()
                .step_by(count)
                .zip(&self.triangle.row)
                .for_each(|(cause, u)| *cause = *u);
        }
        let mut greatest = 0.0_f64;
        for target in targets.iter().rev().step_by(targets.len().div_ceil(MOST_TARGETS)) {
            self.set_row(target.slot, 0.5 * (radius / target.square.sqrt()).min(1.0), 1.0);
            self.triangle.divide_row();
            effects.fill(0.0);
            for (factor, causes) in self.triangle.row.iter().zip(causes.chunks_exact(count)) {
                effects
                    .iter_mut()
                    .zip(causes)
                    .for_each(|(effect, cause)| *effect += factor * cause);
            }
            let variance: f64 = effects.iter().map(|effect| effect * effect).sum();
            if !variance.is_finite() {
                return Ok(f64::INFINITY);
            }
            greatest = greatest.max(variance);
        }
        Ok(greatest.sqrt())
    }

    /// Adds Renka's equations for a poor fit: "coefficient = 0" for the products.
    pub fn damp(&mut self) {
        for term in 0..self.products() {
            self.triangle.row.fill(0.0);
            self.triangle.row[term] = 1.0;
            self.triangle.absorb(0.0);
        }
    }

    /// Adds equations of this `weight` against curvature over the spread of the `nodes`, whichever way they lie.
    pub fn damp_along_own_axes(&mut self, nodes: &[Neighbour], axes: &mut Axes, weight: f64) {
        /// Curvature across a thinner spread than this would lose too many digits in the terms.
        const THINNEST: f64 = 0.01;
        axes.find(self.points, nodes, |axis| self.units[axis]);
        for (k, l) in pairs(self.units.len()) {
            let (v, w) = (axes.direction(k), axes.direction(l));
            let factor =
                0.5 * weight * axes.thickness(k).max(THINNEST) * axes.thickness(l).max(THINNEST);
            self.triangle.row.fill(0.0);
            let terms = self.triangle.row.iter_mut().zip(pairs(v.len()));
            terms.for_each(|(term, (i, j))| *term = factor * (v[i] * w[j] + v[j] * w[i]));
            self.triangle.absorb(0.0);
        }
    }

    /// Writes the coefficients, for u in units of `radius`.
    pub fn solve(&self, radius: f64, coefficients: &mut [f64]) {
        self.triangle.solve(coefficients);
        let (second, first) = coefficients.split_at_mut(self.products());
        let stretch = |axis: usize| radius / self.units[axis];
        second
            .iter_mut()
            .zip(pairs(first.len()))
            .for_each(|(c, (i, j))| *c = *c * stretch(i) * stretch(j));
        first.iter_mut().enumerate().for_each(|(axis, c)| *c *= stretch(axis));
    }

    fn products(&self) -> usize {
        self.triangle.row.len() - self.units.len()
    }
}

/// The value at `u` of the quadratic with these `coefficients`. Its `gradient` is written too.
#[inline(always)]
pub fn evaluate(coefficients: &[f64], u: &[f64], gradient: &mut [f64]) -> f64 {
    let (mut second, first) = coefficients.split_at(coefficients.len() - u.len());
    let mut value = 0.0;
    for j in 0..u.len() {
        let column = second.split_off(..=j).expect("a coefficient for each product");
        let mut factor = first[j];
        gradient[j] = 0.0;
        for i in 0..=j {
            factor += column[i] * u[i];
            gradient[i] += column[i] * u[j];
        }
        gradient[j] += factor;
        value += factor * u[j];
    }
    value
}
