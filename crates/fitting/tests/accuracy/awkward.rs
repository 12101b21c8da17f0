//! Seeded data of the kinds that spoil a naive method: graded, clustered and nearly coincident
//! points, large offsets and extreme scales.

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use std::f64::consts::PI;

/// Runs `trial` `count` times, or `NAGSHIM_TRIALS` times as often. Returns how often.
pub fn trials(count: u64, mut trial: impl FnMut(&mut Draw)) -> u64 {
    let count = count * std::env::var("NAGSHIM_TRIALS").map_or(1, |times| times.parse().unwrap());
    (0..count).for_each(|number| trial(&mut Draw::seeded(number)));
    count
}

pub struct Draw(TestRng);

impl Draw {
    pub fn seeded(number: u64) -> Self {
        let mut seed = [0; 32];
        seed[..8].copy_from_slice(&number.to_le_bytes());
        Self(TestRng::from_seed(RngAlgorithm::ChaCha, &seed))
    }

    pub fn between(&mut self, min: f64, max: f64) -> f64 {
        self.0.random_range(min..max)
    }

    pub fn count(&mut self, least: usize, most: usize) -> usize {
        self.0.random_range(least..=most)
    }

    pub fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.count(0, choices.len() - 1)]
    }

    /// Increasing points: even, random, Chebyshev, geometric or in clusters.
    pub fn ordinary_points(&mut self, count: usize) -> Vec<f64> {
        let (kind, ratio) = (self.count(0, 4), self.between(1.1, 2.5));
        let tightness = 0.1_f64.powf(self.between(1.0, 4.0));
        let gap = |draw: &mut Self, i: usize| match kind {
            0 => 1.0,
            1 => -draw.between(1e-9, 1.0).ln(),
            2 => (PI * (i as f64 + 0.5) / count as f64).sin(),
            3 => ratio.powi(i as i32),
            _ => draw.one_of(&[1.0, tightness]) * draw.between(0.5, 1.5),
        };
        let (start, width) = self.one_of(&[(0.0, 1.0), (-1.0, 2.0), (1990.0, 36.7), (0.3, 260.0)]);
        self.spaced(count, start, width, gap)
    }

    /// As `ordinary_points`, or far worse, and at any place and scale.
    pub fn points(&mut self, count: usize) -> Vec<f64> {
        let (kind, ratio) = (self.count(0, 5), self.between(1.5, 12.0));
        let (tiny, at) = (0.1_f64.powf(self.between(3.0, 18.0)), self.count(0, count));
        let (run, reversed) = (self.count(1, 3), self.one_of(&[false, true]));
        let gap = |draw: &mut Self, i: usize| {
            let i = if reversed { count - 2 - i } else { i };
            match kind {
                0 => ratio.powi(i as i32),
                1 => draw.one_of(&[1.0, 1.0, 0.7, tiny]),
                2 if (at..at + run).contains(&i) => tiny,
                3 if (at % 3..at % 3 + run).contains(&i) => tiny,
                4 => tiny.powf(draw.between(0.0, 1.0)),
                _ => 1.0,
            }
        };
        let start = self.one_of(&[0.0, 0.0, -1.0, -0.37, 1e3, 1.7e9]);
        let points = match self.count(0, 3) {
            0 => self.ordinary_points(count),
            _ => self.spaced(count, start, 1.0, gap),
        };
        let scale = self.scale() / points.iter().fold(1.0, |reach, x| x.abs().max(reach));
        strictly_increasing(points.iter().map(|x| x * scale), scale)
    }

    fn spaced(
        &mut self,
        count: usize,
        start: f64,
        width: f64,
        gap: impl Fn(&mut Self, usize) -> f64,
    ) -> Vec<f64> {
        let mut sums = vec![0.0];
        (0..count - 1).for_each(|i| sums.push(sums[i] + gap(self, i)));
        strictly_increasing(sums.iter().map(|sum| start + width * (sum / sums[count - 1])), width)
    }

    /// About `count` points of the unit square: at random, on a grid, each twice, on a few lines, in a
    /// disc, in clusters, or as an image with a hole.
    pub fn sites(&mut self, count: usize) -> (Vec<f64>, Vec<f64>) {
        let (kind, rows) = (self.count(0, 6), self.count(3, count.isqrt().max(3)));
        let (mut sites, columns) = (Vec::<(f64, f64)>::new(), count / rows);
        for r in 0..count {
            let (x, y) = (self.between(0.0, 1.0), self.between(0.0, 1.0));
            let on_grid = ((r / rows) as f64 / columns as f64, (r % rows) as f64 / rows as f64);
            let (sin, cos) = (2.0 * PI * y).sin_cos();
            sites.push(match kind {
                1 => on_grid,
                2 if r % 2 == 1 => sites[r - 1],
                3 => (x, on_grid.1),
                4 => (0.5 + 0.5 * x.sqrt() * cos, 0.5 + 0.5 * x.sqrt() * sin),
                5 if r >= 8 => (sites[r % 8].0 + 0.02 * x, sites[r % 8].1 + 0.02 * y),
                6 if f64::hypot(on_grid.0 - 0.5, on_grid.1 - 0.5) < 0.25 => continue,
                6 => on_grid,
                _ => (x, y),
            });
        }
        sites.into_iter().unzip()
    }

    /// About `count` distinct nodes that are not on one line: at random, on a grid (plain, turned, or in
    /// map coordinates), on survey lines, in tight clusters, on a circle, or nearly all on one line.
    pub fn nodes(&mut self, count: usize) -> (Vec<f64>, Vec<f64>) {
        let (kind, rows) = (self.count(0, 7), self.count(2, count.isqrt().max(2)));
        let (tight, (sin, cos)) =
            (0.1_f64.powf(self.between(2.0, 13.0)), self.between(0.0, PI).sin_cos());
        let mut nodes = Vec::<(f64, f64)>::new();
        for r in 0..count {
            let (x, y) = (self.between(0.0, 1.0), self.between(0.0, 1.0));
            let (i, j) = ((r / rows) as f64, (r % rows) as f64);
            nodes.push(match kind {
                1 => (i, j),
                2 => (cos * i - sin * j, sin * i + cos * j),
                3 => (5e5 + 0.1 * i, 6e6 + 0.1 * j),
                4 => (x, j),
                5 if r >= 4 => (nodes[r % 4].0 + tight * x, nodes[r % 4].1 + tight * y),
                6 => (2.0 * PI * r as f64 / count as f64).sin_cos(),
                7 if r > 0 => (x, 0.0),
                _ => (x, y),
            });
        }
        nodes.sort_by(|a, b| a.partial_cmp(b).unwrap());
        nodes.dedup();
        (1..nodes.len()).for_each(|last| nodes.swap(last, self.count(0, last)));
        nodes.into_iter().unzip()
    }

    /// Mostly 1.
    pub fn scale(&mut self) -> f64 {
        self.one_of(&[1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 3e-9, 7e11, 1e-150, 1e150, 1e-280, 1e300])
    }

    /// A constant, the points themselves, a step, a smooth curve, that rounded, or noise.
    pub fn values(&mut self, points: &[f64]) -> Vec<f64> {
        let (kind, frequency, scale) = (self.count(0, 6), self.between(0.5, 6.0), self.scale());
        let (min, max) = (points[0], points[points.len() - 1]);
        let value = |&x: &f64| {
            let t = (x / 2.0 - min / 2.0) / (max / 2.0 - min / 2.0);
            match kind {
                0 => scale * 0.3,
                1 => x,
                2 => scale * f64::from(t > 0.4),
                3 => scale * (frequency * t).sin(),
                4 => scale * (1e3 + t * t * frequency),
                5 => scale * (1e4 * (frequency * t).cos()).round() / 1e4,
                _ => scale * self.between(-1.0, 1.0),
            }
        };
        points.iter().map(value).collect()
    }

    /// Equal, mildly different, or spread over many orders of magnitude.
    pub fn weights(&mut self, count: usize) -> Vec<f64> {
        let (kind, scale) = (self.count(0, 4), self.one_of(&[1.0, 1.0, 1e-120, 1e120]));
        let weight = |_| match kind {
            0 | 1 => 1.0,
            2 => self.between(0.2, 3.0),
            3 => self.one_of(&[1.0, 1.0, 1.0, 0.125, 1e10]),
            _ => 1e12_f64.powf(self.between(-1.0, 1.0)),
        };
        (0..count).map(weight).map(|weight| weight * scale).collect()
    }
}

/// Points that rounding has merged become neighbouring doubles, except about 0, where those would
/// need more digits than the references have.
fn strictly_increasing(points: impl Iterator<Item = f64>, scale: f64) -> Vec<f64> {
    let next = |last: &mut f64, x: f64| {
        *last = x.max(*last + scale * 1e-19).max(last.next_up());
        Some(*last)
    };
    points.scan(f64::NEG_INFINITY, next).collect()
}
