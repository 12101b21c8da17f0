//! Shepard's interpolant against its definition, and between the nodes.

use crate::awkward::{Draw, trials};
use crate::exact::{self, Big, big, largest, rounded, worse};
use crate::triangles::franke_errors;
use fitting::{Error, Shepard};

fn interleaved(x: &[f64], y: &[f64]) -> Vec<f64> {
    x.iter().zip(y).flat_map(|(&x, &y)| [x, y]).collect()
}

/// With E01SGF's numbers of neighbours.
fn in_plane(x: &[f64], y: &[f64], values: &[f64]) -> Result<Shepard, Error> {
    let cut = |count: usize| Some(count.min(values.len() - 1));
    Shepard::new(2, &interleaved(x, y), values, cut(19), cut(13))
}

fn evaluate(shepard: &Shepard, point: &[f64]) -> Option<(f64, Vec<f64>)> {
    let mut gradient = vec![0.0; point.len()];
    shepard.evaluate(point, &mut gradient).unwrap().map(|value| (value, gradient))
}

fn distance(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).fold(0.0, |length, (a, b)| f64::hypot(length, a - b))
}

fn random_points(draw: &mut Draw, count: usize, dimensions: usize) -> Vec<Vec<f64>> {
    (0..count).map(|_| (0..dimensions).map(|_| draw.between(0.0, 1.0)).collect()).collect()
}

fn monomials(node: &[f64], point: &[f64]) -> Vec<Big> {
    let u: Vec<_> = point.iter().zip(node).map(|(&x, &origin)| big(x) - big(origin)).collect();
    let products = (0..u.len()).flat_map(|i| (i..u.len()).map(move |j| (i, j)));
    products.map(|(i, j)| &u[i] * &u[j]).chain(u.clone()).collect()
}

/// The definition, with no tree and with exact fits, for nodes that have no poor fits.
fn by_definition(
    nodes: &[Vec<f64>],
    values: &[f64],
    [in_radius, in_fit]: [usize; 2],
    point: &[f64],
) -> Option<f64> {
    let (mut weights, mut sum) = (big(0.0), big(0.0));
    for (node, &value) in nodes.iter().zip(values) {
        let mut others: Vec<_> = nodes.iter().map(|other| distance(node, other)).zip(0..).collect();
        others.sort_by(|a, b| a.0.total_cmp(&b.0));
        let with_ties = |count: usize| {
            (count..)
                .find(|&n| others[n].0.powi(2) <= (1.0 - 1e-5) * others[n + 1].0.powi(2))
                .unwrap()
        };
        let (in_radius, in_fit) = (with_ties(in_radius), with_ties(in_fit));
        let (radius, fit_radius, near) =
            (others[in_radius + 1].0, others[in_fit + 1].0, &others[1..=in_fit]);
        let away = distance(node, point);
        if away < radius {
            let design: Vec<_> = near.iter().map(|&(_, j)| monomials(node, &nodes[j])).collect();
            let changes: Vec<_> = near.iter().map(|&(_, j)| values[j] - value).collect();
            let row_weights: Vec<_> = near.iter().map(|(t, _)| (fit_radius - t) / t).collect();
            let coefficients = exact::least_squares(&design, &changes, &row_weights, &[]).0;
            let weight = big(((radius - away) / (radius * away)).powi(2));
            sum += &weight * (exact::dot(&coefficients, &monomials(node, point)) + big(value));
            weights += weight;
        }
    }
    (weights > Big::ZERO).then(|| rounded(&(sum / weights)))
}

#[test]
fn values_are_those_of_the_definition() {
    let (mut reached, mut missed) = (0, 0);
    trials(6, |draw| {
        let (dimensions, counts) = draw.one_of(&[(2, [5, 19]), (2, [12, 22]), (3, [4, 34])]);
        let nodes = random_points(draw, 90, dimensions);
        let values: Vec<_> = nodes.iter().map(|_| draw.between(-1.0, 1.0)).collect();
        let shepard =
            Shepard::new(dimensions, &nodes.concat(), &values, Some(counts[0]), Some(counts[1]))
                .unwrap();
        for mut point in random_points(draw, 6, dimensions) {
            point[0] *= 1.7;
            match (evaluate(&shepard, &point), by_definition(&nodes, &values, counts, &point)) {
                (Some((found, _)), Some(truth)) => {
                    assert!((found - truth).abs() < 1e-11, "{found}, not {truth}");
                    reached += 1;
                }
                (None, None) => missed += 1,
                differing => panic!("{differing:?}"),
            }
        }
    });
    assert!(reached > 10 && missed > 2);
}

#[test]
fn quadratics_are_reproduced_in_any_dimension_and_at_any_scale() {
    let mut worst = 0.0_f64;
    let count = trials(30, |draw| {
        let (dimensions, size) = (draw.count(2, 5), draw.one_of(&[1.0, 1e-7, 1e7]));
        let scale = 2.0_f64.powi(draw.one_of(&[0, 0, 30, -500, 500, -900, 900]));
        let mut scales = vec![scale; dimensions];
        scales[0] *= draw.one_of(&[1.0, 1.0, 2.0_f64.powi(-30)]);
        let scaled =
            |u: &Vec<f64>| u.iter().zip(&scales).map(|(u, scale)| u * scale).collect::<Vec<_>>();
        let last = dimensions - 1;
        let quadratic =
            |u: &Vec<f64>| size * (u.iter().sum::<f64>().powi(2) - 3.0 * u[0] * u[last] + u[1]);
        let nodes = random_points(draw, 40 * dimensions, dimensions);
        let values: Vec<_> = nodes.iter().map(quadratic).collect();
        let coordinates: Vec<_> = nodes.iter().flat_map(scaled).collect();
        let shepard = Shepard::new(dimensions, &coordinates, &values, None, None).unwrap();
        let beside_a_node = nodes[0].iter().map(|u| u * (1.0 + 1e-12)).collect();
        for u in
            random_points(draw, 8, dimensions).into_iter().chain([nodes[1].clone(), beside_a_node])
        {
            let (value, gradient) = evaluate(&shepard, &scaled(&u)).unwrap();
            let mut slopes = vec![2.0 * u.iter().sum::<f64>(); dimensions];
            slopes[0] -= 3.0 * u[last];
            slopes[last] -= 3.0 * u[0];
            slopes[1] += 1.0;
            let errors =
                (0..dimensions).map(|axis| gradient[axis] * scales[axis] / size - slopes[axis]);
            worst = worse(
                worst,
                largest(errors.chain([(value - quadratic(&u)) / size]))
                    / (largest(values.clone()) / size),
            );
        }
    });
    println!("Shepard, {count} quadratics: values and slopes at most {worst:.1e} out");
    assert!(worst <= 1e-11);
}

/// Fits may be damped here, so only planes must be reproduced.
#[test]
fn awkward_nodes_are_met_and_planes_reproduced() {
    let (mut worst, mut reached) = (0.0_f64, 0);
    let count = trials(100, |draw| {
        let count = draw.one_of(&[12, 40, 150]);
        let (x, y) = draw.nodes(count);
        let unit = largest(x.iter().zip(&y).map(|(a, b)| f64::hypot(a - x[0], b - y[0])));
        let plane = |a: f64, b: f64| (3.0 * (a - x[0]) - (b - y[0])) / unit;
        let values: Vec<_> = x.iter().zip(&y).map(|(&x, &y)| plane(x, y)).collect();
        let shepard = in_plane(&x, &y, &values).unwrap();
        // Rounding the values of two close nodes tilts the fits near them.
        let pairs = (0..x.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
        let closest =
            pairs.map(|(i, j)| distance(&[x[i], y[i]], &[x[j], y[j]])).fold(unit, f64::min);
        for (k, &value) in values.iter().enumerate() {
            assert_eq!(evaluate(&shepard, &[x[k], y[k]]).unwrap().0, value);
            let (other, t) = (draw.count(0, x.len() - 1), draw.between(0.0, 1.0));
            let point = [x[k] + t * (x[other] - x[k]), y[k] + t * (y[other] - y[k])];
            if let Some((value, _)) = evaluate(&shepard, &point) {
                worst = worse(worst, (value - plane(point[0], point[1])).abs() * closest / unit);
                reached += 1;
            }
        }
    });
    println!("Shepard, {count} awkward layouts: planes at most {worst:.1e} out, times the stretch");
    assert!(worst <= 1e-12 && reached > 30 * count);
}

/// The lines are from 80 to 1,000 spacings apart.
#[test]
fn the_gaps_between_survey_lines_are_covered() {
    for (lines, points) in [(6, 400), (2, 1000)] {
        let site = |k: i32| {
            (
                f64::from(k / lines) / f64::from(points - 1),
                f64::from(k % lines) / f64::from(lines - 1),
            )
        };
        let (x, y): (Vec<_>, Vec<_>) = (0..lines * points).map(site).unzip();
        let check = |function: fn(f64, f64) -> f64, tolerance: f64| {
            let values: Vec<_> = x.iter().zip(&y).map(|(&x, &y)| function(x, y)).collect();
            let shepard = in_plane(&x, &y, &values).unwrap();
            for p in random_points(&mut Draw::seeded(0), 200, 2) {
                let error = evaluate(&shepard, &p).unwrap().0 - function(p[0], p[1]);
                assert!(error.abs() < tolerance, "{error} at {p:?}");
            }
        };
        check(|x, y| x - 2.0 * y, 1e-12);
        if lines > 2 {
            check(|x, y| (2.0 * x).sin() * y.cos(), 0.01);
        }
    }
}

/// Nodes on a grid, which has these `lines` on each axis, and is turned in its first two axes by `angle`.
struct Survey {
    lines: Vec<Vec<f64>>,
    angle: f64,
}

impl Survey {
    /// The largest error in `function`, whose values are rounded to `last_place`, inside the grid. Before the
    /// grid is turned, `bend` gives the first coordinate of a node; after it, all are rounded to 1/`per_unit`.
    fn error(
        &self,
        bend: impl Fn(&[f64]) -> f64,
        per_unit: f64,
        function: impl Fn(&[f64]) -> f64,
        last_place: f64,
    ) -> f64 {
        let (sin, cos) = self.angle.sin_cos();
        let turned = |p: &[f64], sin: f64| {
            [&[cos * p[0] - sin * p[1], sin * p[0] + cos * p[1]], &p[2..]].concat()
        };
        let grid = self.lines.iter().fold(vec![vec![]], |points: Vec<Vec<f64>>, line| {
            points.iter().flat_map(|p| line.iter().map(|&x| [&p[..], &[x]].concat())).collect()
        });
        let placed = |p: &Vec<f64>| turned(&[&[bend(p)], &p[1..]].concat(), sin);
        let nodes: Vec<_> =
            grid.iter().flat_map(placed).map(|x| (x * per_unit).round() / per_unit).collect();
        let dimensions = self.lines.len();
        let value = |p: &[f64]| (function(&turned(p, -sin)) / last_place).round() * last_place;
        let values: Vec<_> = nodes.chunks(dimensions).map(value).collect();
        let counts = [[Some(19), Some(13)], [Some(32), Some(17)], [None; 2]][dimensions - 2];
        let shepard = Shepard::new(dimensions, &nodes, &values, counts[0], counts[1]).unwrap();
        largest(random_points(&mut Draw::seeded(0), 300, dimensions).iter().map(|parts| {
            let inside = |(part, line): (&f64, &Vec<f64>)| part * line[line.len() - 1];
            let p: Vec<_> = parts.iter().zip(&self.lines).map(inside).collect();
            evaluate(&shepard, &turned(&p, sin)).expect("a value in the gap").0 - function(&p)
        }))
    }
}

fn even(count: u32, step: f64) -> Vec<f64> {
    (0..count).map(|i| step * f64::from(i)).collect()
}

#[test]
fn slightly_crooked_lines_give_no_wild_values() {
    let survey = Survey { lines: vec![even(3, 1.0), even(21, 0.1)], angle: 0.0 };
    let wavy = |p: &[f64]| p[0] + 0.003 * (2.0 * p[1] + p[0]).sin();
    assert!(survey.error(wavy, 1e15, |p| (p[0] / 2.0 + p[1]).sin(), 1e-3) < 0.035);

    let survey =
        Survey { lines: vec![even(3, 100.0), even(41, 1.0)], angle: 30.0_f64.to_radians() };
    assert!(survey.error(|p| p[0], 100.0, |p| 3.0 + 0.0123 * p[0] - 0.0217 * p[1], 0.1) < 0.1);
}

#[test]
fn crooked_lines_and_planes_are_about_as_accurate_as_straight_ones() {
    let mut worst = 0.0;
    let count = trials(30, |draw| {
        let (dimensions, gap) = draw.one_of(&[
            (2, 2),
            (2, 4),
            (2, 7),
            (2, 10),
            (2, 14),
            (2, 20),
            (2, 60),
            (3, 1),
            (3, 4),
            (3, 12),
            (4, 6),
        ]);
        let (across, along) = (even(4, gap.into()), even((3 * gap).max(8), 1.0));
        let mut lines = vec![across; dimensions];
        lines[1] = along.clone();
        if dimensions == 3 && gap < 12 {
            lines[2] = along;
        }
        let (survey, gap) = (Survey { lines, angle: draw.between(0.0, 3.0) }, f64::from(gap));
        let function = |p: &[f64]| (p.iter().sum::<f64>() / gap / 4.0).sin();
        let (depth, rate) =
            (gap * 0.1_f64.powf(draw.between(1.5, 5.0)), draw.between(1.0, 9.0) / gap);
        let wavy = |p: &[f64]| p[0] + depth * (rate * p[1..].iter().sum::<f64>() + p[0]).sin();
        let crooked = survey.error(wavy, draw.one_of(&[100.0, 1e15]), function, 1e-3);
        let straight = survey.error(|p| p[0], 1e15, function, 1e-3);
        assert!(straight < 0.02, "{straight} with {dimensions} dimensions and {gap}");
        assert!(crooked < 5.0 * straight + 0.02, "{crooked}: {dimensions}, {gap} and {depth}");
        worst = worse(worst, crooked);
    });
    println!("Shepard, {count} crooked surveys: at most {worst:.3} out");
}

#[test]
fn gaps_are_spanned_beside_short_lines_and_pairs_of_lines() {
    for (across, count) in [
        (even(4, 100.0), 30),
        (vec![0.0, 12.0, 200.0, 212.0, 400.0], 400),
        (vec![0.0, 2.0, 200.0, 206.0, 400.0], 100),
        (vec![0.0, 4.0, 8.0, 200.0, 204.0, 208.0], 100),
    ] {
        for angle in [0.0, 0.78] {
            let survey = Survey { lines: vec![across.clone(), even(count, 1.0)], angle };
            assert!(survey.error(|p| p[0], 1e12, |p| p[0] - 2.0 * p[1], 1e-12) < 1e-9);
            assert!(
                survey.error(|p| p[0], 100.0, |p| (p[0] / 400.0 + p[1] / 300.0).sin(), 1e-3) < 0.05
            );
        }
    }
}

/// Fields from the air have detail far finer than the gaps, which no method can find. But it must not be magnified.
#[test]
fn rough_data_on_wandering_lines_stay_near_their_range() {
    let survey = Survey { lines: vec![even(5, 100.0), even(400, 1.0)], angle: 0.2 };
    let wander =
        |p: &[f64]| p[0] + 8.0 * (p[1] / 40.0 + p[0]).sin() + 2.0 * (p[1] / 7.0 + p[0]).sin();
    let rough = |p: &[f64]| (p[0] / 9.0 + p[1] / 5.0).sin() * (p[0] / 31.0 - p[1] / 23.0).cos();
    let error = survey.error(wander, 10.0, rough, 1e-3);
    assert!(error < 4.0, "{error} is over twice the range of the data");
}

/// A jump in value or slope would part the gradient from the central difference.
#[test]
fn gradients_are_those_of_a_continuous_surface() {
    trials(10, |draw| {
        let nodes = random_points(draw, 60, 2);
        let values: Vec<_> = nodes.iter().map(|p| (9.0 * p[0] * p[1]).sin()).collect();
        let shepard = Shepard::new(2, &nodes.concat(), &values, None, None).unwrap();
        for p in random_points(draw, 100, 2).iter().chain(&nodes) {
            let at =
                |step: f64| evaluate(&shepard, &[p[0] + 0.6 * step, p[1] + 0.8 * step]).unwrap();
            let (before, (_, gradient), after) = (at(-1e-8), at(0.0), at(1e-8));
            assert!(
                ((after.0 - before.0) / 2e-8 - (0.6 * gradient[0] + 0.8 * gradient[1])).abs()
                    < 1e-4
            );
            assert!(distance(&before.1, &gradient) + distance(&after.1, &gradient) < 1e-3);
        }
    });
}

#[test]
fn the_error_in_frankes_function_falls_as_the_cube_of_the_spacing() {
    let errors = franke_errors(|[x, y, values], [at_x, at_y]| {
        let shepard = in_plane(x, y, values).unwrap();
        at_x.iter().zip(at_y).map(|(&x, &y)| evaluate(&shepard, &[x, y]).unwrap().0).collect()
    });
    println!("Franke's function, 400 and 6,400 nodes: E01SHF {errors:?}");
    assert!(errors[1] < errors[0] / 40.0 && errors[1] < 1e-4);
}

#[test]
fn bad_nodes_are_named() {
    let mut x: Vec<f64> = (0..9).map(|k| 5e5 + 0.1 * f64::from(k)).collect();
    let mut y: Vec<f64> = (0..9).map(|k| 6e6 + 0.3 * f64::from(k)).collect();
    assert_eq!(in_plane(&x, &y, &x), Err(Error::FlatNodes));
    (x[7], y[7]) = (x[2], y[2]);
    assert_eq!(in_plane(&x, &y, &x), Err(Error::RepeatedNode { first: 2, second: 7 }));
}
