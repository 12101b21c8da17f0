use crate::exact::{self, Big, EPS, big, bigs, error_in_eps, largest, rounded};
use crate::problems::{noise, seeded};
use fitting::{CubicSpline, Error, Samples, Side};
use proptest::prelude::*;

/// `count` increasing points, whose gaps differ by a factor of up to `spread` either way.
pub fn uneven_points(seed: u8, count: usize, spread: f64) -> Vec<f64> {
    let gaps = noise(seed, count).into_iter().map(|exponent| spread.powf(exponent));
    gaps.scan(-3.0, |x, gap| Some(std::mem::replace(x, *x + gap))).collect()
}

pub fn basis(knots: &[f64], order: usize, x: f64, side: Side) -> Vec<Big> {
    let from_left = x == knots[knots.len() - 4] || (side == Side::Left && x != knots[3]);
    knots.windows(5).map(|support| exact::b_spline(support, order, x, from_left)).collect()
}

/// The coefficients of the spline on `knots` that takes `values` at `points`.
pub fn exact_interpolant(knots: &[f64], points: &[f64], values: Vec<Big>) -> Vec<Big> {
    let row = |(&x, y)| [basis(knots, 0, x, Side::Right), vec![y]].concat();
    exact::solve(points.iter().zip(values).map(row).collect())
}

/// Fourfold ends, and interior knots of each multiplicity.
fn knots_with(multiplicities: &[usize], seed: u8) -> Vec<f64> {
    let counts = [4].iter().chain(multiplicities).chain(&[4]);
    uneven_points(seed, multiplicities.len() + 2, 30.0)
        .into_iter()
        .zip(counts)
        .flat_map(|(x, &count)| vec![x; count])
        .collect()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn evaluation_keeps_the_stated_bounds(
        multiplicities in prop::collection::vec(1..=4usize, 0..5),
        seed: u8,
        one_sign: bool,
    ) {
        let knots = knots_with(&multiplicities, seed);
        let coefficients: Vec<f64> = noise(!seed, knots.len() - 4)
            .iter()
            .map(|&c| if one_sign { 1e6f64.powf(c) } else { c })
            .collect();
        let spline = CubicSpline::new(knots.clone(), coefficients.clone()).unwrap();
        let places = knots
            .windows(2)
            .filter(|pair| pair[0] < pair[1])
            .flat_map(|pair| [pair[0], 0.7 * pair[0] + 0.3 * pair[1], pair[1]]);
        for (x, side) in places.flat_map(|x| [(x, Side::Left), (x, Side::Right)]) {
            let found = spline.derivatives(x, side).unwrap();
            prop_assert!(side == Side::Left || found[0] == spline.evaluate(x).unwrap());
            for (order, &found) in found.iter().enumerate() {
                let basis = basis(&knots, order, x, side);
                let error = rounded(&(big(found) - exact::dot(&basis, &bigs(&coefficients)))).abs();
                let active =
                    basis.iter().map(rounded).zip(&coefficients).filter(|&(b, _)| b != 0.0);
                let bound = if order == 0 {
                    // This is below both stated bounds, the absolute and the relative.
                    18.0 * active.map(|(b, c)| (b * c).abs()).sum::<f64>()
                } else {
                    32.0 * largest(basis.iter().map(rounded)) * largest(active.map(|(_, &c)| c))
                };
                prop_assert!(error <= bound * EPS, "order {order} at {x}");
            }
        }
    }

    /// Simpson's rule is exact for each piece.
    #[test]
    fn the_integral_keeps_the_stated_bound(
        multiplicities in prop::collection::vec(1..=4usize, 0..5),
        seed: u8,
    ) {
        // Knots of few bits, so that midpoints are exact.
        let knots: Vec<f64> =
            knots_with(&multiplicities, seed).iter().map(|&knot| f64::from(knot as f32)).collect();
        let coefficients: Vec<f64> =
            noise(!seed, knots.len() - 4).iter().map(|c| c.abs()).collect();
        let value = |x, side| exact::dot(&basis(&knots, 0, x, side), &bigs(&coefficients));
        let simpson = knots.windows(2).fold(big(0.0), |sum, pair| {
            let ends = value(pair[0], Side::Right) + value(pair[1], Side::Left);
            sum + (ends + value(pair[0].midpoint(pair[1]), Side::Left) * 4)
                * (big(pair[1]) - big(pair[0]))
                / 6
        });
        let integral =
            CubicSpline::new(knots.clone(), coefficients.clone()).unwrap().integral().unwrap();
        prop_assert!(error_in_eps(&[integral], &[simpson]) <= 2.2 * coefficients.len() as f64);
    }

    #[test]
    fn interpolation_is_backward_stable(count in 4..40usize, seed: u8, spread in 1.0..100.0) {
        let (points, values) = (uneven_points(seed, count, spread), noise(!seed, count));
        let spline = CubicSpline::interpolate(&points, &values).unwrap();
        prop_assert_eq!(&spline.knots()[4..count], &points[2..count - 2]);
        for (&x, &y) in points.iter().zip(&values) {
            let value =
                exact::dot(&basis(spline.knots(), 0, x, Side::Right), &bigs(spline.coefficients()));
            prop_assert!(
                rounded(&(value - big(y))).abs()
                    <= 8.0 * EPS * largest(spline.coefficients().to_vec())
            );
        }
    }

    #[test]
    fn fits_are_the_least_squares_splines(
        multiplicities in prop::collection::vec(1..=4usize, 0..4),
        seed: u8,
        heavy: bool,
    ) {
        let (mut points, values) = (uneven_points(seed, 50, 2.0), noise(!seed, 50));
        let mut weights: Vec<f64> = noise(seed / 2, 50).iter().map(|w| 1.1 + w).collect();
        points[6] = points[5];
        if heavy {
            (weights[0], weights[49]) = (1e10, 1e10);
        }
        let interior: Vec<f64> = multiplicities
            .iter()
            .zip([12, 24, 36])
            .flat_map(|(&count, at)| vec![points[at]; count])
            .collect();
        let fit = Samples { points: &points, values: &values, weights: &weights }
            .fit_spline(&interior)
            .unwrap();
        let design: Vec<_> =
            points.iter().map(|&x| basis(fit.spline.knots(), 0, x, Side::Right)).collect();
        let (best, squares) = exact::least_squares(&design, &values, &weights, &[]);
        prop_assert!(error_in_eps(fit.spline.coefficients(), &best) <= 64.0);
        prop_assert!((fit.sum_of_squares / rounded(&squares) - 1.0).abs() <= 64.0 * EPS);
    }
}

/// The greedy test against a search of every choice of points, for all knots on a small grid.
#[test]
fn schoenberg_whitney_is_decided_exactly() {
    let points = [0.0, 2.0, 4.0, 4.0, 6.0, 8.0, 10.0, 12.0, 14.0];
    let samples = Samples { points: &points, values: &points, weights: &[1.0; 9] };
    for code in 0..13u32.pow(3) {
        let knots = [code / 169, code / 13 % 13, code % 13].map(|knot| f64::from(knot + 1));
        if knots.is_sorted() {
            let possible = (0..8).any(|left_out| {
                let u: Vec<f64> =
                    (0..8).filter(|&i| i != left_out).map(|i| f64::from(2 * i)).collect();
                knots.iter().enumerate().all(|(j, &knot)| u[j] < knot && knot < u[j + 4])
            });
            assert_eq!(samples.fit_spline(&knots).is_ok(), possible, "{knots:?}");
        }
    }
    assert_eq!(
        samples.fit_spline(&[7.0; 5]).map(|_| ()),
        Err(Error::UnsupportedSpline { index: 4 })
    );
}

#[test]
fn bad_splines_are_typed_errors() {
    assert_eq!(
        CubicSpline::interpolate(&[0.0; 3], &[0.0; 3]),
        Err(Error::TooFew { found: 3, needed: 4 })
    );
    assert_eq!(
        CubicSpline::new(vec![1.0; 8], vec![0.0; 4]),
        Err(Error::InvalidInterval { min: 1.0, max: 1.0 })
    );
    let unclamped = CubicSpline::new((0..8).map(f64::from).collect(), vec![1.0; 4]).unwrap();
    assert!(matches!(unclamped.evaluate(2.9), Err(Error::OutsideInterval { .. })));
    assert!(matches!(unclamped.integral(), Err(Error::OutsideInterval { index: 0, .. })));
}

#[test]
fn many_points_get_the_bits_of_one() {
    crate::awkward::trials(200, |draw| {
        let (count, repeats) = (draw.count(4, 40), draw.count(1, 30));
        let points = draw.points(count);
        let mut knots = vec![points[0]; 3];
        points.iter().for_each(|&x| knots.extend(vec![x; draw.one_of(&[1, 1, 1, 2, 4])]));
        knots.extend([points[count - 1]; 3]);
        let coefficients = draw.values(&knots)[..knots.len() - 4].to_vec();
        let spline = CubicSpline::new(knots, coefficients).unwrap();
        let mut at = points.clone();
        for pair in points.windows(2).flat_map(|pair| vec![pair; repeats]) {
            let t = draw.between(0.0, 1.0);
            at.push((t * pair[0] + (1.0 - t) * pair[1]).clamp(pair[0], pair[1]));
        }
        if draw.one_of(&[false, true]) {
            (1..at.len()).for_each(|last| at.swap(last, draw.count(0, last)));
        }
        for (&x, value) in at.iter().zip(spline.evaluate_many(&at).unwrap()) {
            assert_eq!(value.to_bits(), spline.evaluate(x).unwrap().to_bits(), "at {x}");
        }
    });
}
