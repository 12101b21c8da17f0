//! Tikhonov's method: it adds the equations sqrt(d) x = 0, where d is the damping. They keep the matrix banded, and
//! leave no pivot small.
//!
//! They also shrink the solution. Its component along a singular vector of value s is multiplied by 1 - q, where q
//! = d / (s^2 + d).

use crate::Result;
use crate::band::Band;
use crate::memory::{collected, copied, filled};
use crate::rotation::norm;
use crate::simd::level;
use fearless_simd::dispatch;

pub struct Damped<'a> {
    original: &'a Band,
    triangle: Band,
    damping: f64,
}

impl<'a> Damped<'a> {
    pub fn new(original: &'a Band, damping: f64) -> Result<Self> {
        let mut triangle = Band::new(original.unknowns(), original.width, 1)?;
        let mut row = filled(0.0, original.width)?;
        dispatch!(level(), _ => for (i, &rhs) in original.rhs.iter().enumerate() {
            for is_damping in [false, true] {
                row.copy_from_slice(original.row(i));
                if is_damping {
                    row.fill(0.0);
                    row[0] = damping.sqrt();
                }
                triangle.absorb(i, &mut row, &mut [if is_damping { 0.0 } else { rhs }]);
            }
        });
        Ok(Self { original, triangle, damping })
    }

    /// The least that the misfit plus d times the sum of the squares of the unknowns can be.
    pub fn least_cost(&self) -> Result<f64> {
        let solution = self.triangle.solution()?;
        Ok(self.original.misfit(&solution) + self.damping * norm(&solution).powi(2))
    }

    /// A better solution than the plain damped one. Its components are multiplied by (1 - q^4)^2 in place of 1 - q.
    /// That factor is much nearer 1 where s^2 is well above d, and much nearer 0 where s is a rounding error.
    pub fn solution(&self) -> Result<Vec<f64>> {
        let mut solution = self.triangle.solution()?;
        let mut term = copied(&solution)?;
        for _ in 0..3 {
            self.multiply_by_q(&mut term);
            solution.iter_mut().zip(&term).for_each(|(x, term)| *x += term);
        }
        term.copy_from_slice(&solution);
        (0..4).for_each(|_| self.multiply_by_q(&mut term));
        solution.iter_mut().zip(&term).for_each(|(x, term)| *x -= term);
        Ok(solution)
    }

    fn multiply_by_q(&self, vector: &mut [f64]) {
        vector.iter_mut().for_each(|x| *x *= self.damping);
        self.triangle.solve_normal(vector);
    }

    /// The rank, and the squares of the pivots over `mean_square`, with 0 for each that is missing.
    ///
    /// The product of those squares is that of all s^2 + d. So when d is divided by some factor, the
    /// product is divided by that factor once for each s that is 0.
    pub fn rank(&self, mean_square: f64) -> Result<(usize, Vec<f64>)> {
        // Large enough to tell the two runs apart, and small enough that the lighter damping is still above
        // rounding errors.
        const FACTOR: f64 = 1e3;
        let lighter = Self::new(self.original, self.damping / FACTOR)?.triangle;
        let both = self.triangle.diagonal().zip(lighter.diagonal());
        let mut falls =
            collected(both.map(|(a, b)| 2.0 * (a / b).log(FACTOR)).zip(0..lighter.unknowns()))?;
        let missing = falls.iter().map(|fall| fall.0).sum::<f64>().round() as usize;
        let mut pivots = collected(self.triangle.diagonal().map(|a| a * a / mean_square))?;
        falls.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
        falls.iter().take(missing).for_each(|&(_, i)| pivots[i] = 0.0);
        Ok((pivots.len().saturating_sub(missing), pivots))
    }
}
