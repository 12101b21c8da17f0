use super::fits;
use crate::abi::prelude::*;
use fitting::surface::lines_fit::{Fit, NO_FACTOR};
use fitting::{Line, Samples};

/// A least-squares polynomial in two variables, for data that lie on lines of constant y.
///
/// Line s lies at Y(s) and has M(s) points. X, F and W hold the points of the first line, then those of the second,
/// and so on. If F(r) has the standard deviation sigma, its weight W(r) should be 1/sigma.
///
/// The polynomial is the sum of A(i*(L + 1) + j + 1) T_i(u) T_j(v), for i = 0 to K and j = 0 to L, where each T_0
/// counts as 1/2. Along line s, u runs from -1 at XMIN(s) to 1 at XMAX(s). Across the lines, v runs from -1 at Y(1)
/// to 1 at Y(N). E02CBF evaluates it.
///
/// The fit can be made to contain a given polynomial factor in u, and one in v, for instance so that it vanishes on
/// an edge. NUX and NUY are the Chebyshev coefficients of those factors, with the first counting half. For no
/// factors, set INUXP1 = INUYP1 = 1.
///
/// IFAIL on exit:
/// - 1: one of M, N, K, L, MTOT, NA, INUXP1 and INUYP1 breaks its rule.
/// - 2: some XMIN(s) and XMAX(s) are not finite and increasing, or do not enclose the points of their line.
/// - 3: X decreases along a line, or Y is not finite and strictly increasing.
/// - 4: the points that have weight are too few to determine the fit.
/// - 5: the last coefficient of NUX or NUY is 0.
#[routine(nagf_fit_2dcheb_lines, nagf_fit_dim2_cheb_lines)]
pub fn e02caf(
    call: &mut Call,
    /// number of points on each line; >= K - INUXP1 + 2
    #[size(n)]
    m: In<Integer>,
    /// number of lines; >= L - INUYP1 + 2
    n: Integer,
    /// the degree in x; >= 0
    k: Integer,
    /// the degree in y; >= 0
    l: Integer,
    /// the x of each point, in non-decreasing order along each line
    #[size(mtot)]
    x: In<f64>,
    /// the y of each line, in strictly increasing order
    #[size(n)]
    y: In<f64>,
    /// the value at each point
    #[size(mtot)]
    f: In<f64>,
    /// the weight of each point; 0 drops the point
    #[size(mtot)]
    w: In<f64>,
    /// length of X, F and W; >= sum(M)
    mtot: Integer,
    /// the coefficients
    #[size(na)]
    a: Out<f64>,
    /// length of A; >= (K + 1)*(L + 1)
    na: Integer,
    /// lower end of the range of x on each line
    #[size(n)]
    xmin: In<f64>,
    /// upper end of that range
    #[size(n)]
    xmax: In<f64>,
    /// the factor in x; not read if INUXP1 = 1
    #[size(inuxp1)]
    nux: In<f64>,
    /// degree of the factor in x, plus 1; from 1 to K + 1
    inuxp1: Integer,
    /// the factor in y; not read if INUYP1 = 1
    #[size(inuyp1)]
    nuy: In<f64>,
    /// degree of the factor in y, plus 1; from 1 to L + 1
    inuyp1: Integer,
    /// workspace
    #[size(nwork)]
    _work: Out<f64>,
    /// length of WORK; not checked
    _nwork: Integer,
) -> Checked {
    let degrees = [call.at_least(1, "K", k, 0)?, call.at_least(1, "L", l, 0)?];
    let lens = [call.at_least(1, "INUXP1", inuxp1, 1)?, call.at_least(1, "INUYP1", inuyp1, 1)?];
    call.covers(1, "K", k, "INUXP1 - 1", lens[0] as i128 - 1)?;
    call.covers(1, "L", l, "INUYP1 - 1", lens[1] as i128 - 1)?;
    let free = [0, 1].map(|d| degrees[d] + 2 - lens[d]);
    call.covers(1, "N", n, "L - INUYP1 + 2", free[1] as i128)?;
    let terms = (degrees[0] as i128 + 1) * (degrees[1] as i128 + 1);
    call.covers(1, "NA", na, "(K + 1)*(L + 1)", terms)?;
    let counts = call.read(m, n as usize)?;
    let all = fits::samples(call, check_counts(call, counts, free[0], mtot)?, [x, f, w])?;
    let per_line = |array| call.read(array, counts.len());
    let lines =
        lines(call, counts, all, [per_line(y)?, per_line(xmin)?, per_line(xmax)?], free[0])?;
    let factors = [factor(call, "NUX", nux, lens[0])?, factor(call, "NUY", nuy, lens[1])?];
    let found = match (Fit { lines: &lines, degrees, factors }).solve() {
        Err(Error::IllConditioned) => Err(fail!(
            call,
            4,
            Solvable,
            "{K} = {} and {L} = {}, but too many of the data lie on zeros of the factors, or all \
             but coincide, to determine those degrees.",
            k,
            l
        )),
        other => call.complete(other),
    }?;
    call.store(a, &found)
}

fn factor<'c>(
    call: &'c Call,
    name: &'static str,
    array: In<'c, f64>,
    len: usize,
) -> Checked<&'c [f64]> {
    let factor = if len == 1 { NO_FACTOR } else { call.read(array, len)? };
    if factor[len - 1] == 0.0 {
        return Err(fail!(
            call,
            5,
            NotZero,
            "{} = 0, but the last coefficient of a factor must not be.",
            element(name, len - 1)
        ));
    }
    Ok(factor)
}

/// Returns the number of points in all.
fn check_counts(call: &Call, counts: &[Integer], least: usize, mtot: Integer) -> Checked<usize> {
    if let Some(s) = counts.iter().position(|&count| i128::from(count) < least as i128) {
        return Err(fail!(
            call,
            1,
            Related,
            "{} = {}, but it must be at least {K - INUXP1 + 2} = {}.{}",
            element("M", s),
            counts[s],
            least,
            width_hint(counts)
        ));
    }
    let total = counts.iter().map(|&count| i128::from(count)).sum();
    call.covers(1, "MTOT", mtot, "sum(M)", total)?;
    Ok(total as usize)
}

/// Parts `all` the samples into lines, and checks them.
fn lines<'a>(
    call: &Call,
    counts: &[Integer],
    all: Samples<'a>,
    [y, xmin, xmax]: [&[f64]; 3],
    least: usize,
) -> Checked<Vec<Line<'a>>> {
    let mut lines = Vec::new();
    call.complete(lines.try_reserve_exact(counts.len()).map_err(|_| Error::OutOfMemory))?;
    let mut start = 0;
    for (s, &count) in counts.iter().enumerate() {
        let part = |array: &'a [f64]| &array[start..][..count as usize];
        let samples = Samples {
            points: part(all.points),
            values: part(all.values),
            weights: part(all.weights),
        };
        let ends = || [element("XMIN", s), element("XMAX", s)];
        let interval = call.named_interval(2, ends, xmin[s], xmax[s])?;
        call.all_within(2, ("X", start), samples.points, "its line's [XMIN, XMAX]", interval)?;
        lines.push(Line { y: y[s], interval: xmin[s]..=xmax[s], samples });
        start += count as usize;
    }
    lines.iter().try_fold(0, |start, Line { samples, .. }| {
        call.check_part(3, "X", start, checks::non_decreasing(samples.points))
            .map(|()| start + samples.points.len())
    })?;
    call.check(3, "Y", checks::increasing(y))?;
    for (s, Line { samples, .. }) in lines.iter().enumerate() {
        let distinct = samples.distinct_weighted().count();
        if distinct < least {
            return Err(fail!(
                call,
                4,
                Related,
                "The line at {} has {} distinct {X} with weight, but it must have at least \
                 {K - INUXP1 + 2} = {}.",
                element("Y", s),
                distinct,
                least
            ));
        }
    }
    Ok(lines)
}
