//! Builds the continued fraction through given points, a term at a time.
//!
//! After k terms the fraction is A(k)/B(k), and a point's residual is E(k) = f B(k) - A(k). Both B and E
//! obey y(k) = y(k-1) + a(k) (x - u(k-1)) y(k-2), and the next coefficient makes E vanish at the next node.
//! The recurrence takes each coefficient as rounded, so that later terms make up for its error.

use super::ContinuedFraction;
use super::allowance::{Point, TOLERANCE, with_allowances};
use super::fraction::{Fraction, NEGLIGIBLE};
use crate::error::{Error, Result};
use numeric::memory::{collected, copied, followed_by};
use numeric::number::Number;
use numeric::wide::Unbounded;

/// How often to begin again, with the point that was missed in front.
const FRESH_STARTS: usize = 4;

/// A point that is not yet a node, with its last two E and B, the latest first.
#[derive(Clone, Copy)]
struct Waiting {
    point: Point,
    residuals: [Unbounded; 2],
    denominators: [Unbounded; 2],
    is_met: [bool; 2],
}

#[derive(Clone, Copy)]
enum Order {
    /// As given, except that a point is brought forward from behind any that cannot be next. This gives
    /// NAG's published coefficients.
    Given,
    /// The point that is missed by most, after so many in front. This is the stable order, and it stops soonest.
    WorstAfter(usize),
}

/// The data are finite, and the points distinct.
pub fn interpolate(x: &[f64], values: &[f64]) -> Result<ContinuedFraction> {
    let points = with_allowances(x, values)?;
    match in_best_order(copied(&points)?) {
        // Values from a long calculation can be further out than their last few bits.
        Err(Error::Unattainable { .. }) => {
            in_best_order(collected(points.into_iter().map(Point::lenient))?)
        }
        found => found,
    }
}

fn in_best_order(mut points: Vec<Point>) -> Result<ContinuedFraction> {
    let in_order = attempt(&points, Order::Given);
    // Every value is the first coefficient plus the rest, so that one should be small.
    let least = (0..points.len()).min_by_key(|&place| points[place].value.abs().to_bits());
    points.swap(0, least.expect("a point"));
    let mut by_errors = attempt(&points, Order::WorstAfter(1));
    for start in 0..if in_order.is_ok() { 0 } else { FRESH_STARTS } {
        let Err(Error::Unattainable { index }) = by_errors else { break };
        let place = points.iter().position(|point| point.index == index).expect("a point");
        points[..=place].rotate_right(1);
        by_errors = attempt(&points, Order::WorstAfter(start + 1));
    }
    match (in_order, by_errors) {
        (Err(Error::OutOfMemory), _) | (_, Err(Error::OutOfMemory)) => Err(Error::OutOfMemory),
        // Needless terms fit only rounding errors, and bring poles with them.
        (Ok(long), Ok(short)) if short.nodes.len() < long.nodes.len() => Ok(short),
        (Err(_), Ok(fraction)) => Ok(fraction),
        (first, _) => first,
    }
}

fn attempt(points: &[Point], order: Order) -> Result<ContinuedFraction> {
    let fraction = build(points, order)?;
    let Fraction { coefficients, nodes } = fraction.view();
    // At a node one numerator is 0. If its denominator is too, the fraction meets the point by a pole
    // and a zero that only rounding keeps apart.
    let is_by_a_pole = |x: f64| {
        nodes.iter().position(|&node| node == x).is_some_and(|k| {
            Fraction { coefficients: &coefficients[k..], nodes: &nodes[k..] }.tail(x, TOLERANCE).2
        })
    };
    let is_met = |point: &&Point| {
        let error = fraction.view().value(point.x).map(|value| (value - point.value).abs());
        error.is_some_and(|error| error <= point.most_error()) && !is_by_a_pole(point.x)
    };
    match points.iter().find(|point| !is_met(point)) {
        Some(missed) => Err(Error::Unattainable { index: missed.index }),
        None => Ok(fraction),
    }
}

fn build(points: &[Point], order: Order) -> Result<ContinuedFraction> {
    let first = points[0];
    let (mut coefficients, mut nodes) =
        (followed_by(vec![], &[first.value])?, followed_by(vec![], &[first.x])?);
    let mut waiting = collected(points[1..].iter().map(|&point| Waiting::new(point, first.value)))?;
    while let Some(unmet) = waiting.iter().find(|point| !point.is_close_enough()) {
        let missed = Error::Unattainable { index: unmet.point.index };
        let place = order.next(&waiting, nodes.len()).ok_or(missed)?;
        waiting.swap(0, place);
        let (Waiting { point, residuals, .. }, node) = (waiting.remove(0), nodes[nodes.len() - 1]);
        let coefficient =
            (-residuals[0] / (Unbounded::difference(point.x, node) * residuals[1])).rounded();
        if coefficient == 0.0 || !coefficient.is_finite() {
            return Err(Error::Overflow);
        }
        waiting.iter_mut().for_each(|point| point.add_term(coefficient, node));
        (coefficients, nodes) =
            (followed_by(coefficients, &[coefficient])?, followed_by(nodes, &[point.x])?);
    }
    Ok(ContinuedFraction { coefficients, nodes })
}

impl Order {
    fn next(self, waiting: &[Waiting], terms: usize) -> Option<usize> {
        // A point that either of the last two fractions meets would need a coefficient of 0 or infinity.
        let is_usable = |place: &usize| waiting[*place].is_met == [false; 2];
        let mut usable = (0..waiting.len()).filter(is_usable);
        match self {
            Self::Given => {
                let mut later = (0..waiting.len()).skip_while(is_usable);
                later.find(is_usable).or_else(|| usable.next())
            }
            Self::WorstAfter(count) if terms < count => usable.next(),
            Self::WorstAfter(_) => {
                let errors = usable.map(|place| (place, waiting[place].error()));
                errors.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(place, _)| place)
            }
        }
    }
}

impl Waiting {
    fn new(point: Point, constant: f64) -> Self {
        let residuals = [Unbounded::difference(point.value, constant), Unbounded::from(-1.0)];
        let denominators = [1.0, 0.0].map(Unbounded::from);
        let mut waiting = Self { point, residuals, denominators, is_met: [false; 2] };
        waiting.judge();
        waiting
    }

    fn add_term(&mut self, coefficient: f64, node: f64) {
        let factor = Unbounded::difference(self.point.x, node).times(coefficient);
        for y in [&mut self.residuals, &mut self.denominators] {
            *y = [y[0] + factor * y[1], y[0]];
        }
        self.judge();
    }

    fn judge(&mut self) {
        let allowed = self.denominators[0].abs().times(self.point.size).times(NEGLIGIBLE);
        self.is_met = [self.residuals[0].abs() <= allowed, self.is_met[0]];
    }

    fn is_close_enough(&self) -> bool {
        self.residuals[0].abs() <= self.denominators[0].abs().times(self.point.allowance)
    }

    /// Beside the point's size. At a pole it is NaN, which sorts last.
    fn error(&self) -> f64 {
        (self.residuals[0] / self.denominators[0].times(self.point.size)).rounded().abs()
    }
}
