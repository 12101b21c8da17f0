use crate::abi::Integer;
use crate::abi::arguments::{Outputs, Strided, input};
use crate::abi::call::guarded;
use crate::chebyshev::evaluate::{check_within, values_at};

/// An extension: e02akf_ at each of the M points X, several at a time, into RESULT(M).
///
/// IFAIL on exit:
/// - 1: M < 0, or as e02akf_.
/// - 2: some X(i) is outside [XMIN, XMAX].
///
/// cbindgen:ptrs-as-arrays=[[a;], [x;], [result;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nagshim_cheb_eval_(
    np1: *const Integer, // number of coefficients
    xmin: *const f64,    // lower end of the interval
    xmax: *const f64,    // upper end
    a: *const f64,       // (la) coefficients; the first counts half
    ia1: *const Integer, // stride of a
    la: *const Integer,  // >= 1 + (np1 - 1)*ia1
    m: *const Integer,   // number of points; >= 0
    x: *const f64,       // (m) the points
    result: *mut f64,    // (m) the values
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. `values_at` asks only for indices below `len`.
    unsafe {
        guarded(&"NAGSHIM_CHEB_EVAL", ifail, |call| {
            let (a, len) = Strided::series(call, *np1, a, *ia1, *la)?;
            let m = call.at_least(1, "M", *m, 0)?;
            let interval = call.interval(1, *xmin, *xmax)?;
            if m > 0 {
                let points = input(call, "X", x, m)?;
                call.check(2, "X", check_within(interval, points))?;
                let mut outputs = Outputs::new(
                    call,
                    [("RESULT", result, m)],
                    &[a.span(), points.as_ptr_range()],
                )?;
                let [values] = outputs.slices();
                values_at(interval, len, |index| a.get(index), points, values);
                outputs.commit();
            }
            Ok(())
        })
    }
}

/// nagshim_cheb_eval_, by the symbol that -fsecond-underscore gives it.
///
/// cbindgen:ptrs-as-arrays=[[a;], [x;], [result;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nagshim_cheb_eval__(
    np1: *const Integer,
    xmin: *const f64,
    xmax: *const f64,
    a: *const f64,
    ia1: *const Integer,
    la: *const Integer,
    m: *const Integer,
    x: *const f64,
    result: *mut f64,
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe { nagshim_cheb_eval_(np1, xmin, xmax, a, ia1, la, m, x, result, ifail) }
}
