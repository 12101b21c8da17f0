use super::smoothing::{self, STATE_VERSION_1, Shortfall};
use super::surfaces;
use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::{Call, Checked, guarded};
use fitting::checks;
use fitting::smoothing::grid::{Progress, smooth};
use fitting::surface::Grid;
use std::ffi::c_char;

/// A smoothing bicubic spline for values on a grid, on knots that the routine chooses.
///
/// The value at (X(i), Y(j)) is F(MY*(i - 1) + j). So y runs fastest, and a table declared as F(MY, MX) can be
/// passed as it is.
///
/// The result is the smoothest spline for which the sum of the squares of the residuals equals S. If the values
/// have the standard deviation sigma, a good S is MX*MY*sigma**2. A larger S gives a smoother surface, and S = 0
/// gives the spline through the data. To evaluate it, pass NX and NY (as PX and PY), LAMDA, MU and C to E02DEF,
/// E02DFF or E02DHF.
///
/// START = 'C' is a cold start, which begins with no interior knots. Use it for the first call on any data. START =
/// 'W' is a warm start, which goes on from the knots of the last call, and saves time when you lower S step by
/// step. It needs the same data, and NX, LAMDA, NY, MU, WRK and IWRK as that call left them.
///
/// LWRK must be at least 4*(MX + MY) + 11*(NXEST + NYEST) + NXEST*MY + max(MY, NXEST) + 54.
///
/// IFAIL on exit:
/// - 1: START is not 'C' or 'W', MX < 4, MY < 4, S < 0, or NXEST, NYEST, LWRK or LIWRK is too small.
/// - 2: X is not finite and strictly increasing.
/// - 3: Y is not finite and strictly increasing.
/// - 4: more knots are needed than NXEST and NYEST allow. A spline is returned.
/// - 5: no spline with the sum S was found, F is not finite, or C overflows. A spline is returned.
///
/// Long names: nagf_fit_2dspline_grid, nagf_fit_dim2_spline_grid.
/// cbindgen:ptrs-as-arrays=[[start;], [x;], [y;], [f;], [lamda;], [mu;], [c;], [wrk;], [iwrk;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02dcf_(
    start: *const c_char,  // 'C' for a cold start, 'W' for a warm one
    mx: *const Integer,    // number of grid lines in x; >= 4
    x: *const f64,         // (mx) the x of each line, in strictly increasing order
    my: *const Integer,    // number of grid lines in y; >= 4
    y: *const f64,         // (my) the y of each line, in strictly increasing order
    f: *const f64,         // (mx*my) the values on the grid
    s: *const f64,         // the sum of squares to aim for; >= 0
    nxest: *const Integer, // room for knots in x; >= 8; MX + 4 is always enough, and is needed if S = 0
    nyest: *const Integer, // room for knots in y; >= 8; MY + 4 is always enough, and is needed if S = 0
    nx: *mut Integer,      // inout number of knots in x; read only at a warm start
    lamda: *mut f64,       // inout (nxest) the NX knots in x; read only at a warm start
    ny: *mut Integer,      // inout number of knots in y; read only at a warm start
    mu: *mut f64,          // inout (nyest) the NY knots in y; read only at a warm start
    c: *mut f64, // ((nxest - 4)*(nyest - 4)) the coefficients, in its first (NX - 4)*(NY - 4) elements
    fp: *mut f64, // the sum of squares that the spline has
    wrk: *mut f64, // inout (lwrk) workspace, to be kept for a warm start
    lwrk: *const Integer, // length of WRK; see above
    iwrk: *mut Integer, // inout (liwrk) workspace, to be kept for a warm start
    liwrk: *const Integer, // length of IWRK; >= 3 + MX + MY + NXEST + NYEST
    ifail: *mut Integer,
    start_len: usize,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02DCF", ifail, |call| {
            let (is_warm, s) = (smoothing::is_warm(call, start)?, *s);
            let (mx, my) = (call.at_least(1, "MX", *mx, 4)?, call.at_least(1, "MY", *my, 4)?);
            let count = call.product(1, "MX*MY", [mx, my])?;
            smoothing::check_target(call, s)?;
            let most = [
                smoothing::room(call, "NXEST", *nxest, s, "MX + 4", mx)?,
                smoothing::room(call, "NYEST", *nyest, s, "MY + 4", my)?,
            ];
            check_workspace(call, [mx, my, most[0], most[1]], *lwrk, *liwrk)?;
            let grid = Grid {
                x: input(call, "X", x, mx)?,
                y: input(call, "Y", y, my)?,
                values: input(call, "F", f, count)?,
            };
            call.check(2, "X", checks::increasing(grid.x))?;
            call.check(3, "Y", checks::increasing(grid.y))?;

            let (mut saved, mut progress) = ([&[][..]; 2], Progress::default());
            if is_warm
                && let Some(found) =
                    decode(input(call, "WRK", wrk, 4)?, input(call, "IWRK", iwrk, 3)?)
            {
                saved[0] = smoothing::saved_knots(call, "LAMDA", lamda, nx, most[0])?;
                saved[1] = smoothing::saved_knots(call, "MU", mu, ny, most[1])?;
                progress = found;
            }
            let found = call.complete(smooth(&grid, s, most, saved, &mut progress))?;
            let (values, (sums, counts)) = (("F", checks::finite(grid.values)), encode(progress));
            store(call, "WRK", wrk, &sums)?;
            store(call, "IWRK", iwrk, &counts)?;
            surfaces::store_spline(call, &found.spline, [lamda, mu, c])?;
            [*nx, *ny] = found.spline.knots().map(|knots| knots.len() as Integer);
            *fp = found.sum_of_squares;
            let [nxest, nyest] = most;
            let room = format_args!(
                "More knots are needed than NXEST = {nxest} and NYEST = {nyest}. Raise them or S."
            );
            Shortfall { codes: [4, 5], room, values }.report(
                call,
                &found,
                found.spline.coefficients(),
                s,
            )
        })
    }
}

fn check_workspace(call: Call, sizes: [usize; 4], lwrk: Integer, liwrk: Integer) -> Checked {
    const FORMULA: &str = "4*(MX + MY) + 11*(NXEST + NYEST) + NXEST*MY + max(MY, NXEST) + 54";
    let [mx, my, nxest, nyest] = sizes.map(|size| size as i128);
    let least = 4 * (mx + my) + 11 * (nxest + nyest) + nxest * my + my.max(nxest) + 54;
    call.covers_workspace(1, "LWRK", lwrk, FORMULA, least)?;
    call.covers_workspace(
        1,
        "LIWRK",
        liwrk,
        "3 + MX + MY + NXEST + NYEST",
        3 + mx + my + nxest + nyest,
    )
}

/// IWRK(1) is the version's mark times 10, plus 1 if x got the last knots or 2 if y did.
fn encode(
    Progress { of_polynomial, previous, added, gains, last }: Progress,
) -> ([f64; 4], [Integer; 3]) {
    let mark = 10 * STATE_VERSION_1 + last.map_or(0, |d| d as Integer + 1);
    (
        [of_polynomial, previous, gains[0], gains[1]],
        [mark, added[0] as Integer, added[1] as Integer],
    )
}

fn decode(sums: &[f64], counts: &[Integer]) -> Option<Progress> {
    let last = match (counts[0] / 10, counts[0] % 10) {
        (STATE_VERSION_1, digit @ 0..=2) => (digit as usize).checked_sub(1),
        _ => return None,
    };
    let added = [counts[1].try_into().ok()?, counts[2].try_into().ok()?];
    Some(Progress {
        of_polynomial: sums[0],
        previous: sums[1],
        added,
        gains: [sums[2], sums[3]],
        last,
    })
}
