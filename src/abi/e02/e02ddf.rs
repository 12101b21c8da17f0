use super::smoothing::{self, STATE_VERSION_1, Shortfall};
use super::surfaces;
use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::{Call, Checked, fail, guarded};
use fitting::checks;
use fitting::error::{Error, Result};
use fitting::smoothing::scattered::{LEAST_WEIGHTED, smooth};
use fitting::surface::Scattered;
use std::ffi::c_char;

/// A smoothing bicubic spline for scattered points, on knots that the routine chooses.
///
/// This is the smoothest spline s for which the sum of (W(r) (F(r) - s(X(r), Y(r))))**2 equals S. If F(r) has the
/// standard deviation sigma, its weight W(r) should be 1/sigma, and a good S is then about M. A larger S gives a
/// smoother surface. To evaluate it, pass NX and NY (as PX and PY), LAMDA, MU and C to E02DEF, E02DFF or E02DHF.
///
/// The domain of the spline is the least rectangle that holds all the points. A point of weight 0 is not fitted,
/// but the rectangle still holds it. So to widen the domain, add two opposite corners with weight 0.
///
/// START = 'C' is a cold start, which begins with no interior knots. Use it for the first call on any data. START =
/// 'W' is a warm start, which goes on from the knots of the last call, and saves time when you lower S step by
/// step. It needs the same data, and NX, LAMDA, NY, MU and WRK(1) as that call left them.
///
/// Let u = NXEST - 4, v = NYEST - 4 and w = max(u, v). LWRK must be at least (7*u*v + 25*w)*(w + 1) + 2*(u + v +
/// 4*M) + 23*w + 56.
///
/// IFAIL on exit:
/// - 1: START is not 'C' or 'W', S <= 0, a weight is not finite, fewer than 16 weights are not 0, or NXEST, NYEST, LWRK or
///   LIWRK is too small.
/// - 2: X or Y is not finite, or all its elements are equal.
/// - 3: more knots are needed than NXEST and NYEST allow. A spline is returned.
/// - 4: more knots are needed, but the coefficients already outnumber the points. A spline is returned.
/// - 5: more knots are needed, but any new one would almost coincide with another. A spline is returned.
/// - 6: no spline with the sum S was found, F is not finite, or C overflows. A spline is returned.
///
/// Long names: nagf_fit_2dspline_sctr, nagf_fit_dim2_spline_sctr.
/// cbindgen:ptrs-as-arrays=[[start;], [x;], [y;], [f;], [w;], [lamda;], [mu;], [c;], [wrk;], [iwrk;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02ddf_(
    start: *const c_char,  // 'C' for a cold start, 'W' for a warm one
    m: *const Integer,     // number of points; >= 16
    x: *const f64,         // (m) the x of each point, in any order
    y: *const f64,         // (m) the y of each point
    f: *const f64,         // (m) the value at each point
    w: *const f64,         // (m) the weight of each point; at least 16 must not be 0
    s: *const f64,         // the sum of squares to aim for; > 0
    nxest: *const Integer, // room for knots in x; >= 8, and 4 + sqrt(M/2) is usually enough
    nyest: *const Integer, // room for knots in y; >= 8, and 4 + sqrt(M/2) is usually enough
    nx: *mut Integer,      // inout number of knots in x; read only at a warm start
    lamda: *mut f64,       // inout (nxest) the NX knots in x; read only at a warm start
    ny: *mut Integer,      // inout number of knots in y; read only at a warm start
    mu: *mut f64,          // inout (nyest) the NY knots in y; read only at a warm start
    c: *mut f64, // ((nxest - 4)*(nyest - 4)) the coefficients, in its first (NX - 4)*(NY - 4) elements
    fp: *mut f64, // the sum of squares that the spline has
    rank: *mut Integer, // number of coefficients that the data determine
    wrk: *mut f64, // inout (lwrk) workspace, to be kept for a warm start
    lwrk: *const Integer, // length of WRK; see above
    iwrk: *mut Integer, // (liwrk) workspace
    liwrk: *const Integer, // length of IWRK; >= M + 2*(NXEST - 7)*(NYEST - 7)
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
            Shortfall { codes: [3, 6], room, values: ("F", values) }.report(
                call,
                &found,
                found.spline.coefficients(),
                s,
            )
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
    call.covers_workspace(1, "LWRK", lwrk, "what M, NXEST and NYEST call for", least)?;
    call.covers_workspace(
        1,
        "LIWRK",
        liwrk,
        "M + 2*(NXEST - 7)*(NYEST - 7)",
        m + 2 * (u - 3) * (v - 3),
    )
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
