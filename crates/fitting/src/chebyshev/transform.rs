//! From values at the extrema of T_n to Chebyshev coefficients: a cosine transform of type I.

use super::fft::CosineFft;
use crate::error::Result;
use fearless_simd::{dispatch, f64x2, prelude::*};
use numeric::memory::{filled, with_arena};
use numeric::scale::Scale;
use numeric::simd::{MAX_LANES, Vector, in_groups, lanes, level, load, splat, store};
use std::f64::consts::PI;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// Up to this many points a matrix product beats the FFT. All such matrices together take 3 MB.
const MATRIX_UP_TO: usize = 128;
/// How many FFT plans are kept, and the most points that a kept one may have.
const KEPT_PLANS: usize = 4;
const KEPT_PLAN_POINTS: usize = 1 << 15;

/// Tables for one number of points. They do not depend on any data.
pub struct Transform {
    len: usize,
    extrema: Vec<f64>,
    method: Method,
}

enum Method {
    /// Row r holds the weight of value r in each coefficient. Symmetry gives the lower half.
    Matrix(Vec<f64>),
    Fft(CosineFft),
}

/// A transform that lives in one of the two caches.
pub enum Shared {
    Static(&'static Transform),
    Counted(Arc<Transform>),
}

impl std::ops::Deref for Shared {
    type Target = Transform;

    #[inline]
    fn deref(&self) -> &Transform {
        match self {
            Self::Static(transform) => transform,
            Self::Counted(transform) => transform,
        }
    }
}

impl Transform {
    /// The transform of `len` >= 1 points.
    #[inline]
    pub fn of(len: usize) -> Result<Shared> {
        static SMALL: [OnceLock<Transform>; MATRIX_UP_TO + 1] = [const { OnceLock::new() }; _];
        let Some(slot) = SMALL.get(len) else {
            return Self::recent(len).map(Shared::Counted);
        };
        if let Some(transform) = slot.get() {
            return Ok(Shared::Static(transform));
        }
        let transform = Self::new(len)?;
        Ok(Shared::Static(slot.get_or_init(|| transform)))
    }

    fn recent(len: usize) -> Result<Arc<Self>> {
        static RECENT: Mutex<[Option<Arc<Transform>>; KEPT_PLANS]> =
            Mutex::new([const { None }; _]);
        let recent = || RECENT.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(kept) = recent().iter().flatten().find(|kept| kept.len == len) {
            return Ok(Arc::clone(kept));
        }
        let transform = Arc::new(Self::new(len)?);
        if len <= KEPT_PLAN_POINTS {
            let mut recent = recent();
            recent.rotate_right(1);
            recent[0] = Some(Arc::clone(&transform));
        }
        Ok(transform)
    }

    #[cold]
    fn new(len: usize) -> Result<Self> {
        let n = len - 1;
        let mut extrema = filled(0.0, len.next_multiple_of(MAX_LANES))?;
        // The sine form is exactly antisymmetric, and exact at the ends and the middle.
        for r in 0..len / 2 {
            extrema[r] = (PI * ((n - 2 * r) as f64 / (2 * n) as f64)).sin();
            extrema[n - r] = -extrema[r];
        }
        let method = if len <= MATRIX_UP_TO {
            matrix(n, &extrema)?
        } else {
            Method::Fft(CosineFft::new(n)?)
        };
        Ok(Self { len, extrema, method })
    }

    /// cos(r pi / n) for r = 0..=n, then zeros up to a whole number of vectors.
    #[inline]
    pub fn extrema(&self) -> &[f64] {
        &self.extrema
    }

    /// Writes the coefficients of the polynomial that takes `values` at the extrema.
    /// `coefficients` is whole vectors, no longer than `extrema`; its padding comes out as zero.
    #[inline(always)]
    pub fn apply<S: Simd>(&self, simd: S, values: &[f64], coefficients: &mut [f64]) -> Result<()> {
        let values = &values[..self.len];
        match &self.method {
            Method::Matrix(rows) => {
                let stride = self.extrema.len();
                in_groups!(S, coefficients.len(), [8, 2, 1], |G, at| {
                    multiply::<S, G>(simd, &rows[at..], stride, values, &mut coefficients[at..])
                });
                Ok(())
            }
            Method::Fft(fft) => {
                coefficients[self.len..].fill(0.0);
                fft.apply(&self.extrema, values, 0, coefficients)
            }
        }
    }
}

/// The transform of values of any size. Writes as many coefficients as there is room for.
pub fn from_extrema_values(values: &[f64], coefficients: &mut [f64]) -> Result<()> {
    let transform = Transform::of(values.len())?;
    let len = transform.extrema.len();
    let (scale, exponent) = Scale::normalising(values);
    if let Method::Fft(fft) = &transform.method {
        return fft.apply(&transform.extrema, values, exponent, coefficients);
    }
    with_arena(2 * len, |mut arena| {
        let (scaled, series) = (arena.take(len), arena.take(len));
        for (scaled, &value) in scaled.iter_mut().zip(values) {
            *scaled = scale.apply(value);
        }
        dispatch!(level(), simd => transform.apply(simd, scaled, series))?;
        for (coefficient, &scaled) in coefficients.iter_mut().zip(&*series) {
            *coefficient = Scale::new(exponent).apply(scaled);
        }
        Ok(())
    })?
}

fn matrix(n: usize, extrema: &[f64]) -> Result<Method> {
    let mut rows = filled(0.0, (n / 2 + 1) * extrema.len())?;
    if n == 0 {
        rows[0] = 1.0;
        return Ok(Method::Matrix(rows));
    }
    let half_if = |condition| if condition { 0.5 } else { 1.0 };
    for (r, row) in rows.chunks_exact_mut(extrema.len()).enumerate() {
        // The ends have half weight, and a middle value is its own mirror image.
        let weight = 2.0 * half_if(r == 0 || 2 * r == n);
        for (j, entry) in row[..=n].iter_mut().enumerate() {
            let angle = r * j % (2 * n);
            *entry = weight * half_if(j == n) * extrema[angle.min(2 * n - angle)] / n as f64;
        }
    }
    Ok(Method::Matrix(rows))
}

/// `G` vectors of coefficients. Even ones take sums of mirrored values, odd ones differences.
#[inline(always)]
fn multiply<S: Simd, const G: usize>(
    simd: S,
    rows: &[f64],
    stride: usize,
    values: &[f64],
    out: &mut [f64],
) {
    let signs = Vector::<S>::block_splat(f64x2::from_slice(simd, &[1.0, -1.0]));
    let mut sums = [splat(simd, 0.0); G];
    let upper_half = &values[..values.len().div_ceil(2)];
    for (r, (&value, &mirrored)) in upper_half.iter().zip(values.iter().rev()).enumerate() {
        let folded = signs.mul_add(mirrored, value);
        let row = &rows[r * stride..][..G * lanes::<S>()];
        for (g, sum) in sums.iter_mut().enumerate() {
            *sum = load(simd, row, g * lanes::<S>()).mul_add(folded, *sum);
        }
    }
    for (g, &sum) in sums.iter().enumerate() {
        store(simd, out, g * lanes::<S>(), sum);
    }
}
