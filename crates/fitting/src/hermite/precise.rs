//! The interpolant in wide arithmetic, for problems that are beyond doubles.

use super::Conditions;
use crate::chebyshev::series::multiply_by_root;
use crate::error::Result;
use numeric::memory::{collected, filled};
use numeric::number::Number;
use numeric::settle::{Calculation, DataSize, Part};

impl Conditions<'_> {
    /// For each condition, the index of its point and its order of derivative.
    pub(crate) fn each(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        let orders = self.orders.iter().enumerate();
        orders.flat_map(|(point, &highest)| (0..=highest).map(move |order| (point, order)))
    }
}

impl Calculation for Conditions<'_> {
    type Error = crate::error::Error;

    const MOST_LIMBS: usize = 74;

    /// Divided differences in the given order, then the Newton form multiplied out.
    fn run<T: Number>(&self) -> Result<Vec<T>> {
        let n = self.values.len();
        // For each condition, its point and the index of that point's value.
        let (mut nodes, mut taylor) = (filled((0.0, 0), n)?, filled(T::zero(), n)?);
        let mut factorial = T::zero();
        for (j, (point, order)) in self.each().enumerate() {
            factorial = if order == 0 { 1.0.into() } else { factorial.times(order as f64) };
            nodes[j] = (self.points[point], j - order);
            taylor[j] = T::from(self.values[j]) / factorial;
        }
        let mut newton = collected(nodes.iter().map(|&(_, first)| taylor[first]))?;
        for span in 1..n {
            for j in (span..n).rev() {
                let ((x, first), (other_x, other_first)) = (nodes[j], nodes[j - span]);
                newton[j] = if first == other_first {
                    taylor[first + span]
                } else {
                    (newton[j] - newton[j - 1]) / T::difference(x, other_x)
                };
            }
        }

        // x - node = h (t - the node's t).
        let (h, mut power) = (self.interval.half_width::<T>(), T::from(2.0));
        for coefficient in &mut newton {
            (*coefficient, power) = (*coefficient * power, power * h);
        }
        let mut series = filled(T::zero(), n)?;
        for (j, (&doubled, &(x, _))) in newton.iter().zip(&nodes).enumerate().rev() {
            multiply_by_root(&mut series[..n - j], self.interval.normalised(x));
            series[0] = series[0] + doubled;
        }
        Ok(series)
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        // Derivatives are not in the unit of the series, so it is judged against itself alone.
        std::iter::once(Part::series(self.values.len(), DataSize::of([])))
    }

    /// A second or two. The cost of an operation grows about as the square of `limbs + 4`.
    fn affordable_limbs(&self) -> usize {
        (20_000 / self.values.len()).saturating_sub(4)
    }
}
