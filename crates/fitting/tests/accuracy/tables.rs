//! The minimax polynomial, and Aitken's and Everett's tables.

use crate::awkward::trials;
use crate::exact::{self, Big, EPS, big, bigs, largest, rounded, worse};
use fitting::{Error, Minimax, aitken_table, everett_table};

fn powers(x: f64, len: usize) -> Vec<Big> {
    std::iter::successors(Some(big(1.0)), |power| Some(power * big(x))).take(len).collect()
}

fn modulus(x: &Big) -> Big {
    x.clone().max(-x)
}

/// Of those that are not 0.
fn least_modulus(values: &[f64]) -> f64 {
    values.iter().map(|y| y.abs()).filter(|&y| y > 0.0).reduce(f64::min).unwrap_or(0.0)
}

/// The best polynomial is the levelled one of the highest level, among all references.
fn exhaustive_minimax(points: &[f64], values: &[f64], degree: usize) -> (Vec<Big>, Big) {
    let references =
        (0_u32..1 << points.len()).filter(|set| set.count_ones() as usize == degree + 2);
    let levelled = |set: u32| {
        let members =
            (0..points.len()).filter(|r| set >> r & 1 == 1).zip([1.0, -1.0].iter().cycle());
        let row = |(r, &sign): (usize, &f64)| {
            [powers(points[r], degree + 1), bigs(&[sign, values[r]])].concat()
        };
        let mut solution = exact::solve(members.map(row).collect());
        let level = modulus(&solution.pop().unwrap());
        (solution, level)
    };
    references.map(levelled).max_by(|a, b| a.1.cmp(&b.1)).unwrap()
}

#[test]
fn minimax_polynomials_are_the_exact_ones_rounded() {
    let mut worst = 0.0_f64;
    let count = trials(120, |draw| {
        let count = draw.count(2, 8);
        let (points, degree) = (draw.points(count), draw.count(0, (count - 2).min(4)));
        let mut values = draw.values(&points);
        if draw.count(0, 3) == 0 {
            // Ties.
            values.fill_with(|| draw.count(0, 2) as f64);
        }
        let found = Minimax::fit(&points, &values, degree).unwrap();
        // Scaling x by a power of two keeps the reference's pivots in order.
        let exponent = largest(points.iter().copied()).log2() as isize;
        let near_one: Vec<f64> = points.iter().map(|&x| rounded(&(big(x) >> exponent))).collect();
        let (terms, level) = exhaustive_minimax(&near_one, &values, degree);
        let size = largest(values.iter().copied());
        assert!(
            (found.deviation - rounded(&level)).abs()
                <= 2.0 * EPS * rounded(&level) + 1e-29 * least_modulus(&values)
        );

        // A term can overflow where its coefficient does not.
        let unit = terms.iter().map(modulus).fold(big(size).max(big(5e-324)), Big::max) * big(EPS);
        for (j, (&found, term)) in found.coefficients.iter().zip(&terms).enumerate() {
            let shift = exponent * j as isize;
            if found.is_normal() || rounded(&(term.clone() >> shift)).is_normal() {
                let error = rounded(&(((big(found) << shift) - term) / &unit)).abs();
                assert!(error <= 2.0, "{error} eps for {points:?}, {values:?}");
                worst = worse(worst, error);
            }
        }
    });
    println!("E02ALF, {count} awkward tables: at most {worst:.1} eps out");
}

#[test]
fn minimax_deviations_equioscillate_on_long_tables() {
    trials(12, |draw| {
        let (count, degree) = (draw.count(50, 400), draw.count(0, 14));
        let points: Vec<f64> = (0..count)
            .map(|i| (i as f64 + draw.between(0.0, 0.9)) / count as f64 * 2.0 - 1.0)
            .collect();
        let values: Vec<f64> = points.iter().map(|x| x.abs() + draw.between(0.0, 0.01)).collect();
        let Minimax { coefficients, deviation, .. } =
            Minimax::fit(&points, &values, degree).unwrap();
        let slack = 2.0 * EPS * (1.0 + coefficients.iter().map(|a| a.abs()).sum::<f64>());
        let residual = |(&x, &y): (&f64, &f64)| {
            rounded(&(big(y) - exact::dot(&bigs(&coefficients), &powers(x, degree + 1))))
        };
        let residuals: Vec<f64> = points.iter().zip(&values).map(residual).collect();
        assert!(largest(residuals.iter().copied()) <= deviation + slack);
        let mut signs: Vec<bool> =
            residuals.iter().filter(|r| r.abs() >= deviation - slack).map(|&r| r > 0.0).collect();
        signs.dedup();
        assert!(signs.len() >= degree + 2);
    });
}

#[test]
fn exchanges_end_on_polynomial_data_and_at_the_highest_degree() {
    let points: Vec<f64> = (0..150).map(|i| f64::from(i) / 64.0 - 1.0).collect();
    let cubic: Vec<f64> = points.iter().map(|x| 3.0 - x * x * x).collect();
    let found = Minimax::fit(&points, &cubic, 5).unwrap();
    assert_eq!((found.coefficients, found.deviation), (vec![3.0, 0.0, 0.0, -1.0, 0.0, 0.0], 0.0));
    let smooth: Vec<f64> = points.iter().map(|x| x.exp()).collect();
    let deviation = Minimax::fit(&points, &smooth, 99).unwrap().deviation;
    assert!(deviation > 0.0 && deviation < 4.0 * EPS, "{deviation}");
}

fn lagrange(points: &[f64], values: &[f64], x: &Big) -> Big {
    let term = |(&node, &y): (&f64, &f64)| {
        let others = points.iter().filter(|&&other| other != node);
        others.fold(big(y), |product, &other| product * (x - big(other)) / (big(node) - big(other)))
    };
    points.iter().zip(values).map(term).fold(big(0.0), |sum, term| sum + term)
}

#[test]
fn aitkens_answer_survives_beside_huge_entries() {
    let points: Vec<f64> = (0..14).map(|power| 10_f64.powi(power)).collect();
    let values: Vec<f64> = (0..14).map(f64::from).collect();
    assert_eq!(aitken_table(&points, &values, 1e13).unwrap().last(), Some(&13.0));
}

#[test]
fn every_entry_of_aitkens_table_is_within_100_eps() {
    let mut worst = 0.0_f64;
    let count = trials(150, |draw| {
        let count = draw.count(2, 9);
        let mut points = draw.points(count);
        let (mut values, part) = (draw.values(&points), draw.between(-0.2, 1.2));
        let x = points[0] + part * (points[count - 1] - points[0]);
        let turn = draw.count(0, count - 1);
        points.rotate_left(turn);
        values.rotate_left(turn);
        let mut table = aitken_table(&points, &values, x).unwrap().into_iter();
        for (k, j) in (1..count).flat_map(|k| (k..count).map(move |j| (k, j))) {
            let subset = |all: &[f64]| [&all[..k], &[all[j]]].concat();
            let (found, truth) =
                (table.next().unwrap(), lagrange(&subset(&points), &subset(&values), &big(x)));
            let size = largest(values.iter().copied().chain([rounded(&truth), f64::MIN_POSITIVE]));
            if size.is_finite() {
                let error = rounded(&(big(found) - &truth)).abs();
                worst = worse(worst, error / size / EPS);
                let own = largest([rounded(&truth), least_modulus(&values), f64::MIN_POSITIVE]);
                assert!(error / own <= 1e5 * EPS, "{found:e} for {points:?}, {values:?} at {x}");
            }
            assert!(worst <= 100.0, "{worst} eps for {points:?}, {values:?} at {x}");
        }
    });
    println!("E01AAF, {count} awkward tables: at most {worst:.1} eps out");
}

#[test]
fn everetts_formula_gives_the_polynomial_and_its_differences() {
    trials(100, |draw| {
        let n = draw.count(1, 12);
        let points: Vec<f64> = (0..2 * n).map(|i| i as f64 + 1.0 - n as f64).collect();
        let (values, any) = (draw.values(&points), draw.between(-1.0, 1.0));
        let fraction = draw.one_of(&[-1.0, 1.0, any, any, any]);
        let (table, size) =
            (everett_table(&values, fraction).unwrap(), largest(values.iter().copied()));
        let error =
            rounded(&(big(table[2 * n]) - lagrange(&points, &values, &big(fraction)))).abs();
        assert!(error <= 100.0 * EPS * size, "{} eps", error / size / EPS);
        let mut differences = bigs(&values);
        for r in 0..n {
            for (&found, exact) in table[2 * r..][..2].iter().zip(&differences[n - r - 1..]) {
                assert!(
                    rounded(&(big(found) - exact)).abs()
                        <= 2.0 * r as f64 * EPS * size * 4f64.powi(r as i32)
                );
            }
            differences = differences.windows(3).map(|y| &y[0] + &y[2] - &y[1] * 2).collect();
        }
    });
    let alternating = [1e308, -1e308, 1e308, -1e308];
    assert_eq!(everett_table(&alternating, 0.5).unwrap()[4], 0.0);
}

#[test]
fn bad_tables_are_typed_errors() {
    assert_eq!(Minimax::fit(&[0.0, 1.0], &[0.0; 2], 1), Err(Error::TooFew { found: 2, needed: 3 }));
    assert!(matches!(aitken_table(&[1.0; 2], &[0.0; 2], 0.0), Err(Error::RepeatedPoint { .. })));
    assert!(matches!(everett_table(&[0.0; 3], 0.0), Err(Error::LengthMismatch { .. })));
    assert!(matches!(everett_table(&[0.0; 2], 1.5), Err(Error::OutsideInterval { .. })));
}
