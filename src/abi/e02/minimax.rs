//! The body of both minimax routines.

use crate::abi::Integer;
use crate::abi::arguments::{input, store};
use crate::abi::call::{Call, Checked, fail};
use fitting::checks;
use fitting::fit::minimax::Minimax;

/// The argument `name` is `given`, which is `offset` more than the degree.
///
/// # Safety
/// X and Y have N elements, A has one more than the degree, and REF is a variable.
pub unsafe fn fit(
    call: Call,
    n: Integer,
    [x, y]: [*const f64; 2],
    (name, given, offset): (&str, Integer, Integer),
    [a, deviation]: [*mut f64; 2],
) -> Checked {
    let count = call.at_least(1, "N", n, 1)?;
    let degree = call.at_least(2, name, given, offset)? - offset as usize;
    if given >= 100 || degree + 2 > count {
        let less = if offset == 0 { " - 1" } else { "" };
        return Err(fail!(
            call,
            2,
            "{name} = {given}, but it must be below both 100 and N{less} = {}.",
            n - 1 + offset
        ));
    }
    // SAFETY: the caller's promise.
    unsafe {
        let (points, values) = (input(call, "X", x, count)?, input(call, "Y", y, count)?);
        call.check(3, "X", checks::increasing(points))?;
        let found = call.complete(Minimax::fit(points, values, degree))?;
        store(call, "A", a, &found.coefficients)?;
        *deviation = found.deviation;
    }
    Ok(())
}
