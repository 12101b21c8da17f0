use super::fits;
use crate::abi::Integer;
use crate::abi::arguments::{Outputs, spans};
use crate::abi::call::{Call, Checked, fail, guarded};
use fitting::checks;
use fitting::error::Error;
use fitting::fit;
use fitting::interval::Interval;
use fitting::samples::Samples;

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
///
/// Long names: nagf_fit_1dcheb_arb, nagf_fit_dim1_cheb_arb.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [w;], [work1;], [work2;], [a;], [s;]]
#[allow(unused_variables, reason = "the workspace is not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02adf_(
    m: *const Integer,      // number of points; >= 2
    kplus1: *const Integer, // the greatest degree, plus 1; at most the number of distinct X
    lda: *const Integer,    // first dimension of A; >= KPLUS1
    x: *const f64,          // (m) the points, in non-decreasing order
    y: *const f64,          // (m) the value at each point
    w: *const f64,          // (m) the weight of each point; > 0
    work1: *mut f64,        // (3*m) workspace
    work2: *mut f64,        // (2*kplus1) workspace
    a: *mut f64, // inout (lda, *) KPLUS1 columns; row i + 1 gets the coefficients of degree i
    s: *mut f64, // (kplus1) the root mean square residual of each degree
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        guarded(&"E02ADF", ifail, |call| {
            let m = call.at_least(4, "M", *m, 1)?;
            let terms = call.at_least(4, "KPLUS1", *kplus1, 1)?;
            // With more terms than points, a lower code is due whatever LDA is.
            if terms <= m {
                call.covers(5, "LDA", *lda, "KPLUS1", terms as i128)?;
            }
            let samples = fits::samples(call, m, x, y, w)?;
            let interval = check_data(call, &samples, terms)?;

            let inputs = spans([samples.points, samples.values, samples.weights]);
            let mut workspace = Outputs::new(call, [("WORK1", work1, 3 * m)], &inputs)?;
            let [work] = workspace.slices();
            match fit::unconstrained(&samples, interval, terms - 1, work) {
                Err(Error::IllConditioned) => Err(fail!(
                    call,
                    4,
                    "KPLUS1 = {terms}, but the X are too close together, beside their range, to \
                     determine that many coefficients."
                )),
                fits => fits::store(call, &call.complete(fits)?, a, *lda as usize, s),
            }
        })
    }
}

fn check_data(call: Call, samples: &Samples, terms: usize) -> Checked<Interval> {
    call.check(1, "W", checks::positive_weights(samples.weights))?;
    call.check(2, "X", checks::non_decreasing(samples.points))?;
    let interval = Interval::spanned_by(samples.points).map_err(|_| {
        fail!(call, 3, "Every X(r) = {:?}, but at least two must differ.", samples.points[0])
    })?;
    let distinct = checks::count_distinct(samples.points);
    if terms > distinct {
        return Err(fail!(
            call,
            4,
            "KPLUS1 = {terms}, but it must be at most the number of distinct X, {distinct}."
        ));
    }
    Ok(interval)
}
