use super::smoothing::{self, STATE_VERSION_1, Shortfall};
use super::surfaces;
use crate::abi::prelude::*;
use fitting::Scattered;
use fitting::error::Result;
use fitting::smoothing::scattered::{LEAST_WEIGHTED, smooth};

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
#[routine(nagf_fit_2dspline_sctr, nagf_fit_dim2_spline_sctr)]
pub fn e02ddf(
    call: &mut Call,
    /// 'C' for a cold start, 'W' for a warm one
    start: Letter,
    /// number of points; >= 16
    m: Integer,
    /// the x of each point, in any order
    #[size(m)]
    x: In<f64>,
    /// the y of each point
    #[size(m)]
    y: In<f64>,
    /// the value at each point
    #[size(m)]
    f: In<f64>,
    /// the weight of each point; at least 16 must not be 0
    #[size(m)]
    w: In<f64>,
    /// the sum of squares to aim for; > 0
    s: f64,
    /// room for knots in x; >= 8, and 4 + sqrt(M/2) is usually enough
    nxest: Integer,
    /// room for knots in y; >= 8, and 4 + sqrt(M/2) is usually enough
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
    /// number of coefficients that the data determine
    rank: Var<Integer>,
    /// workspace, to be kept for a warm start
    #[size(lwrk)]
    wrk: InOut<f64>,
    /// length of WRK; see above
    lwrk: Integer,
    /// workspace
    #[size(liwrk)]
    _iwrk: Out<Integer>,
    /// length of IWRK; >= M + 2*(NXEST - 7)*(NYEST - 7)
    liwrk: Integer,
) -> Checked {
    let is_warm = smoothing::is_warm(call, start)?;
    let m = call.at_least(1, "M", m, LEAST_WEIGHTED as Integer)?;
    if s.is_nan() || s <= 0.0 {
        return Err(fail!(call, 1, Positive, "{S} = {}, but it must be positive.", s));
    }
    let most = [call.at_least(1, "NXEST", nxest, 8)?, call.at_least(1, "NYEST", nyest, 8)?];
    check_workspace(call, m, most, lwrk, liwrk)?;
    let data = surfaces::scattered(call, m, [x, y, f, w])?;
    let values = ("F", check_data(call, &data)?);

    let (mut saved, mut of_polynomial) = ([&[][..]; 2], 0.0);
    if is_warm && let Some(sum) = decode(call.read(wrk, 1)?[0]) {
        saved[0] = smoothing::saved_knots(call, lamda, nx, most[0])?;
        saved[1] = smoothing::saved_knots(call, mu, ny, most[1])?;
        of_polynomial = sum;
    }
    let (found, found_rank) = call.complete(smooth(&data, s, most, saved, &mut of_polynomial))?;
    call.store(wrk, &[encode(of_polynomial)])?;
    surfaces::store_spline(call, &found.spline, [lamda, mu, c])?;
    surfaces::store_counts(call, &found.spline, [nx, ny]);
    call.set(fp, found.sum_of_squares);
    call.set(rank, found_rank as Integer);
    let shortfall = Shortfall { codes: [3, 6], room: &most, values };
    shortfall.report(call, &found, found.spline.coefficients(), s)
}

fn check_workspace(
    call: &Call,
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
fn check_data(call: &Call, data: &Scattered) -> Checked<Result<()>> {
    call.check(1, "W", checks::finite(data.weights))?;
    let weighted = || (0..data.weights.len()).filter(|&r| data.weights[r] != 0.0);
    let count = weighted().count();
    if count < LEAST_WEIGHTED {
        return Err(fail!(
            call,
            1,
            NotZero,
            "{} of the {W} are not 0, but at least {} must be.",
            count,
            LEAST_WEIGHTED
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
