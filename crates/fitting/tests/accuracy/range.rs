//! A result that a double can hold is not lost to overflow or underflow on the way.
//!
//! Scaling x and y by powers of two scales every exact result by a known power. So each routine is
//! run at the ends of the range, and compared with itself at the scale of 1.

use crate::awkward::trials;
use crate::exact::{EPS, big, largest, rounded};
use fitting::{ChebyshevSeries, CubicSpline, MonotoneCubic, Samples, Side};

fn scaled(x: f64, exponent: isize) -> f64 {
    rounded(&(big(x) << exponent))
}

/// Each routine's name, its results, and the power of x in their unit. `x` is within [-2, 2].
fn results(x: &[f64], y: &[f64], at: f64) -> Vec<(&'static str, Vec<f64>, isize)> {
    let (min, max) = (x[0], x[x.len() - 1]);
    let series = ChebyshevSeries::new(min..=max, y.to_vec()).unwrap();
    let mut many = vec![0.0; x.len()];
    series.evaluate_many(x, &mut many).unwrap();
    let through = CubicSpline::interpolate(x, y).unwrap();
    let spline = CubicSpline::new(through.knots().to_vec(), y.to_vec()).unwrap();
    let derivatives = spline.derivatives(at, Side::Left).unwrap();
    let level = MonotoneCubic::with_slopes(x, y, &vec![0.0; x.len()]).unwrap();
    let samples = Samples { points: x, values: y, weights: &vec![1.0; x.len()] };
    let polynomial = samples.fit_polynomials(2).unwrap().remove(2);
    let transformed = ChebyshevSeries::from_extrema_values(min..=max, y).unwrap();
    vec![
        ("E02AKF", vec![series.evaluate(at).unwrap()], 0),
        ("NAGSHIM_CHEB_EVAL", many, 0),
        ("E02AHF", series.derivative().unwrap().coefficients().to_vec(), -1),
        ("E02AJF", series.integral(0.0).unwrap().coefficients().to_vec(), 1),
        ("E02AFF", transformed.coefficients().to_vec(), 0),
        ("E02ADF", [polynomial.series.coefficients(), &[polynomial.rms_residual]].concat(), 0),
        ("E02BAF", samples.fit_spline(&[x[3]]).unwrap().spline.coefficients().to_vec(), 0),
        ("E01BAF", through.coefficients().to_vec(), 0),
        ("E02BBF", vec![spline.evaluate(at).unwrap()], 0),
        ("E02BCF, first", vec![derivatives[1]], -1),
        ("E02BCF, second", vec![derivatives[2]], -2),
        ("E02BCF, third", vec![derivatives[3]], -3),
        ("E02BDF", vec![spline.integral().unwrap()], 1),
        ("E01BEF", MonotoneCubic::new(x, y).unwrap().slopes().to_vec(), -1),
        ("E01BFF", vec![level.evaluate(at)], 0),
        ("E01BGF", vec![level.value_and_slope(at).1], -1),
        ("E01BHF", vec![level.integral(min, at)], 1),
    ]
}

#[test]
fn results_scale_with_their_data() {
    const EXPONENTS: [isize; 11] = [-1060, -1015, -700, -330, -140, 0, 3, 140, 330, 700, 1023];
    trials(400, |draw| {
        // Few bits, so that the data survive being made subnormal.
        let mut short = |least: f64, most: f64| (draw.between(least, most) * 256.0).round() / 256.0;
        let x: Vec<f64> = (0..8).map(|i| f64::from(i) / 2.0 - 1.9375 + short(0.0, 0.3)).collect();
        let (y, at) = ((0..8).map(|_| short(-1.99, 1.99)).collect::<Vec<_>>(), short(-1.6, 1.5));
        let (of_x, of_y) = (draw.one_of(&EXPONENTS), draw.one_of(&EXPONENTS));
        let all_scaled = |v: &[f64], by| v.iter().map(|&v| scaled(v, by)).collect::<Vec<_>>();
        let extreme = results(&all_scaled(&x, of_x), &all_scaled(&y, of_y), scaled(at, of_x));
        for ((name, ordinary, power), (_, found, _)) in results(&x, &y, at).into_iter().zip(extreme)
        {
            let exponent = of_y + power * of_x;
            let size = largest(ordinary.iter().copied()).max(10f64.powi(-power.min(0) as i32));
            let tolerance = scaled(200.0 * EPS * size, exponent) + 8.0 * f64::from_bits(1);
            for (expected, found) in all_scaled(&ordinary, exponent).into_iter().zip(found) {
                assert!(
                    !expected.is_finite() || (found - expected).abs() <= tolerance,
                    "{name} at 2^{of_x}, 2^{of_y}: {found:e}, not {expected:e}"
                );
            }
        }
    });
}

#[test]
fn monotone_pieces_reach_the_top_of_the_range() {
    let step = MonotoneCubic::new(&[0.0, 1.0, 2.0, 3.0], &[0.0, 0.0, 3e307, 3e307]).unwrap();
    assert_eq!([1.0, 1.5].map(|x| step.value_and_slope(x).1), [0.0, 1.5 * 3e307]);
    assert_eq!(MonotoneCubic::new(&[0.0, 1.0], &[1e308; 2]).unwrap().integral(0.0, 1.0), 1e308);
}
