use crate::abi::arguments::with_orders;
use crate::abi::prelude::*;
use fitting::hermite::interpolate::{Verdict, interpolate};
use fitting::hermite::{Conditions, Refinement, Results};

/// The polynomial through given values and derivatives, as a Chebyshev series.
///
/// There are N conditions at M points, and the polynomial has degree below N. It is A(1)/2 + A(2) T_1(t) + ... +
/// A(N) T_(N-1)(t), where t = (2x - XMIN - XMAX)/(XMAX - XMIN). E02AKF evaluates it, E02AHF differentiates it, and
/// E02AJF integrates it.
///
/// Y lists the conditions point by point: at X(i), the value and then the first IP(i) derivatives with respect to
/// x.
///
/// The routine refines the polynomial by iteration, and reports on the result. Let p = max(IP). For k = 0 to p,
/// WRK(k + 1) is the performance index of derivative k, which is below 1 if that derivative's conditions are met to
/// working precision. WRK(p + 1 + j) is Y(j) minus what the polynomial gives for it.
///
/// IFAIL on exit:
/// - 1: M < 1, N is not M + sum(IP), or LWRK or LIWRK is too small.
/// - 2: some IP(i) < 0.
/// - 3: XMIN >= XMAX, an end is not finite, or some X(i) is outside the interval or repeated.
/// - 4: some performance index is not below 1. The message says whether a larger ITMAX would help. Results are returned.
/// - 5: the points are too many or too uneven for one polynomial, or Y or a result is not finite. Results are returned.
#[routine(nagf_interp_1d_cheb, nagf_interp_dim1_cheb)]
#[inline(always)]
pub fn e01aef(
    call: &mut Call,
    /// number of points; >= 1
    m: Integer,
    /// lower end of an interval that holds the points
    xmin: f64,
    /// upper end of that interval
    xmax: f64,
    /// the points: distinct, in any order
    #[size(m)]
    x: In<f64>,
    /// the values and derivatives, point by point
    #[size(n)]
    y: In<f64>,
    /// highest derivative at each point: 0 for a value alone, 1 with a slope
    #[size(m)]
    ip: In<Integer>,
    /// number of conditions, M + sum(IP)
    n: Integer,
    /// iterations to add once the polynomial is accurate; 0 or less means 2
    itmin: Integer,
    /// limit on all iterations; 0 or less means 10
    itmax: Integer,
    /// the Chebyshev coefficients
    #[size(n)]
    a: Out<f64>,
    /// the performance indices, and then the N residuals
    #[size(lwrk)]
    wrk: Out<f64>,
    /// length of WRK; >= 7*N + 5*max(IP) + M + 7
    lwrk: Integer,
    /// IWRK(1) gets the number of iterations
    #[size(liwrk)]
    iwrk: Out<Integer>,
    /// length of IWRK; >= 2*M + 2
    liwrk: Integer,
) -> Checked {
    let m = check_point_count(call, m)?;
    let ip = call.read(ip, m)?;
    let (n, rows) = check_sizes(call, ip, n, lwrk, liwrk)?;
    let interval = call.interval(3, xmin, xmax)?;
    let points = call.read(x, m)?;
    call.distinct_points(3, "X", points, interval)?;
    let values = call.read(y, n)?;
    call.is_array(iwrk, 1)?;

    let mut outputs = call.outputs([(a, n), (wrk, rows + n)])?;
    let [coefficients, report] = outputs.slices();
    let (indices, residuals) = report.split_at_mut(rows);
    let mut results = Results { coefficients, indices, residuals };
    let finite_values = checks::finite(values);
    let (verdict, iterations) = match finite_values {
        Ok(()) => call.complete(with_orders(call, ip, |orders| {
            let conditions = Conditions { interval, points, orders, values };
            interpolate(&conditions, limits(itmin, itmax), &mut results)
        })?)?,
        Err(_) => no_polynomial(&mut results),
    };
    let trouble = Trouble::find(verdict, &results);
    outputs.commit(call);
    call.store(iwrk, &[iterations as Integer])?;

    call.check(5, "Y", finite_values)?;
    trouble.map_or(Ok(()), |trouble| Err(trouble.report(call.faults)))
}

/// An M for which no LWRK could suffice is refused before IP is read.
#[inline(always)]
fn check_point_count(call: &Call, m: Integer) -> Checked<usize> {
    const MOST: Integer = (Integer::MAX - 7) / 8;
    if m > MOST {
        let reason = Value::Either([" for any {LWRK} to suffice", ""]);
        return Err(fail!(
            call,
            1,
            Most,
            "{M} = {}, but it must be at most {}{}.",
            m,
            MOST,
            reason
        ));
    }
    call.at_least(1, "M", m, 1)
}

/// Returns N and the number of performance indices.
#[inline(always)]
fn check_sizes(
    call: &Call,
    ip: &[Integer],
    n: Integer,
    lwrk: Integer,
    liwrk: Integer,
) -> Checked<(usize, usize)> {
    let (m, (sum, highest)) = (ip.len() as i128, call.orders(2, ip)?);
    if i128::from(n) != m + sum {
        let hint = if i128::from(n) > m + sum { width_hint(ip) } else { "" };
        return Err(fail!(
            call,
            1,
            Related,
            "{N} = {}, but it must equal {M + sum(IP)} = {}.{}",
            n,
            m + sum,
            hint
        ));
    }
    call.covers(1, "LWRK", lwrk, "7*N + 5*max(IP) + M + 7", 7 * (m + sum) + 5 * highest + m + 7)?;
    call.covers(1, "LIWRK", liwrk, "2*M + 2", 2 * m + 2)?;
    Ok((n as usize, highest as usize + 1))
}

fn limits(itmin: Integer, itmax: Integer) -> Refinement {
    let default = Refinement::default();
    let given_or = |given: Integer, default| if given > 0 { given as usize } else { default };
    Refinement {
        extra_iterations: given_or(itmin, default.extra_iterations),
        max_iterations: given_or(itmax, default.max_iterations),
    }
}

#[cold]
fn no_polynomial(results: &mut Results) -> (Verdict, usize) {
    for result in [&mut results.coefficients, &mut results.indices, &mut results.residuals] {
        result.fill(f64::NAN);
    }
    (Verdict::Overflow, 1)
}

/// Why IFAIL is 4 or 5, and the result that shows it. It is reported after the results are stored.
struct Trouble {
    verdict: Verdict,
    /// What kind of result it is, if it overflowed.
    kind: &'static str,
    array: &'static str,
    index: usize,
    value: f64,
}

impl Trouble {
    #[inline]
    fn find(verdict: Verdict, results: &Results) -> Option<Self> {
        let Results { coefficients, indices, residuals } = results;
        let (kind, array, index, value) = match verdict {
            Verdict::Accurate => return None,
            Verdict::Misses { condition } => ("", "Y", condition, residuals[condition]),
            Verdict::Overflow => [
                ("coefficient", "A", coefficients),
                ("performance index", "WRK", indices),
                ("residual of", "Y", residuals),
            ]
            .into_iter()
            .find_map(|(kind, array, result)| match checks::finite(result) {
                Err(Error::NotFinite { index, value }) => Some((kind, array, index, value)),
                _ => None,
            })
            .expect("some result is not finite"),
            _ => {
                let worst = indices.iter().enumerate().max_by(|a, b| a.1.total_cmp(b.1));
                worst.map(|(order, &index)| ("", "WRK", order, index)).expect("there is an index")
            }
        };
        Some(Self { verdict, kind, array, index, value })
    }

    #[cold]
    fn report(self, call: Faults) -> Failed {
        const ADVICE: &str = "a spline ({E01BAF}) or a fit of lower degree ({E02ADF})";
        const INDEX: &str = "{} = {}, but this performance index must be below 1";
        let Self { verdict, kind, array, index, value } = self;
        let (place, rounded) = (element(array, index), Value::Rounded(value.abs(), 2));
        match verdict {
            Verdict::CutShort { curable } => {
                let advice = match curable {
                    true => "Raising {ITMAX} will help: 0 gives the default.",
                    false => "More would not be enough. Give fewer derivatives.",
                };
                fail!(
                    call,
                    4,
                    Solvable,
                    "{}. The best polynomial found in the iterations allowed is returned. {}",
                    INDEX,
                    place,
                    rounded,
                    advice
                )
            }
            Verdict::Unrepresentable => fail!(
                call,
                4,
                Solvable,
                "{}. The coefficients returned are right to working precision, but derivative {} \
                 magnifies even their rounding errors. Accept this code{}, or give fewer \
                 derivatives.",
                INDEX,
                place,
                rounded,
                index,
                Value::Either([" (enter with {IFAIL} = 1)", ""])
            ),
            Verdict::Underflow => fail!(
                call,
                4,
                Solvable,
                "{}. The data are so small that underflow takes digits from the coefficients. \
                 Rescale {Y}.",
                INDEX,
                place,
                rounded
            ),
            Verdict::Misses { .. } => fail!(
                call,
                5,
                Solvable,
                "The polynomial misses {} by {}, but no value may be missed by more than the \
                 largest datum. The points are too many or too unevenly spread: between them it \
                 swings further than double precision can follow. Its coefficients are returned. \
                 Try {}.",
                place,
                rounded,
                ADVICE
            ),
            Verdict::Overflow => fail!(
                call,
                5,
                Solvable,
                "Overflow: the {} {} is {}, beyond the range of double precision. Rescale the \
                 data, or try {}.",
                kind,
                place,
                value,
                ADVICE
            ),
            Verdict::Accurate | Verdict::Unsolved => fail!(
                call,
                5,
                Solvable,
                "The points are too many and too unevenly spread for the coefficients to be found \
                 reliably. The best polynomial found is returned. Try {}.",
                ADVICE
            ),
        }
    }
}
