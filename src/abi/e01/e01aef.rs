use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, spans, with_orders};
use crate::abi::call::{Call, Checked, Reported, fail, guarded};
use fitting::checks;
use fitting::error::Error;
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
///
/// Long names: nagf_interp_1d_cheb, nagf_interp_dim1_cheb.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [ip;], [a;], [wrk;], [iwrk;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e01aef_(
    m: *const Integer,     // number of points; >= 1
    xmin: *const f64,      // lower end of an interval that holds the points
    xmax: *const f64,      // upper end of that interval
    x: *const f64,         // (m) the points: distinct, in any order
    y: *const f64,         // (n) the values and derivatives, point by point
    ip: *const Integer, // (m) highest derivative at each point: 0 for a value alone, 1 with a slope
    n: *const Integer,  // number of conditions, M + sum(IP)
    itmin: *const Integer, // iterations to add once the polynomial is accurate; 0 or less means 2
    itmax: *const Integer, // limit on all iterations; 0 or less means 10
    a: *mut f64,        // (n) the Chebyshev coefficients
    wrk: *mut f64,      // (lwrk) the performance indices, and then the N residuals
    lwrk: *const Integer, // length of WRK; >= 7*N + 5*max(IP) + M + 7
    iwrk: *mut Integer, // (liwrk) IWRK(1) gets the number of iterations
    liwrk: *const Integer, // length of IWRK; >= 2*M + 2
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E01AEF", ifail, |call| {
            let m = check_point_count(call, *m)?;
            let ip = input(call, "IP", ip, m)?;
            let (n, rows) = check_sizes(call, ip, *n, *lwrk, *liwrk)?;
            let interval = call.interval(3, *xmin, *xmax)?;
            let points = input(call, "X", x, m)?;
            call.distinct_points(3, "X", points, interval)?;
            let values = input(call, "Y", y, n)?;
            call.is_array("IWRK", iwrk, 1)?;
            let limits = limits(*itmin, *itmax);

            with_orders(call, ip, |orders| {
                let mut outputs = Outputs::new(
                    call,
                    [("A", a, n), ("WRK", wrk, rows + n)],
                    &spans([points, values]),
                )?;
                let [coefficients, report] = outputs.slices();
                let (indices, residuals) = report.split_at_mut(rows);
                let mut results = Results { coefficients, indices, residuals };
                let finite_values = checks::finite(values);
                let (verdict, iterations) = match finite_values {
                    Ok(()) => call.complete(interpolate(
                        &Conditions { interval, points, orders, values },
                        limits,
                        &mut results,
                    ))?,
                    Err(_) => no_polynomial(&mut results),
                };
                let trouble = Trouble::find(verdict, &results);
                outputs.commit();
                *iwrk = iterations as Integer;

                call.check(5, "Y", finite_values)?;
                trouble.map_or(Ok(()), |trouble| Err(trouble.report(call)))
            })
        })
    }
}

/// An M for which no LWRK could suffice is refused before IP is read.
fn check_point_count(call: Call, m: Integer) -> Checked<usize> {
    const MOST: Integer = (Integer::MAX - 7) / 8;
    if m > MOST {
        return Err(fail!(
            call,
            1,
            "M = {m}, but it must be at most {MOST} for any LWRK to suffice."
        ));
    }
    call.at_least(1, "M", m, 1)
}

/// Returns N and the number of performance indices.
#[inline(always)]
fn check_sizes(
    call: Call,
    ip: &[Integer],
    n: Integer,
    lwrk: Integer,
    liwrk: Integer,
) -> Checked<(usize, usize)> {
    let (m, (sum, highest)) = (ip.len() as i128, call.orders(2, ip)?);
    if i128::from(n) != m + sum {
        let hint = if i128::from(n) > m + sum { Call::width_hint(ip) } else { "" };
        return Err(fail!(call, 1, "N = {n}, but it must equal M + sum(IP) = {}.{hint}", m + sum));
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
    name: &'static str,
    /// Counted from 1.
    position: usize,
    value: f64,
}

impl Trouble {
    #[inline]
    fn find(verdict: Verdict, results: &Results) -> Option<Self> {
        let Results { coefficients, indices, residuals } = results;
        let (name, index, value) = match verdict {
            Verdict::Accurate => return None,
            Verdict::Misses { condition } => ("Y", condition, residuals[condition]),
            Verdict::Overflow => [
                ("coefficient A", coefficients),
                ("performance index WRK", indices),
                ("residual of Y", residuals),
            ]
            .into_iter()
            .find_map(|(name, result)| match checks::finite(result) {
                Err(Error::NotFinite { index, value }) => Some((name, index, value)),
                _ => None,
            })
            .expect("some result is not finite"),
            _ => {
                let worst = indices.iter().enumerate().max_by(|a, b| a.1.total_cmp(b.1));
                worst.map(|(order, &index)| ("WRK", order, index)).expect("there is an index")
            }
        };
        Some(Self { verdict, name, position: index + 1, value })
    }

    #[cold]
    fn report(self, call: Call) -> Reported {
        const ADVICE: &str = "a spline (E01BAF) or a fit of lower degree (E02ADF)";
        const INDEX: &str = "but this performance index must be below 1";
        let Self { verdict, name, position, value } = self;
        match verdict {
            Verdict::CutShort { curable } => fail!(
                call,
                4,
                "{name}({position}) = {value:.2e}, {INDEX}. The best polynomial found in the \
                 iterations allowed is returned. {}",
                if curable {
                    "Raising ITMAX will help: 0 gives the default."
                } else {
                    "More would not be enough. Give fewer derivatives."
                }
            ),
            Verdict::Unrepresentable => fail!(
                call,
                4,
                "{name}({position}) = {value:.2e}, {INDEX}. The coefficients returned are right to \
                 working precision, but derivative {} magnifies even their rounding errors. Accept \
                 this code (enter with IFAIL = 1), or give fewer derivatives.",
                position - 1
            ),
            Verdict::Underflow => fail!(
                call,
                4,
                "{name}({position}) = {value:.2e}, {INDEX}. The data are so small that underflow \
                 takes digits from the coefficients. Rescale Y."
            ),
            Verdict::Misses { .. } => fail!(
                call,
                5,
                "The polynomial misses {name}({position}) by {:.2e}, but no value may be missed by \
                 more than the largest datum. The points are too many or too unevenly spread: \
                 between them it swings further than double precision can follow. Its \
                 coefficients are returned. Try {ADVICE}.",
                value.abs()
            ),
            Verdict::Overflow => fail!(
                call,
                5,
                "Overflow: the {name}({position}) is {value:?}, beyond the range of double \
                 precision. Rescale the data, or try {ADVICE}."
            ),
            Verdict::Accurate | Verdict::Unsolved => fail!(
                call,
                5,
                "The points are too many and too unevenly spread for the coefficients to be found \
                 reliably. The best polynomial found is returned. Try {ADVICE}."
            ),
        }
    }
}
