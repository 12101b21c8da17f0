use super::fits;
use crate::abi::Integer;
use crate::abi::arguments::{Outputs, spans};
use crate::abi::call::{Call, Checked, fail, guarded};
use crate::checks;
use crate::error::Error;
use crate::fit;
use crate::interval::Interval;
use crate::samples::Samples;

/// Weighted least-squares polynomials of each degree i below KPLUS1, on [X(1), X(M)].
///
/// The data are X(M), Y(M) and the weights W(M). Row i + 1 of A(LDA, KPLUS1) gets the Chebyshev
/// coefficients of degree i, and S(i + 1) the root mean square residual. WORK1(3M) and
/// WORK2(2 KPLUS1) are workspace.
///
/// IFAIL on exit:
/// - 1: some weight is not positive and finite.
/// - 2: X decreases, or is not finite.
/// - 3: all X are equal.
/// - 4: M < 1, KPLUS1 < 1, or KPLUS1 is more than the distinct X determine.
/// - 5: LDA < KPLUS1.
///
/// Long names: nagf_fit_1dcheb_arb, nagf_fit_dim1_cheb_arb.
/// cbindgen:ptrs-as-arrays=[[x;], [y;], [w;], [work1;], [work2;], [a;], [s;]]
#[allow(unused_variables, reason = "the workspace is not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02adf_(
    m: *const Integer,      // number of points
    kplus1: *const Integer, // greatest degree + 1
    lda: *const Integer,    // >= kplus1
    x: *const f64,          // (m) non-decreasing points
    y: *const f64,          // (m) values
    w: *const f64,          // (m) positive weights
    work1: *mut f64,        // (3*m) workspace
    work2: *mut f64,        // (2*kplus1) workspace
    a: *mut f64,            // inout (lda, *) row i + 1 gets the series of degree i
    s: *mut f64,            // (kplus1) root mean square residuals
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
