//! Interpolation of scattered data in the plane, on the Delaunay triangulation of its nodes.

pub mod delaunay;
mod geometry;
pub mod gradients;
mod hull;
mod linear;
mod locate;
pub mod mesh;
mod order;
mod smooth;
pub mod start;

use crate::checks;
use crate::error::Result;
use mesh::Mesh;
use numeric::memory::{copied, filled};

/// The Delaunay triangulation of distinct nodes, and two interpolants on it.
///
/// ```
/// # use fitting as nagshim;
/// let square = nagshim::Triangulation::new(&[0.0, 1.0, 1.0, 0.0], &[0.0, 0.0, 1.0, 1.0])?;
/// assert_eq!(square.triangles().count(), 2);
/// assert_eq!(square.linear(&[0.0, 4.0, 4.0, 0.0], &[0.25], &[0.5])?, [1.0]);
/// # Ok::<(), nagshim::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Triangulation {
    x: Vec<f64>,
    y: Vec<f64>,
    table: Vec<i32>,
}

impl Triangulation {
    /// Triangulates the nodes (NAG's E01EAF).
    ///
    /// # Errors
    /// If there are fewer than 3 nodes, the lengths differ, a node is not finite, two coincide, or
    /// all lie on one line.
    pub fn new(x: &[f64], y: &[f64]) -> Result<Self> {
        checks::at_least(x.len(), 3)?;
        checks::has_len(y, x.len())?;
        checks::finite(x).and(checks::finite(y))?;
        Ok(Self { table: delaunay::triangulate(x, y)?, x: copied(x)?, y: copied(y)? })
    }

    /// The nodes of each triangle, anticlockwise and counted from 0.
    pub fn triangles(&self) -> impl Iterator<Item = [usize; 3]> {
        (0..self.x.len()).flat_map(|node| {
            let ring = self.mesh().ring(node).expect("a table of our own");
            let corners = ring.sectors().map(move |[b, c]| [node, b as usize - 1, c as usize - 1]);
            corners.filter(|&[a, b, c]| a < b && a < c)
        })
    }

    /// The interpolant of `values` that is linear on each triangle, at the points (`x`, `y`)
    /// (NAG's E01EBF). A point outside the hull gets the value of the closest node.
    ///
    /// # Errors
    /// If the lengths disagree.
    pub fn linear(&self, values: &[f64], x: &[f64], y: &[f64]) -> Result<Vec<f64>> {
        checks::has_len(values, self.x.len())?;
        checks::has_len(y, x.len())?;
        let mut results = filled(0.0, x.len())?;
        self.mesh().linear_values(values, [x, y], &mut [0; 2], &mut results)?;
        Ok(results)
    }

    /// An estimate of the gradient at each node, for [`Self::smooth`] (NAG's E01SAF).
    ///
    /// # Errors
    /// If there is not one value for each node.
    pub fn gradients(&self, values: &[f64]) -> Result<Vec<[f64; 2]>> {
        checks::has_len(values, self.x.len())?;
        gradients::estimate(self.mesh(), values)
    }

    /// The piecewise cubic surface with continuous slopes that has these `values` and `gradients`
    /// at the nodes, at the points (`x`, `y`) (NAG's E01SBF). It goes on linearly outside the hull.
    ///
    /// # Errors
    /// If the lengths disagree.
    pub fn smooth(
        &self,
        values: &[f64],
        gradients: &[[f64; 2]],
        x: &[f64],
        y: &[f64],
    ) -> Result<Vec<f64>> {
        checks::has_len(values, self.x.len())?;
        checks::has_len(gradients, self.x.len())?;
        checks::has_len(y, x.len())?;
        let (mut results, mut hint) = (copied(x)?, [0; 2]);
        for (result, &y) in results.iter_mut().zip(y) {
            *result = self.mesh().smooth_value(values, gradients, [*result, y], &mut hint)?.value;
        }
        Ok(results)
    }

    fn mesh(&self) -> Mesh<'_, i32> {
        Mesh { x: &self.x, y: &self.y, table: &self.table }
    }
}
