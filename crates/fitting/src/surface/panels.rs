//! The least-squares equations of scattered points, taken a panel between the knots at a time.

use super::{BicubicSpline, Scattered};
use crate::error::Result;
use crate::interval::Interval;
use crate::spline::basis::{Piece, dot};
use crate::spline::fit::with_end_knots;
use crate::spline::search::{Side, count_before};
use crate::squares::{Residuals, is_in_doubt};
use fearless_simd::dispatch;
use numeric::band::Band;
use numeric::block::{Block, ROWS};
use numeric::memory::{collected, copied, filled, transposed};
use numeric::scale::{Scale, normalised};
use numeric::simd::{level, sum_in_lanes};

/// The panel of a point, y running fastest. A point on a knot goes to the upper side.
#[inline]
pub fn panel_of(interior: [&[f64]; 2], x: f64, y: f64) -> usize {
    let strip = |knots, x: f64| count_before(knots, x.to_bits(), Side::Right);
    strip(interior[0], x) * (interior[1].len() + 1) + strip(interior[1], y)
}

/// The points that have weight, scaled to order one, and the latest fit to them. In each pair, the
/// first is for the direction whose coefficients run slowest.
pub struct Panels {
    pub coordinates: [Vec<f64>; 2],
    pub knots: [Vec<f64>; 2],
    /// Whether that direction is y.
    pub exchanged: bool,
    /// The square of each weighted residual.
    pub squares: Vec<f64>,
    pub weights: Vec<f64>,
    pub values: Vec<f64>,
    ranges: [Interval; 2],
    /// What x, y, the weights and the values were divided by, as powers of two.
    exponents: [i64; 4],
    /// For each point, its first coefficient and its B-splines.
    basis: Vec<(usize, [[f64; 4]; 2])>,
    /// The points in the order of their panels.
    order: Vec<usize>,
    coefficients: Vec<f64>,
}

impl Panels {
    pub fn new(data: &Scattered, interior: [&[f64]; 2]) -> Result<Self> {
        let ranges = data.ranges()?;
        let weighted = |all: &[f64]| -> Result<Vec<f64>> {
            let (mut kept, mut weights) = (collected(all.iter().copied())?, data.weights.iter());
            kept.retain(|_| weights.next() != Some(&0.0));
            Ok(kept)
        };
        let direction = |d: usize, all: &[f64]| -> Result<_> {
            let Interval { min, max } = ranges[d];
            let knots = with_end_knots(min, interior[d], max)?;
            let ((knots, exponent), mut coordinates) = (normalised(&knots)?, weighted(all)?);
            Scale::new(-exponent).apply_to_all(&mut coordinates);
            Ok((knots, coordinates, exponent))
        };
        let (x, y) = (direction(0, data.x)?, direction(1, data.y)?);
        let (weights, weight_exponent) = normalised(&weighted(data.weights)?)?;
        let (values, value_exponent) = normalised(&weighted(data.values)?)?;
        Ok(Self {
            coordinates: [x.1, y.1],
            knots: [x.0, y.0],
            exchanged: false,
            squares: filled(0.0, weights.len())?,
            basis: filled((0, [[0.0; 4]; 2]), weights.len())?,
            exponents: [x.2, y.2, weight_exponent, value_exponent],
            order: filled(0, weights.len())?,
            coefficients: Vec::new(),
            ranges,
            weights,
            values,
        })
    }

    /// Weighted residuals are divided by 2 to this power.
    pub fn residual_exponent(&self) -> i64 {
        self.exponents[2] + self.exponents[3]
    }

    pub fn weight_squares(&self) -> f64 {
        self.weights.iter().map(|weight| weight * weight).sum()
    }

    /// See the function `is_in_doubt`.
    pub fn is_in_doubt(&self, sum: f64) -> bool {
        is_in_doubt(sum, &self.coefficients, self.weight_squares())
    }

    /// `Residuals::careful_sum`, in the caller's terms.
    pub fn true_sum(&self, floor: f64) -> Result<Option<f64>> {
        Ok(self.careful_sum(&self.coefficients, floor)?.map(|sum| self.restored(sum)))
    }

    fn restored(&self, sum: f64) -> f64 {
        let scale = Scale::new(self.residual_exponent());
        scale.apply(scale.apply(sum))
    }

    pub fn exchange(&mut self) {
        self.coordinates.swap(0, 1);
        self.knots.swap(0, 1);
        self.exchanged = !self.exchanged;
    }

    pub fn inner_count(&self) -> usize {
        self.knots[1].len() - 4
    }

    /// For each panel that has points: its first coefficient, and those points.
    pub fn each_panel(&self) -> impl Iterator<Item = (usize, &[usize])> {
        let panels = self.order.chunk_by(|&a, &b| self.basis[a].0 == self.basis[b].0);
        panels.map(|points| (self.basis[points[0]].0, points))
    }

    pub fn triangle(&mut self) -> Result<Band> {
        self.set_basis()?;
        let inner = self.inner_count();
        let mut triangle = Band::new((self.knots[0].len() - 4) * inner, 3 * inner + 4, 1)?;
        let (mut block, mut row) = (Block::<17>::new()?, filled(0.0, triangle.width)?);
        for points in self.each_panel().flat_map(|panel| panel.1.chunks(ROWS)) {
            let (columns, mut weights) = (block.columns(), [0.0; ROWS]);
            for (r, &point) in points.iter().enumerate().take(ROWS) {
                let ([slow, fast], weight) = (self.basis[point].1, self.weights[point]);
                for k in 0..16 {
                    columns[k][r] = (weight * slow[k / 4]) * fast[k % 4];
                }
                (columns[16][r], weights[r]) = (weight * self.values[point], weight);
            }
            let (first, count) =
                (self.basis[points[0]].0, block.compress(&weights[..points.len()]));
            dispatch!(level(), _ => for r in 0..count {
                let equation = block.equation(r);
                row.fill(0.0);
                for (slots, four) in row.chunks_mut(inner).zip(equation.chunks_exact(4)) {
                    slots[..4].copy_from_slice(four);
                }
                let mut rhs = [equation[16]];
                triangle.absorb(first, &mut row, &mut rhs);
                triangle.leftover += rhs[0] * rhs[0];
            });
        }
        Ok(triangle)
    }

    fn set_basis(&mut self) -> Result<()> {
        let ([slow, fast], inner) = (&self.knots, self.inner_count());
        let interior = [&slow[4..slow.len() - 4], &fast[4..inner]];
        let mut starts = filled(0, (slow.len() - 4).saturating_mul(inner))?;
        for ((basis, &x), &y) in
            self.basis.iter_mut().zip(&self.coordinates[0]).zip(&self.coordinates[1])
        {
            let strip = |knots, x: f64| count_before(knots, x.to_bits(), Side::Right);
            let (i, j) = (strip(interior[0], x), strip(interior[1], y));
            *basis =
                (i * inner + j, [Piece::new(slow, i).cubics(x), Piece::new(fast, j).cubics(y)]);
            starts[basis.0 + 1] += 1;
        }
        // A counting sort.
        (1..starts.len()).for_each(|first| starts[first] += starts[first - 1]);
        for (point, &(first, _)) in self.basis.iter().enumerate() {
            self.order[starts[first]] = point;
            starts[first] += 1;
        }
        Ok(())
    }

    /// Returns the sum of squares.
    pub fn set_coefficients(&mut self, coefficients: Vec<f64>) -> f64 {
        for r in 0..self.squares.len() {
            let residual = self.values[r] - self.value_at(r, &coefficients);
            self.squares[r] = (self.weights[r] * residual).powi(2);
        }
        self.coefficients = coefficients;
        sum_in_lanes(&self.squares)
    }

    #[inline(always)]
    fn value_at(&self, point: usize, coefficients: &[f64]) -> f64 {
        let ((first, [slow, fast]), inner) = (self.basis[point], self.inner_count());
        let along = |row: usize| {
            dot(*coefficients[first + row * inner..].first_chunk().expect("four more"), fast)
        };
        dot([along(0), along(1), along(2), along(3)], slow)
    }

    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    /// The fit in the caller's terms, and its sum of squares.
    pub fn spline(&self) -> Result<(BicubicSpline, f64)> {
        let (mut knots, mut coefficients) =
            ([copied(&self.knots[0])?, copied(&self.knots[1])?], copied(&self.coefficients)?);
        if self.exchanged {
            coefficients = transposed(&coefficients, self.inner_count())?;
            knots.swap(0, 1);
        }
        for ((knots, exponent), range) in knots.iter_mut().zip(self.exponents).zip(self.ranges) {
            Scale::new(exponent).apply_to_all(knots);
            // Scaling may have flushed a tiny end to zero.
            knots[..4].fill(range.min);
            knots.last_chunk_mut::<4>().expect("eight knots").fill(range.max);
        }
        Scale::new(self.exponents[3]).apply_to_all(&mut coefficients);
        Ok((BicubicSpline { knots, coefficients }, self.restored(sum_in_lanes(&self.squares))))
    }
}

impl Residuals for Panels {
    fn samples(&self) -> impl Iterator<Item = (f64, f64)> {
        self.weights.iter().copied().zip(self.values.iter().copied())
    }

    fn fitted(&self, coefficients: &[f64]) -> Result<Vec<f64>> {
        Ok(collected((0..self.basis.len()).map(|point| self.value_at(point, coefficients)))?)
    }
}
