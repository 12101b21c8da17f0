use super::smoothing::{self, STATE_VERSION_1, Shortfall};
use super::surfaces;
use crate::abi::prelude::*;
use fitting::Grid;
use fitting::smoothing::grid::{Progress, smooth};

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
#[routine(nagf_fit_2dspline_grid, nagf_fit_dim2_spline_grid)]
pub fn e02dcf(
    call: &mut Call,
    /// 'C' for a cold start, 'W' for a warm one
    start: Letter,
    /// number of grid lines in x; >= 4
    mx: Integer,
    /// the x of each line, in strictly increasing order
    #[size(mx)]
    x: In<f64>,
    /// number of grid lines in y; >= 4
    my: Integer,
    /// the y of each line, in strictly increasing order
    #[size(my)]
    y: In<f64>,
    /// the values on the grid
    #[size(mx*my)]
    f: In<f64>,
    /// the sum of squares to aim for; >= 0
    s: f64,
    /// room for knots in x; >= 8; MX + 4 is always enough, and is needed if S = 0
    nxest: Integer,
    /// room for knots in y; >= 8; MY + 4 is always enough, and is needed if S = 0
    nyest: Integer,
    /// number of knots in x; read only at a warm start
    nx: InOutVar<Integer>,
    /// the NX knots in x; read only at a warm start
    #[size(nxest)]
    lamda: InOut<f64>,
    /// number of knots in y; read only at a warm start
    ny: InOutVar<Integer>,
    /// the NY knots in y; read only at a warm start
    #[size(nyest)]
    mu: InOut<f64>,
    /// the coefficients, in its first (NX - 4)*(NY - 4) elements
    #[size((nxest - 4)*(nyest - 4))]
    c: Out<f64>,
    /// the sum of squares that the spline has
    fp: Var<f64>,
    /// workspace, to be kept for a warm start
    #[size(lwrk)]
    wrk: InOut<f64>,
    /// length of WRK; see above
    lwrk: Integer,
    /// workspace, to be kept for a warm start
    #[size(liwrk)]
    iwrk: InOut<Integer>,
    /// length of IWRK; >= 3 + MX + MY + NXEST + NYEST
    liwrk: Integer,
) -> Checked {
    let is_warm = smoothing::is_warm(call, start)?;
    let (mx, my) = (call.at_least(1, "MX", mx, 4)?, call.at_least(1, "MY", my, 4)?);
    let count = call.product(1, "MX*MY", [mx, my])?;
    smoothing::check_target(call, s)?;
    let most = [
        smoothing::room(call, "NXEST", nxest, s, "MX + 4", mx)?,
        smoothing::room(call, "NYEST", nyest, s, "MY + 4", my)?,
    ];
    check_workspace(call, [mx, my, most[0], most[1]], lwrk, liwrk)?;
    let grid = Grid { x: call.read(x, mx)?, y: call.read(y, my)?, values: call.read(f, count)? };
    call.check(2, "X", checks::increasing(grid.x))?;
    call.check(3, "Y", checks::increasing(grid.y))?;

    let (mut saved, mut progress) = ([&[][..]; 2], Progress::default());
    if is_warm && let Some(found) = decode(call.read(wrk, 4)?, call.read(iwrk, 3)?) {
        saved[0] = smoothing::saved_knots(call, lamda, nx, most[0])?;
        saved[1] = smoothing::saved_knots(call, mu, ny, most[1])?;
        progress = found;
    }
    let found = call.complete(smooth(&grid, s, most, saved, &mut progress))?;
    let (values, (sums, counts)) = (("F", checks::finite(grid.values)), encode(progress));
    call.store(wrk, &sums)?;
    call.store(iwrk, &counts)?;
    surfaces::store_spline(call, &found.spline, [lamda, mu, c])?;
    surfaces::store_counts(call, &found.spline, [nx, ny]);
    call.set(fp, found.sum_of_squares);
    let shortfall = Shortfall { codes: [4, 5], room: &most, values };
    shortfall.report(call, &found, found.spline.coefficients(), s)
}

fn check_workspace(call: &Call, sizes: [usize; 4], lwrk: Integer, liwrk: Integer) -> Checked {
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
