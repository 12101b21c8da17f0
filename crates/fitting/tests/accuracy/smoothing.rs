//! Smoothing splines: what is reported is true, and the spline is the smoothest with its sum.

use crate::awkward::{Draw, trials};
use crate::exact::{self, Big, EPS, big, bigs, largest, rounded};
use crate::splines::basis;
use crate::surfaces::exact_value;
use fitting::{CubicSpline, Error, Grid, Samples, Scattered, Side, Smoothed, Smoothing};

/// Values with some noise, of any size whose squares are in range.
fn noisy(draw: &mut Draw, smooth: Vec<f64>) -> (Vec<f64>, f64) {
    let size = largest(smooth.iter().copied()).max(f64::MIN_POSITIVE);
    let (scale, noise) = (draw.one_of(&[1.0, 1.0, 1e-5, 1e100]), draw.one_of(&[1e-3, 0.1]));
    (
        smooth.iter().map(|y| scale * (y / size + noise * draw.between(-1.0, 1.0))).collect(),
        scale * noise,
    )
}

/// Returns whether the target was met.
#[track_caller]
fn assert_report_is_true<S>(
    found: &Smoothed<S>,
    target: f64,
    residuals: &[Big],
    is_polynomial: bool,
) -> bool {
    let (sum, met) = (rounded(&exact::dot(residuals, residuals)), found.outcome == Smoothing::Met);
    if met {
        assert!(
            (found.sum_of_squares - sum).abs() <= 1e-4 * target,
            "{:e}, not {sum:e}",
            found.sum_of_squares
        );
        assert!((sum - target).abs() <= 0.0011 * target || (is_polynomial && sum < target));
    }
    met
}

#[test]
fn curves_meet_their_targets_on_awkward_points() {
    let mut successes = 0;
    let count = trials(150, |draw| {
        let count = draw.one_of(&[4, 5, 9, 20, 45]);
        let points = draw.points(count);
        let smooth = draw.values(&points);
        let ((values, noise), spread) = (noisy(draw, smooth), draw.one_of(&[1.0, 3.0, 1e4]));
        let weights: Vec<f64> =
            points.iter().map(|_| f64::powf(spread, draw.between(0.0, 1.0))).collect();
        let target =
            draw.between(0.05, 1.0) * weights.iter().map(|w| (w * noise).powi(2)).sum::<f64>();
        let found = Samples { points: &points, values: &values, weights: &weights }
            .smooth(target, 99)
            .unwrap();
        if target < EPS {
            assert_eq!(Ok(found.spline), CubicSpline::interpolate(&points, &values));
            successes += 1;
        } else if found.outcome == Smoothing::Met {
            let (knots, coefficients) = (found.spline.knots(), bigs(found.spline.coefficients()));
            let residual = |r: usize| {
                (big(values[r])
                    - exact::dot(&basis(knots, 0, points[r], Side::Right), &coefficients))
                    * big(weights[r])
            };
            let residuals: Vec<_> = (0..count).map(residual).collect();
            successes +=
                u64::from(assert_report_is_true(&found, target, &residuals, knots.len() == 8));
        }
    });
    println!("E02BEF, {count} awkward tables: {successes} successes, all true");
    assert!(successes > count / 2);
}

/// At the smoothest spline, the gradients of the sum of squares and of the squared jumps are opposed.
#[test]
fn a_curve_is_the_smoothest_with_its_sum_of_squares() {
    let mut penalised = 0;
    let count = trials(10, |draw| {
        let points: Vec<f64> = (0..300).map(|i| f64::from(i) + draw.between(0.0, 0.8)).collect();
        let values: Vec<f64> =
            points.iter().map(|x| (x / 20.0).sin() + draw.between(-0.1, 0.1)).collect();
        let found = Samples { points: &points, values: &values, weights: &[1.0; 300] }
            .smooth(1.3, 304)
            .unwrap();
        let (knots, coefficients) = (found.spline.knots(), bigs(found.spline.coefficients()));
        let samples = Samples { points: &points, values: &values, weights: &[1.0; 300] };
        let least = samples.fit_spline(&knots[4..knots.len() - 4]).unwrap().sum_of_squares;
        if (found.sum_of_squares - least).abs() < 1e-12 {
            // The least-squares spline itself has hit the target.
            return;
        }
        penalised += 1;
        let gradient = |rows: &mut dyn Iterator<Item = (Vec<Big>, f64)>| {
            let mut gradient = vec![0.0; coefficients.len()];
            for (row, value) in rows {
                let excess = exact::dot(&row, &coefficients) - big(value);
                gradient
                    .iter_mut()
                    .zip(row)
                    .for_each(|(sum, entry)| *sum += rounded(&(entry * &excess)));
            }
            let size = largest(gradient.iter().copied());
            gradient.into_iter().map(move |element| element / size)
        };
        let of_data = gradient(
            &mut points.iter().zip(&values).map(|(&x, &y)| (basis(knots, 0, x, Side::Right), y)),
        );
        let jump = |&x: &f64| {
            basis(knots, 3, x, Side::Right)
                .iter()
                .zip(basis(knots, 3, x, Side::Left))
                .map(|(a, b)| a - b)
                .collect()
        };
        let of_jumps = gradient(&mut knots[4..knots.len() - 4].iter().map(|x| (jump(x), 0.0)));
        assert!(
            found.outcome == Smoothing::Met
                && largest(of_data.zip(of_jumps).map(|(a, b)| a + b)) < 1e-6
        );
    });
    assert!(penalised > count / 2);
}

#[test]
fn surfaces_meet_their_targets_on_awkward_points() {
    let mut successes = [0; 2];
    let count = trials(40, |draw| {
        let counts = [draw.count(4, 11), draw.count(5, 9)];
        let (x, y) = (draw.points(counts[0]), draw.points(counts[1]));
        let crossings = || (0..x.len()).flat_map(|i| (0..y.len()).map(move |j| (i, j)));
        let (at_x, at_y): (Vec<f64>, Vec<f64>) = crossings().map(|(i, j)| (x[i], y[j])).unzip();
        let place = |lines: &[f64], at: f64| (at - lines[0]) / (lines[lines.len() - 1] - lines[0]);
        let smooth = crossings()
            .map(|(i, j)| (4.0 * place(&x, x[i]) + 5.0 * place(&y, y[j])).sin())
            .collect();
        let (values, noise) = noisy(draw, smooth);
        let target = draw.between(0.2, 1.5) * values.len() as f64 * noise * noise;
        let weights = vec![1.0; values.len()];
        let grid = Grid { x: &x, y: &y, values: &values };
        let on_grid = grid.smooth(target, [99; 2]);
        let scattered = Scattered { x: &at_x, y: &at_y, values: &values, weights: &weights }
            .smooth(target, [14; 2]);
        for (found, successes) in [on_grid.unwrap(), scattered.unwrap()].iter().zip(&mut successes)
        {
            if found.sum_of_squares == 0.0 && Ok(&found.spline) == grid.interpolate().as_ref() {
                *successes += 1;
            } else if found.outcome == Smoothing::Met {
                let residual = |r: usize| {
                    big(values[r]) - exact_value(&found.spline, [at_x[r], at_y[r]], [0, 0])
                };
                let residuals: Vec<_> = (0..values.len()).map(residual).collect();
                *successes += u64::from(assert_report_is_true(
                    found,
                    target,
                    &residuals,
                    found.spline.coefficients().len() == 16,
                ));
            }
        }
    });
    println!("E02DCF and E02DDF, {count} awkward grids: {successes:?} successes, all true");
    assert!(successes[0] > count / 2 && successes[1] > count / 4);
}

#[test]
fn bad_targets_are_typed_errors() {
    let samples =
        Samples { points: &[0.0, 1.0, 2.0, 3.0, 4.0], values: &[0.0; 5], weights: &[1.0; 5] };
    assert_eq!(samples.smooth(-1.0, 9), Err(Error::InvalidTarget { value: -1.0 }));
    assert_eq!(samples.smooth(0.0, 8), Err(Error::TooFew { found: 8, needed: 9 }));
    let gappy = Samples { values: &[0.0, f64::NAN, 0.0, 1.0, 0.0], ..samples };
    assert_eq!(gappy.smooth(0.1, 9).unwrap().outcome, Smoothing::NotConverged);
}

#[test]
fn a_spline_that_is_not_finite_is_no_success() {
    let even = [0.0, 1.0, 2.0, 3.0, 4.0];
    let close = [0.0, 1e-200, 1.0, 2.0, 3.0];
    let (steep, huge) = ([1e150, -1e150, 0.0, 0.0, 0.0], [0.0, f64::MAX, f64::MIN, f64::MAX, 0.0]);
    let (gap, infinite) = ([1.0, 2.0, f64::NAN, 0.0, 1.0], [1.0, 2.0, 0.0, 1.0, f64::INFINITY]);
    for (points, values) in [(even, gap), (even, infinite), (close, steep), (even, huge)] {
        for target in [0.0, 1.0] {
            let samples = Samples { points: &points, values: &values, weights: &[1.0; 5] };
            let on_grid = values.map(|value| [value; 5]);
            let grid = Grid { x: &points, y: &even, values: on_grid.as_flattened() };
            let (curve, surface) =
                (samples.smooth(target, 9).unwrap(), grid.smooth(target, [9, 9]).unwrap());
            for (outcome, sum) in
                [(curve.outcome, curve.sum_of_squares), (surface.outcome, surface.sum_of_squares)]
            {
                assert!(outcome != Smoothing::Met && sum != 0.0, "{values:?} {target}");
            }
        }
    }
}
