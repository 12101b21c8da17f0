//! The principal axes of some nodes: the directions in which they spread most and least.

use super::neighbours::Neighbour;
use super::nodes::{Interleaved, Points};
use crate::error::Result;
use numeric::memory::filled;

/// Jacobi's method converges quadratically, and the directions need only be rough.
const SWEEPS: usize = 4;

pub struct Axes {
    dimensions: usize,
    /// Unit vectors, one after another.
    directions: Vec<f64>,
    /// The sums of products about the mean, in those directions.
    moments: Vec<f64>,
    mean: Vec<f64>,
}

impl Axes {
    pub fn new(dimensions: usize) -> Result<Self> {
        let square = || filled(0.0, dimensions * dimensions);
        Ok(Self {
            dimensions,
            directions: square()?,
            moments: square()?,
            mean: filled(0.0, dimensions)?,
        })
    }

    /// Finds those of `nodes`, with each coordinate in the `unit` of its axis.
    pub fn find(&mut self, points: Interleaved, nodes: &[Neighbour], unit: impl Fn(usize) -> f64) {
        let d = self.dimensions;
        let offset = |node: &Neighbour, axis: usize| {
            (points.coordinate(node.slot, axis) - points.coordinate(nodes[0].slot, axis))
                / unit(axis)
        };
        for (axis, mean) in self.mean.iter_mut().enumerate() {
            *mean = nodes.iter().map(|node| offset(node, axis)).sum::<f64>() / nodes.len() as f64;
        }
        for (i, j) in pairs(d) {
            let product =
                |node| (offset(node, i) - self.mean[i]) * (offset(node, j) - self.mean[j]);
            let moment = nodes.iter().map(product).sum::<f64>() / nodes.len() as f64;
            for at in [i * d + j, j * d + i] {
                (self.moments[at], self.directions[at]) = (moment, f64::from(i == j));
            }
        }
        for (i, j) in (0..SWEEPS).flat_map(|_| pairs(d)).filter(|(i, j)| i != j) {
            self.rotate(i, j);
        }
    }

    pub fn direction(&self, k: usize) -> &[f64] {
        &self.directions[k * self.dimensions..][..self.dimensions]
    }

    /// The standard deviation in direction `k`, as a part of the greatest.
    pub fn thickness(&self, k: usize) -> f64 {
        let variance = |k: usize| self.moments[k * (self.dimensions + 1)].max(0.0);
        (variance(k) / (0..self.dimensions).map(variance).fold(f64::MIN_POSITIVE, f64::max)).sqrt()
    }

    /// Turns directions `i` and `j` in their plane, so that their moment vanishes.
    fn rotate(&mut self, i: usize, j: usize) {
        let (d, moments) = (self.dimensions, &mut self.moments);
        let angle =
            0.5 * f64::atan2(2.0 * moments[i * d + j], moments[i * d + i] - moments[j * d + j]);
        let (sin, cos) = angle.sin_cos();
        let turn = |matrix: &mut [f64], down: usize, across: usize| {
            for k in 0..d {
                let (one, other) = (i * down + k * across, j * down + k * across);
                let (a, b) = (matrix[one], matrix[other]);
                (matrix[one], matrix[other]) = (cos * a + sin * b, cos * b - sin * a);
            }
        };
        turn(moments, d, 1);
        turn(moments, 1, d);
        turn(&mut self.directions, d, 1);
    }
}

/// Each (i, j) with i <= j, by j and then i.
pub fn pairs(dimensions: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..dimensions).flat_map(|j| (0..=j).map(move |i| (i, j)))
}
