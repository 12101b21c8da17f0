use crate::exact::{Big, EPS, big, largest, rounded};
use crate::problems::{noise, seeded};
use crate::splines::uneven_points;
use fitting::MonotoneCubic;
use proptest::prelude::*;

/// Fritsch and Butland's slopes, as they are usually written.
fn exact_slopes(points: &[f64], values: &[f64]) -> Vec<Big> {
    let differences =
        |v: &[f64]| v.windows(2).map(|pair| big(pair[1]) - big(pair[0])).collect::<Vec<_>>();
    let h = differences(points);
    let s: Vec<Big> = differences(values).iter().zip(&h).map(|(rise, h)| rise / h).collect();
    let end = |a: usize, b: usize| {
        let d = ((&h[a] * 2 + &h[b]) * &s[a] - &h[a] * &s[b]) / (&h[a] + &h[b]);
        let overshoots = &s[a] * &s[b] < big(0.0) && &d * &d > &s[a] * &s[a] * 9;
        if &d * &s[a] <= big(0.0) {
            big(0.0)
        } else if overshoots {
            &s[a] * 3
        } else {
            d
        }
    };
    let inside = (1..h.len()).map(|r| {
        let (u, v): (Big, Big) = (&h[r] * 2 + &h[r - 1], &h[r] + &h[r - 1] * 2);
        if &s[r - 1] * &s[r] > big(0.0) {
            (&u + &v) / (u / &s[r - 1] + v / &s[r])
        } else {
            big(0.0)
        }
    });
    [end(0, 1)].into_iter().chain(inside).chain([end(h.len() - 1, h.len() - 2)]).collect()
}

/// Values that rise, fall and stay level.
fn values(seed: u8, count: usize) -> Vec<f64> {
    let steps =
        noise(seed, count).into_iter().map(|step| if step.abs() < 0.1 { 0.0 } else { step + 0.6 });
    steps.scan(0.0, |y, step| Some(std::mem::replace(y, *y + step))).collect()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn slopes_match_exact_arithmetic(count in 3..40usize, seed: u8) {
        let (points, values) = (uneven_points(seed, count, 10.0), values(!seed, count));
        let cubic = MonotoneCubic::new(&points, &values).unwrap();
        for (r, (&found, exact)) in
            cubic.slopes().iter().zip(exact_slopes(&points, &values)).enumerate()
        {
            // At an end two terms may cancel.
            let chord =
                |r: usize| ((values[r + 1] - values[r]) / (points[r + 1] - points[r])).abs();
            let size =
                if r == 0 || r == count - 1 { 3.0 * chord(r.min(count - 2)) } else { found.abs() };
            prop_assert!(rounded(&(big(found) - exact)).abs() <= 12.0 * EPS * size, "slope {r}");
        }
    }

    #[test]
    fn each_piece_is_monotone(count in 2..20usize, seed: u8) {
        let (points, values) = (uneven_points(seed, count, 10.0), values(!seed, count));
        let cubic = MonotoneCubic::new(&points, &values).unwrap();
        for (x, y) in points.windows(2).zip(values.windows(2)) {
            let along = (0..16).map(|i| x[0] + (x[1] - x[0]) * f64::from(i) / 16.0).chain([x[1]]);
            let oriented: Vec<f64> =
                along.map(|x| cubic.evaluate(x) * (y[1] - y[0]).signum()).collect();
            prop_assert!(oriented.is_sorted() && oriented[16].abs() == y[1].abs());
        }
    }

    /// With its own slopes a cubic is reproduced, outside the points as well.
    #[test]
    fn a_cubic_is_reproduced(
        count in 2..12usize,
        seed: u8,
        from in -4.0..9.0f64,
        to in -4.0..9.0f64,
    ) {
        let points: Vec<f64> =
            (0..count).map(|i| -3.0 + 11.0 * (i as f64 / (count - 1) as f64).powf(1.3)).collect();
        let c = noise(seed, 4);
        let value = |x: f64| c[0] + x * (c[1] + x * (c[2] + x * c[3]));
        let slope = |x: f64| c[1] + x * (2.0 * c[2] + x * 3.0 * c[3]);
        let integral = |x: f64| x * (c[0] + x * (c[1] / 2.0 + x * (c[2] / 3.0 + x * c[3] / 4.0)));
        let at_points = |f: &dyn Fn(f64) -> f64| points.iter().map(|&x| f(x)).collect::<Vec<_>>();
        let cubic =
            MonotoneCubic::with_slopes(&points, &at_points(&value), &at_points(&slope)).unwrap();
        let found = cubic.value_and_slope(from);
        let errors = [
            found.0 - value(from),
            found.1 - slope(from),
            cubic.integral(from, to) - (integral(to) - integral(from)),
        ];
        prop_assert!(largest(errors) <= 1e-11);
    }
}
