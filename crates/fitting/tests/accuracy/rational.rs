//! Continued fractions and Padé approximants against exact arithmetic.

use crate::awkward::{Draw, trials};
use crate::exact::{self, Big, EPS, big, bigs, largest, rounded, worse};
use fitting::{ContinuedFraction, Error, Rational};

fn exact_value(fraction: &ContinuedFraction, x: f64) -> Big {
    let terms = fraction.coefficients()[1..].iter().zip(fraction.nodes()).rev();
    let (above, below) = terms.fold((big(0.0), big(1.0)), |(above, below), (&a, &u)| {
        (big(a) * (big(x) - big(u)) * &below, above + below)
    });
    big(fraction.coefficients()[0]) + above / below
}

/// For each point, the effect on its value of moving it by 32 eps, as docs/e01-e02/rational.md defines it.
fn effects_of_rounding(points: &[f64], values: &[f64]) -> Vec<f64> {
    let effect = |i: usize| {
        let shift = 32.0 * EPS * points[i].abs();
        let neighbours = [i.saturating_sub(1), (i + 1).min(points.len() - 1)];
        largest(neighbours.map(|j| {
            let part = shift / (points[j] - points[i]).abs();
            if part <= 1.0 / 128.0 { part * (values[j] - values[i]) } else { 0.0 }
        }))
    };
    let are_exact = points.iter().all(|x| x.to_bits() % 4096 == 0);
    (0..points.len()).map(|i| if are_exact { 0.0 } else { effect(i) }).collect()
}

fn median(numbers: impl Iterator<Item = f64>) -> f64 {
    let mut numbers: Vec<_> = numbers.collect();
    numbers.sort_by(f64::total_cmp);
    numbers.get(numbers.len() / 2).copied().unwrap_or(0.0)
}

/// The points are in order.
fn assert_meets(fraction: &ContinuedFraction, points: &[f64], values: &[f64]) {
    let effects = effects_of_rounding(points, values);
    let usual_size = median(values.iter().map(|f| f.abs()).filter(|&f| f > 0.0));
    let usual_effect = median(effects.iter().copied());
    for ((&x, &f), effect) in points.iter().zip(values).zip(effects) {
        let allowed = 1e-12 * f.abs().max(usual_size) + effect.max(usual_effect);
        for found in [fraction.evaluate(x).unwrap(), rounded(&exact_value(fraction, x))] {
            assert!((found - f).abs() <= allowed, "{points:?} {values:?}");
        }
    }
}

/// The rank, by elimination without fractions.
fn rank(mut rows: Vec<Vec<i128>>) -> usize {
    let (mut rank, mut last) = (0, 1);
    for column in 0..rows[0].len() {
        let Some(place) = rows.iter().position(|row| row[column] != 0) else { continue };
        let pivot = rows.swap_remove(place);
        for row in &mut rows {
            *row = row
                .iter()
                .zip(&pivot)
                .map(|(a, p)| (a * pivot[column] - p * row[column]) / last)
                .collect();
        }
        (rank, last) = (rank + 1, pivot[column]);
    }
    rank
}

/// Whether p = f q at x = 0, 1, ... has a solution whose q is 0 at none of those points.
fn has_interpolant(values: &[i128]) -> bool {
    let n = values.len() as u32;
    let row = |x: i128, of_p: i128, of_q: i128| -> Vec<i128> {
        (0..=n / 2)
            .map(|j| of_p * x.pow(j))
            .chain((0..=(n - 1) / 2).map(|k| of_q * x.pow(k)))
            .collect()
    };
    let rows: Vec<_> = (0..).zip(values).map(|(x, &f)| row(x, 1, -f)).collect();
    (0..n.into()).all(|x| rank([rows.clone(), vec![row(x, 0, 1)]].concat()) > rank(rows.clone()))
}

#[test]
fn small_tables_succeed_exactly_when_an_interpolant_exists() {
    let mut refused = 0;
    for (n, code) in (1..=6).flat_map(|n| (0..1 << (2 * n)).map(move |code| (n, code))) {
        let whole: Vec<i128> = (0..n).map(|i| code >> (2 * i) & 3).collect();
        let (points, values): (Vec<_>, Vec<_>) =
            (0..).zip(&whole).map(|(x, &f)| (f64::from(x), f as f64)).unzip();
        let result = ContinuedFraction::interpolate(&points, &values);
        assert_eq!(result.is_ok(), has_interpolant(&whole), "{values:?}: {result:?}");
        match result {
            Ok(fraction) => assert_meets(&fraction, &points, &values),
            Err(error) => refused += usize::from(matches!(error, Error::Unattainable { .. })),
        }
    }
    assert!(refused > 1000);
}

#[test]
fn a_fraction_that_is_returned_meets_awkward_and_nearly_degenerate_data() {
    let mut returned = 0;
    let count = trials(600, |draw| {
        let count = draw.count(2, 24);
        let points = draw.points(count);
        let mut values = draw.values(&points);
        values[draw.count(0, count - 1)] *=
            1.0 + draw.one_of(&[0.0, 0.0, 0.0, 1e-15, 1e-12, 1e-8, 0.5]);
        if let Ok(fraction) = ContinuedFraction::interpolate(&points, &values) {
            assert_meets(&fraction, &points, &values);
            for x in points.windows(2).map(|pair| pair[0].midpoint(pair[1])) {
                let Ok(found) = fraction.evaluate(x) else { continue };
                let error = rounded(&(big(found) - exact_value(&fraction, x)));
                assert!(
                    error.abs() <= 130.0 * EPS * found.abs().max(1e-15 * largest(values.clone()))
                );
            }
            returned += 1;
        }
    });
    println!("E01RAF, {count} awkward tables: {returned} have a fraction");
    assert!(returned > count / 2);
}

#[test]
fn smooth_functions_and_noise_are_never_refused() {
    let mut worst = 0.0_f64;
    let functions = [
        f64::exp,
        |t: f64| (1.4 * t).tan(),
        |t: f64| 1.0 / (1.0 + 25.0 * t * t),
        |t: f64| (2.0 + t).ln(),
    ];
    let count = trials(150, |draw| {
        let (count, function) = (draw.one_of(&[30, 60, 200]), draw.one_of(&functions));
        let (scale, stretch) =
            (draw.one_of(&[1.0, 1e-100, 1e100]), draw.one_of(&[1.0, 2e-90, 3e90]));
        let even = |t: usize| 2.0 * t as f64 / (count - 1) as f64 - 1.0;
        let points: Vec<_> = (0..count).map(|i| stretch * even(i)).collect();
        let values: Vec<_> = points.iter().map(|x| scale * function(x / stretch)).collect();
        let fraction = ContinuedFraction::interpolate(&points, &values).unwrap();
        assert_meets(&fraction, &points, &values);
        for x in (0..100).map(|_| stretch * draw.between(-1.0, 1.0)) {
            worst =
                worse(worst, (fraction.evaluate(x).unwrap() / scale - function(x / stretch)).abs());
        }
        let noise: Vec<_> = (0..draw.count(1, 30)).map(|_| draw.between(-1.0, 1.0)).collect();
        let points = &points[..noise.len()];
        assert_meets(&ContinuedFraction::interpolate(points, &noise).unwrap(), points, &noise);
    });
    println!("E01RAF, {count} smooth tables: at most {worst:.1e} out between the points");
    assert!(worst < 1e-11);
}

/// Point i is the double nearest to (start + i step)/1000, as if it were typed.
fn check_typed(start: f64, step: f64, count: usize, terms: usize, function: impl Fn(f64) -> f64) {
    let point = |i: f64| (start + step * i) / 1000.0;
    let (points, values): (Vec<_>, Vec<_>) =
        (0..count).map(|i| (point(i as f64), function(i as f64))).unzip();
    let fraction = ContinuedFraction::interpolate(&points, &values).unwrap();
    assert_meets(&fraction, &points, &values);
    assert!(fraction.coefficients().len() <= terms, "{points:?} {values:?}");
    let allowed = largest(values.clone()) * (1e-12 + 1e3 * EPS * (start / step).abs());
    for i in (1..count).map(|i| i as f64 - 0.5) {
        let error = fraction.evaluate(point(i)).unwrap() - function(i);
        assert!(error.abs() <= allowed, "{error} at {i}: {points:?} {values:?}");
    }
}

#[test]
fn the_rounding_of_typed_points_is_not_fitted() {
    check_typed(1e6, 100.0, 6, 2, |i| 9.0 + 0.5 * i);
    check_typed(1e5, 100.0, 4, 2, |i| 1.0 + 0.5 * i);
    check_typed(1e5, 100.0, 7, 2, |i| (60.0 + 9.0 * i) / 10.0);
    trials(1000, |draw| {
        let start = draw.one_of(&[0.0, 1e3, 1e5, 273_150.0, 1.99e6, 1e8, 1.7e12, -5e4]);
        let step = draw.one_of(&[1.0, 10.0, 50.0, 100.0, 300.0, 700.0, 1000.0]);
        let [a, b, c] = [(); 3].map(|()| draw.count(1, 99) as f64 / 10.0);
        let (kind, spare) = (draw.count(0, 5), draw.one_of(&[1, 2, 3, 5, 10, 30]));
        let function = |t: f64| match kind {
            0 => a + b * t,
            1 => (a + t) / (b + c * t),
            2 => 1.0 / (t - 2.3),
            3 => (t - 2.0).powi(2),
            4 => a / (c + (t - 2.0).powi(2)),
            _ => a + b * t - t.powi(3) / 10.0,
        };
        let terms = [2, 3, 3, 4, 5, 6][kind];
        check_typed(start, step, terms + spare, terms, function);
    });
}

#[test]
fn whole_numbers_far_from_zero_are_not_taken_for_rounded() {
    let (points, values): (Vec<_>, Vec<_>) =
        (0..30).map(|i| (1.7e9 + f64::from(i), (f64::from(i) / 10.0).exp())).unzip();
    let fraction = ContinuedFraction::interpolate(&points, &values).unwrap();
    assert!((fraction.evaluate(1.7e9 + 12.5).unwrap() - 1.25_f64.exp()).abs() < 1e-12);
}

#[test]
fn long_tables_of_a_wave_are_taken_in_either_order() {
    let check = |count: u32, noise: f64, draw: &mut Draw| {
        let mut points: Vec<_> = (0..count).map(|i| f64::from(i) / f64::from(count - 1)).collect();
        let wave = |x: &f64| (40.0 * x).sin() * (1.0 + noise * draw.between(-1.0, 1.0));
        let mut values: Vec<_> = points.iter().map(wave).collect();
        for _ in 0..2 {
            let fraction = ContinuedFraction::interpolate(&points, &values).unwrap();
            assert_meets(&fraction, &points, &values);
            assert!(noise > 0.0 || fraction.coefficients().len() <= 60);
            for x in points.windows(2).map(|pair| pair[0].midpoint(pair[1])) {
                assert!((fraction.evaluate(x).unwrap() - (40.0 * x).sin()).abs() < 1e-9);
            }
            points.reverse();
            values.reverse();
        }
    };
    check(280, 0.0, &mut Draw::seeded(0));
    trials(6, |draw| check(draw.count(200, 400) as u32, draw.one_of(&[0.0, 3e-14]), draw));
}

#[test]
fn pade_coefficients_are_rounded_from_the_exact_ones() {
    trials(150, |draw| {
        let (l, m, kind) = (draw.count(0, 12), draw.count(0, 12), draw.count(0, 2));
        let (mut term, unit) = (draw.one_of(&[1.0, 1e-60, 1e60]), draw.one_of(&[1.0, 1e-7, 1e7]));
        let next = |i: usize| {
            term *= unit / if kind == 0 { i as f64 } else { 1.0 };
            term * [1.0, 1.0 / i as f64, draw.between(-1.0, 1.0)][kind]
        };
        let series: Vec<_> = (1..=l + m + 1).map(next).collect();
        let c = |i: usize, k: usize| big(i.checked_sub(k).map_or(0.0, |at| series[at]));
        let rows = (l + 1..=l + m).map(|i| (1..=m).map(|k| c(i, k)).chain([-c(i, 0)]).collect());
        let b = [vec![big(1.0)], exact::solve(rows.collect())].concat();
        let a: Vec<_> =
            (0..=l).map(|j| (0..=m).fold(big(0.0), |sum, k| sum + c(j, k) * &b[k])).collect();
        let found = Rational::pade(&series, l, m).unwrap();
        for (found, truth) in [(&found.numerator, a), (&found.denominator, b)] {
            for (&found, truth) in found.iter().zip(truth) {
                assert!(exact::error_in_eps(&[found], &[truth]) <= 1.01, "{series:?} {l} {m}");
            }
        }
    });
}

#[test]
fn singular_pade_equations_are_refused_and_zero_terms_kept() {
    for (series, l, m) in [
        (vec![1.0, 0.0, 1.0], 1, 1),
        (vec![0.0; 5], 2, 2),
        ((0..7).map(|i| 3.0_f64.powi(i)).collect(), 3, 3),
        // 1/(1 - x - x^2), and 1/(1 - x)^3.
        (vec![1.0, 1.0, 2.0, 3.0, 5.0, 8.0, 13.0, 21.0], 3, 4),
        (vec![1.0, 3.0, 6.0, 10.0, 15.0, 21.0, 28.0, 36.0, 45.0], 4, 4),
    ] {
        assert_eq!(Rational::pade(&series, l, m), Err(Error::Degenerate), "{series:?}");
    }
    let cosine = Rational::pade(&[24.0, 0.0, -12.0, 0.0, 1.0], 2, 2).unwrap();
    assert_eq!(
        cosine,
        Rational { numerator: vec![24.0, 0.0, -10.0], denominator: vec![1.0, 0.0, 1.0 / 12.0] }
    );
}

#[test]
fn quotients_are_right_beside_their_zeros_and_poles_and_at_any_scale() {
    let polynomial = |terms: &[f64], x: f64| {
        bigs(terms).iter().rev().fold(big(0.0), |sum, term| sum * big(x) + term)
    };
    let cubed = vec![-1.0, 3.0, -3.0, 1.0];
    trials(300, |draw| {
        let scale = draw.one_of(&[1.0, 1e-310, 1e300]);
        let mut terms = || match draw.count(0, 8) {
            0 => cubed.iter().map(|term| scale * term).collect(),
            len => (0..len).map(|_| scale * draw.between(-1.0, 1.0)).collect(),
        };
        let quotient = Rational { numerator: terms(), denominator: terms() };
        let x = draw.one_of(&[1.001, -1.0, 1e30, 1e-30]) * draw.between(1.0, 1.001);
        let truth = polynomial(&quotient.numerator, x) / polynomial(&quotient.denominator, x);
        assert!(exact::error_in_eps(&[quotient.evaluate(x).unwrap()], &[truth]) <= 130.0);
    });
    for x in [1.0, 1.000001] {
        assert_eq!(
            Rational { numerator: vec![1.0], denominator: cubed.clone() }.evaluate(x),
            Err(Error::Pole { x })
        );
    }
}
