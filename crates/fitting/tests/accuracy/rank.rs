//! E02DAF where the data do not determine the spline, against the singular value decomposition.

use crate::awkward::trials;
use crate::exact::{EPS, largest, rounded};
use crate::surfaces::products;
use fitting::Scattered;

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// A right singular vector, its value, and the part of the right-hand side that goes with it.
struct Mode {
    vector: Vec<f64>,
    value: f64,
    rhs: f64,
}

/// Jacobi's method: rotates pairs of `columns` until all are orthogonal.
fn modes(mut columns: Vec<Vec<f64>>, rhs: &[f64]) -> Vec<Mode> {
    let (m, n) = (rhs.len(), columns.len());
    for (j, column) in columns.iter_mut().enumerate() {
        column.extend((0..n).map(|i| f64::from(i == j)));
    }
    let mut is_orthogonal = false;
    while !std::mem::replace(&mut is_orthogonal, true) {
        for (i, j) in (0..n).flat_map(|j| (0..j).map(move |i| (i, j))) {
            let [a, b] = columns.get_disjoint_mut([i, j]).unwrap();
            let (aa, bb, ab) = (dot(&a[..m], a), dot(&b[..m], b), dot(&a[..m], b));
            if ab.abs() > 1e-14 * (aa * bb).sqrt() && aa.min(bb) > 1e-34 {
                let (sin, cos) = ((2.0 * ab / (bb - aa)).atan() / 2.0).sin_cos();
                for (a, b) in a.iter_mut().zip(b) {
                    (*a, *b) = (cos * *a - sin * *b, sin * *a + cos * *b);
                }
                is_orthogonal = false;
            }
        }
    }
    let mode = |mut column: Vec<f64>| {
        let (vector, value) = (column.split_off(m), dot(&column, &column).sqrt());
        Mode { vector, value, rhs: if value > 0.0 { dot(&column, rhs) / value } else { 0.0 } }
    };
    columns.into_iter().map(mode).collect()
}

/// The solution that has `factor(value)` of each mode's right-hand side.
fn filtered(modes: &[Mode], factor: impl Fn(f64) -> f64) -> Vec<f64> {
    let element = |j| modes.iter().map(|mode| mode.vector[j] * mode.rhs * factor(mode.value)).sum();
    (0..modes.len()).map(element).collect()
}

#[test]
fn deficient_fits_are_near_the_best_and_reveal_their_rank() {
    let (mut clear, mut deficient) = (0, 0);
    let count = trials(100, |draw| {
        let count = draw.one_of(&[24, 48, 72]);
        let (x, y) = draw.sites(count);
        let (noise, spread) = (draw.one_of(&[0.0, 0.1]), draw.one_of(&[0.0, 2.0]));
        let mut value =
            |(x, y): (&f64, &f64)| (9.0 * x).sin() + y + noise * draw.between(-1.0, 1.0);
        let values: Vec<f64> = x.iter().zip(&y).map(&mut value).collect();
        let weights: Vec<f64> = x.iter().map(|_| 0.7 + spread * draw.between(0.0, 1.0)).collect();
        let knots = [(&x, draw.count(0, 11)), (&y, draw.count(0, 2))].map(|(all, count)| {
            let (min, max) = all.iter().fold((9.0_f64, 0.0_f64), |(a, b), &x| (a.min(x), b.max(x)));
            (1..=count)
                .map(|i| min + (max - min) * i as f64 / (count + 1) as f64)
                .collect::<Vec<_>>()
        });
        let threshold = draw.one_of(&[0.0, EPS, EPS, 1e-14, 1e-10, 1e-10, 1e-8, 1e-6]);
        let data = Scattered { x: &x, y: &y, values: &values, weights: &weights };
        let fit = data.fit_spline([&knots[0], &knots[1]], threshold).unwrap();

        // The unit of weight is their root mean square.
        let (found, q) = (fit.spline.coefficients(), dot(&weights, &weights) / x.len() as f64);
        let weighted = |r: usize, entry: f64| entry * weights[r] / q.sqrt();
        let row = |r: usize| -> Vec<f64> {
            products(&fit.spline, [x[r], y[r]], [0, 0])
                .iter()
                .map(|b| weighted(r, rounded(b)))
                .collect()
        };
        let rows: Vec<_> = (0..x.len()).map(row).collect();
        let rhs: Vec<f64> = (0..x.len()).map(|r| weighted(r, values[r])).collect();
        let modes = modes(
            (0..found.len()).map(|j| rows.iter().map(|row| row[j]).collect()).collect(),
            &rhs,
        );

        let damping = (100.0 * threshold).max(1e-10);
        let best = filtered(&modes, |value| value / (value * value + damping));
        let misfit: f64 = rows.iter().zip(&rhs).map(|(row, b)| (dot(row, &best) - b).powi(2)).sum();
        let least = misfit + damping * dot(&best, &best);
        assert!(
            fit.sum_of_squares / q <= 2.0 * least,
            "{:e} for {least:e}",
            fit.sum_of_squares / q
        );
        assert_eq!(fit.pivots.iter().filter(|&&dl| dl >= threshold && dl > 0.0).count(), fit.rank);

        if threshold < 1e-9 && modes.iter().all(|mode| !(1e-13..=1e-3).contains(&mode.value)) {
            assert_eq!(fit.rank, modes.iter().filter(|mode| mode.value > 1e-3).count());
            let shortest = filtered(&modes, |value| if value > 1e-3 { 1.0 / value } else { 0.0 });
            let error = largest(found.iter().zip(&shortest).map(|(a, b)| a - b));
            assert!(error <= 1e-4 * largest(shortest), "{error:e}");
            (clear, deficient) = (clear + 1, deficient + u64::from(fit.rank < found.len()));
        }
    });
    println!(
        "E02DAF, {count} layouts: all near the best; {clear} of clear rank, {deficient} of \
        them deficient"
    );
    assert!(deficient > count / 20);
}

#[test]
fn a_grid_with_too_many_knots_is_fitted_exactly() {
    let (x, y): (Vec<f64>, Vec<f64>) =
        (0..72).map(|r| (f64::from(r / 6), f64::from(r % 6))).unzip();
    let values: Vec<f64> = x.iter().zip(&y).map(|(x, y)| x.sin() + y).collect();
    let knots: Vec<f64> = (1..12).map(|i| f64::from(i) * 11.0 / 12.0).collect();
    let data = Scattered { x: &x, y: &y, values: &values, weights: &[1.0; 72] };
    let fit = data.fit_spline([&knots, &[]], 1e-10).unwrap();
    assert!(fit.rank == 48 && fit.sum_of_squares < 1e-24, "{fit:?}");
    assert!((largest(fit.spline.coefficients().iter().copied()) - 6.98984).abs() < 1e-5);
}
