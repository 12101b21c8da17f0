//! Reads and checks the arguments that E01BFF, E01BGF and E01BHF share.

use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, spans};
use crate::abi::call::{Call, Checked, Reported, fail};
use fitting::checks;
use fitting::error::Error;
use fitting::interval::Interval;
use fitting::monotone::pieces::Pieces;
use std::fmt::Arguments;
#[cfg(target_arch = "x86_64")]
use {crate::abi::call::silent::Silent, std::slice::from_raw_parts};

/// N, X, F and D. N < 2 is code 1, and X out of order code 2.
///
/// # Safety
/// As [`input`], for three arrays of N elements.
#[inline(always)]
pub unsafe fn read<'a>(
    call: Call,
    n: Integer,
    x: *const f64,
    f: *const f64,
    d: *const f64,
) -> Checked<Pieces<'a>> {
    let n = call.at_least(1, "N", n, 2)?;
    // SAFETY: the caller's promise.
    let pieces = unsafe {
        Pieces {
            points: input(call, "X", x, n)?,
            values: input(call, "F", f, n)?,
            slopes: input(call, "D", d, n)?,
        }
    };
    call.check(2, "X", checks::increasing(pieces.points))?;
    Ok(pieces)
}

/// [`read`] and [`evaluate`] in one, for the ordinary case of a single point.
///
/// # Safety
/// As for those two, and [`Silent`] numbers are available.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
pub unsafe fn quickly<const RESULTS: usize>(
    n: Integer,
    tables: [*const f64; 3],
    m: Integer,
    px: *const f64,
    results: [*mut f64; RESULTS],
) -> Option<()> {
    let any_null = tables.iter().chain([&px]).any(|array| array.is_null())
        || results.iter().any(|array| array.is_null());
    if m != 1 || !(2..=i32::MAX as Integer).contains(&n) || any_null {
        return None;
    }
    // SAFETY: the caller's promise, and the checks above. The inputs are done with before a store.
    unsafe {
        let table = |index: usize| from_raw_parts(tables[index], n as usize);
        let (points, values, slopes) = (table(0), table(1), table(2));
        let piece = Silent::from(*px).locate::<true>(points)?;
        let numbers = Pieces { points, values, slopes }.quickly::<Silent, RESULTS>(piece, *px)?;
        for order in 0..RESULTS {
            *results[order] = numbers[order];
        }
    }
    Some(())
}

/// Stores the values at PX in the first of `results`, and the slopes in the second if there is one.
///
/// # Safety
/// PX and each result are null or have M elements. `pieces` is not used after this.
#[inline(always)]
pub unsafe fn evaluate<const RESULTS: usize>(
    call: Call,
    pieces: Pieces,
    m: Integer,
    px: *const f64,
    results: [(&str, *mut f64); RESULTS],
) -> Checked {
    let m = call.at_least(3, "M", m, 1)?;
    // SAFETY: the caller's promise.
    let points = unsafe { input(call, "PX", px, m)? };
    let inputs = spans([pieces.points, pieces.values, pieces.slopes, points]);
    // SAFETY: the caller's promise; those four are all the inputs.
    let mut outputs =
        unsafe { Outputs::new(call, results.map(|(name, start)| (name, start, m)), &inputs)? };
    let range = pieces.range();
    let within = range.check_contains(points);
    pieces.evaluate_many(points, outputs.slices());
    outputs.commit();
    match within {
        Err(Error::OutsideInterval { index, value, .. }) => {
            Err(extrapolated(call, 4, format_args!("PX({})", index + 1), value, range))
        }
        other => call.complete(other),
    }
}

#[cold]
pub fn extrapolated(
    call: Call,
    code: Integer,
    name: Arguments,
    value: f64,
    Interval { min, max }: Interval,
) -> Reported {
    fail!(
        call,
        code,
        "{name} = {value:?} is outside [X(1), X(N)] = [{min:?}, {max:?}]. Results are returned, \
         but they are extrapolated there."
    )
}
