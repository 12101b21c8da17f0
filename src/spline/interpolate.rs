//! The not-a-knot cubic spline through given points.
//!
//! The matrix of B-splines at the points is banded and totally positive, so elimination without
//! pivoting is stable (de Boor and Pinkus, 1977).

use super::basis::Piece;

/// An equation after elimination: c[r] + next * c[r + 1] + after_next * c[r + 2] = rhs.
#[derive(Clone, Copy, Default)]
struct Reduced {
    next: f64,
    after_next: f64,
    rhs: f64,
}

impl Reduced {
    /// Reduces the equation with the entries `band` in columns r - 2 to r + 2.
    #[inline(always)]
    fn new(band: [f64; 5], value: f64, [second_last, last]: [Self; 2]) -> Self {
        let below = band[1] - band[0] * second_last.next;
        let reciprocal = 1.0 / (band[2] - band[0] * second_last.after_next - below * last.next);
        Self {
            next: (band[3] - below * last.after_next) * reciprocal,
            after_next: band[4] * reciprocal,
            rhs: (value - band[0] * second_last.rhs - below * last.rhs) * reciprocal,
        }
    }
}

/// For m >= 4 increasing points, writes m + 4 knots and m coefficients. `work` has m elements.
pub fn interpolate(
    points: &[f64],
    values: &[f64],
    knots: &mut [f64],
    coefficients: &mut [f64],
    work: &mut [f64],
) {
    let m = points.len();
    knots[..4].fill(points[0]);
    knots[4..m].copy_from_slice(&points[2..m - 2]);
    knots[m..].fill(points[m - 1]);

    // Each point from the third to the third last is the knot at the start of its piece, where
    // only three B-splines are not zero. So only equation 1 has an `after_next`.
    let mut recent = [Reduced::default(), Reduced { rhs: values[0], ..Reduced::default() }];
    let mut after_next_of_1 = 0.0;
    for r in 1..m - 2 {
        let [a, b, c, d] = Piece::new(knots, r - 1).cubics(points[r]);
        let reduced = Reduced::new([0.0, a, b, c, d], values[r], recent);
        (work[r], coefficients[r]) = (reduced.next, reduced.rhs);
        if r == 1 {
            after_next_of_1 = reduced.after_next;
        }
        recent = [recent[1], reduced];
    }
    let [a, b, c, d] = Piece::new(knots, m - 4).cubics(points[m - 2]);
    let reduced = Reduced::new([a, b, c, d, 0.0], values[m - 2], recent);
    (work[m - 2], coefficients[m - 2]) = (reduced.next, reduced.rhs);

    (coefficients[0], coefficients[m - 1]) = (values[0], values[m - 1]);
    let mut following = values[m - 1];
    for (coefficient, next) in coefficients[1..m - 1].iter_mut().zip(&work[1..m - 1]).rev() {
        following = *coefficient - next * following;
        *coefficient = following;
    }
    coefficients[1] -= after_next_of_1 * coefficients[3];
}
