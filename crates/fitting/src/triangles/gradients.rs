//! Gradients at the nodes, by Renka and Cline's global method: those that make the cubics along all
//! edges bend least, approached by Gauss-Seidel sweeps from zero.

use super::geometry::dot;
use super::mesh::Mesh;
use crate::error::{Error, Result};
use numeric::entry::Entry;
use numeric::memory::filled;
use numeric::rotation::length;
use numeric::scale::{Scale, finite_exponent, power_of_two};

/// This many, and no other number, reproduces NAG's published example.
const SWEEPS: usize = 5;

/// An edge, as seen from the node whose gradient is sought.
struct Spoke {
    neighbour: usize,
    /// A unit vector.
    direction: [f64; 2],
    length: f64,
    /// The slope of the chord.
    slope: f64,
    /// What a unit of the slope that this edge asks for adds to the gradient.
    influence: [f64; 2],
}

pub fn estimate(mesh: Mesh<impl Entry>, values: &[f64]) -> Result<Vec<[f64; 2]>> {
    let exponents = [
        finite_exponent(mesh.x.iter().chain(mesh.y).copied()),
        finite_exponent(values.iter().copied()),
    ];
    let [to_length, to_value] = exponents.map(|exponent| power_of_two(-exponent));
    let (mut spokes, mut ends) = (Vec::new(), filled(0, mesh.len() + 1)?);
    spokes.try_reserve_exact(6 * mesh.len()).map_err(|_| Error::OutOfMemory)?;
    for node in 0..mesh.len() {
        for &entry in mesh.ring(node)?.entries {
            let neighbour = mesh.neighbour(node, entry)?;
            let change = |of: &[f64], unit: f64| of[neighbour] * unit - of[node] * unit;
            let (across, up) = (change(mesh.x, to_length), change(mesh.y, to_length));
            let length = length(across, up);
            let (direction, slope) =
                ([across / length, up / length], change(values, to_value) / length);
            spokes.push(Spoke { neighbour, direction, length, slope, influence: [0.0; 2] });
        }
        ends[node + 1] = spokes.len();
        set_influences(&mut spokes[ends[node]..]);
    }

    let mut gradients = filled([0.0; 2], mesh.len())?;
    for node in (0..SWEEPS).flat_map(|_| 0..mesh.len()) {
        let mut gradient = [0.0; 2];
        for spoke in &spokes[ends[node]..ends[node + 1]] {
            // With this slope at our end, the cubic along the edge has no curvature there.
            let wanted = 1.5 * spoke.slope - 0.5 * dot(spoke.direction, gradients[spoke.neighbour]);
            gradient = [0, 1].map(|axis| gradient[axis] + wanted * spoke.influence[axis]);
        }
        gradients[node] = gradient;
    }
    Scale::new(exponents[1] - exponents[0]).apply_to_all(gradients.as_flattened_mut());
    Ok(gradients)
}

/// Solves a node's least-squares problem, in which each edge has the weight 1/length.
///
/// One unknown is first eliminated with the shortest edge, which could otherwise swamp all the rest. It is
/// that of the axis along which this edge is longest beside the others, so the axes' units do not matter.
fn set_influences(spokes: &mut [Spoke]) {
    let shortest = spokes.iter().min_by(|a, b| a.length.total_cmp(&b.length)).expect("two edges");
    let (pivot, least) = (shortest.direction, shortest.length);
    let reach = |axis: usize| {
        spokes
            .iter()
            .fold(0.0, |reach, spoke| (spoke.direction[axis] * spoke.length).abs().max(reach))
    };
    let first = usize::from(pivot[1].abs() * reach(0) > pivot[0].abs() * reach(1));
    let second = 1 - first;
    let sheared = |Spoke { direction, length, .. }: &Spoke| {
        (
            direction[first],
            direction[second] * pivot[first] - direction[first] * pivot[second],
            least / length,
        )
    };
    let (mut along_squares, mut products) = (0.0, 0.0);
    for (along, across, weight) in spokes.iter().map(sheared) {
        (along_squares, products) =
            (along_squares + weight * along * along, products + weight * along * across);
    }
    // Gram-Schmidt, which does not square the condition of nearly parallel edges.
    let shear = products / along_squares;
    let rests = spokes
        .iter()
        .map(sheared)
        .map(|(along, across, weight)| weight * (across - shear * along).powi(2));
    let rest_squares: f64 = rests.sum();
    for spoke in spokes {
        let (along, across, weight) = sheared(spoke);
        // If all edges are parallel to within rounding, they say nothing of the slope across them.
        let sideways =
            if rest_squares > 0.0 { weight * (across - shear * along) / rest_squares } else { 0.0 };
        let ahead = weight * along / along_squares - shear * sideways;
        spoke.influence[first] = ahead - sideways * pivot[second];
        spoke.influence[second] = sideways * pivot[first];
    }
}
