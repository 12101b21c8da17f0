use super::fits;
use crate::abi::arguments::with_orders;
use crate::abi::prelude::*;
use fitting::fit::constrained;
use fitting::{Conditions, PolynomialFit, Samples};

/// Least-squares polynomials that also have given values and derivatives at some points.
///
/// Each fit f makes the sum of (W(r) (Y(r) - f(X(r))))**2 least, among the polynomials that meet the conditions. If
/// Y(r) has the standard deviation sigma, its weight W(r) should be 1/sigma. The sign of a weight is ignored, and 0
/// drops its point.
///
/// There are n = MF + sum(IP) conditions. YF lists them point by point: at XF(j), the value and then the first
/// IP(j) derivatives with respect to x.
///
/// There is a fit for each degree i from n to KPLUS1 - 1. It is A(i+1, 1)/2 + A(i+1, 2) T_1(t) + ... + A(i+1, i+1)
/// T_i(t), where t = (2x - XMIN - XMAX)/(XMAX - XMIN). To evaluate it, call
/// `E02AKF(i + 1, XMIN, XMAX, A(i+1, 1), LDA, 1 + i*LDA, x, value, IFAIL)`.
///
/// S(i + 1) is the square root of (that fit's sum of squares)/(m1 + n - i - 1), where m1 counts the weights that
/// are not 0. For the fit of greatest degree, WRK(2*NP1 + 3*(M + KPLUS1) + r) gets abs(W(r)) (Y(r) - f(X(r))).
///
/// IFAIL on exit:
/// - 1: M < 1, MF < 1, KPLUS1 <= n, or LDA, LYF, LWRK or LIWRK is too small.
/// - 2: some IP(j) < 0.
/// - 3: XMIN >= XMAX, an end is not finite, or some XF(j) is outside the interval or repeated.
/// - 4: some X(r) is outside the interval, even one of weight 0.
/// - 5: X decreases.
/// - 6: KPLUS1 - n exceeds the number of distinct X that have weight and are not among the XF.
/// - 7: the conditions or the fit are too ill-conditioned, or YF is not finite.
#[routine(nagf_fit_1dcheb_con, nagf_fit_dim1_cheb_con)]
pub fn e02agf(
    call: &mut Call,
    /// number of data points; >= 1
    m: Integer,
    /// the greatest degree, plus 1; > n
    kplus1: Integer,
    /// first dimension of A; >= KPLUS1
    lda: Integer,
    /// lower end of an interval that holds all X and XF
    xmin: f64,
    /// upper end of that interval
    xmax: f64,
    /// the data points, in non-decreasing order
    #[size(m)]
    x: In<f64>,
    /// the value at each data point
    #[size(m)]
    y: In<f64>,
    /// the weight of each data point
    #[size(m)]
    w: In<f64>,
    /// number of points with conditions; >= 1
    mf: Integer,
    /// the points with conditions: distinct, in any order
    #[size(mf)]
    xf: In<f64>,
    /// the n values and derivatives, point by point
    #[size(lyf)]
    yf: In<f64>,
    /// length of YF; >= n
    lyf: Integer,
    /// highest derivative at each XF: 0 for a value alone, 1 with a slope
    #[size(mf)]
    ip: In<Integer>,
    /// KPLUS1 columns; row i + 1 gets the coefficients of degree i
    #[size(lda, kplus1)]
    a: InOut<f64>,
    /// the root mean square residual of each degree, from S(NP1) on
    #[size(kplus1)]
    s: Out<f64>,
    /// n + 1, which is the first row of A that is set
    np1: Var<Integer>,
    /// workspace, and the weighted residuals
    #[size(lwrk)]
    wrk: Out<f64>,
    /// length of WRK; >= max(4*M + 3*KPLUS1, 8*n + 5*max(IP) + MF + 10) + 2*n + 2
    lwrk: Integer,
    /// workspace
    #[size(liwrk)]
    _iwrk: Out<Integer>,
    /// length of IWRK; >= 2*MF + 2
    liwrk: Integer,
) -> Checked {
    let (m, mf) = (call.at_least(1, "M", m, 1)?, call.at_least(1, "MF", mf, 1)?);
    call.covers(1, "LDA", lda, "KPLUS1", kplus1.into())?;
    call.covers(1, "LIWRK", liwrk, "2*MF + 2", 2 * mf as i128 + 2)?;
    let ip = call.read(ip, mf)?;
    let (n, terms) = (count_conditions(call, m, ip, kplus1, lyf, lwrk)?, kplus1 as usize);
    call.is_array(wrk, 1)?;

    let interval = call.interval(3, xmin, xmax)?;
    let (points, values) = (call.read(xf, mf)?, call.read(yf, n)?);
    call.distinct_points(3, "XF", points, interval)?;
    let samples = fits::samples(call, m, [x, y, w])?;
    call.check(4, "X", interval.check_contains(samples.points))?;
    call.check(5, "X", checks::non_decreasing(samples.points))?;

    let found = with_orders(call, ip, |orders| {
        fit(call, &samples, &Conditions { interval, points, orders, values }, terms)
    })??;
    let last = &found[terms - n - 1].series;
    let residuals = call.complete(constrained::weighted_residuals(&samples, last))?;
    fits::store(call, &found, a, lda as usize, s)?;
    call.set(np1, n as Integer + 1);
    call.store(wrk.skip(2 * (n + 1) + 3 * (m + terms)), &residuals)
}

/// Checks IP and the sizes that depend on it, and returns n.
fn count_conditions(
    call: &Call,
    m: usize,
    ip: &[Integer],
    kplus1: Integer,
    lyf: Integer,
    lwrk: Integer,
) -> Checked<usize> {
    const FORMULA: &str = "max(4*M + 3*KPLUS1, 8*n + 5*max(IP) + MF + 10) + 2*n + 2";
    let (mf, (sum, highest)) = (ip.len() as i128, call.orders(2, ip)?);
    let n = mf + sum;
    call.covers(1, "KPLUS1", kplus1, "MF + sum(IP) + 1", n + 1)?;
    call.covers(1, "LYF", lyf, "MF + sum(IP)", n)?;
    let larger = (4 * m as i128 + 3 * i128::from(kplus1)).max(8 * n + 5 * highest + mf + 10);
    call.covers(1, "LWRK", lwrk, FORMULA, larger + 2 * n + 2)?;
    Ok(n as usize)
}

fn fit(
    call: &Call,
    samples: &Samples,
    conditions: &Conditions,
    terms: usize,
) -> Checked<Vec<PolynomialFit>> {
    let (n, free) = (conditions.values.len(), constrained::free_points(samples, conditions));
    if terms > n + free {
        return Err(fail!(
            call,
            6,
            Related,
            "{KPLUS1} = {}, but it must be at most {}: there are {} conditions, and {} distinct \
             {X} that have weight and are not among the {XF}.",
            terms,
            n + free,
            n,
            free
        ));
    }
    call.check(7, "YF", checks::finite(conditions.values))?;
    match constrained::fit(samples, conditions, terms - 1) {
        Err(Error::IllConditioned) => Err(fail!(
            call,
            7,
            Solvable,
            "The {} conditions in {XF}, {IP} and {YF} are too ill-conditioned to be met. Use \
             fewer, lower or more widely spaced ones.",
            n
        )),
        fits => call.complete(fits),
    }
}
