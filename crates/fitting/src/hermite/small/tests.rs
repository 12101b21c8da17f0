//! This path beside the general one. tests/accuracy checks their results against exact arithmetic.

use super::{MOST_CONDITIONS, MOST_ROWS};
use crate::hermite::{Attempt, Conditions, Refinement, Results, kernels};
use numeric::constants::PRECISION;
use numeric::lanes::fused_level;
use numeric::scale::largest_modulus;
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

type Path = fn(&Conditions, Refinement, &mut Results) -> Option<Attempt>;

/// The coefficients and the number of iterations, if the `path` trusts them.
fn by(path: Path, conditions: &Conditions) -> Option<(Vec<f64>, usize)> {
    let rows = conditions.orders.iter().max().unwrap() + 1;
    let [mut a, mut residuals, mut indices] =
        [conditions.values.len(), conditions.values.len(), rows].map(|len| vec![7.0; len]);
    let mut results =
        Results { coefficients: &mut a, indices: &mut indices, residuals: &mut residuals };
    let Some(attempt) = path(conditions, Refinement::default(), &mut results) else {
        assert!(
            [a, residuals, indices].concat().iter().all(|&x| x == 7.0),
            "written, but declined"
        );
        return None;
    };
    attempt.trusted.then_some((a, attempt.ending.iterations))
}

#[test]
fn both_paths_give_the_same_polynomial() {
    const TRIALS: usize = 3000;
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[1; 32]);
    let (mut trusted, mut taken, mut counts) = (0, 0, [0; 11]);
    for _ in 0..TRIALS {
        let (len, rows) = (
            random.random_range(1..=MOST_CONDITIONS),
            random.random_range(1..=MOST_ROWS).min(random.random_range(1..=MOST_ROWS)),
        );
        let (mut orders, mut left) = (vec![], len);
        while left > 0 {
            orders.push(random.random_range(0..rows.min(left)));
            left -= orders[orders.len() - 1] + 1;
        }
        // Near Chebyshev points or even ones, and perhaps out of order.
        let (count, is_even) = (orders.len(), random.random_bool(0.5));
        let mut point = |i: usize| {
            let part = (i as f64 + random.random_range(0.1..0.9)) / count as f64;
            1.6 - 1.3 * if is_even { 1.0 - 2.0 * part } else { (std::f64::consts::PI * part).cos() }
        };
        let mut points: Vec<_> = (0..count).map(&mut point).collect();
        points.rotate_left(random.random_range(0..count) * usize::from(random.random_bool(0.5)));
        let noise = [0.0, 1e-6, 1.0][random.random_range(0..3)];
        let smooth = points.iter().zip(&orders).flat_map(|(x, &order)| vec![x.exp(); order + 1]);
        let values: Vec<_> = smooth.map(|y| y + noise * random.random_range(-1.0..1.0)).collect();
        let conditions = Conditions::new(0.3..=2.9, &points, &orders, &values).unwrap();

        let general = by(|given, limits, to| kernels::attempt(given, limits, to).ok(), &conditions);
        trusted += usize::from(general.is_some());
        if let (Some((a, iterations)), Some((b, _))) = (by(super::attempt, &conditions), general) {
            let differences: Vec<_> = a.iter().zip(&b).map(|(a, b)| a - b).collect();
            let bound = 4.0 * PRECISION * largest_modulus(&b);
            assert!(largest_modulus(&differences) <= bound, "{a:?} {b:?} {conditions:?}");
            (taken, counts[iterations]) = (taken + 1, counts[iterations] + 1);
        }
    }
    println!("Of {trusted} problems, this path took {taken}; by iterations, {counts:?}");
    assert!(trusted > TRIALS / 2);
    if fused_level().is_some() {
        assert!(taken as f64 > 0.99 * trusted as f64);
        assert!(counts[1] > 0 && counts[3] > 0 && counts[4] > 0);
    } else {
        assert_eq!(taken, 0);
    }
}
