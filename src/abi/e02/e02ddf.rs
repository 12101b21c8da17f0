use super::smoothing::{self, STATE_VERSION_1, Shortfall};
use super::surfaces;
use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::{Call, Checked, fail, guarded};
use crate::checks;
use crate::error::{Error, Result};
use crate::smoothing::scattered::{LEAST_WEIGHTED, smooth};
use crate::surface::Scattered;
use std::ffi::c_char;

/// The smoothest bicubic spline, on knots of its own choosing, with the sum of squares S at
/// scattered points.
///
/// The data are X(M), Y(M), F(M) and the weights W(M), of which 0 only widens the domain. The results
/// are as for e02dcf_, and RANK, the number of coefficients that the data determine. START is 'C', or
/// 'W' to go on from the knots and WRK(1) of an earlier call. `start_len` is not read.
///
/// IFAIL on exit, with u = NXEST - 4, v = NYEST - 4 and w = max(u, v):
/// - 1: a bad START, fewer than 16 weights that are not 0, one that is not finite, S <= 0, NXEST < 8,
///   NYEST < 8, LWRK < (7uv + 25w)(w + 1) + 2(u + v + 4M) + 23w + 56, or LIWRK < M + 2(u - 3)(v - 3).
/// - 2: X or Y is not finite, or all the same.
/// - 3: more knots are needed than NXEST and NYEST allow. A spline is returned, as for 4 to 6.
/// - 4: more are needed, but the coefficients already outnumber the points.
/// - 5: more are needed, but any would all but coincide with another.
/// - 6: no smoothing parameter gives S, or F is not finite.
///
/// Long names: nagf_fit_2dspline_sctr, nagf_fit_dim2_spline_sctr.
/// cbindgen:ptrs-as-arrays=[[start;], [x;], [y;], [f;], [w;], [lamda;], [mu;], [c;], [wrk;], [iwrk;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02ddf_(
    start: *const c_char,  // 'C' for a cold start, 'W' for a warm one
    m: *const Integer,     // number of points
    x: *const f64,         // (m) in any order
    y: *const f64,         // (m) likewise
    f: *const f64,         // (m) values
    w: *const f64,         // (m) weights; at least 16 are not 0
    s: *const f64,         // the sum of squares to aim for; > 0
    nxest: *const Integer, // room for knots in x; >= 8
    nyest: *const Integer, // likewise in y
    nx: *mut Integer,      // inout number of knots in x
    lamda: *mut f64,       // inout (nxest) knots in x
    ny: *mut Integer,      // inout number of knots in y
    mu: *mut f64,          // inout (nyest) knots in y
    c: *mut f64,           // ((nxest - 4)*(nyest - 4)) coefficients
    fp: *mut f64,          // the sum of squares reached
    rank: *mut Integer,    // of the last system solved
    wrk: *mut f64,         // inout (lwrk) state for a warm start
    lwrk: *const Integer,  // see docs/surfaces.md
    iwrk: *mut Integer,    // (liwrk) workspace
    liwrk: *const Integer, // >= m + 2*(nxest - 7)*(nyest - 7)
    ifail: *mut Integer,
    start_len: usize,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02DDF", ifail, |call| {
            let (is_warm, s) = (smoothing::is_warm(call, start)?, *s);
            let m = call.at_least(1, "M", *m, LEAST_WEIGHTED as Integer)?;
            if s.is_nan() || s <= 0.0 {
                return Err(fail!(call, 1, "S = {s:?}, but it must be positive."));
            }
            let most =
                [call.at_least(1, "NXEST", *nxest, 8)?, call.at_least(1, "NYEST", *nyest, 8)?];
            check_workspace(call, m, most, *lwrk, *liwrk)?;
            let data = surfaces::scattered(call, m, [x, y, f, w])?;
            let values = check_data(call, &data)?;

            let (mut saved, mut of_polynomial) = ([&[][..]; 2], 0.0);
            if is_warm && let Some(sum) = decode(input(call, "WRK", wrk, 1)?[0]) {
                saved[0] = smoothing::saved_knots(call, "LAMDA", lamda, nx, most[0])?;
                saved[1] = smoothing::saved_knots(call, "MU", mu, ny, most[1])?;
                of_polynomial = sum;
            }
            let (found, found_rank) =
                call.complete(smooth(&data, s, most, saved, &mut of_polynomial))?;
            store(call, "WRK", wrk, &[encode(of_polynomial)])?;
            surfaces::store_spline(call, &found.spline, [lamda, mu, c])?;
            [*nx, *ny] = found.spline.knots().map(|knots| knots.len() as Integer);
            (*fp, *rank) = (found.sum_of_squares, found_rank as Integer);
            let [nxest, nyest] = most;
            let room = format_args!(
                "More knots are needed than NXEST = {nxest} and NYEST = {nyest}. Raise them or S."
            );
            Shortfall { codes: [3, 6], room, values: ("F", values) }.report(call, &found, s)
        })
    }
}

fn check_workspace(
    call: Call,
    m: usize,
    most: [usize; 2],
    lwrk: Integer,
    liwrk: Integer,
) -> Checked {
    call.product(1, "(NXEST - 4)*(NYEST - 4)", most.map(|most| most - 4))?;
    let (m, [u, v]) = (m as i128, most.map(|most| most as i128 - 4));
    let w = u.max(v);
    let least = (7 * u * v + 25 * w) * (w + 1) + 2 * (u + v + 4 * m) + 23 * w + 56;
    call.covers(1, "LWRK", lwrk, "what M, NXEST and NYEST call for", least)?;
    call.covers(1, "LIWRK", liwrk, "M + 2*(NXEST - 7)*(NYEST - 7)", m + 2 * (u - 3) * (v - 3))
}

/// Returns whether the values that have weight are finite.
fn check_data(call: Call, data: &Scattered) -> Checked<Result<()>> {
    call.check(1, "W", checks::finite(data.weights))?;
    let weighted = || (0..data.weights.len()).filter(|&r| data.weights[r] != 0.0);
    let count = weighted().count();
    if count < LEAST_WEIGHTED {
        return Err(fail!(
            call,
            1,
            "{count} of the W are not 0, but at least {LEAST_WEIGHTED} must be."
        ));
    }
    surfaces::data_range(call, 2, data, 0)?;
    surfaces::data_range(call, 2, data, 1)?;
    let not_finite = weighted().find(|&r| !data.values[r].is_finite());
    Ok(not_finite
        .map_or(Ok(()), |index| Err(Error::NotFinite { index, value: data.values[index] })))
}

/// Only WRK(1) is kept, so the version's mark takes the place of its last bits.
const MARK_BITS: u64 = 0xffff;

fn encode(sum: f64) -> f64 {
    f64::from_bits(sum.min(f64::MAX).to_bits() & !MARK_BITS | STATE_VERSION_1 as u64)
}

fn decode(saved: f64) -> Option<f64> {
    (saved.to_bits() & MARK_BITS == STATE_VERSION_1 as u64).then_some(saved)
}
