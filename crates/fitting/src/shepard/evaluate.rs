//! The value and gradient of a stored interpolant, whose arrays are checked as they are read.
//!
//! An [`Error::InvalidTable`] counts through the integers and then on through the reals.

use super::nodes::Points;
use super::stored::{Branch, ENTRIES_PER_SPLIT, HEADER, MARK};
use super::{quadratic, terms};
use crate::error::{Error, Result};
use numeric::entry::Entry;
use numeric::memory::with_arena;
use numeric::scale::{Scale, power_of_two};

#[derive(Clone, Copy)]
pub struct Interpolant<'a, P, E> {
    nodes: P,
    values: &'a [f64],
    integers: &'a [E],
    radii: &'a [f64],
    coefficients: &'a [f64],
    /// Of the units of length and of value.
    exponents: [i64; 2],
}

/// The sums behind a weighted mean and its gradient.
///
/// Weights count in units of the heaviest so far, which keeps them in range. Values count from that
/// node's: near a node the gradient of its weight is huge, and must multiply an exact 0.
struct Mean<'a> {
    /// The square root of the heaviest weight.
    heaviest: f64,
    /// That node's datum, and what its quadratic adds.
    base: [f64; 2],
    weights: f64,
    values: f64,
    weight_slopes: &'a mut [f64],
    value_slopes: &'a mut [f64],
}

impl<'a, P: Points, E: Entry> Interpolant<'a, P, E> {
    /// The arrays must have the lengths that [`stored`](super::stored) gives.
    #[inline(always)]
    pub fn open(nodes: P, values: &'a [f64], integers: &'a [E], reals: &'a [f64]) -> Result<Self> {
        let (header, rest) = reals.split_first_chunk::<HEADER>().expect("room for a header");
        let is_exponent = |x: f64| x.abs() <= 1022.0 && x == x as i64 as f64;
        let passes = [
            header[0] == MARK as f64,
            header[1] == values.len() as f64,
            header[2] == nodes.dimensions() as f64,
            is_exponent(header[3]),
            is_exponent(header[4]),
        ];
        if integers[0].count() != MARK {
            return Err(Error::InvalidTable { index: 0 });
        }
        if let Some(at) = passes.iter().position(|&passes| !passes) {
            return Err(Error::InvalidTable { index: integers.len() + at });
        }
        let ((radii, coefficients), exponents) =
            (rest.split_at(values.len()), [header[3] as i64, header[4] as i64]);
        Ok(Self { nodes, values, integers, radii, coefficients, exponents })
    }

    /// The value at the `point` with the given coordinates, whose slopes go to `set_slope`. `None`, and no
    /// slopes, if no node reaches it.
    #[inline(always)]
    pub fn evaluate(
        self,
        point: impl Fn(usize) -> f64,
        mut set_slope: impl FnMut(usize, f64),
    ) -> Result<Option<f64>> {
        let dimensions = self.nodes.dimensions();
        let [length_exponent, value_exponent] = self.exponents;
        with_arena(5 * dimensions, |mut arena| {
            let mut vector = || arena.take(dimensions);
            let (p, u, slopes) = (vector(), vector(), vector());
            let (weight_slopes, value_slopes) = (vector(), vector());
            let mut mean = Mean {
                heaviest: 0.0,
                base: [0.0; 2],
                weights: 0.0,
                values: 0.0,
                weight_slopes,
                value_slopes,
            };
            p.iter_mut()
                .enumerate()
                .for_each(|(axis, x)| *x = point(axis) * power_of_two(-length_exponent));
            let mut node_at_point = None;
            self.for_slots_near(
                p,
                #[inline(always)]
                |slot| {
                    node_at_point = node_at_point.or(self.add_node(slot, p, u, slopes, &mut mean)?);
                    Ok(())
                },
            )?;
            if mean.weights == 0.0 {
                return Ok(None);
            }
            let (change, to_slope) =
                (mean.values / mean.weights, Scale::new(value_exponent - length_exponent));
            for axis in 0..dimensions {
                let slope =
                    (mean.value_slopes[axis] - mean.weight_slopes[axis] * change) / mean.weights;
                set_slope(axis, to_slope.apply(slope));
            }
            let value = (mean.base[0] + (mean.base[1] + change)) * power_of_two(value_exponent);
            Ok(Some(node_at_point.map_or(value, |node: usize| self.values[node])))
        })?
    }

    /// Calls `visit` for each slot of each leaf that may have a node that reaches `p`.
    #[inline(always)]
    fn for_slots_near(self, p: &[f64], mut visit: impl FnMut(usize) -> Result<()>) -> Result<()> {
        let count = self.values.len();
        // Each level of the tree leaves at most one branch waiting, and 2^40 nodes are beyond any memory.
        let (mut pending, mut len) = ([Branch::default(); 40], 1);
        pending[0] = Branch::root(count);
        while len > 0 {
            len -= 1;
            let Some(halves) = pending[len].halves() else {
                pending[len].slots().try_for_each(&mut visit)?;
                continue;
            };
            let at = 1 + count + ENTRIES_PER_SPLIT * pending[len].number;
            let axis = self.index(at, self.nodes.dimensions())?;
            for (side, sign) in [(1, -1.0), (0, 1.0)] {
                let slot = self.index(at + 1 + side, count)?;
                let beyond = sign * (p[axis] - self.coordinate(self.node(slot)?, axis));
                pending[len] = halves[side];
                len += usize::from(beyond < self.radius(slot)?);
            }
        }
        Ok(())
    }

    /// Adds the node in `slot` to the mean, if it reaches `p`. Returns the node if `p` is exactly there.
    #[inline(always)]
    fn add_node(
        self,
        slot: usize,
        p: &[f64],
        u: &mut [f64],
        slopes: &mut [f64],
        mean: &mut Mean,
    ) -> Result<Option<usize>> {
        // Closer than this part of the radius, other nodes count for nothing, and 1/distance could overflow.
        const AT_NODE: f64 = power_of_two(-200);
        let (dimensions, node, radius) =
            (self.nodes.dimensions(), self.node(slot)?, self.radius(slot)?);
        let (u, slopes) = (&mut u[..dimensions], &mut slopes[..dimensions]);
        let mut square = 0.0;
        for axis in 0..dimensions {
            u[axis] = p[axis] - self.coordinate(node, axis);
            square += u[axis] * u[axis];
        }
        // This way round, a NaN is out of reach.
        let Some(distance) =
            (square < radius * radius).then(|| square.sqrt()).filter(|&distance| distance < radius)
        else {
            return Ok(None);
        };
        let (distance, per_radius) = (distance.max(AT_NODE * radius), 1.0 / radius);
        let root_weight = (radius - distance) * per_radius / distance;
        u.iter_mut().for_each(|u| *u *= per_radius);
        let coefficients = &self.coefficients[slot * terms(dimensions)..][..terms(dimensions)];
        let value = [
            self.values[node] * power_of_two(-self.exponents[1]),
            quadratic::evaluate(coefficients, u, slopes),
        ];
        // The gradient of the weight is the weight times this, times u.
        let decay = -2.0 * (radius / distance).powi(2) / (radius - distance);

        if root_weight > mean.heaviest {
            mean.rebase(root_weight, value);
        }
        let (weight, change) = ((root_weight / mean.heaviest).powi(2), mean.above_base(value));
        mean.weights += weight;
        mean.values += weight * change;
        for axis in 0..dimensions {
            let weight_slope = weight * decay * u[axis];
            mean.weight_slopes[axis] += weight_slope;
            mean.value_slopes[axis] += weight_slope * change + weight * slopes[axis] * per_radius;
        }
        Ok((square == 0.0).then_some(node))
    }

    #[inline(always)]
    fn coordinate(self, node: usize, axis: usize) -> f64 {
        self.nodes.coordinate(node, axis) * power_of_two(-self.exponents[0])
    }

    #[inline(always)]
    fn node(self, slot: usize) -> Result<usize> {
        self.index(1 + slot, self.values.len())
    }

    #[inline(always)]
    fn index(self, at: usize, count: usize) -> Result<usize> {
        self.integers[at].index(count).ok_or(Error::InvalidTable { index: at })
    }

    #[inline(always)]
    fn radius(self, slot: usize) -> Result<f64> {
        // One comparison of the bits refuses all but the positive, finite numbers.
        let is_valid = |radius: &f64| radius.to_bits().wrapping_sub(1) < f64::MAX.to_bits();
        Some(self.radii[slot])
            .filter(is_valid)
            .ok_or(Error::InvalidTable { index: self.integers.len() + HEADER + slot })
    }
}

impl Mean<'_> {
    #[inline(always)]
    fn above_base(&self, value: [f64; 2]) -> f64 {
        (value[0] - self.base[0]) + (value[1] - self.base[1])
    }

    #[inline(always)]
    fn rebase(&mut self, heaviest: f64, base: [f64; 2]) {
        let (shift, factor) = (self.above_base(base), (self.heaviest / heaviest).powi(2));
        self.values = (self.values - self.weights * shift) * factor;
        self.weights *= factor;
        for (of_value, of_weight) in self.value_slopes.iter_mut().zip(&mut *self.weight_slopes) {
            *of_value = (*of_value - *of_weight * shift) * factor;
            *of_weight *= factor;
        }
        (self.heaviest, self.base) = (heaviest, base);
    }
}
