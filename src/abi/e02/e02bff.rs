use super::splines;
use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, span_of, spans, store};
use crate::abi::call::{Call, Checked, fail, guarded};
use fitting::spline::Side;
use fitting::spline::many::{Places, Skipped};

/// The values, and up to three derivatives, of a cubic spline at many points.
///
/// The results are those of E02BCF, bit for bit, but come several times as fast. Points in increasing order are
/// quickest. The order of the knots is not checked.
///
/// Use START = 10 unless your program already has another value. Then IXLOC is set, and IWRK is not used.
/// START = 0 does the same, and marks IWRK. With START = 1, 2 or 11, IXLOC is read instead, and each point gets the
/// cubic of the interval that IXLOC names, whether or not the point lies in it. START = 2 also needs the IWRK of an
/// earlier call with START = 0 or 1.
///
/// IXLOC(j) = i means the interval from LAMDA(i) to LAMDA(i + 1), so the first is 4 and the last NCAP7 - 4. A point
/// below the range gets 0, and one above it NCAP7. Such a point is skipped, and its row of S is left as it was.
///
/// IFAIL on exit:
/// - 1: a warning that some points were skipped. The others have their results.
/// - 2: all the points were skipped.
/// - 11: START is not 0, 1, 2, 10 or 11.
/// - 12: START = 2, and NX is not that of the call that set IWRK.
/// - 21: NCAP7 < 8.
/// - 31: the range from LAMDA(4) to LAMDA(NCAP7 - 3) is empty or not finite.
/// - 91: NX < 1.
/// - 111: LDS < NX.
/// - 131: LIWRK < 3 NX + 3, with START = 0, 1 or 2.
///
/// Long names: nagf_fit_1dspline_deriv_vector, nagf_fit_dim1_spline_deriv_vector.
/// cbindgen:ptrs-as-arrays=[[lamda;], [c;], [x;], [ixloc;], [s;], [iwrk;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02bff_(
    start: *const Integer, // 0 or 10 to find the intervals; 1, 2 or 11 to take them from IXLOC
    ncap7: *const Integer, // number of knots; >= 8
    lamda: *const f64,     // (ncap7) the knots, in non-decreasing order
    c: *const f64,         // (ncap7 - 4) the coefficients of the B-splines
    deriv: *const Integer, // highest derivative wanted, 0 to 3; negated, for limits from the left
    xord: *const Integer,  // not used
    x: *const f64,         // (nx) the points, in any order
    ixloc: *mut Integer,   // inout (nx) the interval of each point
    nx: *const Integer,    // number of points; >= 1
    s: *mut f64, // inout (lds, *) S(j, i + 1) is derivative i at X(j), for i = 0 to abs(DERIV)
    lds: *const Integer, // first dimension of S; >= NX
    iwrk: *mut Integer, // inout (liwrk) workspace, to be kept for a call with START = 2
    liwrk: *const Integer, // length of IWRK; >= 3*NX + 3 if START is 0, 1 or 2
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02BFF", ifail, |call| {
            let (start, deriv, count) = (*start, *deriv, *nx);
            if ![0, 1, 2, 10, 11].contains(&start) {
                return Err(fail!(call, 11, "START = {start}, but it must be 0, 1, 2, 10 or 11."));
            }
            let spline = splines::read(call, 21, *ncap7, lamda, c)?;
            let range = splines::knot_range(call, 31, spline)?;
            let nx = call.at_least(91, "NX", count, 1)?;
            call.covers(111, "LDS", *lds, "NX", nx as i128)?;
            if start <= 2 {
                call.covers(131, "LIWRK", *liwrk, "3*NX + 3", 3 * nx as i128 + 3)?;
                call.is_array("IWRK", iwrk, 1)?;
            }
            if start == 2 && *iwrk != count {
                return Err(fail!(
                    call,
                    12,
                    "NX = {nx}, but with START = 2 it must be {}, as in the call that set IWRK.",
                    *iwrk
                ));
            }
            let (x, orders) = (input(call, "X", x, nx)?, deriv.unsigned_abs().min(3) as usize + 1);
            let [knots, coefficients, points] = spans([spline.knots, spline.coefficients, x]);
            let inputs = [knots, coefficients, points, span_of(input(call, "IXLOC", ixloc, nx)?)];
            call.is_array("S", s, (*lds as usize).saturating_mul(orders - 1).saturating_add(nx))?;
            let column = |order: usize| {
                if order < orders { ("S", s.add(order * *lds as usize), nx) } else { ("S", s, 0) }
            };
            let mut results =
                Outputs::new(call, [0, 1, 2, 3].map(column), &inputs)?.keeping_contents();
            let is_sought = start % 10 == 0;
            let mut found = Outputs::new(
                call,
                [("IXLOC", ixloc, if is_sought { nx } else { 0 })],
                &inputs[..3],
            )?;
            let [places] = found.slices();
            let places = match is_sought {
                true => Places::Sought(places, if deriv < 0 { Side::Left } else { Side::Right }),
                false => Places::Given(input(call, "IXLOC", ixloc, nx)?),
            };
            let skipped = spline.evaluate_many(x, places, &mut results.slices()[..orders]);
            let (point, given) =
                (x[skipped.first], (!is_sought).then(|| *ixloc.add(skipped.first)));
            results.commit();
            found.commit();
            if start <= 1 {
                store(call, "IWRK", iwrk, &[count])?;
            }
            report(call, skipped, nx, point, given, [range.min, range.max])
        })
    }
}

/// Names the first `point` that was skipped, with its IXLOC if that was `given`.
fn report(
    call: Call,
    Skipped { count, first }: Skipped,
    nx: usize,
    point: f64,
    given: Option<Integer>,
    [min, max]: [f64; 2],
) -> Checked {
    let (code, j) = (if count < nx { 1 } else { 2 }, first + 1);
    match given {
        _ if count == 0 => Ok(()),
        Some(place) if point.is_finite() => Err(fail!(
            call,
            code,
            "IXLOC({j}) = {place}, but it must name an interval between two different knots. Points skipped: {count} of {nx}."
        )),
        _ => Err(fail!(
            call,
            code,
            "X({j}) = {point:?}, but it must lie in [LAMDA(4), LAMDA(NCAP7-3)] = [{min:?}, {max:?}]. Points skipped: {count} of {nx}."
        )),
    }
}
