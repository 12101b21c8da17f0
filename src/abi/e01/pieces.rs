//! The body that E01BFF and E01BGF share, and the arguments that E01BHF shares with them.

use crate::abi::prelude::*;
use fitting::interval::Interval;
use fitting::monotone::pieces::Pieces;

/// N, X, F and D. N < 2 is code 1, and X out of order code 2.
#[inline(always)]
pub fn read<'c>(call: &'c Call, n: Integer, [x, f, d]: [In<'c, f64>; 3]) -> Checked<Pieces<'c>> {
    let n = call.at_least(1, "N", n, 2)?;
    let pieces =
        Pieces { points: call.read(x, n)?, values: call.read(f, n)?, slopes: call.read(d, n)? };
    call.check(2, "X", checks::increasing(pieces.points))?;
    Ok(pieces)
}

/// [`evaluate`], for the ordinary case of a single point.
#[inline(always)]
pub fn quickly<T: OnePoint, const RESULTS: usize>(
    call: &mut Call,
    n: Integer,
    [x, f, d]: [In<f64>; 3],
    m: Integer,
    px: In<f64>,
    results: [Out<f64>; RESULTS],
) -> Option<()> {
    if m != 1 || n < 2 {
        return None;
    }
    let (n, point) = (n as usize, call.peek(px, 1)?[0]);
    let pieces =
        Pieces { points: call.peek(x, n)?, values: call.peek(f, n)?, slopes: call.peek(d, n)? };
    let numbers = pieces.quickly::<T, RESULTS>(T::from(point).locate(pieces.points)?, point)?;
    // Nothing is written unless all can be.
    results.iter().try_for_each(|result| call.peek(result.input(), 0).map(drop))?;
    results.into_iter().zip(numbers).try_for_each(|(result, number)| call.poke(result, &[number]))
}

/// Stores the values at PX in the first of `results`, and the slopes in the second if there is one.
#[inline(always)]
pub fn evaluate<const RESULTS: usize>(
    call: &mut Call,
    n: Integer,
    tables: [In<f64>; 3],
    m: Integer,
    px: In<f64>,
    results: [Out<f64>; RESULTS],
) -> Checked {
    let (pieces, m) = (read(call, n, tables)?, call.at_least(3, "M", m, 1)?);
    let points = call.read(px, m)?;
    let mut outputs = call.outputs(results.map(|result| (result, m)))?;
    let range = pieces.range();
    let within = range.check_contains(points);
    pieces.evaluate_many(points, outputs.slices());
    outputs.commit(call);
    match within {
        Err(Error::OutsideInterval { index, value, .. }) => {
            Err(extrapolated(call.faults, 4, element("PX", index), value, range))
        }
        other => call.complete(other),
    }
}

#[cold]
pub fn extrapolated(
    call: Faults,
    code: Integer,
    what: Value,
    value: f64,
    Interval { min, max }: Interval,
) -> Failed {
    fail!(
        call,
        code,
        Within,
        "{} = {} is outside {[X(1), X(N)]} = [{}, {}]. Results are returned, but they are \
         extrapolated there.",
        what,
        value,
        min,
        max
    )
}
