use crate::exact::{self, Big, big, error_in_eps};
use crate::problems::{Data, Problem, Spacing, noise, seeded};
use fitting::{Conditions, Error, PolynomialFit, Samples};
use proptest::prelude::*;

const INTERVAL: (f64, f64) = (1990.0, 2026.7);

pub fn constraint_rows(conditions: &Problem, terms: usize) -> Vec<Vec<Big>> {
    let units = (0..terms).map(|j| (0..terms).map(|i| big(f64::from(i == j))).collect::<Vec<_>>());
    let (mut rows, mut values) = (vec![], conditions.values.iter());
    for (&x, &order) in conditions.points.iter().zip(&conditions.orders) {
        let (t, mut derivatives) =
            (exact::normalised(x, conditions.interval), units.clone().collect::<Vec<_>>());
        for &value in values.by_ref().take(order + 1) {
            rows.push(
                derivatives
                    .iter()
                    .map(|series| exact::evaluate(series, &t))
                    .chain([big(value)])
                    .collect(),
            );
            for series in &mut derivatives {
                *series = exact::derivative(series)
                    .iter()
                    .map(|d| d / exact::half_width(conditions.interval))
                    .collect();
            }
        }
    }
    rows
}

/// The coefficients are within `bound` eps of the largest, and the residual has ten digits.
#[track_caller]
fn assert_is_best(
    fit: &PolynomialFit,
    samples: &Samples,
    conditions: Option<&Problem>,
    bound: f64,
) {
    let terms = fit.series.coefficients().len();
    let design: Vec<_> = samples
        .points
        .iter()
        .map(|&x| exact::basis(&exact::normalised(x, INTERVAL), terms))
        .collect();
    let constraints = conditions.map_or(vec![], |conditions| constraint_rows(conditions, terms));
    let (best, squares) =
        exact::least_squares(&design, samples.values, samples.weights, &constraints);
    let error = error_in_eps(fit.series.coefficients(), &best);
    assert!(error <= bound, "{error} eps with {terms} terms");
    let freedom = samples.weights.iter().filter(|&&w| w != 0.0).count() + constraints.len() - terms;
    let rms = (exact::rounded(&squares) / freedom as f64).sqrt();
    assert!((fit.rms_residual - rms).abs() <= 1e-10 * rms, "S = {}, not {rms}", fit.rms_residual);
}

fn noisy_curve(seed: u8, count: usize) -> (Vec<f64>, Vec<f64>) {
    let points = Spacing::Even.points(count, INTERVAL);
    let values = points
        .iter()
        .zip(noise(seed, count))
        .map(|(x, error)| 2.0 + (x / 9.0).sin() + error / 50.0)
        .collect();
    (points, values)
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_degree_is_the_least_squares_fit(
        count in 40..130usize,
        degree in 0..10usize,
        seed: u8,
    ) {
        let (points, values) = noisy_curve(seed, count);
        let weights: Vec<f64> = noise(!seed, count).iter().map(|w| 1.1 + w).collect();
        let samples = Samples { points: &points, values: &values, weights: &weights };
        let fits = samples.fit_polynomials(degree).unwrap();
        prop_assert_eq!(fits.len(), degree + 1);
        for fit in &fits {
            assert_is_best(fit, &samples, None, 64.0);
        }
    }

    /// Heavy points anywhere, some of them repeated with another value.
    #[test]
    fn weights_of_1e10_beside_an_eighth(
        heavy in prop::collection::vec(0..10usize, 1..5),
        tied: bool,
        seed: u8,
    ) {
        let ((mut points, values), mut weights) = (noisy_curve(seed, 38), vec![0.125; 38]);
        for at in heavy.iter().map(|place| 4 * place) {
            weights[at] = 1e10;
            if tied && at < 36 {
                (points[at + 1], weights[at + 1]) = (points[at], 3e9);
            }
        }
        let samples = Samples { points: &points, values: &values, weights: &weights };
        for fit in samples.fit_polynomials(8).unwrap() {
            assert_is_best(&fit, &samples, None, 256.0);
        }
    }

    #[test]
    fn constrained_fits_are_the_best_that_meet_the_conditions(
        orders in prop::collection::vec(0..3usize, 1..4),
        seed: u8,
    ) {
        let (points, values) = noisy_curve(seed, 45);
        let weights: Vec<f64> =
            noise(!seed, 45).iter().map(|&w| if w.abs() < 0.2 { 0.0 } else { w }).collect();
        let fixed = [points[44], points[0], 2001.3][..orders.len()].to_vec();
        let conditions = Problem::new(INTERVAL, fixed, orders, Data::Smooth(seed));
        let samples = Samples { points: &points, values: &values, weights: &weights };
        let fits =
            samples.fit_constrained(&conditions.conditions(), conditions.values.len() + 4).unwrap();
        prop_assert_eq!(fits.len(), 5);
        for fit in &fits {
            assert_is_best(fit, &samples, Some(&conditions), 256.0);
        }
    }
}

/// From the normal equations, through the limit of their use, to rotations.
#[test]
fn accuracy_holds_as_the_degree_rises() {
    let (points, values) = noisy_curve(7, 200);
    let samples = Samples { points: &points, values: &values, weights: &[1.0; 200] };
    for degree in [20, 30, 40, 45] {
        assert_is_best(&samples.fit_polynomials(degree).unwrap()[degree], &samples, None, 64.0);
    }
}

#[test]
fn a_nan_value_shows_in_every_result() {
    let samples = Samples {
        points: &[0.0, 1.0, 2.0, 3.0],
        values: &[0.0, f64::NAN, 1.0, 1.0],
        weights: &[1.0; 4],
    };
    for fit in samples.fit_polynomials(2).unwrap() {
        assert!(fit.rms_residual.is_nan() && fit.series.coefficients().iter().all(|a| a.is_nan()));
    }
}

#[test]
fn bad_samples_are_typed_errors() {
    let good = Samples { points: &[0.0, 1.0, 1.0], values: &[0.0; 3], weights: &[1.0; 3] };
    assert_eq!(good.fit_polynomials(2), Err(Error::InvalidDegree { degree: 2, least: 0, most: 1 }));
    assert_eq!(
        Samples { weights: &[1.0], ..good }.fit_polynomials(0),
        Err(Error::LengthMismatch { found: 1, expected: 3 })
    );
    assert_eq!(
        Samples { weights: &[0.0; 3], ..good }.fit_polynomials(0),
        Err(Error::InvalidWeight { index: 0, value: 0.0 })
    );
    let origin = Conditions::new(0.0..=1.0, &[0.0], &[0], &[0.0]).unwrap();
    for degree in [0, 2, usize::MAX] {
        assert_eq!(
            good.fit_constrained(&origin, degree),
            Err(Error::InvalidDegree { degree, least: 1, most: 1 })
        );
    }
}
