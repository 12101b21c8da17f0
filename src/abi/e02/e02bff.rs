use super::splines;
use crate::abi::prelude::*;
use fitting::Side;
use fitting::interval::Interval;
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
#[routine(nagf_fit_1dspline_deriv_vector, nagf_fit_dim1_spline_deriv_vector)]
#[inline(always)]
pub fn e02bff(
    call: &mut Call,
    /// 0 or 10 to find the intervals; 1, 2 or 11 to take them from IXLOC
    start: Integer,
    /// number of knots; >= 8
    ncap7: Integer,
    /// the knots, in non-decreasing order
    #[size(ncap7)]
    lamda: In<f64>,
    /// the coefficients of the B-splines
    #[size(ncap7 - 4)]
    c: In<f64>,
    /// highest derivative wanted, 0 to 3; negated, for limits from the left
    deriv: Integer,
    /// not used
    _xord: Integer,
    /// the points, in any order
    #[size(nx)]
    x: In<f64>,
    /// the interval of each point
    #[size(nx)]
    ixloc: InOut<Integer>,
    /// number of points; >= 1
    nx: Integer,
    /// S(j, i + 1) is derivative i at X(j), for i = 0 to abs(DERIV)
    #[size(lds, abs(deriv) + 1)]
    s: InOut<f64>,
    /// first dimension of S; >= NX
    lds: Integer,
    /// workspace, to be kept for a call with START = 2
    #[size(liwrk)]
    iwrk: InOut<Integer>,
    /// length of IWRK; >= 3*NX + 3 if START is 0, 1 or 2
    liwrk: Integer,
) -> Checked {
    if ![0, 1, 2, 10, 11].contains(&start) {
        return Err(fail!(
            call,
            11,
            Choice,
            "{START} = {}, but it must be 0, 1, 2, 10 or 11.",
            start
        ));
    }
    let spline = splines::read(call, 21, (ncap7, lamda, c))?;
    let range = splines::knot_range(call, 31, spline)?;
    let count = call.at_least(91, "NX", nx, 1)?;
    call.covers(111, "LDS", lds, "NX", count as i128)?;
    if start <= 2 {
        check_state(call, start, nx, iwrk, liwrk)?;
    }
    let (x, orders) = (call.read(x, count)?, deriv.unsigned_abs().min(3) as usize + 1);
    call.is_array(ixloc, count)?;
    let given = if start % 10 == 0 { None } else { Some(call.read(ixloc, count)?) };
    call.is_array(s, (lds as usize).saturating_mul(orders - 1).saturating_add(count))?;
    let column = |k: usize| if k < orders { (s.skip(k * lds as usize), count) } else { (s, 0) };
    let mut results = call.partial_outputs([0, 1, 2, 3].map(column))?;
    let mut found = call.outputs([(ixloc, if given.is_none() { count } else { 0 })])?;

    let ([sought], side) = (found.slices(), if deriv < 0 { Side::Left } else { Side::Right });
    let places = given.map_or(Places::Sought(sought, side), Places::Given);
    let skipped = spline.evaluate_many(x, places, &mut results.slices()[..orders]);
    let (point, place) = (x[skipped.first], given.map(|places| places[skipped.first]));
    let found = found.close(call);
    results.commit(call);
    found.deliver(call);
    if start <= 1 {
        call.store(iwrk, &[nx])?;
    }
    report(call.faults, skipped, count, point, place, range)
}

#[inline(always)]
fn check_state(
    call: &Call,
    start: Integer,
    nx: Integer,
    iwrk: InOut<Integer>,
    liwrk: Integer,
) -> Checked {
    call.covers(131, "LIWRK", liwrk, "3*NX + 3", 3 * i128::from(nx) + 3)?;
    call.is_array(iwrk, 1)?;
    if start == 2 && call.read_at(iwrk, 0) != nx {
        let mode = Value::Either(["{START} = 2", "{START} = Nag_SplineSorted_Indexed_Perm"]);
        return Err(fail!(
            call,
            12,
            Unchanged,
            "{NX} = {}, but with {} it must be {}, as in the call that set {IWRK}.",
            nx,
            mode,
            call.read_at(iwrk, 0)
        ));
    }
    Ok(())
}

/// Names the first `point` that was skipped, with its IXLOC if that was `given`.
fn report(
    call: Faults,
    Skipped { count, first }: Skipped,
    nx: usize,
    point: f64,
    given: Option<Integer>,
    range: Interval,
) -> Checked {
    let code = if count < nx { 1 } else { 2 };
    match given {
        _ if count == 0 => Ok(()),
        Some(place) if point.is_finite() => Err(fail!(
            call,
            code,
            Within,
            "{} = {}, but it must name an interval between two different knots. Points skipped: {} \
             of {}.",
            element("IXLOC", first),
            place,
            count,
            nx
        )),
        _ => Err(fail!(
            call,
            code,
            Within,
            "{} = {}, but it must lie in {[LAMDA(4), LAMDA(NCAP7-3)]} = [{}, {}]. Points skipped: \
             {} of {}.",
            element("X", first),
            point,
            range.min,
            range.max,
            count,
            nx
        )),
    }
}
