//! Orders of points in which each is near the one before, so that searches are short.

use super::geometry::Point;

/// A point, and its place in the caller's arrays.
pub type Numbered = (Point, usize);

/// Whether the path through the points is already about as short as sorting would make it, as along the rows of an
/// image. Through m points of a unit square, that is a few times the square root of m.
pub fn is_a_sweep(x: &[f64], y: &[f64]) -> bool {
    [x, y].into_iter().all(|along| {
        let (mut low, mut high, mut path) = (along[0], along[0], 0.0);
        for pair in along.windows(2) {
            low = if pair[1] < low { pair[1] } else { low };
            high = if pair[1] > high { pair[1] } else { high };
            path += (pair[1] - pair[0]).abs();
        }
        path <= 4.0 * (high - low) * (along.len() as f64).sqrt()
    })
}

/// Halves the points across their longer side, again and again. Unlike a space-filling curve on a
/// fixed grid, this follows clusters down to any size.
pub fn sort_by_place(points: &mut [Numbered]) {
    const FEW: usize = 8;
    if points.len() <= FEW {
        return;
    }
    let (mut low, mut high) = ([f64::MAX; 2], [f64::MIN; 2]);
    for (point, _) in &*points {
        for axis in 0..2 {
            low[axis] = if point[axis] < low[axis] { point[axis] } else { low[axis] };
            high[axis] = if point[axis] > high[axis] { point[axis] } else { high[axis] };
        }
    }
    let (axis, half) = (usize::from(high[1] - low[1] > high[0] - low[0]), points.len() / 2);
    points.select_nth_unstable_by(half, |a, b| a.0[axis].total_cmp(&b.0[axis]));
    let (first, second) = points.split_at_mut(half);
    sort_by_place(first);
    sort_by_place(second);
}

/// Rounds of insertion, each a random sample eight times the last, and sorted by place (Amenta, Choi
/// and Rote's biased randomised order). A wholly sorted order takes quadratic time on lines and arcs.
pub fn sort_for_insertion(points: &mut [Numbered]) {
    // Knuth's linear congruential generator, with a fixed seed: the same nodes get the same diagonals.
    let mut state = 1_u64;
    for last in 1..points.len() {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        points.swap(last, ((u128::from(state) * (last as u128 + 1)) >> 64) as usize);
    }
    let mut end = points.len();
    while end > 0 {
        sort_by_place(&mut points[end / 8..end]);
        end /= 8;
    }
}
