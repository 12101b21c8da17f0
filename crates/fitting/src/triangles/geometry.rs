//! Exact decisions about points, and accurate coordinates in a triangle, at any scale.

use numeric::compensated::Pair;
use numeric::constants::PRECISION;
use numeric::number::{Number, is_safe_result};
use numeric::scale::{Scale, finite_exponent, power_of_two};
use numeric::wide::Wide;

pub type Point = [f64; 2];

/// Positive if `p` is to the left of the line from `a` to `b`, and 0 only if it is on that line.
#[inline(always)]
pub fn side(a: Point, b: Point, p: Point) -> f64 {
    let (area, size) = cross::<f64>(a, b, p);
    // Each product has three roundings, and their difference one.
    if is_safe_result(size) && area.abs() > 4.0 * PRECISION * size {
        area
    } else {
        exact_side(a, b, p)
    }
}

#[inline(never)]
fn exact_side(a: Point, b: Point, p: Point) -> f64 {
    // Scaling an axis changes no side. Near 2^400, products have most room to be exact.
    let [x, y] = [0, 1].map(|axis| Scale::new(400 - finite_exponent([a[axis], b[axis], p[axis]])));
    let scaled = |point: Point| robust::Coord { x: x.apply(point[0]), y: y.apply(point[1]) };
    robust::orient2d(scaled(a), scaled(b), scaled(p))
}

/// Twice the signed area of a triangle, and the size of the terms that cancel in it.
#[inline(always)]
fn cross<T: Number>(a: Point, b: Point, p: Point) -> (T, T) {
    let left = T::difference(a[0], p[0]) * T::difference(b[1], p[1]);
    let right = T::difference(a[1], p[1]) * T::difference(b[0], p[0]);
    (left - right, left.abs() + right.abs())
}

/// The weights of the corners of an anticlockwise triangle that give the point `p` inside it.
#[inline(always)]
pub fn barycentric(corners: [Point; 3], p: Point) -> [f64; 3] {
    // Rounding errors grow with the cancellation in a thin triangle.
    barycentric_in::<f64>(corners, p, 16.0).unwrap_or_else(|| thin_barycentric(corners, p))
}

#[inline(never)]
fn thin_barycentric(corners: [Point; 3], p: Point) -> [f64; 3] {
    barycentric_in::<Pair<f64>>(corners, p, power_of_two(50))
        .unwrap_or_else(|| shares(areas::<Wide<24>>(corners, p).0))
}

#[inline(always)]
fn barycentric_in<T: Number>(
    corners: [Point; 3],
    p: Point,
    most_cancellation: f64,
) -> Option<[f64; 3]> {
    let (areas, size) = areas::<T>(corners, p);
    let total = (areas[0] + areas[1] + areas[2]).rounded();
    let is_in_range = is_safe_result(total) && is_safe_result(size);
    (is_in_range && size.rounded() <= most_cancellation * total).then(|| shares(areas))
}

#[inline(always)]
fn areas<T: Number>([a, b, c]: [Point; 3], p: Point) -> ([T; 3], T) {
    let (first, second, third) = (cross::<T>(b, c, p), cross::<T>(c, a, p), cross::<T>(a, b, p));
    ([first.0, second.0, third.0], first.1 + second.1 + third.1)
}

#[inline(always)]
fn shares<T: Number>([a, b, c]: [T; 3]) -> [f64; 3] {
    let total = a + b + c;
    [(a / total).rounded(), (b / total).rounded(), (c / total).rounded()]
}

/// The vector from `from` to `to`.
#[inline(always)]
pub fn step<T: Number>(from: Point, to: Point) -> [T; 2] {
    [T::difference(to[0], from[0]), T::difference(to[1], from[1])]
}

#[inline(always)]
pub fn dot<T: Number>(a: [T; 2], b: [T; 2]) -> T {
    a[0] * b[0] + a[1] * b[1]
}

/// How far the foot of the perpendicular from `p` is along the edge from `a` to `b`, from 0 to 1.
#[inline(always)]
pub fn fraction_along<T: Number>(a: Point, b: Point, p: Point) -> f64 {
    let edge = step::<T>(a, b);
    (dot(step(a, p), edge) / dot(edge, edge)).rounded().clamp(0.0, 1.0)
}

/// Whether a step from `from` towards `towards` begins by coming closer to `p`.
pub fn approaches(from: Point, towards: Point, p: Point) -> bool {
    is_positive(&[0, 1].map(|axis| [p[axis], from[axis], towards[axis], from[axis]]))
}

/// Whether `a` is strictly closer to `p` than `b` is.
pub fn is_closer(a: Point, b: Point, p: Point) -> bool {
    let plus = |axis: usize| [b[axis], p[axis], b[axis], p[axis]];
    let minus = |axis: usize| [a[axis], p[axis], p[axis], a[axis]];
    is_positive(&[plus(0), plus(1), minus(0), minus(1)])
}

/// The exact sign of the sum of up to four `terms`, each (t0 - t1) (t2 - t3).
fn is_positive(terms: &[[f64; 4]]) -> bool {
    fn sum_and_size<T: Number>(terms: &[[f64; 4]]) -> (T, T) {
        let products = terms.iter().map(|t| T::difference(t[0], t[1]) * T::difference(t[2], t[3]));
        products.fold((T::zero(), T::zero()), |(sum, size), term| (sum + term, size + term.abs()))
    }
    let (sum, size) = sum_and_size::<f64>(terms);
    if is_safe_result(size) && sum.abs() > 8.0 * PRECISION * size {
        return sum > 0.0;
    }
    // So many words hold any product of two differences of doubles. The test before saves most ties
    // on a grid from them.
    terms.iter().any(|t| t[0] != t[1] && t[2] != t[3])
        && sum_and_size::<Wide<74>>(terms).0 > Wide::zero()
}
