//! The weighted least-squares quadratic about one node.
//!
//! Its terms are the products u_i u_j for j = 1..d and i = 1..j, and then u_1..u_d.

use super::neighbours::Neighbour;
use super::nodes::{Interleaved, Points};
use super::terms;
use crate::error::Result;
use crate::numeric::memory::filled;
use crate::numeric::rotation::eliminate;

/// Renka's test: a fit with a smaller pivot than this would magnify errors in the data too much.
const LEAST_PIVOT: f64 = 0.01;

/// The upper triangle of a least-squares problem.
struct Triangle {
    rows: Vec<f64>,
    rhs: Vec<f64>,
    /// The next equation, which `absorb` uses up.
    row: Vec<f64>,
}

impl Triangle {
    fn new(unknowns: usize) -> Result<Self> {
        let rows = filled(0.0, unknowns.saturating_mul(unknowns))?;
        Ok(Self { rows, rhs: filled(0.0, unknowns)?, row: filled(0.0, unknowns)? })
    }

    fn absorb(&mut self, mut rhs: f64) {
        for (i, pivot_row) in self.rows.chunks_exact_mut(self.row.len()).enumerate() {
            eliminate(&mut pivot_row[i..], &mut self.rhs[i], &mut self.row[i..], &mut rhs);
        }
    }

    fn least_pivot(&self) -> f64 {
        self.rows
            .iter()
            .step_by(self.row.len() + 1)
            .fold(f64::MAX, |least, pivot| least.min(*pivot))
    }

    fn solve(&self, solution: &mut [f64]) {
        for (i, row) in self.rows.chunks_exact(self.row.len()).enumerate().rev() {
            let known: f64 = row[i + 1..].iter().zip(&solution[i + 1..]).map(|(a, x)| a * x).sum();
            solution[i] = (self.rhs[i] - known) / row[i];
        }
    }
}

pub struct Quadratic<'a> {
    points: Interleaved<'a>,
    values: &'a [f64],
    /// The width of all the data along each axis.
    extents: &'a [f64],
    /// The length that u counts in, along each axis.
    units: Vec<f64>,
    triangle: Triangle,
}

impl<'a> Quadratic<'a> {
    pub fn new(points: Interleaved<'a>, values: &'a [f64], extents: &'a [f64]) -> Result<Self> {
        let (units, triangle) = (filled(0.0, extents.len())?, Triangle::new(terms(extents.len()))?);
        Ok(Self { points, values, extents, units, triangle })
    }

    /// Sets up the fit to `neighbours` of the node in the slot `centre`, all within `radius`.
    pub fn fit(&mut self, centre: usize, neighbours: [&[Neighbour]; 2], radius: f64) {
        let (count, neighbours) =
            (neighbours[0].len() + neighbours[1].len(), neighbours[0].iter().chain(neighbours[1]));
        let squares: f64 = neighbours.clone().map(|neighbour| neighbour.square).sum();
        let typical = (squares / count as f64).sqrt();
        // An axis of a far smaller scale than the others must not make every fit look poor.
        self.units
            .iter_mut()
            .zip(self.extents)
            .for_each(|(unit, extent)| *unit = typical.min(2.0 * extent));
        self.triangle.rows.fill(0.0);
        self.triangle.rhs.fill(0.0);
        let (from, products) = (self.points.point(centre), self.products());
        for &Neighbour { square, slot } in neighbours {
            let (second, first) = self.triangle.row.split_at_mut(products);
            for (axis, u) in first.iter_mut().enumerate() {
                *u = (self.points.coordinate(slot, axis) - from[axis]) / self.units[axis];
            }
            let weight = (radius - square.sqrt()) / square.sqrt();
            second
                .iter_mut()
                .zip(pairs(first.len()))
                .for_each(|(term, (i, j))| *term = weight * first[i] * first[j]);
            first.iter_mut().for_each(|u| *u *= weight);
            self.triangle.absorb(weight * (self.values[slot] - self.values[centre]));
        }
    }

    pub fn is_sound(&self) -> bool {
        self.triangle.least_pivot() >= LEAST_PIVOT
    }

    /// Gives a poor fit the equations "coefficient = 0" for the products. Returns whether it is sound now.
    pub fn is_sound_with_damping(&mut self) -> bool {
        if !self.is_sound() {
            (0..self.products()).for_each(|term| self.damp(term));
        }
        self.is_sound()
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

    fn damp(&mut self, term: usize) {
        self.triangle.row.fill(0.0);
        self.triangle.row[term] = 1.0;
        self.triangle.absorb(0.0);
    }

    fn products(&self) -> usize {
        self.triangle.row.len() - self.units.len()
    }
}

fn pairs(dimensions: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..dimensions).flat_map(|j| (0..=j).map(move |i| (i, j)))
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
