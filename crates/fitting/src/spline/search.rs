//! Finding the polynomial piece that serves a point.

/// Which piece a point on a knot belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The piece that ends there.
    Left,
    /// The piece that begins there.
    Right,
}

/// The index of the first of the four B-splines that cover `x`. At an end of the range the piece
/// inside it is taken. Knots out of order give some valid index.
#[inline(always)]
pub fn first_covering(knots: &[f64], x: f64, side: Side) -> usize {
    let (min, max) = (knots[3], knots[knots.len() - 4]);
    let from_left = x == max || (side == Side::Left && x != min);
    first_covering_inside(knots, x.to_bits(), if from_left { Side::Left } else { Side::Right })
}

/// As [`first_covering`], given the bits of an `x` that is at neither end.
#[inline(always)]
pub fn first_covering_inside(knots: &[f64], x: u64, side: Side) -> usize {
    count_before(&knots[4..knots.len() - 4], x, side)
}

/// How many of the ordered `points` come before the number with the bits `x`, which is on that
/// `side` of any equal to it. Comparing integers is quicker, and raises no exception.
#[inline(always)]
pub fn count_before(points: &[f64], x: u64, side: Side) -> usize {
    // A zero takes the sign that puts both zeros on the same side of it.
    let zero = if side == Side::Left { i64::MIN } else { 0 };
    let bits = if x << 1 == 0 { zero } else { x as i64 };
    // The order of the bits is the wrong way round only between two negative numbers.
    let flip = bits >> 63 & i64::MAX;
    let limit = (bits ^ flip) - i64::from(side == Side::Left);
    let is_before = |knot: &f64| (knot.to_bits() as i64 ^ flip) <= limit;

    let (mut start, mut len) = (0, points.len());
    // By quarters, so that three loads wait for memory together.
    while len >= 4 {
        let quarter = len / 4;
        let passes = |part: usize| usize::from(is_before(&points[start + part * quarter - 1]));
        let passed = passes(1) + passes(2) + passes(3);
        (start, len) = (start + passed * quarter, len - 3 * quarter);
    }
    // An iterator's `count` would be left out of line.
    for point in &points[start..][..len] {
        start += usize::from(is_before(point));
    }
    start
}
