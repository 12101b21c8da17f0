use crate::exact::{self, EPS, largest};
use crate::problems::Spacing::{Chebyshev, Even};
use crate::problems::{Data, Problem, Spacing, noise, seeded};
use fitting::{Conditions, Error, Interpolation, Outcome, Refinement};
use proptest::prelude::*;

const INTERVALS: [(f64, f64); 3] = [(-1.0, 1.0), (1990.0, 2026.7), (2e-9, 9e-9)];

/// Residuals and indices are true to three digits, or to 1e-30 of the numbers that cancel in them.
#[track_caller]
pub fn assert_report_is_true(problem: &Problem, result: &Interpolation) {
    let truth = exact::report(problem, result.series.coefficients());
    for (j, (residual, exact)) in result.residuals.iter().zip(&truth.residuals).enumerate() {
        let tolerance = 5e-4 * exact.abs() + 1e-30 * truth.sizes[j];
        assert!(
            (residual - exact).abs() <= tolerance,
            "residual {j}: {residual:e}, not {exact:e}, for {problem:?}"
        );
    }
    for (index, exact) in result.indices.iter().zip(&truth.indices) {
        assert!(
            (index - exact).abs() <= 5e-4 * exact + 1e-30 / (8.0 * EPS),
            "index {index:e}, not {exact:e}"
        );
    }
    if result.outcome != Outcome::Diverged {
        assert_eq!(
            result.outcome == Outcome::Accurate,
            result.indices.iter().all(|&index| index < 1.0)
        );
    }
}

#[track_caller]
fn assert_within_two_eps(problem: &Problem) -> Interpolation {
    let result = problem.solve();
    let error = exact::error_in_eps(result.series.coefficients(), &exact::interpolant(problem));
    assert!(error <= 2.0, "{error} eps for {problem:?}");
    assert_report_is_true(problem, &result);
    result
}

#[test]
fn the_reference_reproduces_the_published_example() {
    let values = vec![1.0, 2.0, -1.0, 1.0, 2.0, 4.0, -2.0];
    let problem = Problem {
        interval: (2.0, 6.0),
        points: vec![2.0, 4.0, 5.0, 6.0],
        orders: vec![0, 1, 0, 2],
        values,
    };
    let published = [1168.0, -586.0, 59.0, 365.0, -360.0, 285.0, -91.0].map(|a| a / 128.0);
    assert!(exact::error_in_eps(&published, &exact::interpolant(&problem)) < 1e-300);
    assert_eq!(exact::report(&problem, &published).residuals, [0.0; 7]);
    assert_eq!(problem.solve().series.coefficients(), published);
}

#[test]
fn hard_cases_are_within_two_eps() {
    let low_orders = [(Chebyshev, 150, 0), (Even, 40, 0), (Chebyshev, 70, 1), (Even, 17, 1)];
    let high_orders = [(Chebyshev, 7, 7), (Even, 7, 7), (Chebyshev, 2, 14), (Even, 2, 14)];
    for (spacing, count, order) in low_orders.into_iter().chain(high_orders) {
        for (interval, seed) in INTERVALS.into_iter().zip(0..) {
            for data in [Data::Smooth(seed), Data::Rough(seed), Data::RoughInX(seed + 9)] {
                let result =
                    assert_within_two_eps(&Problem::regular(interval, spacing, count, order, data));
                assert!(order > 1 || result.outcome == Outcome::Accurate);
            }
        }
    }
}

/// The kernels are compiled apart for each number of vectors up to 32 conditions, and then for each highest order
/// up to 2. They change width after 32 points.
#[test]
fn every_shape_is_within_two_eps_at_either_vector_width() {
    for (count, seed) in [4, 5, 8, 9, 32, 33, 41, 1, 2, 16, 17, 24, 25].into_iter().zip(0..) {
        for order in 0..=2 {
            for data in [Data::Smooth(seed), Data::Rough(seed)] {
                assert_within_two_eps(&Problem::regular((0.3, 2.9), Chebyshev, count, order, data));
            }
        }
    }
}

/// With nearly constant data, a polynomial that is millions of eps out can have the smaller
/// residuals.
#[test]
fn lucky_residuals_do_not_win() {
    for seed in 0..40 {
        let mut problem = Problem::regular((0.0, 1.0), Even, 36, 0, Data::Smooth(seed));
        problem.values.iter_mut().for_each(|y| *y = 1.01 + *y / 1000.0);
        assert_within_two_eps(&problem);
    }
}

/// The first polynomial is accurate here, but up to 3 eps out, and the exact one is not accurate.
#[test]
fn an_almost_straight_line_with_many_derivatives_is_polished() {
    for step in [10, 22, 86, 98] {
        let (frequency, points) = (1.0 + f64::from(step) / 40.0, vec![2e-9, 9e-9]);
        let derivative = |x: f64, k: i32| {
            (frequency * x + f64::from(k) * std::f64::consts::FRAC_PI_2).sin() * frequency.powi(k)
        };
        let values = points.iter().flat_map(|&x| (0..=14).map(move |k| derivative(x, k))).collect();
        let result = assert_within_two_eps(&Problem {
            interval: (2e-9, 9e-9),
            points,
            orders: vec![14; 2],
            values,
        });
        assert_eq!(result.outcome, Outcome::Accurate);
    }
}

#[test]
fn reports_are_true_after_either_failure() {
    let cut_short = Problem::regular((0.3, 2.9), Chebyshev, 60, 1, Data::Smooth(1));
    let hopeless = Problem::regular((0.3, 2.9), Even, 200, 0, Data::Smooth(1));
    for (problem, most, outcome) in
        [(cut_short, 1, Outcome::IterationLimit), (hopeless, 10, Outcome::Diverged)]
    {
        let result = problem.solve_within(2, most);
        assert_eq!(result.outcome, outcome);
        assert_report_is_true(&problem, &result);
    }
}

#[test]
fn reports_are_true_of_coefficients_that_underflow() {
    let mut problem = Problem::regular((0.0, 1.0), Chebyshev, 9, 0, Data::Smooth(3));
    problem.values.iter_mut().for_each(|y| *y *= 1e-312);
    let result = problem.solve();
    let exact = exact::report(&problem, result.series.coefficients()).indices[0];
    assert!(
        (result.indices[0] / exact - 1.0).abs() < 1e-3 && result.outcome == Outcome::IterationLimit
    );
}

#[test]
fn refinement_stops_by_the_rules() {
    let problem = Problem::regular((0.3, 2.9), Chebyshev, 60, 1, Data::Smooth(1));
    let first_accurate =
        (1..).find(|&most| problem.solve_within(1, most).outcome == Outcome::Accurate).unwrap();
    assert_eq!(first_accurate, 2);
    for (extra, most, expected) in [(1, 10, 3), (5, 10, 7), (5, 4, 4), (0, 10, 2), (2, 0, 1)] {
        assert_eq!(problem.solve_within(extra, most).iterations, expected);
    }

    let points = vec![0.0, 0.25, 1.0, 1.5, 2.0];
    let values = points.iter().map(|x| x * x).collect();
    let square =
        Problem { interval: (0.0, 2.0), points, orders: vec![0; 5], values }.solve_within(5, 10);
    assert_eq!(
        (square.series.coefficients(), square.iterations),
        (&[3.0, 2.0, 0.5, 0.0, 0.0][..], 1)
    );
}

#[test]
fn an_unlimited_refinement_ends() {
    for (count, order, seed) in [(5, 0, 0), (30, 0, 1), (70, 0, 2), (7, 7, 3), (2, 25, 4)] {
        let mut problem = Problem::regular((0.0, 3.0), Even, count, order, Data::Smooth(seed));
        if order == 0 {
            problem.values.clone_from(&problem.points);
        }
        let result = problem.solve_within(usize::MAX, usize::MAX);
        let exact = result.indices.iter().all(|&index| index == 0.0);
        assert!(result.iterations == usize::MAX || exact || result.outcome == Outcome::Diverged);
    }
}

/// Solves for `f` at Chebyshev points, and checks a sample of them in exact arithmetic.
fn assert_large_problem_is_met(count: usize, f: fn(f64) -> f64) -> Interpolation {
    let interval = (0.3, 2.9);
    let points = Chebyshev.points(count, interval);
    let problem = Problem {
        interval,
        values: points.iter().map(|&x| f(x)).collect(),
        points,
        orders: vec![0; count],
    };
    let result = problem.solve();
    assert_eq!(result.outcome, Outcome::Accurate);
    let series = exact::bigs(result.series.coefficients());
    for i in [0, 1, count / 3, count - 30, count - 1] {
        let fitted = exact::evaluate(&series, &exact::normalised(problem.points[i], interval));
        let residual = exact::rounded(&(exact::big(problem.values[i]) - fitted));
        let reported = result.residuals[i];
        assert!(
            residual.abs() < 4.0 * EPS && (residual - reported).abs() <= 5e-4 * residual.abs(),
            "point {i} of {count}: {reported:e}, truly {residual:e}"
        );
    }
    result
}

#[test]
fn ten_thousand_points_do_not_overflow() {
    let result = assert_large_problem_is_met(10_000, |x| (3.0 * x).sin());
    assert!(largest(result.series.coefficients()[40..].iter().copied()) < EPS);
}

#[test]
fn residuals_of_large_rough_problems_are_true_at_the_ends() {
    for count in [256, 1000, 10_000] {
        assert_large_problem_is_met(count, |x| (1e9 * x).sin());
    }
}

#[test]
fn long_flat_stretches_do_not_overflow() {
    for count in [900, 1500, 2048] {
        assert_large_problem_is_met(count, |x| f64::from(x > 1.7));
        assert_large_problem_is_met(count, |x| f64::from(x > 2.887 && x < 2.8999));
    }
}

#[test]
fn bad_conditions_are_typed_errors() {
    let error = |interval, points: &[f64], orders: &[usize], values: &[f64]| {
        Conditions::new(interval, points, orders, values)
            .and_then(|c| c.interpolate(Refinement::default()))
            .unwrap_err()
    };
    assert_eq!(error(0.0..=1.0, &[], &[], &[]), Error::TooFew { found: 0, needed: 1 });
    assert_eq!(
        error(0.0..=1.0, &[0.0], &[], &[1.0]),
        Error::LengthMismatch { found: 0, expected: 1 }
    );
    assert_eq!(
        error(0.0..=1.0, &[0.0], &[usize::MAX], &[]),
        Error::LengthMismatch { found: 0, expected: usize::MAX }
    );
    assert_eq!(
        error(1.0..=1.0, &[1.0], &[0], &[1.0]),
        Error::InvalidInterval { min: 1.0, max: 1.0 }
    );
    assert_eq!(
        error(0.0..=1.0, &[2.0], &[0], &[1.0]),
        Error::OutsideInterval { index: 0, value: 2.0, min: 0.0, max: 1.0 }
    );
    assert_eq!(
        error(0.0..=1.0, &[1.0; 2], &[0; 2], &[1.0; 2]),
        Error::RepeatedPoint { first: 0, second: 1, value: 1.0 }
    );
    assert_eq!(
        error(0.0..=1.0, &[1.0], &[0], &[f64::INFINITY]),
        Error::NotFinite { index: 0, value: f64::INFINITY }
    );
    assert_eq!(error(0.0..=1.0, &[1.0], &[0], &[f64::MAX]), Error::Overflow);
}

/// Up to 12 shuffled points with mixed orders, on an interval of any size and place.
fn mixed_problems() -> impl Strategy<Value = Problem> {
    let interval = (-30.0..30.0f64, -12..12).prop_map(|(offset, exponent)| {
        let width = 1.3 * 10f64.powi(exponent);
        (offset * width, (offset + 1.0) * width)
    });
    (interval, prop::collection::vec(0..3usize, 1..=12), any::<u8>(), any::<bool>()).prop_map(
        |(interval, orders, seed, smooth)| {
            let mut keyed: Vec<_> = noise(seed, orders.len())
                .into_iter()
                .zip(Spacing::Chebyshev.points(orders.len(), interval))
                .collect();
            keyed.sort_by(|a, b| a.0.total_cmp(&b.0));
            let data = if smooth { Data::Smooth(seed) } else { Data::Rough(seed) };
            Problem::new(interval, keyed.into_iter().map(|(_, x)| x).collect(), orders, data)
        },
    )
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn mixed_problems_are_within_two_eps(problem in mixed_problems()) {
        assert_within_two_eps(&problem);
    }

    #[test]
    fn more_iterations_never_give_a_worse_accurate_polynomial(problem in mixed_problems()) {
        let worst = |most| largest(problem.solve_within(9, most).indices);
        for most in 1..5 {
            prop_assert!(worst(most) >= 1.0 || worst(most + 1) <= worst(most));
        }
    }

    #[test]
    fn scaling_by_a_power_of_two_is_exact(problem in mixed_problems(), exponent in -300..300) {
        let scaled =
            |values: &[f64]| values.iter().map(|y| y * 2f64.powi(exponent)).collect::<Vec<_>>();
        let result = Problem { values: scaled(&problem.values), ..problem.clone() }.solve();
        prop_assert_eq!(
            result.series.coefficients(),
            scaled(problem.solve().series.coefficients())
        );
    }

    #[test]
    fn any_finite_data_give_finite_results_or_an_error(
        raw in prop::collection::vec((any::<f64>(), 0..4usize), 2..8),
        values in prop::collection::vec(any::<f64>(), 32),
    ) {
        let (points, orders): (Vec<f64>, Vec<usize>) = raw.into_iter().unzip();
        let (len, reach) =
            (points.len() + orders.iter().sum::<usize>(), largest(points.iter().copied()));
        let result = Conditions::new(-reach..=reach, &points, &orders, &values[..len])
            .and_then(|c| c.interpolate(Refinement::default()));
        match result {
            Ok(result) => prop_assert!(result.series.coefficients().iter().all(|a| a.is_finite())),
            Err(error) => prop_assert!(
                matches!(
                    error,
                    Error::Overflow | Error::RepeatedPoint { .. } | Error::InvalidInterval { .. }
                ),
                "{error}"
            ),
        }
    }
}

#[test]
fn a_residual_that_is_zero_by_chance_is_reported_truly() {
    assert_within_two_eps(&Problem {
        interval: (-1.0, 1.0),
        points: vec![-1.0, -0.1668032337860661, 0.5617171368090028, 0.5632375163265022, 1.0],
        orders: vec![0; 5],
        values: vec![-0.009747655, 0.1010255, -0.5766511, -0.5720869, 0.8270604],
    });
}
