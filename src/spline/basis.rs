//! The cubic B-splines that are not zero at a point: the one recurrence of all spline routines.

use crate::interval::Interval;

/// Which piece a point on a knot belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The piece that ends there.
    Left,
    /// The piece that begins there.
    Right,
}

/// The index of the first of the four B-splines that cover `x`. At an end of the range the piece
/// inside it is taken. Knots out of order give some valid index.
#[inline]
pub fn first_covering(knots: &[f64], x: f64, side: Side) -> usize {
    let (min, max) = (knots[3], knots[knots.len() - 4]);
    let interior = &knots[4..knots.len() - 4];
    if x == max || (side == Side::Left && x != min) {
        count_leading(interior, |knot| knot < x)
    } else {
        count_leading(interior, |knot| knot <= x)
    }
}

/// `partition_point` by quarters: three loads at a time wait for memory together.
#[inline(always)]
fn count_leading(knots: &[f64], is_before: impl Fn(f64) -> bool) -> usize {
    let (mut start, mut len) = (0, knots.len());
    while len >= 4 {
        let quarter = len / 4;
        let passed: usize =
            (1..4).map(|part| usize::from(is_before(knots[start + part * quarter - 1]))).sum();
        (start, len) = (start + passed * quarter, len - 3 * quarter);
    }
    start + knots[start..][..len].iter().filter(|&&knot| is_before(knot)).count()
}

/// The six knots about one polynomial piece, which lies between the middle two.
pub struct Piece {
    /// Multiplied by `scale`, so that no difference overflows.
    knots: [f64; 6],
    scale: f64,
}

impl Piece {
    #[inline(always)]
    pub fn new(knots: &[f64], first: usize) -> Self {
        let knots: [f64; 6] = knots[first + 1..][..6].try_into().expect("six knots");
        let scale = Interval { min: knots[0], max: knots[5] }.safe_scale();
        Self { knots: knots.map(|knot| knot * scale), scale }
    }

    /// Row d holds the d + 1 B-splines of degree d at `x`, by the recurrence of Cox and de Boor.
    /// Every term is positive, so each value has a small relative error.
    #[inline(always)]
    fn all_degrees(&self, x: f64) -> [[f64; 4]; 4] {
        let x = x * self.scale;
        let mut rows = [[0.0; 4]; 4];
        rows[0][0] = 1.0;
        for degree in 1..4 {
            for i in 0..degree {
                let (start, end) = (self.knots[3 + i - degree], self.knots[3 + i]);
                let lower = rows[degree - 1][i];
                let falling = (end - x) / (end - start) * lower;
                rows[degree][i] = if i == 0 { falling } else { rows[degree][i] + falling };
                rows[degree][i + 1] = (x - start) / (end - start) * lower;
            }
        }
        rows
    }

    #[inline(always)]
    pub fn cubics(&self, x: f64) -> [f64; 4] {
        self.all_degrees(x)[3]
    }

    #[inline(always)]
    pub fn value(&self, coefficients: [f64; 4], x: f64) -> f64 {
        dot(coefficients, self.cubics(x))
    }

    /// The value and three derivatives. A derivative's coefficients are divided differences.
    #[inline(always)]
    pub fn derivatives(&self, mut coefficients: [f64; 4], x: f64) -> [f64; 4] {
        let rows = self.all_degrees(x);
        let mut results = [dot(coefficients, rows[3]); 4];
        for degree in (1..4).rev() {
            for i in 0..degree {
                let width = self.knots[3 + i] - self.knots[3 + i - degree];
                coefficients[i] =
                    (coefficients[i + 1] - coefficients[i]) / width * (degree as f64 * self.scale);
            }
            coefficients[degree] = 0.0;
            results[4 - degree] = dot(coefficients, rows[degree - 1]);
        }
        results
    }
}

#[inline(always)]
fn dot(a: [f64; 4], b: [f64; 4]) -> f64 {
    (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3])
}
