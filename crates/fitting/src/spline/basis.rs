//! The cubic B-splines that are not zero at a point: the one recurrence of all spline routines.

use numeric::lanes::Lanes;
use numeric::number::Number;
use std::ops::{Add, Div, Mul, Sub};

/// The six knots about one polynomial piece, which lies between the middle two.
#[derive(Clone, Copy)]
pub struct Piece<T>(pub [T; 6]);

impl<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T> + Div<Output = T>> Piece<T> {
    /// Row d holds the d + 1 B-splines of degree d at `x`, by the recurrence of Cox and de Boor.
    /// Every term is positive, so each value has a small relative error.
    #[inline(always)]
    pub fn recurrence(&self, x: T, [zero, one]: [T; 2]) -> [[T; 4]; 4] {
        let mut rows = [[zero; 4]; 4];
        rows[0][0] = one;
        for degree in 1..4 {
            for i in 0..degree {
                let (start, end) = (self.0[3 + i - degree], self.0[3 + i]);
                let lower = rows[degree - 1][i];
                let falling = (end - x) / (end - start) * lower;
                rows[degree][i] = if i == 0 { falling } else { rows[degree][i] + falling };
                rows[degree][i + 1] = (x - start) / (end - start) * lower;
            }
        }
        rows
    }
}

impl<L: Lanes> Piece<L> {
    #[inline(always)]
    fn all_degrees(&self, x: L) -> [[L; 4]; 4] {
        self.recurrence(x, [x.like(0.0), x.like(1.0)])
    }

    #[inline(always)]
    pub fn cubics(&self, x: L) -> [L; 4] {
        self.all_degrees(x)[3]
    }
}

impl<T: Number> Piece<T> {
    /// `first` is the index of the first B-spline that covers it.
    #[inline(always)]
    pub fn new(knots: &[f64], first: usize) -> Self {
        let knots = &knots[first + 1..][..6];
        Self(std::array::from_fn(|i| knots[i].into()))
    }

    /// The value and three derivatives. A derivative's coefficients are divided differences.
    #[inline(always)]
    pub fn derivatives(&self, mut coefficients: [T; 4], x: T) -> [T; 4] {
        let rows = self.all_degrees(x);
        let mut results = [dot(coefficients, rows[3]); 4];
        for degree in (1..4).rev() {
            for i in 0..degree {
                let width = self.0[3 + i] - self.0[3 + i - degree];
                coefficients[i] =
                    ((coefficients[i + 1] - coefficients[i]) / width).times(degree as f64);
            }
            coefficients[degree] = T::zero();
            results[4 - degree] = dot(coefficients, rows[degree - 1]);
        }
        results
    }

    /// The piece's four Bézier coefficients: its blossom at each mixture of its two ends.
    pub fn bezier(&self, coefficients: [T; 4]) -> [T; 4] {
        std::array::from_fn(|at_end| {
            let mut c = coefficients;
            for degree in (1..4).rev() {
                let x = self.0[if degree <= at_end { 3 } else { 2 }];
                for i in 0..degree {
                    let (start, end) = (self.0[3 + i - degree], self.0[3 + i]);
                    c[i] =
                        (end - x) / (end - start) * c[i] + (x - start) / (end - start) * c[i + 1];
                }
            }
            c[0]
        })
    }

    /// For the derivative of `order` <= 2 at `x`, of any coefficients.
    #[inline]
    pub fn stencil(&self, order: usize, x: T) -> Stencil<T> {
        let mut factors = [[T::zero(); 3]; 2];
        for (factors, degree) in factors.iter_mut().zip([3, 2]).take(order) {
            for (i, factor) in factors.iter_mut().enumerate().take(degree) {
                *factor = T::from(degree as f64) / (self.0[3 + i] - self.0[3 + i - degree]);
            }
        }
        Stencil { basis: self.all_degrees(x)[3 - order], factors }
    }
}

/// How a value or derivative at one point follows from four coefficients.
#[derive(Clone, Copy)]
pub struct Stencil<T> {
    pub basis: [T; 4],
    /// What turns their first and second differences into those of the derivative.
    factors: [[T; 3]; 2],
}

impl<T: Number> Stencil<T> {
    /// `order` is the one that it was made for.
    #[inline(always)]
    pub fn apply(&self, order: usize, mut c: [T; 4]) -> T {
        for [first, second, third] in self.factors.into_iter().take(order) {
            c = [(c[1] - c[0]) * first, (c[2] - c[1]) * second, (c[3] - c[2]) * third, T::zero()];
        }
        dot(c, self.basis)
    }
}

/// A piece with its divisions done, for many points. Its knots must be of order one.
pub struct Inverted {
    knots: [f64; 6],
    reciprocals: [[f64; 3]; 3],
}

impl Piece<f64> {
    #[inline(always)]
    pub fn inverted(self) -> Inverted {
        let (knots, mut reciprocals) = (self.0, [[0.0; 3]; 3]);
        for degree in 1..4 {
            for i in 0..degree {
                reciprocals[degree - 1][i] = 1.0 / (knots[3 + i] - knots[3 + i - degree]);
            }
        }
        Inverted { knots, reciprocals }
    }
}

impl Inverted {
    /// [`Piece::cubics`] times `weight`.
    #[inline(always)]
    pub fn cubics_times(&self, x: f64, weight: f64) -> [f64; 4] {
        let mut values = [weight, 0.0, 0.0, 0.0];
        for degree in 1..4 {
            let mut rising = 0.0;
            for (i, reciprocal) in self.reciprocals[degree - 1][..degree].iter().enumerate() {
                let share = values[i] * reciprocal;
                values[i] = rising + (self.knots[3 + i] - x) * share;
                rising = (x - self.knots[3 + i - degree]) * share;
            }
            values[degree] = rising;
        }
        values
    }
}

#[inline(always)]
pub fn dot<T: Copy + Add<Output = T> + Mul<Output = T>>(a: [T; 4], b: [T; 4]) -> T {
    // Paired so that two-lane vectors serve.
    (a[0] * b[0] + a[2] * b[2]) + (a[1] * b[1] + a[3] * b[3])
}
