//! The interpolant that is linear on each triangle.

use super::geometry::{Point, barycentric, fraction_along};
use super::locate::Place;
use super::mesh::{Estimate, Mesh};
use super::order::{is_a_sweep, sort_by_place};
use super::start::Hint;
use crate::error::Result;
use numeric::entry::Entry;
use numeric::memory::collected;
use numeric::number::all_moderate;
use numeric::wide::Unbounded;

impl<E: Entry> Mesh<'_, E> {
    /// Fills `results`, and returns the index of the first point that is outside the hull.
    pub fn linear_values(
        self,
        values: &[f64],
        [x, y]: [&[f64]; 2],
        hint: &mut Hint,
        results: &mut [f64],
    ) -> Result<Option<usize>> {
        // With fewer points or nodes than this, sorting costs more than the shorter searches save.
        const WORTH_SORTING: usize = 500;
        let mut first_outside = usize::MAX;
        let mut evaluate = |(p, index): (Point, usize)| -> Result<()> {
            let Estimate { value, is_inside } = self.linear_value(values, p, hint)?;
            results[index] = value;
            first_outside = first_outside.min(if is_inside { usize::MAX } else { index });
            Ok(())
        };
        let mut points = x.iter().zip(y).enumerate().map(|(index, (&x, &y))| ([x, y], index));
        let needs_sorting = x.len().min(self.len()) >= WORTH_SORTING && !is_a_sweep(x, y);
        match needs_sorting.then(|| collected(points.clone())) {
            Some(Ok(mut sorted)) => {
                sort_by_place(&mut sorted);
                sorted.into_iter().try_for_each(&mut evaluate)?;
            }
            _ => points.try_for_each(&mut evaluate)?,
        }
        Ok(Some(first_outside).filter(|&index| index < x.len()))
    }

    fn linear_value(self, values: &[f64], p: Point, hint: &mut Hint) -> Result<Estimate> {
        if !(p[0].is_finite() && p[1].is_finite()) {
            return Ok(Estimate { value: f64::NAN, is_inside: false });
        }
        let place = self.locate(p, hint)?;
        let value = match place {
            Place::Node(node) => values[node],
            Place::Edge([a, b]) => {
                let ends = [self.point(a), self.point(b), p];
                let along = if all_moderate(ends.as_flattened()) {
                    fraction_along::<f64>(ends[0], ends[1], p)
                } else {
                    fraction_along::<Unbounded>(ends[0], ends[1], p)
                };
                mean([values[a], values[b], values[b]], [1.0 - along, along, 0.0])
            }
            Place::Triangle([a, b, c]) => {
                let weights = barycentric([self.point(a), self.point(b), self.point(c)], p);
                mean([values[a], values[b], values[c]], weights)
            }
            // Starting from the hull, and not from the hint, settles ties in the same way every time.
            Place::Outside(edge) => {
                values[self.closest_node(p, self.closest_on_hull(p, edge)?[0])?]
            }
        };
        Ok(Estimate { value, is_inside: !matches!(place, Place::Outside(_)) })
    }
}

/// Rounding must not take the mean outside the values: constant data stay constant, and positive
/// data positive.
#[inline(always)]
fn mean([a, b, c]: [f64; 3], weights: [f64; 3]) -> f64 {
    let (mean, least, greatest) =
        (weights[0] * a + weights[1] * b + weights[2] * c, a.min(b).min(c), a.max(b).max(c));
    if mean < least {
        least
    } else if mean > greatest {
        greatest
    } else {
        mean
    }
}
