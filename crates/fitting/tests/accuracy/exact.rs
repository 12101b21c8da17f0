//! Reference results in 1,280-bit arithmetic, by textbook methods that the library does not use.

use crate::problems::Problem;
use dashu_float::{FBig, round::mode::HalfEven};

pub type Big = FBig<HalfEven, 2>;

/// The unit roundoff, 2^-53.
pub const EPS: f64 = f64::EPSILON / 2.0;

pub fn big(x: f64) -> Big {
    Big::try_from(x).expect("a finite number").with_precision(1280).value()
}

pub fn bigs(values: &[f64]) -> Vec<Big> {
    values.iter().copied().map(big).collect()
}

pub fn rounded(x: &Big) -> f64 {
    x.to_f64().value()
}

/// The greater of two errors. Unlike `f64::max`, it keeps a NaN.
pub fn worse(one: f64, other: f64) -> f64 {
    largest([one, other])
}

/// The largest modulus, or NaN if there is one.
pub fn largest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().map(f64::abs).max_by(f64::total_cmp).unwrap_or(0.0)
}

/// The largest error in `computed`, in eps of the largest exact element.
pub fn error_in_eps(computed: &[f64], exact: &[Big]) -> f64 {
    assert_eq!(computed.len(), exact.len());
    let error = largest(computed.iter().zip(exact).map(|(&c, e)| rounded(&(big(c) - e))));
    if error == 0.0 { 0.0 } else { error / largest(exact.iter().map(rounded)) / EPS }
}

pub fn half_width((min, max): (f64, f64)) -> Big {
    (big(max) - big(min)) / 2
}

pub fn normalised(x: f64, interval: (f64, f64)) -> Big {
    (big(x) - big(interval.0)) / half_width(interval) - 1
}

/// T_0(t)/2, T_1(t), ..., `len` of them.
pub fn basis(t: &Big, len: usize) -> Vec<Big> {
    let mut basis = vec![big(1.0), t.clone()];
    for j in 2..len {
        basis.push(t * &basis[j - 1] * 2 - &basis[j - 2]);
    }
    basis[0] = big(0.5);
    basis.truncate(len);
    basis
}

pub fn dot(a: &[Big], b: &[Big]) -> Big {
    a.iter().zip(b).fold(big(0.0), |sum, (a, b)| sum + a * b)
}

pub fn evaluate(series: &[Big], t: &Big) -> Big {
    dot(series, &basis(t, series.len()))
}

/// The derivative in t, padded to the same length: T_j' = 2j (T_(j-1) + T_(j-3) + ...).
pub fn derivative(series: &[Big]) -> Vec<Big> {
    let term = |j: usize| &series[j] * (2 * j);
    (0..series.len())
        .map(|i| (i + 1..series.len()).step_by(2).fold(big(0.0), |sum, j| sum + term(j)))
        .collect()
}

/// The Chebyshev coefficients of the interpolant: divided differences in the given order, then
/// the Newton form multiplied out.
pub fn interpolant(problem: &Problem) -> Vec<Big> {
    let h = half_width(problem.interval);
    let (mut nodes, mut firsts, mut taylor) = (vec![], vec![], vec![]);
    for (&x, &order) in problem.points.iter().zip(&problem.orders) {
        let (first, mut factor) = (nodes.len(), big(1.0));
        for k in 0..=order {
            nodes.push(normalised(x, problem.interval));
            firsts.push(first);
            taylor.push(big(problem.values[first + k]) * &factor);
            factor = factor * &h / (k + 1);
        }
    }
    let n = nodes.len();
    let mut newton: Vec<Big> = firsts.iter().map(|&first| taylor[first].clone()).collect();
    for span in 1..n {
        for i in (span..n).rev() {
            newton[i] = if firsts[i] == firsts[i - span] {
                taylor[firsts[i] + span].clone()
            } else {
                (&newton[i] - &newton[i - 1]) / (&nodes[i] - &nodes[i - span])
            };
        }
    }
    let mut series = vec![big(0.0); n + 1];
    for (coefficient, node) in newton.iter().zip(&nodes).rev() {
        let times_t = |j: usize| (&series[j.abs_diff(1)] + &series[j + 1]) / 2;
        series = (0..n).map(|j| times_t(j) - node * &series[j]).chain([big(0.0)]).collect();
        series[0] += coefficient * 2;
    }
    series.truncate(n);
    series
}

/// The true residuals and performance indices of some coefficients.
pub struct Report {
    /// In x, in the order of the values.
    pub residuals: Vec<f64>,
    /// For each residual, S_k in the same units: the size of what cancels in it.
    pub sizes: Vec<f64>,
    /// P_k / (8 eps).
    pub indices: Vec<f64>,
}

pub fn report(problem: &Problem, coefficients: &[f64]) -> Report {
    let n = coefficients.len();
    let mut report = Report { residuals: vec![0.0; n], sizes: vec![0.0; n], indices: vec![] };
    let (mut series, mut power, mut size) = (bigs(coefficients), big(1.0), big(0.0));
    for k in 0..=*problem.orders.iter().max().expect("a point") {
        size = size.max(series.iter().fold(big(0.0), |sum, a| sum + a.clone().max(-a)));
        let (mut first, mut squares, mut count) = (0, big(0.0), 0);
        for (&x, &order) in problem.points.iter().zip(&problem.orders) {
            if order >= k {
                let fitted = evaluate(&series, &normalised(x, problem.interval));
                let residual = big(problem.values[first + k]) * &power - fitted;
                report.residuals[first + k] = rounded(&(&residual / &power));
                report.sizes[first + k] = rounded(&(&size / &power));
                (squares, count) = (squares + &residual * &residual, count + 1);
            }
            first += order + 1;
        }
        let exact = squares == big(0.0);
        let mean_square = if exact { 0.0 } else { rounded(&(squares / (&size * &size) / count)) };
        report.indices.push(mean_square.sqrt() / (8.0 * EPS));
        (series, power) = (derivative(&series), power * half_width(problem.interval));
    }
    report
}

/// Gaussian elimination with partial pivoting. Each row ends with its right-hand side.
pub fn solve(mut rows: Vec<Vec<Big>>) -> Vec<Big> {
    let n = rows.len();
    for row in &mut rows {
        let size = row[..n].iter().map(|entry| entry.clone().max(-entry)).max().expect("a column");
        row.iter_mut().for_each(|entry| *entry /= &size);
    }
    for column in 0..n {
        let pivot = (column..n)
            .max_by_key(|&r| rows[r][column].clone().max(-&rows[r][column]))
            .expect("a row");
        rows.swap(column, pivot);
        let pivot_row: Vec<Big> =
            rows[column].iter().map(|entry| entry / &rows[column][column]).collect();
        for row in rows.iter_mut().filter(|row| row[column] != Big::ZERO) {
            let factor = row[column].clone();
            row.iter_mut().zip(&pivot_row).for_each(|(entry, pivot)| *entry -= &factor * pivot);
        }
        rows[column] = pivot_row;
    }
    rows.into_iter().map(|row| row[n].clone()).collect()
}

/// Minimises the weighted residuals of `design * a = values`, subject to `constraints` (rows with
/// their right-hand sides), by normal equations and multipliers. Returns a and the sum of squares.
pub fn least_squares(
    design: &[Vec<Big>],
    values: &[f64],
    weights: &[f64],
    constraints: &[Vec<Big>],
) -> (Vec<Big>, Big) {
    let (n, heaviest) = (design[0].len(), big(largest(weights.iter().copied())));
    let column = |j: usize| -> Vec<Big> {
        let entry = |r: usize| if j < n { design[r][j].clone() } else { big(values[r]) };
        (0..design.len()).map(|r| entry(r) * big(weights[r]) / &heaviest).collect()
    };
    let columns: Vec<_> = (0..=n).map(column).collect();
    let normal = (0..n).map(|i| {
        let products = columns[..n].iter().map(|other| dot(&columns[i], other));
        products
            .chain(constraints.iter().map(|row| row[i].clone()))
            .chain([dot(&columns[i], &columns[n])])
            .collect()
    });
    let bordering = constraints
        .iter()
        .map(|row| [&row[..n], &vec![big(0.0); constraints.len()], &row[n..]].concat());
    let solution = solve(normal.chain(bordering).collect())[..n].to_vec();
    let residuals: Vec<Big> = (0..design.len())
        .map(|r| (big(values[r]) - dot(&design[r], &solution)) * big(weights[r]))
        .collect();
    (solution, dot(&residuals, &residuals))
}

/// Derivative `order` of the B-spline on `knots` at `x`, by its definition as a recursion.
pub fn b_spline(knots: &[f64], order: usize, x: f64, from_left: bool) -> Big {
    let degree = knots.len() - 2;
    let (start, end) = (knots[0], knots[degree + 1]);
    let inside = if from_left { start < x && x <= end } else { start <= x && x < end };
    if !inside || degree == 0 {
        return big(f64::from(inside));
    }
    let part = |knots: &[f64], zero_at: f64| {
        let factor = if order == 0 { big(x) - big(zero_at) } else { big(degree as f64) };
        let lower = b_spline(knots, order.saturating_sub(1), x, from_left);
        if knots[0] == knots[degree] {
            big(0.0)
        } else {
            factor * lower / (big(knots[degree]) - big(knots[0]))
        }
    };
    part(&knots[..=degree], start) - part(&knots[1..], end)
}
