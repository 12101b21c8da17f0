//! The reduced Clough-Tocher surface: three cubics on each triangle, with continuous slopes.

use super::geometry::{Point, barycentric, dot, fraction_along, step};
use super::locate::Place;
use super::mesh::{Estimate, Mesh};
use super::start::Hint;
use crate::error::Result;
use numeric::entry::Entry;
use numeric::number::{Number, is_safe_result, is_safe_width};
use numeric::wide::Unbounded;

#[derive(Clone, Copy)]
struct Corner {
    point: Point,
    value: f64,
    gradient: [f64; 2],
}

/// The part of the surface that serves one point.
#[derive(Clone, Copy)]
enum Patch {
    /// The tangent plane at a node.
    Plane(Corner),
    /// The cubic along an edge, continued at right angles if the point is off the edge.
    Edge {
        ends: [Corner; 2],
        is_inside: bool,
    },
    Triangle([Corner; 3]),
}

impl<E: Entry> Mesh<'_, E> {
    pub fn smooth_value(
        self,
        values: &[f64],
        gradients: &[[f64; 2]],
        p: Point,
        hint: &mut Hint,
    ) -> Result<Estimate> {
        if !(p[0].is_finite() && p[1].is_finite()) {
            return Ok(Estimate { value: f64::NAN, is_inside: false });
        }
        let corner = |node| Corner {
            point: self.point(node),
            value: values[node],
            gradient: gradients[node],
        };
        let place = self.locate(p, hint)?;
        let patch = match place {
            Place::Node(node) => return Ok(Estimate { value: values[node], is_inside: true }),
            Place::Edge(ends) => Patch::Edge { ends: ends.map(corner), is_inside: true },
            Place::Triangle([a, b, c]) => Patch::Triangle([corner(a), corner(b), corner(c)]),
            Place::Outside(edge) => match self.closest_on_hull(p, edge)? {
                [a, b] if a == b => Patch::Plane(corner(a)),
                ends => Patch::Edge { ends: ends.map(corner), is_inside: false },
            },
        };
        let quick = patch.has_safe_size().then(|| patch.value::<f64>(p));
        let value = quick.filter(|&value| value == 0.0 || is_safe_result(value));
        let value = value.unwrap_or_else(|| patch.value::<Unbounded>(p).rounded());
        Ok(Estimate { value, is_inside: !matches!(place, Place::Outside(_)) })
    }
}

impl Patch {
    /// Whether doubles have the range for the squares of its edges.
    #[inline(always)]
    fn has_safe_size(&self) -> bool {
        let is_safe = |a: &Corner, b: &Corner| {
            let [across, up] = step::<f64>(a.point, b.point);
            is_safe_width(across.abs() + up.abs())
        };
        match self {
            Self::Plane(_) => true,
            Self::Edge { ends: [a, b], .. } => is_safe(a, b),
            Self::Triangle([a, b, c]) => is_safe(a, b) & is_safe(b, c) & is_safe(c, a),
        }
    }

    #[inline(always)]
    fn value<T: Number>(&self, p: Point) -> T {
        match *self {
            Self::Plane(corner) => T::from(corner.value) + corner.rise(step(corner.point, p)),
            Self::Edge { ends, is_inside } => along_edge(ends, p, is_inside),
            Self::Triangle(corners) => in_triangle(corners, p),
        }
    }
}

impl Corner {
    /// The change in its tangent plane over a `step`.
    #[inline(always)]
    fn rise<T: Number>(&self, step: [T; 2]) -> T {
        dot([self.gradient[0].into(), self.gradient[1].into()], step)
    }
}

fn along_edge<T: Number>([a, b]: [Corner; 2], p: Point, is_inside: bool) -> T {
    let (edge, t) = (step::<T>(a.point, b.point), fraction_along::<T>(a.point, b.point, p));
    let change = T::difference(b.value, a.value);
    let bulge = (a.rise(edge) - change).times(1.0 - t) + (change - b.rise(edge)).times(t);
    let mut rise = (change + bulge.times(1.0 - t)).times(t);
    if !is_inside {
        // The slope across an edge is linear along it.
        let normal = [edge[1], -edge[0]];
        let slope = a.rise(normal).times(1.0 - t) + b.rise(normal).times(t);
        rise = rise + slope * (dot(step(a.point, p), normal) / dot(edge, edge));
    }
    rise + a.value.into()
}

/// In Bezier form. All ordinates are taken from the first corner's value, so that an offset in the
/// data costs no digits.
#[inline(always)]
fn in_triangle<T: Number>(corners: [Corner; 3], p: Point) -> T {
    const THIRD: f64 = 1.0 / 3.0;
    let (after, before) = (|i: usize| [1, 2, 0][i], |i: usize| [2, 0, 1][i]);
    let zeros = [T::zero(); 3];
    // For each corner: its own ordinate, and those a third of the way to the next corner, to the one
    // before, and to the centroid.
    let (mut own, mut forwards, mut backwards, mut inwards) = (zeros, zeros, zeros, zeros);
    let mut tilts = zeros;
    for (i, corner) in corners.iter().enumerate() {
        let next = &corners[after(i)];
        let (edge, other) =
            (step(corner.point, next.point), step(corner.point, corners[before(i)].point));
        let (along_edge, along_other): (T, T) = (corner.rise(edge), corner.rise(other));
        own[i] = T::difference(corner.value, corners[0].value);
        forwards[i] = own[i] + along_edge.times(THIRD);
        backwards[i] = own[i] + along_other.times(THIRD);
        inwards[i] = own[i] + (along_edge + along_other).times(THIRD * THIRD);
        // Where the centroid is along the edge, times the edge's departure from a parabola.
        let foot = (dot(edge, other) / dot(edge, edge) + 1.0.into()).times(THIRD);
        tilts[i] = foot
            * (T::difference(next.value, corner.value) - (along_edge + next.rise(edge)).times(0.5));
    }
    // The middle of the cubic on the edge from corner i, which makes the slope across that edge linear.
    let middle = |i: usize| {
        let j = after(i);
        forwards[i] + (inwards[i] + inwards[j] - own[i] - backwards[j]).times(0.5) + tilts[i]
    };
    let middles = [middle(0), middle(1), middle(2)];
    let near_centre = |i: usize| (inwards[i] + middles[i] + middles[before(i)]).times(THIRD);
    let inner = [near_centre(0), near_centre(1), near_centre(2)];
    let centre = (inner[0] + inner[1] + inner[2]).times(THIRD);

    // The point is in the third that lies opposite the corner of least weight.
    let weights = barycentric([corners[0].point, corners[1].point, corners[2].point], p);
    let lesser = usize::from(weights[1] < weights[0]);
    let k = if weights[2] < weights[lesser] { 2 } else { lesser };
    let (i, j) = (after(k), before(k));
    let (u, v, w) = (weights[i] - weights[k], weights[j] - weights[k], 3.0 * weights[k]);
    let on_edge = own[i].times(u * u * u)
        + own[j].times(v * v * v)
        + (forwards[i].times(u) + backwards[j].times(v)).times(3.0 * u * v);
    let second_row =
        inwards[i].times(u * u) + middles[i].times(2.0 * u * v) + inwards[j].times(v * v);
    let third_row = inner[i].times(u) + inner[j].times(v);
    let rest = (second_row + (third_row + centre.times(w * THIRD)).times(w)).times(3.0 * w);
    (on_edge + rest) + corners[0].value.into()
}
