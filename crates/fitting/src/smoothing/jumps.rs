//! The measure of roughness: the jumps of the third derivative at the interior knots.

use crate::error::Result;
use numeric::memory::collected;

/// For each interior knot, which must be simple, the jumps of the five B-splines that meet it. The
/// first of row i is B-spline i. The unit is 6 over the cube of the mean distance between knots.
pub fn rows(knots: &[f64]) -> Result<Vec<[f64; 5]>> {
    let n = knots.len();
    let spacing = (knots[n - 4] - knots[3]) / (n - 7) as f64;
    let jump = |at: usize, spline: usize| {
        let others = (spline..=spline + 4).filter(|&j| j != at);
        let product: f64 = others.map(|j| (knots[at] - knots[j]) / spacing).product();
        (knots[spline + 4] - knots[spline]) / spacing / product
    };
    Ok(collected((4..n - 4).map(|at| std::array::from_fn(|offset| jump(at, at - 4 + offset))))?)
}
