use crate::exact::{self, EPS, big, bigs, largest, rounded};
use crate::problems::{noise, seeded};
use fitting::{ChebyshevSeries, Error};
use proptest::prelude::*;

const INTERVALS: [(f64, f64); 4] =
    [(-1.0, 1.0), (1990.0, 2026.7), (2e-9, 9e-9), (-1.7e308, 1.6e308)];

fn series(interval: (f64, f64), coefficients: &[f64]) -> ChebyshevSeries {
    ChebyshevSeries::new(interval.0..=interval.1, coefficients.to_vec()).unwrap()
}

/// Random points, and points that close in on the ends and the middle, where recurrences go wrong.
fn test_points(seed: u8, (min, max): (f64, f64)) -> Vec<f64> {
    let close = [0.0, 1e-13, 1e-7, 1e-4, 1e-2].into_iter().flat_map(|d| [d, 1.0 - d, 0.5 + d]);
    let fractions = noise(seed, 8).into_iter().map(f64::abs).chain(close);
    fractions.map(|f| (min * (1.0 - f) + max * f).clamp(min, max)).collect()
}

proptest! {
    #![proptest_config(seeded(40))]

    /// The bound that backward stability implies, with 2 as its modest multiple.
    #[test]
    fn evaluation_errs_by_at_most_2n_eps(
        len in prop_oneof![1..12usize, 12..200usize],
        seed: u8,
        which in 0..4usize,
        top_heavy: bool,
    ) {
        let (interval, mut coefficients) = (INTERVALS[which], noise(seed, len));
        if top_heavy {
            coefficients[len - 1] = 1000.0;
        }
        let bound = 2.0 * len as f64 * EPS * coefficients.iter().map(|a| a.abs()).sum::<f64>();
        let (series, points) = (series(interval, &coefficients), test_points(seed, interval));
        let mut together = vec![0.0; points.len()];
        series.evaluate_many(&points, &mut together).unwrap();
        for (&x, &among_many) in points.iter().zip(&together) {
            let truth = exact::evaluate(&bigs(&coefficients), &exact::normalised(x, interval));
            for value in [series.evaluate(x).unwrap(), among_many] {
                prop_assert!(rounded(&(big(value) - &truth)).abs() <= bound, "at {x}");
            }
            let mut alone = [0.0];
            series.evaluate_many(&[x], &mut alone).unwrap();
            prop_assert_eq!(alone, [among_many]);
        }
    }

    #[test]
    fn calculus_matches_exact_arithmetic(
        len in 2..60usize,
        seed: u8,
        which in 0..3usize,
        start in -1.0..1.0,
    ) {
        let (interval, coefficients) = (INTERVALS[which], noise(seed, len));
        let in_x = |series: &[f64]| -> Vec<_> {
            exact::derivative(&bigs(series))[..series.len() - 1]
                .iter()
                .map(|d| d / exact::half_width(interval))
                .collect()
        };
        let given = series(interval, &coefficients);
        prop_assert!(
            exact::error_in_eps(given.derivative().unwrap().coefficients(), &in_x(&coefficients))
                <= 8.0
        );

        let integral = given.integral(start).unwrap();
        prop_assert!(
            exact::error_in_eps(&coefficients, &in_x(integral.coefficients())) <= len as f64 + 8.0
        );
        let at_min = exact::evaluate(&bigs(integral.coefficients()), &big(-1.0));
        prop_assert!(
            (rounded(&at_min) - start).abs()
                <= 8.0 * EPS * largest(integral.coefficients().to_vec())
        );
    }
}

/// cos(r pi / n), by Newton's method on the derivative of T_n.
fn exact_extremum(r: usize, n: usize) -> exact::Big {
    let mut t = big((r as f64 * std::f64::consts::PI / n as f64).cos());
    for _ in 0..usize::from(r > 0 && r < n) {
        // (1 - t^2) T_n' = n (T_(n-1) - t T_n), whose derivative at a root is -n^2 T_n.
        let basis = exact::basis(&t, n + 1);
        t = &t + (&basis[n - 1] - &t * &basis[n]) / (&basis[n] * n);
    }
    t
}

#[test]
fn the_transform_interpolates_at_every_kind_of_length() {
    for n in (1..=20).chain([63, 127, 128, 129, 256, 509, 1000]) {
        let values = noise(n as u8, n + 1);
        let series = ChebyshevSeries::from_extrema_values(-1.0..=1.0, &values).unwrap();
        for r in [0, 1, n / 3, n / 2, n - 1, n] {
            let value =
                rounded(&exact::evaluate(&bigs(series.coefficients()), &exact_extremum(r, n)));
            assert!((value - values[r]).abs() <= 16.0 * EPS, "n = {n}, r = {r}");
        }
    }
}

#[test]
fn bad_series_are_typed_errors() {
    assert_eq!(ChebyshevSeries::new(0.0..=1.0, vec![]), Err(Error::TooFew { found: 0, needed: 1 }));
    assert_eq!(
        ChebyshevSeries::from_extrema_values(0.0..=1.0, &[1.0]),
        Err(Error::TooFew { found: 1, needed: 2 })
    );
    let constant = series((0.0, 1.0), &[2.0]);
    assert_eq!(constant.derivative().unwrap().coefficients(), [0.0]);
    assert!(matches!(constant.evaluate(f64::NAN), Err(Error::OutsideInterval { .. })));
    assert_eq!(
        constant.evaluate_many(&[0.0], &mut []),
        Err(Error::LengthMismatch { found: 0, expected: 1 })
    );
}
