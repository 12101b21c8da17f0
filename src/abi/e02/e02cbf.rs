use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, spans};
use crate::abi::call::guarded;
use fitting::chebyshev::evaluate::values_at;
use fitting::chebyshev::position::Position;
use fitting::surface::lines::restrict;
use numeric::memory::with_arena;

/// The values of E02CAF's polynomial at points on one line of constant y.
///
/// The points are X(MFIRST) to X(MLAST), and their values go to the same elements of FF. The line need not be one
/// of those that had data.
///
/// IFAIL on exit:
/// - 1: MFIRST < 1, MFIRST > MLAST, K < 0, L < 0, or NA or NWORK is too small.
/// - 2: YMIN and YMAX are not finite and increasing, or Y is outside them.
/// - 3: XMIN and XMAX are not finite and increasing, or some X is outside them.
///
/// Long names: nagf_fit_2dcheb_eval, nagf_fit_dim2_cheb_eval.
/// cbindgen:ptrs-as-arrays=[[x;], [ff;], [a;], [work;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02cbf_(
    mfirst: *const Integer, // first element of X and FF to use; >= 1
    mlast: *const Integer,  // last element of X and FF to use; >= MFIRST
    k: *const Integer,      // the degree in x, as given to E02CAF
    l: *const Integer,      // the degree in y, as given to E02CAF
    x: *const f64,          // (mlast) the x of each point, in any order
    xmin: *const f64,       // lower end of the range of x on this line
    xmax: *const f64,       // upper end of that range
    y: *const f64,          // the y of the line
    ymin: *const f64,       // lower end of the range of y, which was Y(1) in E02CAF
    ymax: *const f64,       // upper end of that range, which was Y(N) in E02CAF
    ff: *mut f64, // inout (mlast) the value at each point; elements before MFIRST are not touched
    a: *const f64, // (na) the coefficients from E02CAF
    na: *const Integer, // length of A; >= (K + 1)*(L + 1)
    work: *mut f64, // (nwork) workspace
    nwork: *const Integer, // length of WORK; >= K + 1
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02CBF", ifail, |call| {
            let skipped = call.at_least(1, "MFIRST", *mfirst, 1)? - 1;
            call.covers(1, "MLAST", *mlast, "MFIRST", skipped as i128 + 1)?;
            let terms = [call.at_least(1, "K", *k, 0)? + 1, call.at_least(1, "L", *l, 0)? + 1];
            call.covers(1, "NA", *na, "(K + 1)*(L + 1)", terms[0] as i128 * terms[1] as i128)?;
            call.covers_workspace(1, "NWORK", *nwork, "K + 1", terms[0] as i128)?;
            let across = call.named_interval(2, ["YMIN", "YMAX"], *ymin, *ymax)?;
            call.within(2, "Y", *y, "[YMIN, YMAX]", across)?;
            let (along, last) = (call.interval(3, *xmin, *xmax)?, *mlast as usize);
            call.is_array("X", x, last)?;
            call.is_array("FF", ff, last)?;
            let points = input(call, "X", x.add(skipped), last - skipped)?;
            call.all_within(3, ("X", skipped + 1), points, "[XMIN, XMAX]", along)?;

            let coefficients = input(call, "A", a, terms[0] * terms[1])?;
            call.complete(with_arena(terms[0], |mut arena| {
                let series = arena.take(terms[0]);
                restrict(coefficients, Position::within(across, *y), series);
                let mut outputs =
                    Outputs::new(call, [("FF", ff.add(skipped), points.len())], &spans([points]))?;
                values_at(along, series.len(), |i| series[i], points, outputs.slices()[0]);
                outputs.commit();
                Ok(())
            }))?
        })
    }
}
