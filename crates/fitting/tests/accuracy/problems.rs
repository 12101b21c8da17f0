//! Seeded interpolation problems.

use fitting::{Conditions, Interpolation, Refinement};
use proptest::prelude::RngExt;
use proptest::test_runner::{Config, RngAlgorithm, RngSeed, TestRng};
use std::f64::consts::PI;

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1970), failure_persistence: None, ..Config::default() }
}

/// `len` numbers in [-1, 1).
pub fn noise(seed: u8, len: usize) -> Vec<f64> {
    let mut generator = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
    (0..len).map(|_| generator.random_range(-1.0..1.0)).collect()
}

#[derive(Clone, Copy, Debug)]
pub enum Spacing {
    Chebyshev,
    Even,
}

impl Spacing {
    pub fn points(self, count: usize, (min, max): (f64, f64)) -> Vec<f64> {
        let fraction = |i: usize| match self {
            Self::Chebyshev => (1.0 - (PI * (i as f64 + 0.5) / count as f64).cos()) / 2.0,
            Self::Even => i as f64 / (count - 1).max(1) as f64,
        };
        (0..count).map(fraction).map(|f| (min * (1.0 - f) + max * f).clamp(min, max)).collect()
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Data {
    /// A sine wave about a level, both set by the seed.
    Smooth(u8),
    /// Noise, with derivatives of order one in t.
    Rough(u8),
    /// Noise, with derivatives of order one in x, whatever the interval.
    RoughInX(u8),
}

#[derive(Clone, Debug)]
pub struct Problem {
    pub interval: (f64, f64),
    pub points: Vec<f64>,
    pub orders: Vec<usize>,
    pub values: Vec<f64>,
}

impl Problem {
    pub fn new(interval: (f64, f64), points: Vec<f64>, orders: Vec<usize>, data: Data) -> Self {
        let h = interval.1 / 2.0 - interval.0 / 2.0;
        let conditions = points
            .iter()
            .zip(&orders)
            .flat_map(|(&x, &order)| (0..=order as i32).map(move |k| (x, k)));
        let (Data::Smooth(seed) | Data::Rough(seed) | Data::RoughInX(seed)) = data;
        let random = noise(seed, conditions.clone().count().max(2));
        let (frequency, level) = (2.0 + 1.9 * random[0], 10.0 * random[1].powi(3));
        let value = |((x, k), &random): ((f64, i32), &f64)| match data {
            Data::Smooth(_) => {
                let angle = frequency * (x / h - interval.0 / h) + f64::from(k) * PI / 2.0;
                angle.sin() * (frequency / h).powi(k) + if k == 0 { level } else { 0.0 }
            }
            Data::Rough(_) => random / h.powi(k),
            Data::RoughInX(_) => random,
        };
        let values = conditions.zip(&random).map(value).collect();
        Self { interval, points, orders, values }
    }

    /// The same number of derivatives at each of `count` points.
    pub fn regular(
        interval: (f64, f64),
        spacing: Spacing,
        count: usize,
        order: usize,
        data: Data,
    ) -> Self {
        Self::new(interval, spacing.points(count, interval), vec![order; count], data)
    }

    pub fn conditions(&self) -> Conditions<'_> {
        Conditions::new(self.interval.0..=self.interval.1, &self.points, &self.orders, &self.values)
            .expect("valid conditions")
    }

    pub fn solve_within(&self, extra_iterations: usize, max_iterations: usize) -> Interpolation {
        self.conditions()
            .interpolate(Refinement { extra_iterations, max_iterations })
            .expect("a result")
    }

    pub fn solve(&self) -> Interpolation {
        self.conditions().interpolate(Refinement::default()).expect("a result")
    }
}
