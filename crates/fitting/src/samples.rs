//! The data of a least-squares fit.

use crate::checks;
use crate::error::Result;
use numeric::number::Number;
use numeric::settle::DataSize;

/// Data for a fit that minimises the sum of `(weights[r] * (values[r] - f(points[r])))²`.
#[derive(Clone, Copy, Debug)]
pub struct Samples<'a> {
    /// The abscissae, in non-decreasing order.
    pub points: &'a [f64],
    /// The ordinates.
    pub values: &'a [f64],
    /// The weights, which multiply the residuals before they are squared.
    pub weights: &'a [f64],
}

/// Of the samples that have weight: how many there are, the largest moduli, and the least weight.
pub struct Extremes {
    pub count: usize,
    pub value: f64,
    pub weight: f64,
    pub least_weight: f64,
}

impl Samples<'_> {
    /// Checks all that every fit asks: the lengths, and the order of the points.
    pub(crate) fn check(&self) -> Result<()> {
        checks::at_least(self.points.len(), 1)?;
        checks::has_len(self.values, self.points.len())?;
        checks::has_len(self.weights, self.points.len())?;
        checks::non_decreasing(self.points)
    }

    /// The point, value and weight of each sample whose weight is not zero.
    pub(crate) fn weighted(&self) -> impl Iterator<Item = (f64, f64, f64)> {
        let all = self.points.iter().zip(self.values).zip(self.weights);
        all.map(|((&x, &y), &weight)| (x, y, weight)).filter(|sample| sample.2 != 0.0)
    }

    /// The distinct points among those.
    #[doc(hidden)]
    pub fn distinct_weighted(&self) -> impl Iterator<Item = f64> {
        let mut previous = f64::NAN;
        self.weighted()
            .map(|sample| sample.0)
            .filter(move |&x| std::mem::replace(&mut previous, x) != x)
    }

    pub(crate) fn extremes(&self) -> Extremes {
        let mut found = Extremes { count: 0, value: 0.0, weight: 0.0, least_weight: f64::MAX };
        for (_, value, weight) in self.weighted() {
            let weight = weight.abs();
            found.count += 1;
            found.value = found.value.at_least(value.abs());
            found.weight = found.weight.at_least(weight);
            found.least_weight =
                if weight < found.least_weight { weight } else { found.least_weight };
        }
        found
    }

    /// If not, the results are NaN in any precision.
    pub(crate) fn are_finite(&self) -> bool {
        self.weighted().all(|(_, y, weight)| y.is_finite() && weight.is_finite())
    }

    /// The size of the values that have weight, with some `others`, and of their weighted squares.
    pub(crate) fn sizes(&self, others: &[f64]) -> [DataSize; 2] {
        let values = DataSize::of(self.weighted().map(|s| s.1).chain(others.iter().copied()));
        [values, values.weighted_squares(DataSize::of(self.weights.iter().copied()))]
    }
}
