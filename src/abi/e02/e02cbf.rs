use crate::abi::prelude::*;
use fitting::chebyshev::evaluate::values_at;
use fitting::chebyshev::position::Position;
use fitting::surface::lines::restrict;
use numeric::memory::with_arena;

/// The values of E02CAF's polynomial at points on one line of constant y.
///
/// The points are X(MFIRST) to X(MLAST), and their values go to the same elements of FF. The line need not be one
/// of those that had data.
///
/// IFAIL on exit:
/// - 1: MFIRST < 1, MFIRST > MLAST, K < 0, L < 0, or NA or NWORK is too small.
/// - 2: YMIN and YMAX are not finite and increasing, or Y is outside them.
/// - 3: XMIN and XMAX are not finite and increasing, or some X is outside them.
#[routine(nagf_fit_2dcheb_eval, nagf_fit_dim2_cheb_eval)]
pub fn e02cbf(
    call: &mut Call,
    /// first element of X and FF to use; >= 1
    mfirst: Integer,
    /// last element of X and FF to use; >= MFIRST
    mlast: Integer,
    /// the degree in x, as given to E02CAF
    k: Integer,
    /// the degree in y, as given to E02CAF
    l: Integer,
    /// the x of each point, in any order
    #[size(mlast)]
    x: In<f64>,
    /// lower end of the range of x on this line
    xmin: f64,
    /// upper end of that range
    xmax: f64,
    /// the y of the line
    y: f64,
    /// lower end of the range of y, which was Y(1) in E02CAF
    ymin: f64,
    /// upper end of that range, which was Y(N) in E02CAF
    ymax: f64,
    /// the value at each point; elements before MFIRST are not touched
    #[size(mlast)]
    ff: InOut<f64>,
    /// the coefficients from E02CAF
    #[size(na)]
    a: In<f64>,
    /// length of A; >= (K + 1)*(L + 1)
    na: Integer,
    /// workspace
    #[size(nwork)]
    _work: Out<f64>,
    /// length of WORK; >= K + 1
    nwork: Integer,
) -> Checked {
    let skipped = call.at_least(1, "MFIRST", mfirst, 1)? - 1;
    call.covers(1, "MLAST", mlast, "MFIRST", skipped as i128 + 1)?;
    let terms = [call.at_least(1, "K", k, 0)? + 1, call.at_least(1, "L", l, 0)? + 1];
    call.covers(1, "NA", na, "(K + 1)*(L + 1)", terms[0] as i128 * terms[1] as i128)?;
    call.covers_workspace(1, "NWORK", nwork, "K + 1", terms[0] as i128)?;
    let across = call.named_interval(2, || ["YMIN", "YMAX"].map(name), ymin, ymax)?;
    call.within(2, "Y", y, "[YMIN, YMAX]", across)?;
    let (along, last) = (call.interval(3, xmin, xmax)?, mlast as usize);
    call.is_array(x, last)?;
    call.is_array(ff, last)?;
    let points = call.read(x.skip(skipped), last - skipped)?;
    call.all_within(3, ("X", skipped), points, "[XMIN, XMAX]", along)?;

    let coefficients = call.read(a, terms[0] * terms[1])?;
    let mut outputs = call.outputs([(ff.skip(skipped), points.len())])?;
    call.complete(with_arena(terms[0], |mut arena| {
        let series = arena.take(terms[0]);
        restrict(coefficients, Position::within(across, y), series);
        values_at(along, series.len(), |i| series[i], points, outputs.slices()[0]);
    }))?;
    outputs.commit(call);
    Ok(())
}
