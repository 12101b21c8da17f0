//! E01AEF's two rules: a success is right, and there is no failure that plain doubles avoid.

use crate::awkward::{Draw, trials};
use crate::exact::{self, Big, big, largest, rounded, worse};
use crate::hermite::assert_report_is_true;
use crate::plain;
use crate::problems::{Data, Problem};
use fitting::{Error, Interpolation, Outcome, Refinement};

/// The most by which `coefficients` miss a value, over the largest datum scaled to t.
fn miss(problem: &Problem, coefficients: &[f64]) -> f64 {
    let (series, h) = (exact::bigs(coefficients), exact::half_width(problem.interval));
    let modulus = |x: Big| x.clone().max(-x);
    let (mut values, mut miss, mut datum) = (problem.values.iter(), big(0.0), big(0.0));
    for (&x, &order) in problem.points.iter().zip(&problem.orders) {
        let fitted = exact::evaluate(&series, &exact::normalised(x, problem.interval));
        miss = miss.max(modulus(big(values.as_slice()[0]) - fitted));
        let mut power = big(1.0);
        for &value in values.by_ref().take(order + 1) {
            datum = datum.max(modulus(big(value) * &power));
            power *= &h;
        }
    }
    if miss == big(0.0) { 0.0 } else { rounded(&(miss / datum)) }
}

/// Returns the error in eps.
#[track_caller]
fn assert_success_is_right(problem: &Problem, result: &Interpolation, truth: &[Big]) -> f64 {
    let error = exact::error_in_eps(result.series.coefficients(), truth);
    let miss = miss(problem, result.series.coefficients());
    assert!(error <= 1e4 && miss <= 1.0, "{error} eps, and a miss of {miss}, for {problem:?}");
    error
}

fn table(draw: &mut Draw, points: Vec<f64>, most_conditions: usize) -> Problem {
    let highest = draw.one_of(&[0, 0, 0, 1, 1, 2, 3, 4, 5, 6]);
    let highest = highest.min(most_conditions / points.len() - 1);
    let lowest = draw.one_of(&[0, highest]);
    let orders = points.iter().map(|_| draw.count(lowest, highest)).collect();
    let (interval, seed) = ((points[0], points[points.len() - 1]), draw.count(0, 255) as u8);
    let data = draw.one_of(&[Data::Smooth(seed), Data::Smooth(seed), Data::Rough(seed)]);
    let mut problem = Problem::new(interval, points, orders, data);
    if draw.count(0, 2) == 0 {
        let digits = draw.one_of(&[1, 3, 6]);
        problem.values.iter_mut().for_each(|y| *y = format!("{y:.digits$e}").parse().unwrap());
    }
    problem
}

#[test]
fn ordinary_tables_keep_both_rules() {
    let (mut successes, mut due, mut needless, mut worst) = (0, 0, 0, 0.0_f64);
    let count = trials(400, |draw| {
        let count = draw.one_of(&[(2, 5), (2, 12), (2, 30)]);
        let count = draw.count(count.0, count.1);
        let points = draw.ordinary_points(count);
        let problem = table(draw, points, 64);
        let most = draw.one_of(&[10, 10, 10, 10, 10, 1, 2, 3]);
        let limits = Refinement { extra_iterations: 2, max_iterations: most };
        let Ok(result) = problem.conditions().interpolate(limits) else {
            return assert!(!plain::succeeds(&problem, 2, most));
        };
        let truth = exact::interpolant(&problem);
        let succeeded = result.outcome == Outcome::Accurate;
        if succeeded {
            worst = worse(worst, assert_success_is_right(&problem, &result, &truth));
            successes += 1;
        }
        assert_report_is_true(&problem, &result);
        let nearest: Vec<f64> = truth.iter().map(rounded).collect();
        if plain::succeeds(&problem, 2, most) && miss(&problem, &nearest) <= 1.0 {
            (due, needless) = (due + 1, needless + u64::from(!succeeded));
        }
    });
    println!(
        "E01AEF, {count} ordinary tables: {successes} successes, at most {worst:.1} eps out; \
         {needless} failures among the {due} that plain doubles solve"
    );
    assert!(due > count / 2 && needless * 1000 <= due * 3);
}

#[test]
fn awkward_tables_never_succeed_wrongly() {
    let (mut successes, mut worst) = (0, 0.0_f64);
    let count = trials(400, |draw| {
        let count = draw.count(2, 14);
        let points = draw.points(count);
        let mut problem = table(draw, points, 18);
        if problem.values.len() == count || problem.values.iter().any(|y| !y.is_finite()) {
            (problem.values, problem.orders) = (draw.values(&problem.points), vec![0; count]);
        }
        match problem.conditions().interpolate(Refinement::default()) {
            Ok(result) if result.outcome == Outcome::Accurate => {
                let truth = exact::interpolant(&problem);
                worst = worse(worst, assert_success_is_right(&problem, &result, &truth));
                successes += 1;
            }
            other => assert!(matches!(other, Ok(_) | Err(Error::Overflow))),
        }
    });
    println!("E01AEF, {count} awkward tables: {successes} successes, at most {worst:.1} eps out");
    assert!(successes > count / 3);
}

/// From Chebyshev points of [-1, 1], for an `evenness` of 0, to even ones for 1.
fn partly_even(count: usize, evenness: f64) -> Vec<f64> {
    let even = (0..count).map(|i| 2.0 * i as f64 / (count - 1) as f64 - 1.0);
    let bent = |t: f64| evenness * t + (1.0 - evenness) * (t * std::f64::consts::FRAC_PI_2).sin();
    even.map(|t| bent(t).clamp(-1.0, 1.0)).collect()
}

/// Many points that are nearly right for their interval: no cluster betrays the ill-conditioning.
#[test]
fn many_points_never_succeed_wrongly() {
    let (mut successes, mut worst) = (0, 0.0_f64);
    let count = trials(12, |draw| {
        let (count, evenness) = (draw.count(40, 130), draw.between(0.0, 1.0).powi(2));
        let reach = 1.0 + draw.one_of(&[0.0, 0.1]) * draw.between(0.0, 1.0);
        let points = partly_even(count, evenness);
        let (values, orders) = (draw.values(&points), vec![0; count]);
        let problem = Problem { interval: (-reach, reach), points, orders, values };
        let result = problem.conditions().interpolate(Refinement::default());
        if let Some(result) = result.ok().filter(|result| result.outcome == Outcome::Accurate) {
            let truth = exact::interpolant(&problem);
            worst = worse(worst, assert_success_is_right(&problem, &result, &truth));
            successes += 1;
        }
    });
    println!("E01AEF, {count} large tables: {successes} successes, at most {worst:.1} eps out");
    assert!(successes > count / 3);
}

#[test]
fn a_series_too_large_for_its_data_fails_with_the_right_coefficients() {
    for (modulus, first) in [(15, 6.530534478657839e24), (2, 5.391735327496434e25)] {
        let points: Vec<f64> = (0..15).map(|i| 2f64.powi(i)).collect();
        let values = (0..15).map(|i| f64::from(i % modulus)).collect();
        let problem = Problem { interval: (1.0, 16384.0), points, orders: vec![0; 15], values };
        let result = problem.solve();
        assert_eq!((result.outcome, result.series.coefficients()[0]), (Outcome::Diverged, first));
        assert_report_is_true(&problem, &result);
    }
}

#[test]
fn rounding_errors_are_made_to_cancel() {
    let values = [0, -3, -1, 5, -6, -1, 3, -2, -1, -9, 1, 2, -3, 3, -2].map(f64::from).to_vec();
    let problem =
        Problem { interval: (0.0, 1.0), points: vec![0.0, 0.5, 1.0], orders: vec![4; 3], values };
    let result = problem.solve();
    assert!(plain::succeeds(&problem, 2, 10) && result.outcome == Outcome::Accurate);
    assert!(assert_success_is_right(&problem, &result, &exact::interpolant(&problem)) <= 2.0);
    assert!(largest(exact::report(&problem, result.series.coefficients()).indices) < 1.0);
}

/// Each correction is all noise, which the empty ends of the interval magnify. The bound is a
/// tenth of the promise, since the size of that noise is a matter of chance.
#[test]
fn a_line_on_too_wide_an_interval_stays_a_line() {
    for (count, reach) in (60..110).flat_map(|n| [1.02, 1.03, 1.05, 1.08].map(|r| (n, r))) {
        let points = partly_even(count, 0.3);
        let (values, orders) = (points.clone(), vec![0; count]);
        let result = Problem { interval: (-reach, reach), points, orders, values }.solve();
        let mut line = vec![big(0.0); count];
        line[1] = big(reach);
        let error = exact::error_in_eps(result.series.coefficients(), &line);
        assert!(result.outcome == Outcome::Accurate && error <= 1e3, "{error} eps for {count}");
    }
}
