//! The least-squares bicubic spline on given knots.

use super::panels::Panels;
use super::refine::refine;
use super::{Scattered, SurfaceFit};
use crate::checks;
use crate::error::{Error, Result};
use crate::spline::basis::Piece;
use crate::spline::interpolate::store_rounded;
use crate::spline::search::{Side, first_covering};
use numeric::memory::{filled, followed_by};
use numeric::normal::Normal;
use numeric::number::Number;
use numeric::rank::{Solution, shortest_solution};
use numeric::settle::{Calculation, DataSize, Part, settle};

/// The fit to checked data and knots.
pub fn fit(data: &Scattered, interior: [&[f64]; 2], threshold: f64) -> Result<SurfaceFit> {
    let mut panels = Panels::new(data, interior)?;
    let triangle = panels.triangle()?;
    let mean_square = panels.weight_squares() / data.weights.len() as f64;
    let Solution { coefficients, rank, pivots } =
        shortest_solution(&triangle, mean_square, threshold)?;
    let sum = panels.set_coefficients(coefficients);
    let has_promise = rank == pivots.len() && !sum.is_nan() && checks::finite(data.weights).is_ok();
    let needs_redoing = has_promise && !refine(&mut panels, &triangle, sum)?;

    let (mut spline, mut sum_of_squares) = panels.spline()?;
    for (knots, given) in spline.knots.iter_mut().zip(interior) {
        knots[4..][..given.len()].copy_from_slice(given);
    }
    // A sum that is at the data's own rounding level needs no fifth digit.
    let floor = 1e-16 * panels.weight_squares();
    if needs_redoing {
        match settle(&Precise { data, knots: spline.knots() }) {
            Ok(results) => store_rounded(&results, &mut spline.coefficients),
            // A threshold below the rounding errors has kept a pivot that is truly 0. Then this is
            // one of many best fits.
            Err(Error::IllConditioned) => {}
            Err(other) => return Err(other),
        }
        sum_of_squares = data.precise_sum(&spline);
    } else if panels.is_in_doubt(sum + floor) {
        sum_of_squares = panels.true_sum(floor)?.unwrap_or_else(|| data.precise_sum(&spline));
    }
    Ok(SurfaceFit { spline, sum_of_squares, rank, pivots })
}

struct Precise<'a> {
    data: &'a Scattered<'a>,
    knots: [&'a [f64]; 2],
}

impl Calculation for Precise<'_> {
    type Error = crate::error::Error;

    /// A surface has many unknowns, so more limbs would take too long.
    const MOST_LIMBS: usize = 8;

    /// The coefficients, followed by the determinant.
    fn run<T: Number>(&self) -> Result<Vec<T>> {
        let (Scattered { x, y, values, weights }, inner) = (*self.data, self.knots[1].len() - 4);
        let (count, width) = ((self.knots[0].len() - 4) * inner, 3 * inner + 4);
        let (mut normal, mut row) = (Normal::new(count, width)?, filled(T::zero(), width)?);
        for r in (0..x.len()).filter(|&r| weights[r] != 0.0) {
            let [(i, slow), (j, fast)] =
                [(self.knots[0], x[r]), (self.knots[1], y[r])].map(|(knots, x)| {
                    let first = first_covering(knots, x, Side::Right);
                    (first, Piece::<T>::new(knots, first).cubics(x.into()))
                });
            for (slots, slow) in row.chunks_mut(inner).zip(slow) {
                slots[..4].copy_from_slice(&fast.map(|fast| slow.times(weights[r]) * fast));
            }
            normal.add(i * inner + j, &row, T::from(values[r]).times(weights[r]));
        }
        normal.eliminate();
        Ok(followed_by(normal.solution(count)?.0, &[normal.determinant()])?)
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        let samples = self.data.values.iter().zip(self.data.weights);
        let size = DataSize::of(samples.filter(|sample| *sample.1 != 0.0).map(|sample| *sample.0));
        let count = (self.knots[0].len() - 4) * (self.knots[1].len() - 4);
        [Part::separate(count, size), Part::determinant()].into_iter()
    }
}
