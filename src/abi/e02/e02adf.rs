use super::fits;
use crate::abi::prelude::*;
use fitting::interval::Interval;
use fitting::{Samples, fit};

/// Least-squares polynomials of every degree up to a given one, as Chebyshev series.
///
/// Each fit f makes the sum of (W(r) (Y(r) - f(X(r))))**2 least. If Y(r) has the standard deviation sigma, its
/// weight W(r) should be 1/sigma, not 1/sigma**2. Without error estimates, set every weight to 1.
///
/// The fit of degree i is A(i+1, 1)/2 + A(i+1, 2) T_1(t) + ... + A(i+1, i+1) T_i(t), where t = (2x - X(1) -
/// X(M))/(X(M) - X(1)). To evaluate it, call
/// `E02AKF(i + 1, X(1), X(M), A(i+1, 1), LDA, 1 + i*LDA, x, value, IFAIL)`.
///
/// S(i + 1) is the square root of (that fit's sum of squares)/(M - i - 1), or 0 if M = i + 1. A good degree is the
/// one at which S stops falling.
///
/// IFAIL on exit:
/// - 1: some weight is not positive and finite.
/// - 2: X decreases, or is not finite.
/// - 3: all X are equal.
/// - 4: M < 1, KPLUS1 < 1, or there are fewer than KPLUS1 distinct X.
/// - 5: LDA < KPLUS1.
#[routine(nagf_fit_1dcheb_arb, nagf_fit_dim1_cheb_arb)]
pub fn e02adf(
    call: &mut Call,
    /// number of points; >= 2
    m: Integer,
    /// the greatest degree, plus 1; at most the number of distinct X
    kplus1: Integer,
    /// first dimension of A; >= KPLUS1
    lda: Integer,
    /// the points, in non-decreasing order
    #[size(m)]
    x: In<f64>,
    /// the value at each point
    #[size(m)]
    y: In<f64>,
    /// the weight of each point; > 0
    #[size(m)]
    w: In<f64>,
    /// workspace
    #[size(3*m)]
    work1: Out<f64>,
    /// workspace
    #[size(2*kplus1)]
    _work2: Out<f64>,
    /// KPLUS1 columns; row i + 1 gets the coefficients of degree i
    #[size(lda, kplus1)]
    a: InOut<f64>,
    /// the root mean square residual of each degree
    #[size(kplus1)]
    s: Out<f64>,
) -> Checked {
    let m = call.at_least(4, "M", m, 1)?;
    let terms = call.at_least(4, "KPLUS1", kplus1, 1)?;
    // With more terms than points, a lower code is due whatever LDA is.
    if terms <= m {
        call.covers(5, "LDA", lda, "KPLUS1", terms as i128)?;
    }
    let samples = fits::samples(call, m, [x, y, w])?;
    let interval = check_data(call, &samples, terms)?;

    let mut workspace = call.outputs([(work1, 3 * m)])?;
    let found = match fit::unconstrained(&samples, interval, terms - 1, workspace.slices()[0]) {
        Err(Error::IllConditioned) => Err(fail!(
            call,
            4,
            Solvable,
            "{KPLUS1} = {}, but the {X} are too close together, beside their range, to determine \
             that many coefficients.",
            terms
        )),
        other => call.complete(other),
    }?;
    workspace.close(call);
    fits::store(call, &found, a, lda as usize, s)
}

fn check_data(call: &Call, samples: &Samples, terms: usize) -> Checked<Interval> {
    call.check(1, "W", checks::positive_weights(samples.weights))?;
    call.check(2, "X", checks::non_decreasing(samples.points))?;
    let interval = Interval::spanned_by(samples.points).map_err(|_| {
        fail!(
            call,
            3,
            Spread,
            "Every {X(r)} = {}, but at least two must differ.",
            samples.points[0]
        )
    })?;
    let distinct = checks::count_distinct(samples.points);
    if terms > distinct {
        return Err(fail!(
            call,
            4,
            Related,
            "{KPLUS1} = {}, but it must be at most the number of distinct {X}, {}.",
            terms,
            distinct
        ));
    }
    Ok(interval)
}
