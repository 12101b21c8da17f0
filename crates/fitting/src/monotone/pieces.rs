//! Values, slopes and integrals of a piecewise cubic in Hermite form.

use crate::interval::Interval;
use numeric::number::{Number, all_moderate, is_safe_result, is_safe_width};
use numeric::wide::Unbounded;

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
    fn cubic<T: Number>(self, r: usize, x: f64) -> [T; 2] {
        let (ends, values, slopes) =
            (&self.points[r..r + 2], &self.values[r..r + 2], &self.slopes[r..r + 2]);
        let (width, offsets) = (
            T::difference(ends[1], ends[0]),
            [T::difference(x, ends[0]), T::difference(x, ends[1])],
        );
        let past_middle = -offsets[1] - offsets[0];
        let near = |pair: [T; 2]| past_middle.choose(pair[1], pair[0]);
        let (offset, value) = (near(offsets), near([values[0].into(), values[1].into()]));
        let (fraction, chord) =
            (offset / near([width, -width]), T::difference(values[1], values[0]) / width);
        let slopes = [T::from(slopes[0]), T::from(slopes[1])];
        let (slope, far_slope) = (near(slopes), near([slopes[1], slopes[0]]));
        let cubic = (slope - chord) + (far_slope - chord);
        let quadratic = (chord - slope) - cubic;
        let mean_slope = slope + fraction * (quadratic + fraction * cubic);
        [
            value + offset * mean_slope,
            slope + fraction * (quadratic.times(2.0) + fraction.times(3.0) * cubic),
        ]
    }

    /// The value of piece `r` and, if `RESULTS` is 2, its slope.
    #[inline(always)]
    fn on_piece<const RESULTS: usize>(&self, r: usize, x: f64) -> [f64; RESULTS] {
        self.quickly::<f64, RESULTS>(r, x).unwrap_or_else(|| {
            let both = self.carefully(r, x);
            std::array::from_fn(|order| both[order])
        })
    }

    /// The same, or `None` if the scale of the piece or of a result calls for more care.
    #[inline(always)]
    pub fn quickly<T: Number, const RESULTS: usize>(
        self,
        r: usize,
        x: f64,
    ) -> Option<[f64; RESULTS]> {
        let both = self.cubic::<T>(r, x);
        let width = T::difference(self.points[r + 1], self.points[r]);
        (is_safe_width(width) && both[..RESULTS].iter().all(|&y| is_safe_result(y)))
            .then(|| std::array::from_fn(|order| both[order].rounded()))
    }

    #[inline(never)]
    fn carefully(&self, r: usize, x: f64) -> [f64; 2] {
        let results = self.cubic::<f64>(r, x);
        let inputs = [self.points, self.values, self.slopes].map(|given| &given[r..r + 2]);
        if [&[x], &results[..]].into_iter().chain(inputs).all(all_moderate) && !results[0].is_nan()
        {
            return results;
        }
        self.cubic::<Unbounded>(r, x).map(Number::rounded)
    }

    pub fn evaluate<const RESULTS: usize>(self, x: f64) -> [f64; RESULTS] {
        self.on_piece(self.search(x), x)
    }

    /// Writes the value at each of `points` to the first of `results`, and the slope to the second
    /// if there is one. Sorted points take constant time each.
    pub fn evaluate_many<const RESULTS: usize>(
        self,
        points: &[f64],
        mut results: [&mut [f64]; RESULTS],
    ) {
        let mut piece = 0;
        for (index, &x) in points.iter().enumerate() {
            piece = self.search_from(piece, x);
            for (result, number) in results.iter_mut().zip(self.on_piece::<RESULTS>(piece, x)) {
                result[index] = number;
            }
        }
    }

    pub fn integral(self, from: f64, to: f64) -> f64 {
        if to < from {
            return -self.integral(to, from);
        }
        let (integral, Interval { min, max }) = (self.integral_in(from, to), self.range());
        if is_safe_result(integral) && is_safe_width(max.max(to) - min.min(from)) {
            return integral;
        }
        self.integral_in::<Unbounded>(from, to).rounded()
    }

    /// The trapezoid rule with its end correction, which is exact for each cubic.
    fn integral_in<T: Number>(self, from: f64, to: f64) -> T {
        let node = |x: f64| (x, self.cubic::<T>(self.search(x), x));
        let inner = (self.search(from) + 1..=self.search(to))
            .map(|r| (self.points[r], [self.values[r].into(), self.slopes[r].into()]));
        let (mut left, mut sum) = (node(from), T::zero());
        for right in inner.chain([node(to)]) {
            let ((min, at_min), (max, at_max)) = (left, right);
            let h: T = Interval { min, max }.half_width();
            sum = sum + h * (at_min[0] + at_max[0] + h * (at_min[1] - at_max[1]) / 3.0.into());
            left = right;
        }
        sum
    }
}
