//! Smoothing splines as their user judges them: between the data, and by how often they fail.

use crate::awkward::{Draw, trials};
use crate::exact::largest;
use fitting::{BicubicSpline, CubicSpline, Grid, Samples, Scattered, Smoothing};

/// The `points`, and seven more in each gap.
fn between(points: &[f64]) -> Vec<f64> {
    let gaps =
        points.windows(2).flat_map(|x| (0..8).map(|i| x[0] + (x[1] - x[0]) * f64::from(i) / 8.0));
    gaps.chain(points.last().copied()).collect()
}

/// `own` and `interpolant` are values between the data. The rule allows a quarter of the range. The
/// fiftieth is for the peak of the interpolant, which these samples can miss by so much.
#[track_caller]
fn assert_is_tame(data: &[f64], own: &[f64], interpolant: &[f64]) {
    let (min, max) = data.iter().fold((f64::MAX, f64::MIN), |(a, b), &y| (a.min(y), b.max(y)));
    let excess = |values: &[f64]| largest(values.iter().map(|y| y - y.clamp(min, max)));
    let (own, excused) = (excess(own), excess(interpolant));
    assert!(own <= 1.02 * excused + (max - min) / 4.0, "{own:e} beyond, for {excused:e}");
}

#[track_caller]
fn assert_curve_is_tame(samples: &Samples, spline: &CubicSpline) {
    let at = |spline: &CubicSpline, points: &[f64]| -> Vec<f64> {
        points.iter().map(|&x| spline.evaluate(x).unwrap()).collect()
    };
    let interpolant =
        CubicSpline::interpolate(samples.points, &at(spline, samples.points)).unwrap();
    let fine = between(samples.points);
    assert_is_tame(samples.values, &at(spline, &fine), &at(&interpolant, &fine));
}

#[track_caller]
fn assert_surface_is_tame(grid: &Grid, spline: &BicubicSpline) {
    let values = &spline.on_mesh(grid.x, grid.y, [0, 0]).unwrap();
    let interpolant = Grid { values, ..*grid }.interpolate().unwrap();
    let fine = |s: &BicubicSpline| s.on_mesh(&between(grid.x), &between(grid.y), [0, 0]).unwrap();
    assert_is_tame(grid.values, &fine(spline), &fine(&interpolant));
}

fn lines(draw: &mut Draw, count: usize) -> Vec<f64> {
    let jitter = draw.one_of(&[1e-9, 0.9]);
    (0..count).map(|i| (i as f64 + draw.between(0.0, jitter)) / count as f64).collect()
}

/// Adds noise to `values`, and returns a target from twice its sum of squares down to 1e-5 of it.
fn add_noise(draw: &mut Draw, values: &mut [f64]) -> f64 {
    let size = draw.one_of(&[0.003, 0.05, 0.5]);
    values.iter_mut().for_each(|value| *value += size * draw.between(-1.0, 1.0));
    values.len() as f64 * size * size / 3.0 * 10_f64.powf(draw.between(-5.0, 0.3))
}

/// At most 0.2% may fail.
#[track_caller]
fn assert_few_fail(what: &str, count: u64, failures: u64) {
    println!("{what}: {failures} failures in {count}");
    assert!(failures * 500 <= count);
}

#[test]
fn noisy_curves_are_tame_and_meet_their_targets() {
    let mut failures = 0;
    let count = trials(1000, |draw| {
        let (count, rate) = (draw.one_of(&[5, 8, 13, 24, 60]), draw.between(1.0, 20.0));
        let points = lines(draw, count);
        let mut values: Vec<f64> = points.iter().map(|x| (rate * x).sin()).collect();
        let target = add_noise(draw, &mut values);
        let samples = Samples { points: &points, values: &values, weights: &vec![1.0; count] };
        let found = samples.smooth(target, usize::MAX).unwrap();
        failures += u64::from(found.outcome != Smoothing::Met);
        assert_curve_is_tame(&samples, &found.spline);
    });
    assert_few_fail("E02BEF on noisy curves, none wild", count, failures);
}

#[test]
fn noisy_grids_are_tame_and_meet_their_targets() {
    let mut failures = 0;
    let count = trials(200, |draw| {
        let (counts, rate) = ([draw.count(4, 26), draw.count(4, 26)], draw.between(1.0, 20.0));
        let (x, y) = (lines(draw, counts[0]), lines(draw, counts[1]));
        let mut values: Vec<f64> =
            x.iter().flat_map(|x| y.iter().map(move |y| (rate * (x - y)).tanh())).collect();
        let target = add_noise(draw, &mut values);
        let grid = Grid { x: &x, y: &y, values: &values };
        let found = grid.smooth(target, [usize::MAX; 2]).unwrap();
        failures += u64::from(found.outcome != Smoothing::Met);
        assert_surface_is_tame(&grid, &found.spline);
    });
    assert_few_fail("E02DCF on noisy grids, none wild", count, failures);
}

#[test]
fn the_search_succeeds_on_scattered_points() {
    let mut failures = 0;
    let count = trials(60, |draw| {
        let count = draw.one_of(&[30, 60, 100]);
        let (x, y) = draw.sites(count);
        let mut values: Vec<f64> = x.iter().zip(&y).map(|(x, y)| (3.0 * x).sin() + y * y).collect();
        let target = add_noise(draw, &mut values);
        let data = Scattered { x: &x, y: &y, values: &values, weights: &vec![1.0; x.len()] };
        let found = data.smooth(target, [30; 2]).unwrap();
        failures += u64::from(found.outcome == Smoothing::NotConverged);
        let of_polynomial = data.smooth(f64::MAX, [8; 2]).unwrap().sum_of_squares;
        assert!(found.sum_of_squares <= 1.001 * of_polynomial);
    });
    assert_few_fail("E02DDF's search on grids, lines, discs and clusters", count, failures);
}

#[test]
fn nudged_ties_meet_their_targets() {
    let mut failures = [0; 2];
    let count = trials(300, |draw| {
        let (sites, repeats) = (draw.count(5, 25), draw.count(2, 3));
        let nudged = |x: f64| (0..repeats).map(move |i| x + 1e-9 * i as f64);
        let points: Vec<f64> = lines(draw, sites).into_iter().flat_map(nudged).collect();
        let values: Vec<f64> =
            points.iter().map(|x| (7.0 * x).sin() + draw.between(-0.1, 0.1)).collect();
        let target = draw.between(0.3, 1.5) * points.len() as f64 * 0.01 / 3.0;
        let samples =
            Samples { points: &points, values: &values, weights: &vec![1.0; points.len()] };
        let found = samples.smooth(target, usize::MAX).unwrap();
        let of_cubic = samples.fit_spline(&[]).unwrap().sum_of_squares;
        assert!(found.sum_of_squares <= 1.001 * of_cubic);
        // No spline of moderate size can do better than the mean at each site.
        let scatter = |tie: &[f64]| {
            let mean = tie.iter().sum::<f64>() / repeats as f64;
            tie.iter().map(|y| (y - mean).powi(2)).sum::<f64>()
        };
        let is_easy = target > values.chunks(repeats).map(scatter).sum();
        failures[usize::from(is_easy)] += u64::from(found.outcome != Smoothing::Met);
    });
    println!("E02BEF on nudged ties: {} failures with S below their own scatter", failures[0]);
    assert_few_fail("E02BEF on nudged ties, with S above that", count, failures[1]);
}

#[test]
fn a_ridge_stays_level_between_the_lines() {
    let x: Vec<f64> = (0..24).map(f64::from).collect();
    let values: Vec<f64> = x.iter().flat_map(|a| x.iter().map(move |b| (a - b).tanh())).collect();
    let found = Grid { x: &x, y: &x, values: &values }.smooth(1e-3, [28; 2]).unwrap();
    assert_eq!(found.outcome, Smoothing::Met);
    assert!((found.spline.evaluate(22.5, 3.5).unwrap() - 1.0).abs() < 1e-2);
}

#[test]
fn a_search_that_loses_its_way_is_finished() {
    let points: Vec<f64> = (0..8).map(f64::from).collect();
    let values = &[-16.0, 32.0, 43.0, 96.0, 108.0, 116.0, 82.0, 86.0];
    let found = Samples { points: &points, values, weights: &[1.0; 8] }.smooth(0.1, 12).unwrap();
    assert!(found.outcome == Smoothing::Met && (found.sum_of_squares - 0.1).abs() < 1e-4);
}
