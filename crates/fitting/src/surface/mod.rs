//! Functions of two variables. A surface is a curve in each direction, and y runs fastest in every
//! array.

pub mod evaluate;
pub mod fit;
pub mod interpolate;
pub mod lines;
pub mod lines_fit;
mod many;
mod mesh;
pub mod panels;
mod refine;

use crate::checks;
use crate::error::Result;
use crate::interval::Interval;
use crate::spline::interpolate::set_knots;
use crate::squares::precise_sum;
use evaluate::{Surface, knot_range};
use numeric::memory::filled;

/// A sum of products of cubic B-splines in x and in y.
///
/// ```
/// # use fitting as nagshim;
/// let lines = [0.0, 1.0, 2.0, 3.0];
/// let values: Vec<f64> = lines.iter().flat_map(|x| lines.map(|y| x * x + y)).collect();
/// let spline = nagshim::Grid { x: &lines, y: &lines, values: &values }.interpolate()?;
/// assert!((spline.evaluate(1.5, 0.25)? - 2.5).abs() < 1e-14);
/// assert!((spline.on_mesh(&[1.5], &[0.25], [1, 0])?[0] - 3.0).abs() < 1e-14);
/// # Ok::<(), nagshim::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct BicubicSpline {
    pub(crate) knots: [Vec<f64>; 2],
    pub(crate) coefficients: Vec<f64>,
}

impl BicubicSpline {
    /// The spline with these knots in x and y, and a coefficient for each pair of B-splines.
    ///
    /// # Errors
    /// If a direction has fewer than 8 knots, they decrease, their range is empty, or the lengths
    /// disagree.
    pub fn new(knots: [Vec<f64>; 2], coefficients: Vec<f64>) -> Result<Self> {
        for knots in &knots {
            checks::at_least(knots.len(), 8)?;
            knot_range(knots)?;
        }
        checks::has_len(&coefficients, (knots[0].len() - 4).saturating_mul(knots[1].len() - 4))?;
        Ok(Self { knots, coefficients })
    }

    /// All the knots in x and in y.
    pub fn knots(&self) -> [&[f64]; 2] {
        [&self.knots[0], &self.knots[1]]
    }

    /// The coefficients, with the B-spline in y running fastest.
    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    /// The value at a point (NAG's E02DEF).
    ///
    /// # Errors
    /// If the point is outside the rectangle of the knots.
    pub fn evaluate(&self, x: f64, y: f64) -> Result<f64> {
        self.check_contains(&[x], &[y])?;
        Ok(self.view().value(x, y))
    }

    /// At each `x` and, running fastest, each `y`: the value, or the partial derivative of the given
    /// `orders` in x and y (NAG's E02DFF and E02DHF).
    ///
    /// # Errors
    /// If a point is outside the rectangle of the knots, or an order is above 2.
    pub fn on_mesh(&self, x: &[f64], y: &[f64], orders: [usize; 2]) -> Result<Vec<f64>> {
        if let Some(&degree) = orders.iter().find(|&&order| order > 2) {
            return Err(crate::Error::InvalidDegree { degree, least: 0, most: 2 });
        }
        self.check_contains(x, y)?;
        let mut results = filled(0.0, x.len().saturating_mul(y.len()))?;
        self.view().on_mesh([x, y], orders, &mut results)?;
        Ok(results)
    }

    fn check_contains(&self, x: &[f64], y: &[f64]) -> Result<()> {
        let range = |knots: &[f64]| Interval { min: knots[3], max: knots[knots.len() - 4] };
        range(&self.knots[0]).check_contains(x)?;
        range(&self.knots[1]).check_contains(y)
    }

    pub(crate) fn view(&self) -> Surface<'_> {
        Surface { knots: self.knots(), coefficients: &self.coefficients }
    }
}

/// Values at the crossings of lines in x and y.
#[derive(Clone, Copy, Debug)]
pub struct Grid<'a> {
    /// At least four, increasing.
    pub x: &'a [f64],
    /// Likewise.
    pub y: &'a [f64],
    /// One for each x and, running fastest, each y.
    pub values: &'a [f64],
}

impl Grid<'_> {
    /// The not-a-knot spline through the values (NAG's E01DAF).
    ///
    /// # Errors
    /// If a direction has fewer than 4 lines, they do not increase, or the lengths disagree.
    pub fn interpolate(&self) -> Result<BicubicSpline> {
        self.check()?;
        let mut knots = [filled(0.0, self.x.len() + 4)?, filled(0.0, self.y.len() + 4)?];
        set_knots(self.x, &mut knots[0]);
        set_knots(self.y, &mut knots[1]);
        let mut coefficients = filled(0.0, self.values.len())?;
        interpolate::interpolate(self, &mut coefficients)?;
        Ok(BicubicSpline { knots, coefficients })
    }

    pub(crate) fn check(&self) -> Result<()> {
        for lines in [self.x, self.y] {
            checks::at_least(lines.len(), 4)?;
            checks::increasing(lines)?;
        }
        checks::has_len(self.values, self.x.len().saturating_mul(self.y.len()))
    }
}

/// Data for a fit that minimises the sum of `(weights[r] * (values[r] - f(x[r], y[r])))²`.
#[derive(Clone, Copy, Debug)]
pub struct Scattered<'a> {
    /// The first coordinate of each point, in any order.
    pub x: &'a [f64],
    /// The second.
    pub y: &'a [f64],
    /// The value at each.
    pub values: &'a [f64],
    /// A point of weight 0 only widens the rectangle.
    pub weights: &'a [f64],
}

/// A least-squares bicubic spline.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SurfaceFit {
    /// The spline.
    pub spline: BicubicSpline,
    /// The sum of the squares of its weighted residuals.
    pub sum_of_squares: f64,
    /// How many combinations of the coefficients the data determine.
    pub rank: usize,
    /// For each coefficient, the square of its pivot over the mean square weight.
    pub pivots: Vec<f64>,
}

impl Scattered<'_> {
    /// The best spline with the given interior knots in x and y (NAG's E02DAF). Where one of its
    /// [`pivots`](SurfaceFit::pivots) is below `threshold`, it is the one of least coefficients.
    ///
    /// # Errors
    /// If the lengths differ, the points do not span a rectangle, or the knots decrease, are not
    /// strictly inside it, or are more than fourfold.
    pub fn fit_spline(&self, interior_knots: [&[f64]; 2], threshold: f64) -> Result<SurfaceFit> {
        self.check()?;
        for (knots, range) in interior_knots.into_iter().zip(self.ranges()?) {
            crate::spline::fit::check_interior_knots(knots, &[range.min, range.max])?;
            if let Some(first) = knots.windows(5).position(|five| five[0] == five[4]) {
                return Err(crate::Error::RepeatedPoint {
                    first,
                    second: first + 4,
                    value: knots[first],
                });
            }
        }
        fit::fit(self, interior_knots, threshold)
    }

    pub(crate) fn check(&self) -> Result<()> {
        [self.y, self.values, self.weights]
            .iter()
            .try_for_each(|all| checks::has_len(all, self.x.len()))?;
        checks::at_least(self.x.len(), 2)
    }

    pub(crate) fn precise_sum(&self, spline: &BicubicSpline) -> f64 {
        let sample = |r: usize| {
            (self.weights[r], self.values[r], spline.view().value_in(self.x[r], self.y[r]))
        };
        precise_sum((0..self.x.len()).filter(|&r| self.weights[r] != 0.0).map(sample))
    }

    pub(crate) fn ranges(&self) -> Result<[Interval; 2]> {
        Ok([Interval::enclosing(self.x)?, Interval::enclosing(self.y)?])
    }
}
