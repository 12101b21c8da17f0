//! The cosine transform of n + 1 values by one complex FFT of length n.
//!
//! The values, reflected to a period of 2n, go in as real and imaginary parts by turns. All the work
//! is in one array, since at a million points fresh memory costs more than the arithmetic.

use crate::error::{Error, Result};
use numeric::memory::{collected, filled};
use numeric::scale::Scale;
use rustfft::num_complex::Complex;
use rustfft::{Fft, FftPlanner};
use std::f64::consts::PI;
use std::sync::Arc;

pub struct CosineFft {
    plan: Arc<dyn Fft<f64>>,
    /// sin(k pi / n), up to a right angle.
    sines: Vec<f64>,
}

impl CosineFft {
    pub fn new(n: usize) -> Result<Self> {
        // The planner aborts when memory runs out, so first see that more than it needs can be had.
        const DOUBLES_PER_POINT: usize = 32;
        let mut trial = Vec::<f64>::new();
        trial
            .try_reserve_exact(n.saturating_mul(DOUBLES_PER_POINT))
            .map_err(|_| Error::OutOfMemory)?;
        drop(std::hint::black_box(trial));
        let plan = FftPlanner::new().plan_fft_forward(n);
        Ok(Self {
            plan,
            sines: collected((0..n / 2 + 1).map(|k| (PI * (k as f64 / n as f64)).sin()))?,
        })
    }

    /// Writes as many coefficients as there is room for. The work is done on `values` over
    /// 2^`exponent`.
    #[inline(never)]
    pub fn apply(
        &self,
        cosines: &[f64],
        values: &[f64],
        exponent: i64,
        coefficients: &mut [f64],
    ) -> Result<()> {
        let (n, down, up) = (values.len() - 1, Scale::new(-exponent), Scale::new(exponent));
        let mut memory = filled(Complex::default(), n + self.plan.get_inplace_scratch_len())?;
        let (spectrum, scratch) = memory.split_at_mut(n);
        let periodic = |r: usize| down.apply(values[r.min(2 * n - r)]);
        for (k, element) in spectrum.iter_mut().enumerate() {
            *element = Complex::new(periodic(2 * k), periodic(2 * k + 1));
        }
        self.plan.process_with_scratch(spectrum, scratch);

        for (k, (sine, cosine)) in self.sines.iter().zip(cosines).enumerate() {
            let (term, mirror) = (spectrum[k], spectrum[if k == 0 { 0 } else { n - k }]);
            let (even, odd) = (
                term.re + mirror.re,
                cosine * (term.im + mirror.im) - sine * (term.re - mirror.re),
            );
            let last_counts_half = if k == 0 { 0.5 } else { 1.0 };
            for (j, sum) in [(n - k, (even - odd) * last_counts_half), (k, even + odd)] {
                if let Some(coefficient) = coefficients.get_mut(j) {
                    *coefficient = up.apply(sum / (2 * n) as f64);
                }
            }
        }
        Ok(())
    }
}
