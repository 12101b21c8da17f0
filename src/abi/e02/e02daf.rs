use super::surfaces::{self, COORDINATES, KNOTS};
use crate::abi::prelude::*;
use fitting::Scattered;
use fitting::surface::fit::fit;
use numeric::memory::filled;

/// The least-squares bicubic spline for scattered points, on knots that you choose.
///
/// The spline s makes the sum of (W(r) (F(r) - s(X(r), Y(r))))**2 least. If F(r) has the standard deviation sigma,
/// its weight W(r) should be 1/sigma. The domain of the spline is the least rectangle that holds all the points. A
/// point of weight 0 is not fitted, but the rectangle still holds it. So to widen the domain, add two opposite
/// corners with weight 0.
///
/// Put your knots in LAMDA(5) to LAMDA(PX - 4) and in MU(5) to MU(PY - 4), in non-decreasing order. Then call
/// E02ZAF, to get POINT. This routine sets the four knots at each end. To evaluate the spline, pass PX, PY, LAMDA,
/// MU and C to E02DEF, E02DFF or E02DHF.
///
/// Where data are sparse they may not determine every coefficient. DL(i) measures how well they determine
/// coefficient i: it is the square of a pivot, divided by the mean square weight. A coefficient whose DL is below
/// EPS counts as undetermined. RANK is then below NC, and C is the solution whose sum of squares of coefficients is
/// least.
///
/// IFAIL on exit:
/// - 1: the interior knots decrease, or one is outside the range of the data.
/// - 2: more than four knots coincide, the end knots included, or X or Y is not finite.
/// - 3: POINT is not what E02ZAF gives for these points and knots.
/// - 4: M < 2, PX < 8, PY < 8, NC is wrong, or NPOINT or NWS is too small.
/// - 5: every weight is 0, or every DL is below EPS.
#[routine(nagf_fit_2dspline_panel, nagf_fit_dim2_spline_panel)]
pub fn e02daf(
    call: &mut Call,
    /// number of points; >= 2
    m: Integer,
    /// number of knots in x, which is the number of your own plus 8
    px: Integer,
    /// number of knots in y, which is the number of your own plus 8
    py: Integer,
    /// the x of each point, in any order
    #[size(m)]
    x: In<f64>,
    /// the y of each point
    #[size(m)]
    y: In<f64>,
    /// the value at each point
    #[size(m)]
    f: In<f64>,
    /// the weight of each point
    #[size(m)]
    w: In<f64>,
    /// your knots in x on entry, and all of them on exit
    #[size(px)]
    lamda: InOut<f64>,
    /// your knots in y on entry, and all of them on exit
    #[size(py)]
    mu: InOut<f64>,
    /// the lists from E02ZAF
    #[size(npoint)]
    point: In<Integer>,
    /// length of POINT; >= M + (PX - 7)*(PY - 7)
    npoint: Integer,
    /// how well each coefficient is determined
    #[size(nc)]
    dl: Out<f64>,
    /// the coefficients of the spline
    #[size(nc)]
    c: Out<f64>,
    /// number of coefficients; exactly (PX - 4)*(PY - 4)
    nc: Integer,
    /// workspace
    #[size(nws)]
    _ws: Out<f64>,
    /// length of WS; >= (2*NC + 1)*(3*PY - 6) - 2
    nws: Integer,
    /// the least DL that counts; 1e-6 suits data with three good digits
    eps: f64,
    /// the sum of squares that the spline has
    sigma: Var<f64>,
    /// number of coefficients that the data determine
    rank: Var<Integer>,
) -> Checked {
    let (m, (counts, count)) = (call.at_least(4, "M", m, 2)?, surfaces::sizes(call, 4, px, py)?);
    let panels = (counts[0] - 7) * (counts[1] - 7);
    call.equals(4, "NC", nc, "(PX - 4)*(PY - 4)", count)?;
    call.covers(4, "NPOINT", npoint, "M + (PX - 7)*(PY - 7)", m as i128 + panels as i128)?;
    let least = (2 * count as i128 + 1) * (3 * counts[1] as i128 - 6) - 2;
    call.covers_workspace(4, "NWS", nws, "(2*NC + 1)*(3*PY - 6) - 2", least)?;
    let interior = surfaces::interior_knots(call, [lamda.input(), mu.input()], counts)?;
    let data = surfaces::scattered(call, m, [x, y, f, w])?;
    check_knots(call, &data, interior)?;
    check_lists(call, &data, interior, call.read(point, m + panels)?)?;
    if data.weights.iter().all(|&weight| weight == 0.0) {
        return Err(fail!(call, 5, NotZero, "Every {W(r)} = 0, but at least one must not be."));
    }

    let found = call.complete(fit(&data, interior, eps))?;
    if found.rank == 0 {
        let largest = Value::Rounded(found.pivots.iter().copied().fold(0.0, f64::max), 2);
        return Err(fail!(
            call,
            5,
            Related,
            "{EPS} = {}, but it must be at most the largest {DL}, {}.",
            eps,
            largest
        ));
    }
    surfaces::store_spline(call, &found.spline, [lamda, mu, c])?;
    call.set(sigma, found.sum_of_squares);
    call.set(rank, found.rank as Integer);
    call.store(dl, &found.pivots)
}

fn check_knots(call: &Call, data: &Scattered, interior: [&[f64]; 2]) -> Checked {
    let ranges = [surfaces::data_range(call, 2, data, 0)?, surfaces::data_range(call, 2, data, 1)?];
    for (d, ends) in ["[min(X), max(X)]", "[min(Y), max(Y)]"].into_iter().enumerate() {
        call.all_within(1, (KNOTS[d], 4), interior[d], ends, ranges[d])?;
    }
    for (d, knots) in interior.into_iter().enumerate() {
        let is_fifth = |&at: &usize| {
            [ranges[d].min, ranges[d].max].contains(&knots[at])
                || (at >= 4 && knots[at - 4] == knots[at])
        };
        if let Some(at) = (0..knots.len()).find(is_fifth) {
            return Err(fail!(
                call,
                2,
                Distinct,
                "{} = {}, but at most four knots may coincide, and four go to each of the least \
                 and the greatest {}.",
                element(KNOTS[d], at + 4),
                knots[at],
                name(COORDINATES[d])
            ));
        }
    }
    Ok(())
}

/// A caller's own lists may put a point on a knot on either side of it.
fn check_lists(call: &Call, data: &Scattered, interior: [&[f64]; 2], lists: &[Integer]) -> Checked {
    let (m, strips) = (data.x.len(), interior[1].len() + 1);
    let is_in = |knots: &[f64], strip: usize, x: f64| {
        (strip == 0 || knots[strip - 1] <= x) && knots.get(strip).is_none_or(|&knot| x <= knot)
    };
    let mut listed = call.complete(filled(false, m))?;
    for panel in 0..lists.len() - m {
        let mut at = m + panel;
        while lists[at] != 0 {
            let belongs = |&r: &usize| {
                r < m
                    && !listed[r]
                    && is_in(interior[0], panel / strips, data.x[r])
                    && is_in(interior[1], panel % strips, data.y[r])
            };
            let Some(r) = Some((lists[at] as usize).wrapping_sub(1)).filter(belongs) else {
                return Err(fail!(
                    call,
                    3,
                    Unchanged,
                    "{} = {}, but it must be 0 or a further point of panel {}. Call {E02ZAF} with \
                     these knots first.{}",
                    element("POINT", at),
                    lists[at],
                    panel + 1,
                    width_hint(lists)
                ));
            };
            (listed[r], at) = (true, r);
        }
    }
    match listed.iter().position(|&listed| !listed) {
        Some(r) => Err(fail!(
            call,
            3,
            Unchanged,
            "{POINT} does not list point {}, but it must list each.{}",
            r + 1,
            width_hint(lists)
        )),
        None => Ok(()),
    }
}
