//! Renka's modified quadratic Shepard interpolant of scattered data, in any number of dimensions.
//!
//! Each node has a quadratic that fits its neighbours, and a radius. The interpolant is a weighted mean
//! of the quadratics of the nodes whose radii reach the point.

mod axes;
pub mod build;
mod distant;
pub mod evaluate;
pub mod fitter;
mod neighbours;
pub mod nodes;
mod quadratic;
pub mod stored;
mod tree;
mod triangle;
mod wide;

use crate::checks;
use crate::error::Result;
use evaluate::Interpolant;
use fitter::Counts;
use nodes::Interleaved;
use numeric::memory::copied;

/// A smooth interpolant of scattered data that reproduces quadratics.
///
/// ```
/// # use fitting as nagshim;
/// let nodes: Vec<f64> = (0..25).flat_map(|k| [f64::from(k / 5), f64::from(k % 5)]).collect();
/// let values: Vec<f64> = nodes.chunks(2).map(|node| node[0] * node[1]).collect();
/// let saddle = nagshim::Shepard::new(2, &nodes, &values, None, None)?;
/// let mut gradient = [0.0; 2];
/// let value = saddle.evaluate(&[1.5, 2.5], &mut gradient)?.expect("a point among the nodes");
/// assert!((value - 3.75).abs() < 1e-13 && (gradient[0] - 2.5).abs() < 1e-13);
/// # Ok::<(), nagshim::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Shepard {
    dimensions: usize,
    nodes: Vec<f64>,
    values: Vec<f64>,
    integers: Vec<i64>,
    reals: Vec<f64>,
}

impl Shepard {
    /// The interpolant of `values` at `nodes`, which holds the coordinates of each node in turn (NAG's
    /// E01ZMF). Each radius takes in `in_radius` neighbours, and each quadratic fits `in_fit` of them;
    /// `None` takes E01ZMF's default.
    ///
    /// # Errors
    /// If there are fewer than 2 dimensions, or too few nodes for the counts or for a quadratic; if the
    /// lengths disagree, a node is not finite, two coincide, or all lie in one hyperplane.
    pub fn new(
        dimensions: usize,
        nodes: &[f64],
        values: &[f64],
        in_radius: Option<usize>,
        in_fit: Option<usize>,
    ) -> Result<Self> {
        checks::at_least(dimensions, 2)?;
        checks::has_len(nodes, dimensions.saturating_mul(values.len()))?;
        checks::at_least(values.len(), terms(dimensions).saturating_add(3))?;
        checks::finite(nodes)?;
        let usual = Counts::usual(dimensions).for_nodes(values.len());
        let (in_radius, in_fit) =
            (in_radius.unwrap_or(usual.in_radius), in_fit.unwrap_or(usual.in_fit));
        checks::at_least(in_radius, 1).and(checks::at_least(in_fit, terms(dimensions)))?;
        checks::at_least(usual.most, in_radius.max(in_fit))?;
        let counts = Counts { in_radius, in_fit, ..usual };
        let (integers, reals) =
            build::build(Interleaved { dimensions, coordinates: nodes }, values, counts)?;
        Ok(Self { dimensions, nodes: copied(nodes)?, values: copied(values)?, integers, reals })
    }

    /// The value at `point`, whose `gradient` is written too (NAG's E01ZNF). `None` if no node reaches it.
    ///
    /// # Errors
    /// If either slice does not have one element for each dimension.
    pub fn evaluate(&self, point: &[f64], gradient: &mut [f64]) -> Result<Option<f64>> {
        checks::has_len(point, self.dimensions).and(checks::has_len(gradient, self.dimensions))?;
        let nodes = Interleaved { dimensions: self.dimensions, coordinates: &self.nodes };
        let interpolant = Interpolant::open(nodes, &self.values, &self.integers, &self.reals)?;
        interpolant.evaluate(|axis| point[axis], |axis, slope| gradient[axis] = slope)
    }
}

/// The number of coefficients of a quadratic that is 0 at its node.
#[inline(always)]
pub fn terms(dimensions: usize) -> usize {
    dimensions.saturating_mul(dimensions.saturating_add(3)) / 2
}
