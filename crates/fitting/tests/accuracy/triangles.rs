//! The triangulation in exact arithmetic, and its two interpolants between the nodes.

use crate::awkward::{Draw, trials};
use crate::exact::{Big, EPS, big, largest, rounded, worse};
use fitting::{Error, Triangulation};
use std::collections::HashMap;

type Point = [f64; 2];

struct Layout {
    x: Vec<f64>,
    y: Vec<f64>,
    mesh: Triangulation,
}

impl Layout {
    fn new((x, y): (Vec<f64>, Vec<f64>)) -> Self {
        Self { mesh: Triangulation::new(&x, &y).unwrap(), x, y }
    }

    /// At any scale, which may differ between the axes.
    fn awkward(draw: &mut Draw) -> Self {
        let count = draw.one_of(&[4, 9, 30, 70]);
        let ((x, y), scale) =
            (draw.nodes(count), draw.one_of(&[0, 0, 0, 40, -500, 500, -900, 900]));
        let scaled =
            |axis: Vec<f64>, exponent| axis.iter().map(|x| x * 2.0_f64.powi(exponent)).collect();
        Self::new((scaled(x, scale), scaled(y, scale + draw.one_of(&[0, 0, 0, -20, 60]))))
    }

    fn node(&self, node: usize) -> Point {
        [self.x[node], self.y[node]]
    }

    fn of_nodes(&self, function: impl Fn(f64, f64) -> f64) -> Vec<f64> {
        self.x.iter().zip(&self.y).map(|(&x, &y)| function(x, y)).collect()
    }

    /// Nodes, the middles of edges, and points in triangles and beyond them.
    fn probes(&self, draw: &mut Draw) -> (Vec<f64>, Vec<f64>) {
        let triangles: Vec<_> = self.mesh.triangles().collect();
        let probe = |_| {
            let [a, b, c] = draw.one_of(&triangles);
            let inside = (draw.between(0.0, 0.5), draw.between(0.0, 0.5));
            let (s, t) =
                draw.one_of(&[(0.0, 0.0), (0.5, 0.0), inside, inside, (-3.0 * inside.0, 2.0)]);
            let along = |axis: &[f64]| axis[a] + s * (axis[b] - axis[a]) + t * (axis[c] - axis[a]);
            (along(&self.x), along(&self.y))
        };
        (0..12).map(probe).unzip()
    }

    /// The triangle that holds `p`, with the exact weights of its corners.
    fn weights(&self, p: Point) -> Option<([usize; 3], [Big; 3])> {
        self.mesh.triangles().find_map(|corners| {
            let [a, b, c] = corners.map(|node| self.node(node));
            let is_near = |axis: usize| {
                a[axis].min(b[axis]).min(c[axis]) <= p[axis]
                    && p[axis] <= a[axis].max(b[axis]).max(c[axis])
            };
            let areas = (is_near(0) && is_near(1))
                .then(|| [area(b, c, p), area(c, a, p), area(a, b, p)])?;
            areas
                .iter()
                .all(|part| *part >= Big::ZERO)
                .then(|| (corners, areas.map(|part| part / area(a, b, c))))
        })
    }
}

fn from(origin: Point, point: Point) -> [Big; 2] {
    [0, 1].map(|axis| big(point[axis]) - big(origin[axis]))
}

fn area(a: Point, b: Point, c: Point) -> Big {
    let (u, v) = (from(a, b), from(a, c));
    &u[0] * &v[1] - &u[1] * &v[0]
}

fn square(a: Point, b: Point) -> Big {
    from(a, b).iter().fold(big(0.0), |sum, part| sum + part * part)
}

fn is_in_circle([a, b, c]: [Point; 3], p: Point) -> bool {
    square(p, a) * area(p, b, c) + square(p, b) * area(p, c, a) + square(p, c) * area(p, a, b)
        > Big::ZERO
}

pub fn franke(x: f64, y: f64) -> f64 {
    let bump = |a: f64, b: f64| (9.0 * x - a).powi(2) + (9.0 * y - b).powi(2);
    0.75 * (-bump(2.0, 2.0) / 4.0).exp()
        + 0.75 * (-(9.0 * x + 1.0).powi(2) / 49.0 - (9.0 * y + 1.0) / 10.0).exp()
        + 0.5 * (-bump(7.0, 3.0) / 4.0).exp()
        - 0.2 * (-bump(4.0, 7.0)).exp()
}

/// The root mean square error in Franke's function, away from the edges, for 400 and 6,400 random nodes.
pub fn franke_errors(interpolate: impl Fn([&[f64]; 3], [&[f64]; 2]) -> Vec<f64>) -> [f64; 2] {
    let mut draw = Draw::seeded(0);
    let mut random =
        |count, min, max| (0..count).map(|_| draw.between(min, max)).collect::<Vec<_>>();
    [400, 6400].map(|count| {
        let (x, y) = (random(count, 0.0, 1.0), random(count, 0.0, 1.0));
        let (at_x, at_y) = (random(2000, 0.1, 0.9), random(2000, 0.1, 0.9));
        let values: Vec<_> = x.iter().zip(&y).map(|(&x, &y)| franke(x, y)).collect();
        let results = interpolate([&x, &y, &values], [&at_x, &at_y]);
        let squares = (0..2000).map(|i| (results[i] - franke(at_x[i], at_y[i])).powi(2));
        (squares.sum::<f64>() / 2000.0).sqrt()
    })
}

/// Triangles that are anticlockwise, fit together and have a convex outline tile the hull. If none has
/// its neighbour's far corner in its circle, then all circles are empty.
#[test]
fn triangles_tile_the_hull_and_their_circles_are_empty() {
    let count = trials(150, |draw| {
        let layout = Layout::awkward(draw);
        let mut far_corners = HashMap::new();
        for [a, b, c] in layout.mesh.triangles() {
            assert!(area(layout.node(a), layout.node(b), layout.node(c)) > Big::ZERO);
            for (edge, corner) in [([a, b], c), ([b, c], a), ([c, a], b)] {
                assert_eq!(far_corners.insert(edge, corner), None);
            }
        }
        let (nodes, mut hull) = (layout.x.len(), HashMap::new());
        for (&[a, b], &c) in &far_corners {
            match far_corners.get(&[b, a]) {
                Some(&d) => {
                    assert!(!is_in_circle([a, b, c].map(|node| layout.node(node)), layout.node(d)))
                }
                None => assert_eq!(hull.insert(a, b), None),
            }
        }
        for (&a, &b) in &hull {
            assert!(area(layout.node(a), layout.node(b), layout.node(hull[&b])) >= Big::ZERO);
        }
        assert_eq!(far_corners.len() / 3, 2 * nodes - hull.len() - 2);
    });
    println!("E01EAF, {count} awkward layouts: all Delaunay");
}

#[test]
fn linear_values_are_within_100_eps_and_closest_outside() {
    let (mut worst, mut outside) = (0.0_f64, 0);
    let count = trials(150, |draw| {
        let (layout, scale) = (Layout::awkward(draw), draw.scale());
        let values: Vec<_> = layout.x.iter().map(|_| scale * draw.between(-1.0, 1.0)).collect();
        assert_eq!(layout.mesh.linear(&values, &layout.x, &layout.y).unwrap(), values);
        let (x, y) = layout.probes(draw);
        for (i, found) in layout.mesh.linear(&values, &x, &y).unwrap().into_iter().enumerate() {
            let p = [x[i], y[i]];
            assert_eq!(
                layout.mesh.linear(&values, &p[..1], &p[1..]).unwrap(),
                [found],
                "from another start"
            );
            if let Some((corners, weights)) = layout.weights(p) {
                let truth =
                    (0..3).fold(big(0.0), |sum, k| sum + &weights[k] * big(values[corners[k]]));
                let error = rounded(
                    &((big(found) - truth) / big(largest(corners.map(|node| values[node])))),
                );
                worst = worse(worst, error.abs() / EPS);
            } else {
                let chosen = values.iter().position(|&value| value == found).unwrap();
                let least = (0..values.len()).map(|node| square(layout.node(node), p)).min();
                assert_eq!(Some(square(layout.node(chosen), p)), least);
                outside += 1;
            }
        }
    });
    println!(
        "E01EBF, {count} awkward layouts: at most {worst:.1} eps out; {outside} points \
        outside"
    );
    assert!(worst <= 100.0 && outside > count);
}

/// Given true gradients, the cubics hold any quadratic. Outside the hull they hold any plane.
#[test]
fn the_smooth_surface_holds_quadratics_to_1000_eps() {
    let mut worst = 0.0_f64;
    let count = trials(150, |draw| {
        let (layout, bend) = (Layout::awkward(draw), draw.one_of(&[0.0, 1.0]));
        let origin = layout.node(0);
        let unit = largest(layout.of_nodes(|x, y| f64::hypot(x - origin[0], y - origin[1])));
        let local = |p: Point| from(origin, p).map(|part| part / big(unit));
        let quadratic =
            |[u, v]: [Big; 2]| &u - &v * 2 + (&u * &u - &u * &v * 3 + &v * &v * 2) * big(bend);
        let gradient = |[u, v]: [Big; 2]| {
            [(&u * 2 - &v * 3) * big(bend) + 1, (v * 4 - u * 3) * big(bend) - 2]
                .map(|slope| rounded(&(slope / big(unit))))
        };
        let values = layout.of_nodes(|x, y| rounded(&quadratic(local([x, y]))));
        let gradients: Vec<_> =
            (0..values.len()).map(|node| gradient(local(layout.node(node)))).collect();
        assert_eq!(layout.mesh.smooth(&values, &gradients, &layout.x, &layout.y).unwrap(), values);
        let (x, y) = layout.probes(draw);
        for (i, found) in
            layout.mesh.smooth(&values, &gradients, &x, &y).unwrap().into_iter().enumerate()
        {
            let p = [x[i], y[i]];
            assert_eq!(layout.mesh.smooth(&values, &gradients, &p[..1], &p[1..]).unwrap(), [found]);
            // Rounding a value tilts a short edge, and the tilt carries across the triangle.
            let stretch = match layout.weights(p) {
                Some(([a, b, c], _)) => {
                    let mut sides = [[a, b], [b, c], [c, a]]
                        .map(|[a, b]| square(layout.node(a), layout.node(b)));
                    sides.sort();
                    rounded(&(&sides[2] / &sides[0])).sqrt()
                }
                None if bend == 0.0 => 1.0,
                None => continue,
            };
            let error = rounded(&(big(found) - quadratic(local(p)))).abs();
            assert!(error <= 1000.0 * EPS * stretch, "{error:e} at {p:?}");
            worst = worse(worst, error / EPS / stretch);
        }
    });
    println!("E01SBF, {count} awkward layouts: at most {worst:.1} eps out");
}

/// The method as the mathematics states it, in exact arithmetic but for the lengths.
fn five_sweeps(layout: &Layout, values: &[f64]) -> Vec<[Big; 2]> {
    let mut neighbours = vec![std::collections::BTreeSet::new(); values.len()];
    for [a, b, c] in layout.mesh.triangles() {
        [(a, [b, c]), (b, [c, a]), (c, [a, b])]
            .into_iter()
            .for_each(|(k, others)| neighbours[k].extend(others));
    }
    let mut gradients = vec![[big(0.0), big(0.0)]; values.len()];
    for k in (0..5).flat_map(|_| 0..values.len()) {
        let mut rows = vec![vec![big(0.0); 3]; 2];
        for &j in &neighbours[k] {
            let d = from(layout.node(k), layout.node(j));
            let cube = big(f64::hypot(rounded(&d[0]), rounded(&d[1]))).powi(3.into());
            let wanted =
                ((big(values[j]) - big(values[k])) * 3 - crate::exact::dot(&d, &gradients[j])) / 2;
            for (row, factor) in rows.iter_mut().zip(&d) {
                row.iter_mut()
                    .zip([&d[0], &d[1], &wanted])
                    .for_each(|(sum, term)| *sum += factor * term / &cube);
            }
        }
        gradients[k] = crate::exact::solve(rows).try_into().unwrap();
    }
    gradients
}

#[test]
fn gradients_are_those_of_five_sweeps() {
    let (mut worst, mut sensitive) = (0.0_f64, 0);
    let count = trials(25, |draw| {
        let mut layout = Layout::awkward(draw);
        let values: Vec<_> = layout.x.iter().map(|_| 1e3 + draw.between(-1.0, 1.0)).collect();
        let (found, truth) =
            (layout.mesh.gradients(&values).unwrap(), five_sweeps(&layout, &values));
        let error_of = |gradients: &[[f64; 2]]| {
            largest([0, 1].map(|axis| {
                let (found, truth): (Vec<_>, Vec<_>) =
                    gradients.iter().zip(&truth).map(|(a, b)| (a[axis], b[axis].clone())).unzip();
                crate::exact::error_in_eps(&found, &truth)
            }))
        };
        let error = error_of(&found);
        if error <= 1e4 {
            return worst = worse(worst, error);
        }
        // Where a node's edges are nearly parallel, the last bit of a coordinate matters still more.
        layout.x.iter_mut().for_each(|x| *x = draw.one_of(&[x.next_down(), x.next_up()]));
        let nudged = five_sweeps(&layout, &values);
        let nudged: Vec<_> = nudged.iter().map(|slopes| slopes.each_ref().map(rounded)).collect();
        assert!(error <= error_of(&nudged), "{error:e} against {:e}", error_of(&nudged));
        sensitive += 1;
    });
    println!(
        "E01SAF, {count} awkward layouts: gradients at most {worst:.1} eps out, \
         but for {sensitive} \
         that one bit of the data moves further"
    );
    assert!(sensitive <= count / 200);
}

/// Across outer edges, the seams within triangles, and the hull. A jump in slope would leave a second
/// difference of the order of the step, and not of its square.
#[test]
fn values_and_slopes_are_continuous() {
    // A power of two, which adds to a coordinate without rounding.
    const STEP: f64 = 1.0 / (1_u64 << 36) as f64;
    trials(10, |draw| {
        let mut jittered = |k: usize| k as f64 + draw.between(-0.3, 0.3);
        let layout = Layout::new((0..25).map(|k| (jittered(k / 5), jittered(k % 5))).unzip());
        let values: Vec<_> = (0..25).map(|_| draw.between(-1.0, 1.0)).collect();
        let gradients = layout.mesh.gradients(&values).unwrap();
        let triangles: Vec<_> =
            layout.mesh.triangles().map(|corners| corners.map(|node| layout.node(node))).collect();
        // A sliver on the hull is sharply curved.
        let thinnest =
            triangles.iter().map(|&[p, q, r]| rounded(&area(p, q, r))).fold(1.0, f64::min);
        let bound = 2e-14 + 1e4 * (STEP / thinnest).powi(2);
        for [p, q, r] in triangles {
            for [u, v, w] in [
                [0.3, 0.7, 0.0],
                [0.0, 0.4, 0.6],
                [0.2, 0.0, 0.8],
                [0.6, 0.2, 0.2],
                [0.3, 0.4, 0.3],
                [1.0, 0.0, 0.0],
            ] {
                let line = |axis: usize, step: f64| {
                    [-step, 0.0, step].map(|s| u * p[axis] + v * q[axis] + w * r[axis] + s)
                };
                let f = layout
                    .mesh
                    .smooth(&values, &gradients, &line(0, 3.0 * STEP), &line(1, 4.0 * STEP))
                    .unwrap();
                assert!(
                    (f[2] - f[0]).abs() < 1e-7 / thinnest
                        && (f[0] - 2.0 * f[1] + f[2]).abs() < bound,
                    "{f:?}"
                );
            }
        }
    });
}

#[test]
fn errors_in_frankes_function_fall_as_the_nodes_multiply() {
    let linear = franke_errors(|[x, y, values], [at_x, at_y]| {
        Triangulation::new(x, y).unwrap().linear(values, at_x, at_y).unwrap()
    });
    let smooth = franke_errors(|[x, y, values], [at_x, at_y]| {
        let mesh = Triangulation::new(x, y).unwrap();
        mesh.smooth(values, &mesh.gradients(values).unwrap(), at_x, at_y).unwrap()
    });
    println!("Franke's function, 400 and 6,400 nodes: E01EBF {linear:?}, E01SBF {smooth:?}");
    // A quarter of the spacing should give a sixteenth of the error.
    assert!(linear[1] < linear[0] / 10.0 && smooth[1] < smooth[0] / 10.0);
    assert!(linear[1] < 1e-3 && smooth[1] < linear[1] / 3.0);
}

#[test]
fn bad_nodes_are_named() {
    let error = |x: &[f64], y: &[f64]| Triangulation::new(x, y).unwrap_err();
    assert_eq!(
        error(&[0.0, 1.0, 0.0, -0.0], &[0.0, 0.0, 1.0, 0.0]),
        Error::RepeatedNode { first: 0, second: 3 }
    );
    assert_eq!(error(&[1.0, 2.0, 2.0, 3.0], &[2.0, 4.0, 4.0, 6.0]), Error::FlatNodes);
    assert_eq!(error(&[1.0; 3], &[2.0; 3]), Error::FlatNodes);
    assert_eq!(
        error(&[0.0, 1.0, 0.0], &[0.0, 0.0, f64::INFINITY]),
        Error::NotFinite { index: 2, value: f64::INFINITY }
    );
}

/// Searches are long here, so they take samples and start from earlier triangles.
#[test]
fn points_among_thin_triangles_are_found_from_any_start() {
    let line = || (0..400).map(|i| f64::from(i) - 199.5);
    let cross = line().flat_map(|t| [(t, 0.0), (0.0, t)]).unzip();
    let frame = line().skip(1).flat_map(|t| [(t, -199.5), (199.5, t), (-t, 199.5), (-199.5, -t)]);
    for (layout, is_cross) in [(Layout::new(cross), true), (Layout::new(frame.unzip()), false)] {
        let mut draw = Draw::seeded(0);
        let sweep = (0..900).map(|k| [k % 30, k / 30].map(|i| 15.0 * f64::from(i) - 220.0));
        let scattered = (0..900).map(|_| [(); 2].map(|()| draw.between(-220.0, 220.0)));
        // The lifted paraboloid is lowest on the Delaunay triangle, so another would show.
        let values = layout.of_nodes(|x, y| x * x + y * y);
        for points in [Vec::from_iter(sweep), Vec::from_iter(scattered)] {
            let (x, y): (Vec<_>, Vec<_>) = points.iter().map(|&[x, y]| (x, y)).unzip();
            let found = layout.mesh.linear(&values, &x, &y).unwrap();
            for (p, found) in points.into_iter().zip(found) {
                assert_eq!(layout.mesh.linear(&values, &p[..1], &p[1..]).unwrap(), [found]);
                let [near, far] = [p[0].abs().min(p[1].abs()), p[0].abs().max(p[1].abs())];
                if is_cross && near + far < 199.5 {
                    assert!((found - (near + far).powi(2)).abs() <= 0.25 + 1e-9, "{p:?}");
                } else if is_cross {
                    assert!((found.sqrt() - far.min(199.5)).abs() <= 0.5 || near + far == 199.5);
                }
            }
        }
    }
}
