use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::{Call, Checked, fail, guarded};
use fitting::Line;
use fitting::checks;
use fitting::error::Error;
use fitting::samples::Samples;
use fitting::surface::lines_fit::{Fit, NO_FACTOR};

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
///
/// Long names: nagf_fit_2dcheb_lines, nagf_fit_dim2_cheb_lines.
/// cbindgen:ptrs-as-arrays=[[m;], [x;], [y;], [f;], [w;], [a;], [xmin;], [xmax;], [nux;], [nuy;], [work;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02caf_(
    m: *const Integer,      // (n) number of points on each line; >= K - INUXP1 + 2
    n: *const Integer,      // number of lines; >= L - INUYP1 + 2
    k: *const Integer,      // the degree in x; >= 0
    l: *const Integer,      // the degree in y; >= 0
    x: *const f64,          // (mtot) the x of each point, in non-decreasing order along each line
    y: *const f64,          // (n) the y of each line, in strictly increasing order
    f: *const f64,          // (mtot) the value at each point
    w: *const f64,          // (mtot) the weight of each point; 0 drops the point
    mtot: *const Integer,   // length of X, F and W; >= sum(M)
    a: *mut f64,            // (na) the coefficients
    na: *const Integer,     // length of A; >= (K + 1)*(L + 1)
    xmin: *const f64,       // (n) lower end of the range of x on each line
    xmax: *const f64,       // (n) upper end of that range
    nux: *const f64,        // (inuxp1) the factor in x; not read if INUXP1 = 1
    inuxp1: *const Integer, // degree of the factor in x, plus 1; from 1 to K + 1
    nuy: *const f64,        // (inuyp1) the factor in y; not read if INUYP1 = 1
    inuyp1: *const Integer, // degree of the factor in y, plus 1; from 1 to L + 1
    work: *mut f64,         // (nwork) workspace
    nwork: *const Integer,  // length of WORK; not checked
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export. Each length is checked before its array is touched.
    unsafe {
        guarded(&"E02CAF", ifail, |call| {
            let degrees = [call.at_least(1, "K", *k, 0)?, call.at_least(1, "L", *l, 0)?];
            let lens =
                [call.at_least(1, "INUXP1", *inuxp1, 1)?, call.at_least(1, "INUYP1", *inuyp1, 1)?];
            call.covers(1, "K", *k, "INUXP1 - 1", lens[0] as i128 - 1)?;
            call.covers(1, "L", *l, "INUYP1 - 1", lens[1] as i128 - 1)?;
            let free = [0, 1].map(|d| degrees[d] + 2 - lens[d]);
            call.covers(1, "N", *n, "L - INUYP1 + 2", free[1] as i128)?;
            call.covers(
                1,
                "NA",
                *na,
                "(K + 1)*(L + 1)",
                (degrees[0] as i128 + 1) * (degrees[1] as i128 + 1),
            )?;
            let counts = input(call, "M", m, *n as usize)?;
            let total = check_counts(call, counts, free[0], *mtot)?;

            let all = Samples {
                points: input(call, "X", x, total)?,
                values: input(call, "F", f, total)?,
                weights: input(call, "W", w, total)?,
            };
            let per_line = |name, array| input(call, name, array, counts.len());
            let lines = lines(
                call,
                counts,
                all,
                [per_line("Y", y)?, per_line("XMIN", xmin)?, per_line("XMAX", xmax)?],
                free[0],
            )?;
            let factor = |name, array, len| match len {
                1 => Ok(NO_FACTOR),
                _ if input(call, name, array, len)?[len - 1] == 0.0 => Err(fail!(
                    call,
                    5,
                    "{name}({len}) = 0, but the last coefficient of a factor must not be."
                )),
                _ => input(call, name, array, len),
            };
            let factors = [factor("NUX", nux, lens[0])?, factor("NUY", nuy, lens[1])?];
            match (Fit { lines: &lines, degrees, factors }).solve() {
                Err(Error::IllConditioned) => Err(fail!(
                    call,
                    4,
                    "K = {} and L = {}, but too many of the data lie on zeros of the factors, or all \
                     but coincide, to determine those degrees.",
                    degrees[0],
                    degrees[1]
                )),
                found => store(call, "A", a, &call.complete(found)?),
            }
        })
    }
}

/// Returns the number of points in all.
fn check_counts(call: Call, counts: &[Integer], least: usize, mtot: Integer) -> Checked<usize> {
    if let Some(s) = counts.iter().position(|&count| i128::from(count) < least as i128) {
        let (line, count) = (s + 1, counts[s]);
        let hint = Call::width_hint(counts);
        return Err(fail!(
            call,
            1,
            "M({line}) = {count}, but it must be at least K - INUXP1 + 2 = {least}.{hint}"
        ));
    }
    let total = counts.iter().map(|&count| i128::from(count)).sum();
    call.covers(1, "MTOT", mtot, "sum(M)", total)?;
    Ok(total as usize)
}

/// Parts `all` the samples into lines, and checks them.
fn lines<'a>(
    call: Call,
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
        let line = s + 1;
        let interval = call.named_interval(
            2,
            [format_args!("XMIN({line})"), format_args!("XMAX({line})")],
            xmin[s],
            xmax[s],
        )?;
        call.all_within(2, ("X", start + 1), samples.points, "its line's [XMIN, XMAX]", interval)?;
        lines.push(Line { y: y[s], interval: xmin[s]..=xmax[s], samples });
        start += count as usize;
    }
    lines.iter().try_fold(0, |start, Line { samples, .. }| {
        call.check_part(3, "X", start, checks::non_decreasing(samples.points))
            .map(|()| start + samples.points.len())
    })?;
    call.check(3, "Y", checks::increasing(y))?;
    for (line, Line { samples, .. }) in (1..).zip(&lines) {
        let distinct = samples.distinct_weighted().count();
        if distinct < least {
            return Err(fail!(
                call,
                4,
                "The line at Y({line}) has {distinct} distinct X with weight, but it must have at least \
                 K - INUXP1 + 2 = {least}."
            ));
        }
    }
    Ok(lines)
}
