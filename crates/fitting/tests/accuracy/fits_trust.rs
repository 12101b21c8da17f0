//! The promises of E01BAF, E02ADF, E02AGF and E02BAF, on awkward data.

use crate::awkward::{Draw, trials};
use crate::exact::{self, Big, EPS, big, bigs, error_in_eps, largest, rounded, worse};
use crate::fits::constraint_rows;
use crate::problems::Problem;
use crate::splines::{basis, exact_interpolant};
use fitting::{CubicSpline, Error, PolynomialFit, Samples, Side};

fn fits_in_doubles(exact: &[Big]) -> bool {
    exact.iter().all(|x| rounded(x).is_finite())
}

#[test]
fn interpolating_splines_are_within_100_eps() {
    let mut worst = 0.0_f64;
    let count = trials(400, |draw| {
        let count = draw.one_of(&[4, 5, 6, 7, 9, 14, 25]);
        let points = draw.points(count);
        let values = draw.values(&points);
        let spline = CubicSpline::interpolate(&points, &values).unwrap();
        let truth = exact_interpolant(spline.knots(), &points, bigs(&values));
        if fits_in_doubles(&truth) {
            let error = error_in_eps(spline.coefficients(), &truth);
            assert!(error <= 100.0, "{error} eps for {points:?}, {values:?}");
            worst = worse(worst, error);
        }
    });
    println!("E01BAF, {count} awkward tables: at most {worst:.1} eps out");
}

#[test]
fn close_points_leave_a_line_straight() {
    let level = CubicSpline::interpolate(&[0.0, 0.3, 0.1 + 0.2, 0.5, 2.0], &[1.0; 5]).unwrap();
    assert_eq!(level.coefficients(), [1.0; 5]);
    let merged = [0.0, 0.1, 0.2, 0.3, 0.1 + 0.2, 0.4, 0.5];
    let burst = [-1.0, 0.0, 2e-316, 4e-316, 7e-316];
    for (points, x) in
        [(&merged[..], 0.25), (&burst, -0.5), (&[0.0, 1.0, 2.0, 2.0 + 1e-9, 3.0, 4.0], 2.5)]
    {
        let found = CubicSpline::interpolate(points, points).unwrap().evaluate(x).unwrap();
        assert!((found - x).abs() <= 8.0 * EPS * f64::abs(x), "{found}");
    }
}

struct Data {
    points: Vec<f64>,
    values: Vec<f64>,
    weights: Vec<f64>,
}

impl Data {
    fn new(draw: &mut Draw, count: usize) -> Self {
        let mut points = draw.points(count);
        let values = draw.values(&points);
        if draw.count(0, 3) == 0 {
            let tie = draw.count(1, count - 2);
            points[tie] = points[tie - 1];
        }
        Self { points, values, weights: draw.weights(count) }
    }

    fn samples(&self) -> Samples<'_> {
        Samples { points: &self.points, values: &self.values, weights: &self.weights }
    }

    fn interval(&self) -> (f64, f64) {
        (self.points[0], self.points[self.points.len() - 1])
    }

    /// Whether a residual of 0 cannot be put down to underflow.
    fn has_moderate_sum(&self) -> bool {
        largest(self.values.iter().copied()) * largest(self.weights.iter().copied()) > 1e-280
    }

    /// Checks the coefficients and the length of the residual vector. Returns the error in eps.
    #[track_caller]
    fn assert_is_best(
        &self,
        design: &[Vec<Big>],
        constraints: &[Vec<Big>],
        coefficients: &[f64],
        squares: Option<Big>,
    ) -> f64 {
        let Self { points, values, weights } = self;
        let (best, least) = exact::least_squares(design, values, weights, constraints);
        if !fits_in_doubles(&best) {
            return 0.0;
        }
        let reference = largest(best.iter().map(rounded).chain(values.iter().copied()));
        let errors = coefficients.iter().zip(&best).map(|(&a, exact)| rounded(&(big(a) - exact)));
        let error = largest(errors) / reference.max(f64::MIN_POSITIVE) / EPS;
        assert!(error <= 1e4, "{error} eps for {points:?}, {values:?}, {weights:?}");

        // Large coefficients are no excuse for a wrong sum.
        let size = largest(values.iter().copied());
        let unit = exact::dot(&bigs(weights), &bigs(weights)) * big(size) * big(size);
        if let Some(squares) = squares.filter(|_| size > 0.0) {
            let [found, least] = [squares, least].map(|squares| rounded(&(squares / &unit)).sqrt());
            let bound = 1e4 * EPS * least.max(1.0);
            assert!((found - least).abs() <= bound, "residual {found:e}, not {least:e}");
        }
        error
    }

    #[track_caller]
    fn assert_polynomial_is_best(&self, fit: &PolynomialFit, conditions: Option<&Problem>) -> f64 {
        let (coefficients, interval) = (fit.series.coefficients(), self.interval());
        let row = |&x: &f64| exact::basis(&exact::normalised(x, interval), coefficients.len());
        let design: Vec<_> = self.points.iter().map(row).collect();
        let constraints =
            conditions.map_or(vec![], |given| constraint_rows(given, coefficients.len()));
        let freedom = self.points.len() + constraints.len() - coefficients.len();
        let rms = Some(fit.rms_residual).filter(|&rms| {
            (rms.is_normal() || rms == 0.0) && freedom > 0 && self.has_moderate_sum()
        });
        let squares = rms.map(|rms| big(rms) * big(rms) * freedom);
        self.assert_is_best(&design, &constraints, coefficients, squares)
    }
}

#[test]
fn polynomial_fits_keep_their_promise() {
    let mut worst = 0.0_f64;
    let count = trials(200, |draw| {
        let count = draw.one_of(&[4, 7, 12, 30]);
        let (data, degree) = (Data::new(draw, count), draw.count(0, 7.min(count - 2)));
        let fits = data.samples().fit_polynomials(degree).unwrap();
        for fit in &fits {
            worst = worse(worst, data.assert_polynomial_is_best(fit, None));
        }
    });
    println!("E02ADF, {count} awkward tables: at most {worst:.1} eps out");
}

/// Mostly too hard for doubles, and within the reach of pairs with or without corrections.
#[test]
fn fits_to_longer_uneven_tables_keep_their_promise() {
    let mut worst = 0.0_f64;
    let count = trials(12, |draw| {
        let (count, degree) = (draw.count(40, 130), draw.count(6, 13));
        let (gap, power) = (draw.one_of(&[0.0, 1.0, 10.0, 300.0]), draw.one_of(&[1, 1, 6, 25]));
        let point = |r: usize| (r as f64 / count as f64).powi(power) + gap * f64::from(r > 30);
        let points: Vec<f64> = (0..count).map(point).collect();
        let data = Data { values: draw.values(&points), weights: draw.weights(count), points };
        let (points, values) = (vec![data.points[draw.count(0, 39)]], vec![data.values[7], 0.0]);
        let fixed = Problem { interval: data.interval(), points, orders: vec![1], values };
        let (fits, conditions) = match draw.count(0, 2) {
            0 => (data.samples().fit_constrained(&fixed.conditions(), degree), Some(&fixed)),
            _ => (data.samples().fit_polynomials(degree), None),
        };
        for fit in &fits.unwrap() {
            worst = worse(worst, data.assert_polynomial_is_best(fit, conditions));
        }
    });
    println!("E02ADF and E02AGF, {count} longer tables: at most {worst:.1} eps out");
}

#[test]
fn constrained_fits_keep_their_promise() {
    let (mut successes, mut worst) = (0, 0.0_f64);
    let count = trials(150, |draw| {
        let count = draw.one_of(&[8, 12, 25]);
        let (data, fixed) = (Data::new(draw, count), draw.count(1, 3));
        let first = draw.count(0, count - fixed);
        let mut points = data.points[first..][..fixed].to_vec();
        points.dedup();
        let orders: Vec<usize> = points.iter().map(|_| draw.count(0, 1)).collect();
        let given = |(&order, &y): (&usize, &f64)| [y, 0.0][..=order].to_vec();
        let values = orders.iter().zip(&data.values[first..]).flat_map(given).collect();
        let conditions = Problem { interval: data.interval(), points, orders, values };
        let degree = conditions.values.len() + draw.count(0, 3);
        match data.samples().fit_constrained(&conditions.conditions(), degree) {
            Ok(fits) => {
                for fit in &fits {
                    worst = worse(worst, data.assert_polynomial_is_best(fit, Some(&conditions)));
                }
                successes += 1;
            }
            Err(error) => assert_eq!(error, Error::IllConditioned),
        }
    });
    println!("E02AGF, {count} awkward tables: {successes} successes, at most {worst:.1} eps out");
    assert!(successes > count * 3 / 4);
}

#[test]
fn spline_fits_keep_their_promise() {
    let (mut successes, mut worst) = (0, 0.0_f64);
    let count = trials(200, |draw| {
        let count = draw.one_of(&[7, 12, 30]);
        let (data, step) = (Data::new(draw, count), draw.count(1, 6));
        let knot =
            |x: &[f64]| draw.one_of(&[x[0], x[0].midpoint(x[1]), x[1].next_down().max(x[0])]);
        let interior: Vec<f64> =
            data.points[2..count - 2].windows(2).step_by(step).map(knot).collect();
        match data.samples().fit_spline(&interior) {
            Ok(fit) => {
                let row = |&x: &f64| basis(fit.spline.knots(), 0, x, Side::Right);
                let design: Vec<_> = data.points.iter().map(row).collect();
                let squares = fit.sum_of_squares.is_normal().then(|| big(fit.sum_of_squares));
                worst = worse(
                    worst,
                    data.assert_is_best(&design, &[], fit.spline.coefficients(), squares),
                );
                successes += 1;
            }
            Err(error) => assert!(matches!(error, Error::UnsupportedSpline { .. }), "{error}"),
        }
    });
    println!("E02BAF, {count} awkward tables: {successes} successes, at most {worst:.1} eps out");
    assert!(successes > count * 3 / 4);
}

/// The coefficients of degree 14 are some 10^60 times those of degree 1.
#[test]
fn small_fits_survive_beside_huge_ones() {
    let points: Vec<f64> = (1..=20).map(f64::from).chain([1e6]).collect();
    let values = points.iter().map(|x| x.ln()).collect();
    let data = Data { points, values, weights: vec![1.0; 21] };
    let fits = data.samples().fit_polynomials(14).unwrap();
    let line = fits[1].series.coefficients();
    assert!((line[0] - 15.93226).abs() < 1e-5 && (line[1] - 5.849465).abs() < 1e-6, "{line:?}");
    for (fit, rms) in fits.iter().zip([2.672945, 0.8126483, 0.3041231]) {
        assert!((fit.rms_residual - rms).abs() < 1e-6);
    }
    let first =
        Problem { interval: (1.0, 1e6), points: vec![1.0], orders: vec![0], values: vec![0.0] };
    let constrained = data.samples().fit_constrained(&first.conditions(), 14).unwrap();
    for (fits, conditions) in [(fits, None), (constrained, Some(&first))] {
        for fit in &fits {
            data.assert_polynomial_is_best(fit, conditions);
        }
    }
}

/// With one far point to spare, each fit can do what the one below it does without that point.
#[test]
fn more_points_do_not_stop_a_fit() {
    let near: Vec<f64> = (0..100_000).map(|i| f64::from(i) / 99_999.0).collect();
    let points = [&near[..], &[1000.0]].concat();
    let values: Vec<f64> = points.iter().map(|x| (40.0 * x).sin()).collect();
    let weights = vec![1.0; points.len()];
    let all = Samples { points: &points, values: &values, weights: &weights };
    let most = Samples { points: &near, values: &values[..100_000], weights: &weights[1..] };
    let [all, most] = [all, most].map(|samples| samples.fit_polynomials(20).unwrap());
    let [with, without] = [all[20].rms_residual, most[19].rms_residual];
    assert!((with / without - 1.0).abs() < 1e-2, "{with} and {without}");
}

/// Beside the far point, the others are one point at every precision that a fit may use.
#[test]
fn pivots_that_are_only_rounding_errors_are_refused() {
    let points: Vec<f64> = (1..8).map(|i| f64::from(i) * 1e-300).chain([1e300]).collect();
    let values = [1.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0];
    let samples = Samples { points: &points, values: &values, weights: &[1.0; 8] };
    let line = &samples.fit_polynomials(1).unwrap()[1];
    assert!((line.series.coefficients()[1] - 1.0 / 14.0).abs() < EPS);
    for degree in 2..=4 {
        assert_eq!(samples.fit_polynomials(degree).err(), Some(Error::IllConditioned));
    }
}
