//! The cubic B-splines that are not zero at a point: the one recurrence of all spline routines.

use crate::numeric::number::Number;

/// The six knots about one polynomial piece, which lies between the middle two.
#[derive(Clone, Copy)]
pub struct Piece<T>(pub [T; 6]);

impl<T: Number> Piece<T> {
    /// `first` is the index of the first B-spline that covers it.
    #[inline(always)]
    pub fn new(knots: &[f64], first: usize) -> Self {
        let knots = &knots[first + 1..][..6];
        Self(std::array::from_fn(|i| knots[i].into()))
    }

    /// Row d holds the d + 1 B-splines of degree d at `x`, by the recurrence of Cox and de Boor.
    /// Every term is positive, so each value has a small relative error.
    #[inline(always)]
    fn all_degrees(&self, x: T) -> [[T; 4]; 4] {
        let mut rows = [[T::zero(); 4]; 4];
        rows[0][0] = 1.0.into();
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

    #[inline(always)]
    pub fn cubics(&self, x: T) -> [T; 4] {
        self.all_degrees(x)[3]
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
}

#[inline(always)]
pub fn dot<T: Number>(a: [T; 4], b: [T; 4]) -> T {
    (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3])
}
