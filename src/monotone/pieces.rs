//! Values, slopes and integrals of a piecewise cubic in Hermite form.

use crate::interval::Interval;

/// Two or more increasing points, with a value and a slope at each.
#[derive(Clone, Copy)]
pub struct Pieces<'a> {
    pub points: &'a [f64],
    pub values: &'a [f64],
    pub slopes: &'a [f64],
}

impl Pieces<'_> {
    #[inline]
    pub fn range(self) -> Interval {
        Interval { min: self.points[0], max: self.points[self.points.len() - 1] }
    }

    /// The piece that serves `x`. The first and last go on beyond the range.
    #[inline]
    fn search(self, x: f64) -> usize {
        self.points[1..self.points.len() - 1].partition_point(|&point| point <= x)
    }

    /// As `search`, but first looks a little way on from the piece `hint`.
    #[inline(always)]
    fn search_from(self, hint: usize, x: f64) -> usize {
        const LOOK_AHEAD: usize = 8;
        if self.points[hint] <= x {
            let ahead = &self.points[hint + 1..self.points.len() - 1];
            if let Some(steps) = ahead.iter().take(LOOK_AHEAD).position(|&point| x < point) {
                return hint + steps;
            }
            if ahead.len() <= LOOK_AHEAD {
                return hint + ahead.len();
            }
        } else if hint == 0 {
            return 0;
        }
        self.search(x)
    }

    /// The value and slope of piece `r`, expanded about its nearer end so that both ends are exact.
    #[inline(always)]
    fn on_piece(self, r: usize, x: f64, scale: f64) -> (f64, f64) {
        let (points, values, slopes) =
            (&self.points[r..r + 2], &self.values[r..r + 2], &self.slopes[r..r + 2]);
        let (x, ends) = (x * scale, [points[0] * scale, points[1] * scale]);
        let near = usize::from(ends[1] - x < x - ends[0]);
        let far = 1 - near;
        let (offset, width) = (x - ends[near], ends[far] - ends[near]);
        let (fraction, chord) = (offset / width, (values[far] - values[near]) * scale / width);
        let cubic = (slopes[near] - chord) + (slopes[far] - chord);
        let quadratic = (chord - slopes[near]) - cubic;
        let mean_slope = slopes[near] + fraction * (quadratic + fraction * cubic);
        let slope = slopes[near] + fraction * (2.0 * quadratic + 3.0 * fraction * cubic);
        (values[near] + offset * mean_slope * (1.0 / scale), slope)
    }

    pub fn value_and_slope(self, x: f64) -> (f64, f64) {
        self.on_piece(self.search(x), x, self.range().safe_scale())
    }

    /// Writes the value at each of `points` to the first of `results`, and the slope to the second
    /// if there is one. Sorted points take constant time each.
    pub fn evaluate_many<const RESULTS: usize>(
        self,
        points: &[f64],
        mut results: [&mut [f64]; RESULTS],
    ) {
        let (mut piece, scale) = (0, self.range().safe_scale());
        for (index, &x) in points.iter().enumerate() {
            piece = self.search_from(piece, x);
            let (value, slope) = self.on_piece(piece, x, scale);
            for (result, number) in results.iter_mut().zip([value, slope]) {
                result[index] = number;
            }
        }
    }

    /// The trapezoid rule with its end correction, which is exact for each cubic.
    pub fn integral(self, from: f64, to: f64) -> f64 {
        if to < from {
            return -self.integral(to, from);
        }
        let node = |x: f64| (x, self.value_and_slope(x));
        let inner = (self.search(from) + 1..=self.search(to))
            .map(|r| (self.points[r], (self.values[r], self.slopes[r])));
        let (mut left, mut sum) = (node(from), 0.0);
        for right in inner.chain([node(to)]) {
            let ((min, (left_value, left_slope)), (max, (right_value, right_slope))) =
                (left, right);
            let span = Interval { min, max };
            sum += span.times_half_width(
                left_value + right_value + span.times_half_width(left_slope - right_slope) / 3.0,
            );
            left = right;
        }
        sum
    }
}
