use super::fits;
use crate::abi::Integer;
use crate::abi::arguments::{input, store, with_orders};
use crate::abi::call::{Call, Checked, fail, guarded};
use crate::checks;
use crate::error::Error;
use crate::fit::{PolynomialFit, constrained};
use crate::hermite::Conditions;
use crate::samples::Samples;

/// Weighted least-squares polynomials on [XMIN, XMAX] that meet n = MF + sum(IP) conditions.
///
/// The data are X(M), Y(M) and the weights W(M), whose signs are ignored; 0 drops a point. XF(MF),
/// YF(LYF) and IP(MF) give the conditions, as X, Y and IP do for e01aef_. For each degree i from n
/// to KPLUS1 - 1, row i + 1 of A(LDA, KPLUS1) gets the Chebyshev coefficients, and S(i + 1) the
/// root mean square residual. NP1 gets n + 1. WRK(2 NP1 + 3(M + KPLUS1) + r) gets |W(r)| times Y(r)
/// minus the last fit.
///
/// IFAIL on exit:
/// - 1: M < 1, MF < 1, KPLUS1 <= n, LDA < KPLUS1, LYF < n, LIWRK < 2MF + 2, or
///   LWRK < max(4M + 3KPLUS1, 8n + 5max(IP) + MF + 10) + 2n + 2.
/// - 2: some IP(r) < 0.
/// - 3: XMIN >= XMAX, an end is not finite, or some XF(r) is outside the interval or repeated.
/// - 4: some X(r) is outside the interval.
/// - 5: X decreases.
/// - 6: KPLUS1 - n exceeds the number of distinct X that have weight and are not among the XF.
/// - 7: the conditions are too ill-conditioned, or YF is not finite.
///
/// Long names: nagf_fit_1dcheb_con, nagf_fit_dim1_cheb_con.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [w;], [xf;], [yf;], [ip;], [a;], [s;], [wrk;], [iwrk;]]
#[allow(unused_variables, reason = "the workspace is not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02agf_(
    m: *const Integer,      // number of data points
    kplus1: *const Integer, // greatest degree + 1; > n
    lda: *const Integer,    // >= kplus1
    xmin: *const f64,       // lower end of the interval
    xmax: *const f64,       // upper end
    x: *const f64,          // (m) non-decreasing points
    y: *const f64,          // (m) values
    w: *const f64,          // (m) weights; 0 drops a point
    mf: *const Integer,     // number of points with conditions
    xf: *const f64,         // (mf) those points
    yf: *const f64,         // (lyf) at each, the value and its derivatives
    lyf: *const Integer,    // >= n
    ip: *const Integer,     // (mf) highest derivative at each
    a: *mut f64,            // inout (lda, *) row i + 1 gets the series of degree i >= n
    s: *mut f64,            // (kplus1) root mean square residuals
    np1: *mut Integer,      // n + 1
    wrk: *mut f64,          // (lwrk) m residuals after 2*np1 + 3*(m + kplus1)
    lwrk: *const Integer,   // see docs/fits.md
    iwrk: *mut Integer,     // (liwrk) workspace
    liwrk: *const Integer,  // >= 2*mf + 2
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02AGF", ifail, |call| {
            let (m, mf) = (call.at_least(1, "M", *m, 1)?, call.at_least(1, "MF", *mf, 1)?);
            call.covers(1, "LDA", *lda, "KPLUS1", (*kplus1).into())?;
            call.covers(1, "LIWRK", *liwrk, "2*MF + 2", 2 * mf as i128 + 2)?;
            let ip = input(call, "IP", ip, mf)?;
            let n = count_conditions(call, m, ip, *kplus1, *lyf, *lwrk)?;
            let (terms, lda) = (*kplus1 as usize, *lda as usize);
            call.is_array("WRK", wrk, 1)?;

            let interval = call.interval(3, *xmin, *xmax)?;
            let (points, values) = (input(call, "XF", xf, mf)?, input(call, "YF", yf, n)?);
            call.distinct_points(3, "XF", points, interval)?;
            let samples = fits::samples(call, m, x, y, w)?;
            call.check(4, "X", interval.check_contains(samples.points))?;
            call.check(5, "X", checks::non_decreasing(samples.points))?;

            with_orders(call, ip, |orders| {
                let fits =
                    fit(call, &samples, &Conditions { interval, points, orders, values }, terms)?;
                let residuals = call.complete(constrained::weighted_residuals(
                    &samples,
                    &fits[terms - n - 1].series,
                ))?;
                fits::store(call, &fits, a, lda, s)?;
                *np1 = n as Integer + 1;
                store(call, "WRK", wrk.add(2 * (n + 1) + 3 * (m + terms)), &residuals)
            })
        })
    }
}

/// Checks IP and the sizes that depend on it, and returns n.
fn count_conditions(
    call: Call,
    m: usize,
    ip: &[Integer],
    kplus1: Integer,
    lyf: Integer,
    lwrk: Integer,
) -> Checked<usize> {
    let (mf, (sum, highest)) = (ip.len() as i128, call.orders(2, ip)?);
    let n = mf + sum;
    call.covers(1, "KPLUS1", kplus1, "MF + sum(IP) + 1", n + 1)?;
    call.covers(1, "LYF", lyf, "MF + sum(IP)", n)?;
    let least =
        (4 * m as i128 + 3 * i128::from(kplus1)).max(8 * n + 5 * highest + mf + 10) + 2 * n + 2;
    call.covers(
        1,
        "LWRK",
        lwrk,
        "max(4*M + 3*KPLUS1, 8*n + 5*max(IP) + MF + 10) + 2*n + 2",
        least,
    )?;
    Ok(n as usize)
}

fn fit(
    call: Call,
    samples: &Samples,
    conditions: &Conditions,
    terms: usize,
) -> Checked<Vec<PolynomialFit>> {
    let (n, free) = (conditions.values.len(), constrained::free_points(samples, conditions));
    if terms > n + free {
        return Err(fail!(
            call,
            6,
            "KPLUS1 = {terms}, but it must be at most {}: there are {n} conditions, and {free} \
             distinct X that have weight and are not among the XF.",
            n + free
        ));
    }
    call.check(7, "YF", checks::finite(conditions.values))?;
    match constrained::fit(samples, conditions, terms - 1) {
        Err(Error::IllConditioned) => Err(fail!(
            call,
            7,
            "The {n} conditions in XF, IP and YF are too ill-conditioned to be met. Use fewer, \
             lower or more widely spaced ones."
        )),
        fits => call.complete(fits),
    }
}
