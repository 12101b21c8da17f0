use crate::abi::Integer;
use crate::abi::arguments::{Outputs, Strided, input};
use crate::abi::call::guarded;
use fitting::chebyshev::evaluate::{check_within, values_at};

/// The values of a Chebyshev series at many points. This routine is nagshim's own, and not one of NAG's.
///
/// The series is a_0/2 + a_1 T_1(t) + ... + a_n T_n(t), where t = (2x - XMIN - XMAX)/(XMAX - XMIN) and a_j is A(1 +
/// j*IA1). For a plain array, set IA1 = 1. For a row of a matrix, as from E02ADF, pass the row's first element as A
/// and the first dimension of the matrix as IA1.
///
/// It is as accurate as E02AKF, and much faster than a loop over it.
///
/// IFAIL on exit:
/// - 1: M < 0, NP1 < 1, IA1 < 1, LA is too small, or XMIN and XMAX are not finite and increasing.
/// - 2: some X(i) is outside [XMIN, XMAX]. No result is written.
///
/// cbindgen:ptrs-as-arrays=[[a;], [x;], [result;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nagshim_cheb_eval_(
    np1: *const Integer, // number of coefficients, n + 1; >= 1
    xmin: *const f64,    // lower end of the interval of the series
    xmax: *const f64,    // upper end of that interval
    a: *const f64,       // (la) the coefficients, IA1 apart
    ia1: *const Integer, // the step from one coefficient to the next; >= 1
    la: *const Integer,  // length of A; >= 1 + (NP1 - 1)*IA1
    m: *const Integer,   // number of points; >= 0
    x: *const f64,       // (m) the points, in any order; from XMIN to XMAX
    result: *mut f64,    // (m) the value at each point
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
