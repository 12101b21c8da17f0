use crate::awkward::{Draw, trials};
use crate::exact::{self, Big, EPS, big, bigs, error_in_eps, largest, rounded, worse};
use crate::splines::{basis, exact_interpolant};
use fitting::{BicubicSpline, ChebyshevSurface, Error, Grid, Line, Samples, Scattered, Side};

/// The products of B-splines, or of their derivatives, at a point.
pub fn products(spline: &BicubicSpline, at: [f64; 2], orders: [usize; 2]) -> Vec<Big> {
    let [in_x, in_y] = [0, 1].map(|d| basis(spline.knots()[d], orders[d], at[d], Side::Right));
    in_x.iter().flat_map(|a| in_y.iter().map(move |b| a * b)).collect()
}

pub fn exact_value(spline: &BicubicSpline, at: [f64; 2], orders: [usize; 2]) -> Big {
    exact::dot(&products(spline, at, orders), &bigs(spline.coefficients()))
}

/// A sum or product of one curve in each direction, or noise.
fn values_on(draw: &mut Draw, x: &[f64], y: &[f64]) -> Vec<f64> {
    let [f, g] = [x, y].map(|lines| {
        let values = draw.values(lines);
        let size = largest(values.iter().copied()).max(f64::MIN_POSITIVE);
        values.iter().map(|value| value / size).collect::<Vec<_>>()
    });
    let (kind, scale) = (draw.count(0, 3), draw.scale());
    let crossings = f.iter().flat_map(|f| g.iter().map(move |g| (f, g)));
    crossings.map(|(f, g)| scale * [f + g, f * g, *f, draw.between(-1.0, 1.0)][kind]).collect()
}

#[test]
fn interpolating_surfaces_are_within_100_eps() {
    let mut worst = 0.0_f64;
    let count = trials(100, |draw| {
        let [x, y] = [(); 2].map(|()| {
            let count = draw.one_of(&[4, 5, 6, 10]);
            if draw.count(0, 1) == 0 { draw.points(count) } else { draw.ordinary_points(count) }
        });
        let values = values_on(draw, &x, &y);
        let spline = Grid { x: &x, y: &y, values: &values }.interpolate().unwrap();
        let rows: Vec<_> = values
            .chunks(y.len())
            .map(|row| exact_interpolant(spline.knots()[1], &y, bigs(row)))
            .collect();
        let column = |j: usize| {
            exact_interpolant(
                spline.knots()[0],
                &x,
                rows.iter().map(|row| row[j].clone()).collect(),
            )
        };
        let columns: Vec<_> = (0..y.len()).map(column).collect();
        let truth: Vec<Big> =
            (0..values.len()).map(|at| columns[at % y.len()][at / y.len()].clone()).collect();
        if truth.iter().all(|c| rounded(c).is_finite()) {
            worst = worse(worst, error_in_eps(spline.coefficients(), &truth));
            assert!(worst <= 100.0, "{worst} eps for {x:?}, {y:?}, {values:?}");
        }
    });
    println!("E01DAF, {count} awkward grids: at most {worst:.1} eps out");
}

#[test]
fn values_and_derivatives_keep_their_bound() {
    trials(60, |draw| {
        let knots = [(); 2].map(|()| {
            let (points, mut knots) = (draw.points(4), vec![]);
            let counts = [4, draw.count(0, 4), draw.count(1, 2), 4];
            points.iter().zip(counts).for_each(|(&x, count)| knots.extend(vec![x; count]));
            knots
        });
        let mesh = [0, 1].map(|d| {
            [0, 4, 5, knots[d].len() - 1]
                .map(|k| knots[d][k])
                .map(|x| x.midpoint(draw.one_of(&[x, knots[d][3]])))
        });
        let size = draw.scale();
        let coefficients = (0..(knots[0].len() - 4) * (knots[1].len() - 4))
            .map(|_| size * draw.between(-1.0, 1.0))
            .collect();
        let spline = BicubicSpline::new(knots, coefficients).unwrap();
        for orders in [[0, 0], [draw.count(0, 2), draw.count(0, 2)]] {
            for (at, found) in
                spline.on_mesh(&mesh[0], &mesh[1], orders).unwrap().into_iter().enumerate()
            {
                let point = [mesh[0][at / 4], mesh[1][at % 4]];
                let weights = products(&spline, point, orders)
                    .into_iter()
                    .fold(big(0.0), |sum, b| sum + b.clone().max(-b));
                let (truth, bound) = (
                    exact_value(&spline, point, orders),
                    rounded(&(weights * big(size) * big(40.0 * EPS))),
                );
                if rounded(&truth).is_finite() && bound.is_finite() {
                    assert!(
                        rounded(&(big(found) - truth)).abs() <= bound + f64::from_bits(2),
                        "{orders:?} at {point:?} of {spline:?}"
                    );
                }
                assert!(orders != [0, 0] || spline.evaluate(point[0], point[1]) == Ok(found));
            }
        }
    });
}

#[test]
fn fitted_surfaces_are_the_least_squares_ones() {
    trials(10, |draw| {
        let (count, offset, heavy) =
            (draw.one_of(&[50, 90, 200]), draw.one_of(&[0.0, 1e6]), draw.one_of(&[1.0, 1e8]));
        let mut numbers =
            |least, most| (0..count).map(|_| draw.between(least, most)).collect::<Vec<_>>();
        let (x, y, values, mut weights) = (
            numbers(offset, offset + 1.0),
            numbers(-1e-9, 1e-9),
            numbers(-1.0, 1.0),
            numbers(0.5, 2.0),
        );
        (weights[7], weights[8], weights[9]) = (heavy, 0.0, -1.0);
        let data = Scattered { x: &x, y: &y, values: &values, weights: &weights };
        let fit = data.fit_spline([&[offset + 0.4], &[1e-10]], 0.0).unwrap();
        let design: Vec<_> =
            (0..count).map(|r| products(&fit.spline, [x[r], y[r]], [0, 0])).collect();
        let (best, squares) = exact::least_squares(&design, &values, &weights, &[]);
        let error = error_in_eps(fit.spline.coefficients(), &best) * EPS;
        assert!(fit.rank == 25 && error <= 1e-10, "{error:e}");
        assert!((fit.sum_of_squares / rounded(&squares) - 1.0).abs() <= 1e4 * EPS);
    });
}

/// The B-splines in the corners barely touch the data, and have huge coefficients.
#[test]
fn surfaces_fitted_in_a_disc_are_the_least_squares_ones() {
    let (mut full, mut worst) = (0, 0.0_f64);
    let count = trials(6, |draw| {
        let site = |_| {
            let (radius, angle) = (draw.between(0.0, 1.0).sqrt(), draw.between(0.0, 6.3));
            (radius * angle.cos(), radius * angle.sin())
        };
        let (x, y): (Vec<f64>, Vec<f64>) = (0..250).map(site).unzip();
        let (values, weights, knot) =
            (draw.values(&[-1.0, 1.0]), [1.0; 250], draw.between(0.3, 0.6));
        let noise = draw.one_of(&[0.0, 1e-9, 1.0]);
        let value = |r: usize| values[1] * (x[r] * y[r].exp() + noise * draw.between(-1.0, 1.0));
        let values: Vec<f64> = (0..250).map(value).collect();
        let data = Scattered { x: &x, y: &y, values: &values, weights: &weights };
        let fit = data.fit_spline([&[-knot, knot]; 2], 1e-30).unwrap();
        if fit.rank == 36 && fit.spline.coefficients().iter().all(|c| c.is_normal()) {
            let design: Vec<_> =
                (0..250).map(|r| products(&fit.spline, [x[r], y[r]], [0, 0])).collect();
            let best = exact::least_squares(&design, &values, &weights, &[]).0;
            (full, worst) =
                (full + 1, worse(worst, error_in_eps(fit.spline.coefficients(), &best) * EPS));
        }
    });
    println!("E02DAF, {count} discs, {full} of full rank: at most {worst:.1e} out");
    assert!(worst <= 1e-10 && full >= count / 2, "{worst:e} in {full}");
}

#[test]
fn sums_of_squares_are_true_on_awkward_points() {
    trials(40, |draw| {
        let (x, mut y) = (draw.points(30), draw.points(30));
        let (values, weights) = (draw.values(&x), draw.weights(30));
        let knots = [x[draw.count(1, 28)], y[draw.count(1, 28)]];
        (1..30).for_each(|r| y.swap(r, draw.count(0, r)));
        let data = Scattered { x: &x, y: &y, values: &values, weights: &weights };
        let fit = data.fit_spline([&knots[..1], &knots[1..]], draw.one_of(&[EPS, 1e-30])).unwrap();
        if fit.sum_of_squares.is_normal() {
            let residual = |r: usize| {
                (big(values[r]) - exact_value(&fit.spline, [x[r], y[r]], [0, 0])) * big(weights[r])
            };
            let residuals: Vec<_> = (0..30).map(residual).collect();
            let unit =
                exact::dot(&bigs(&weights), &bigs(&weights)) * big(largest(values.clone())).sqr();
            let [found, truth] = [big(fit.sum_of_squares), exact::dot(&residuals, &residuals)]
                .map(|sum| rounded(&(sum / &unit)));
            assert!((found - truth).abs() <= 1e-4 * truth + 1e-20, "{found:e}, not {truth:e}");
        }
    });
}

/// With fewer points than coefficients, the shortest solution is A' (A A')^-1 f.
#[test]
fn too_few_points_give_the_shortest_coefficients() {
    trials(10, |draw| {
        let mut numbers = || (0..12).map(|_| draw.between(0.0, 1.0)).collect::<Vec<_>>();
        let (mut x, mut y, values) = (numbers(), numbers(), numbers());
        (x[0], y[0], x[1], y[1]) = (0.0, 0.0, 1.0, 1.0);
        let data = Scattered { x: &x, y: &y, values: &values, weights: &[1.0; 12] };
        let fit = data.fit_spline([&[0.3, 0.3], &[0.6]], 1e-26).unwrap();
        let design: Vec<_> = (0..12).map(|r| products(&fit.spline, [x[r], y[r]], [0, 0])).collect();
        let gram = |(a, &value): (&Vec<Big>, &f64)| {
            design.iter().map(|b| exact::dot(a, b)).chain([big(value)]).collect()
        };
        let multipliers = exact::solve(design.iter().zip(&values).map(gram).collect());
        let column = |j: usize| design.iter().map(|row| row[j].clone()).collect::<Vec<_>>();
        let shortest: Vec<_> = (0..30).map(|j| exact::dot(&column(j), &multipliers)).collect();
        assert!(fit.rank == 12 && error_in_eps(fit.spline.coefficients(), &shortest) <= 1e5);
    });
}

/// With the same points and weights on every line, the two steps give the true least-squares fit.
#[test]
fn fits_to_like_lines_are_the_exact_ones_rounded() {
    let mut worst = 0.0_f64;
    let count = trials(40, |draw| {
        let (x, y, weights) = (draw.points(7), draw.points(5), draw.weights(7));
        let values = values_on(draw, &y, &x);
        let line = |(&y, values)| Line {
            y,
            interval: x[0]..=x[6],
            samples: Samples { points: &x, values, weights: &weights },
        };
        let lines: Vec<_> = y.iter().zip(values.chunks(7)).map(line).collect();
        // The factors 1 + s and t vanish at s = -1 and t = 0.
        let constrained = draw.count(0, 1) == 1;
        let factors = [&[2.0, 1.0][..], &[0.0, 3.0]].map(|factor| constrained.then_some(factor));
        let found = ChebyshevSurface::fit(&lines, [3, 2], factors).unwrap();

        let row = |at: usize| {
            let in_x = exact::basis(&exact::normalised(x[at % 7], (x[0], x[6])), 4);
            let in_y = exact::basis(&exact::normalised(y[at / 7], (y[0], y[4])), 3);
            in_x.iter().flat_map(|a| in_y.iter().map(move |b| a * b)).collect()
        };
        let condition = |entry: &dyn Fn(usize, usize) -> f64| {
            (0..13).map(|at| big(if at < 12 { entry(at / 3, at % 3) } else { 0.0 })).collect()
        };
        let at_start =
            (0..2).map(|only| condition(&|i, j| [0.5, -1.0, 1.0, -1.0][i] * f64::from(j == only)));
        let in_middle =
            (0..4).map(|only| condition(&|i, j| [0.5, 0.0, -1.0][j] * f64::from(i == only)));
        let conditions: Vec<_> = at_start.chain(in_middle).filter(|_| constrained).collect();
        let (best, _) = exact::least_squares(
            &(0..35).map(row).collect::<Vec<_>>(),
            &values,
            &weights.repeat(5),
            &conditions,
        );
        let size = largest(
            best.iter().map(rounded).chain(values.iter().copied()).chain([f64::MIN_POSITIVE]),
        );
        if size.is_finite() {
            let errors = found
                .coefficients()
                .iter()
                .zip(&best)
                .map(|(&a, exact)| rounded(&(big(a) - exact)));
            worst = worse(worst, largest(errors) / size / EPS);
            assert!(worst <= 2.0, "{worst} eps for {lines:?}");
        }
    });
    println!("E02CAF, {count} awkward tables: at most {worst:.1} eps out");
}

#[test]
fn bad_surfaces_are_typed_errors() {
    let lines = [0.0, 1.0, 2.0, 3.0];
    let grid = Grid { x: &lines, y: &lines, values: &[1.0; 16] };
    assert!(matches!(
        Grid { values: &lines, ..grid }.interpolate(),
        Err(Error::LengthMismatch { .. })
    ));
    let spline = grid.interpolate().unwrap();
    assert!(matches!(spline.evaluate(1.0, 3.5), Err(Error::OutsideInterval { .. })));
    assert!(matches!(spline.on_mesh(&lines, &lines, [3, 0]), Err(Error::InvalidDegree { .. })));
    assert_eq!(spline.on_mesh(&lines, &[], [0, 0]), Ok(vec![]));
    let diagonal = Scattered { x: &lines, y: &lines, values: &lines, weights: &lines };
    assert!(matches!(diagonal.fit_spline([&[1.0; 5], &[]], 0.0), Err(Error::RepeatedPoint { .. })));
    assert_eq!(diagonal.smooth(1.0, [9, 9]), Err(Error::TooFew { found: 3, needed: 16 }));
    assert!(matches!(ChebyshevSurface::fit(&[], [0, 0], [None; 2]), Err(Error::TooFew { .. })));
}
