//! The promises of E01BAF, E02ADF, E02AGF and E02BAF, on awkward data.

use crate::awkward::{Draw, trials};
use crate::exact::{self, Big, EPS, big, bigs, error_in_eps, largest, rounded};
use crate::fits::constraint_rows;
use crate::problems::Problem;
use crate::splines::{basis, exact_interpolant};
use nagshim::{CubicSpline, Error, PolynomialFit, Samples, Side};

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
            worst = worst.max(error);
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

        let unit = exact::dot(&bigs(weights), &bigs(weights)) * big(reference) * big(reference);
        if let Some(squares) = squares.filter(|_| reference > 0.0) {
            let [found, least] = [squares, least].map(|squares| rounded(&(squares / &unit)).sqrt());
            assert!((found - least).abs() <= 1e4 * EPS, "residual {found:e}, not {least:e}");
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
        let rms = Some(fit.rms_residual).filter(|rms| rms.is_normal() && freedom > 0);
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
        for fit in [&fits[degree / 2], &fits[degree]] {
            worst = worst.max(data.assert_polynomial_is_best(fit, None));
        }
    });
    println!("E02ADF, {count} awkward tables: at most {worst:.1} eps out");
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
                worst = worst
                    .max(data.assert_polynomial_is_best(fits.last().unwrap(), Some(&conditions)));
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
                worst = worst.max(data.assert_is_best(
                    &design,
                    &[],
                    fit.spline.coefficients(),
                    squares,
                ));
                successes += 1;
            }
            Err(error) => assert!(matches!(error, Error::UnsupportedSpline { .. }), "{error}"),
        }
    });
    println!("E02BAF, {count} awkward tables: {successes} successes, at most {worst:.1} eps out");
    assert!(successes > count * 3 / 4);
}
