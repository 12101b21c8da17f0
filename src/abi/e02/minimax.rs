//! The body of both minimax routines.

use crate::abi::prelude::*;
use fitting::Minimax;

/// `argument` is `given`, which is `offset` more than the degree.
pub fn fit(
    call: &mut Call,
    n: Integer,
    [x, y]: [In<f64>; 2],
    (argument, given, offset): (&'static str, Integer, Integer),
    a: Out<f64>,
    deviation: Var<f64>,
) -> Checked {
    let count = call.at_least(1, "N", n, 1)?;
    let degree = call.at_least(2, argument, given, offset)? - offset as usize;
    if given >= 100 || degree + 2 > count {
        let limit = name(if offset == 0 { "N - 1" } else { "N" });
        return Err(fail!(
            call,
            2,
            Related,
            "{} = {}, but it must be below both 100 and {} = {}.",
            name(argument),
            given,
            limit,
            n - 1 + offset
        ));
    }
    let (points, values) = (call.read(x, count)?, call.read(y, count)?);
    call.check(3, "X", checks::increasing(points))?;
    let found = call.complete(Minimax::fit(points, values, degree))?;
    call.store(a, &found.coefficients)?;
    call.set(deviation, found.deviation);
    Ok(())
}
