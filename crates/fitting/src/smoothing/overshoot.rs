//! Measures how far a spline goes outside the range of its data.
//!
//! A smoothing spline may go as far as the interpolant of its own fitted values does, plus a quarter of the range.
//! A knot on the second or the second-last point can break that rule by any amount. Along a run of knots on
//! consecutive points, an error then grows by 2 + sqrt(3), about 3.7, from each point to the next.

use crate::error::Result;
use crate::spline::basis::Piece;
use crate::surface::BicubicSpline;
use crate::surface::evaluate::Surface;

/// Whether `spline` breaks the rule. `interpolant` is called only if it is needed.
pub fn is_wild(
    spline: Surface,
    values: &[f64],
    interpolant: impl FnOnce() -> Result<BicubicSpline>,
) -> Result<bool> {
    let extend = |(min, max): (f64, f64), &y: &f64| (min.min(y), max.max(y));
    let (min, max) = values.iter().fold((f64::MAX, f64::MIN), extend);
    let allowance = max / 4.0 - min / 4.0;
    let mut own = Search { min, max, found: allowance * (1.0 - 2.0 * TOLERANCE) };
    let least = own.found;
    if own.farthest(spline) == least {
        return Ok(false);
    }
    let excused = Search { found: allowance * TOLERANCE, ..own }.farthest(interpolant()?.view());
    // The tolerances are such that a spline in doubt counts as wild.
    Ok(own.found * (1.0 + TOLERANCE) > excused + least)
}

/// The relative error of a distance that is found.
const TOLERANCE: f64 = 1e-4;
/// Halving makes a patch four times as flat. So many halvings, of both sides, leave only rounding.
const MOST_HALVINGS: u32 = 56;

/// Bézier coefficients. The surface lies between their extremes, and meets those at the corners.
type Patch = [[f64; 4]; 4];

/// A branch-and-bound search for the greatest distance from [`min`, `max`].
struct Search {
    min: f64,
    max: f64,
    /// The greatest so far.
    found: f64,
}

impl Search {
    fn farthest(&mut self, Surface { knots, coefficients }: Surface) -> f64 {
        let inner = knots[1].len() - 4;
        let panels = (0..knots[0].len() - 7).flat_map(|i| (0..inner - 3).map(move |j| (i, j)));
        for (i, j) in panels {
            let patch: Patch = std::array::from_fn(|row| {
                *coefficients[(i + row) * inner + j..].first_chunk().expect("four more")
            });
            if self.may_hold_more(&patch) {
                let (in_x, in_y) = (Piece::new(knots[0], i), Piece::new(knots[1], j));
                let columns = transposed(patch.map(|row| in_y.bezier(row)));
                self.search(columns.map(|column| in_x.bezier(column)), MOST_HALVINGS);
            }
        }
        self.found
    }

    fn distance(&self, value: f64) -> f64 {
        (value - self.max).max(self.min - value)
    }

    fn may_hold_more(&self, patch: &Patch) -> bool {
        patch.as_flattened().iter().any(|&c| self.distance(c) > self.found * (1.0 + TOLERANCE))
    }

    fn search(&mut self, patch: Patch, halvings: u32) {
        for corner in [patch[0][0], patch[0][3], patch[3][0], patch[3][3]] {
            self.found = self.found.max(self.distance(corner));
        }
        // A bend that is lost in the rounding of the values would be halved for ever.
        let noise = 1e-14 * self.min.abs().max(self.max.abs());
        let (along, across) = (bend(&patch), bend(&transposed(patch)));
        if halvings > 0 && along.max(across) > noise && self.may_hold_more(&patch) {
            let halves = if along >= across { patch } else { transposed(patch) }.map(halves);
            (0..2).for_each(|side| self.search(halves.map(|row| row[side]), halvings - 1));
        }
    }
}

fn transposed(patch: Patch) -> Patch {
    std::array::from_fn(|column| patch.map(|row| row[column]))
}

/// A quarter of the largest second difference along a row.
fn bend(patch: &Patch) -> f64 {
    let threes = patch.iter().flat_map(|row| row.windows(3));
    threes.map(|c| (c[0] / 4.0 - c[1] / 2.0 + c[2] / 4.0).abs()).fold(0.0, f64::max)
}

/// De Casteljau's subdivision.
fn halves([a, b, c, d]: [f64; 4]) -> [[f64; 4]; 2] {
    let (ab, bc, cd) = (a.midpoint(b), b.midpoint(c), c.midpoint(d));
    let (left, right) = (ab.midpoint(bc), bc.midpoint(cd));
    let middle = left.midpoint(right);
    [[a, ab, left, middle], [middle, right, cd, d]]
}
