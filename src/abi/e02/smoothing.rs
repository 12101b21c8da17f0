//! What E02BEF, E02DCF and E02DDF share: the checks on START and S, and the report of a spline that misses S.

use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::{Call, Checked, fail};
use fitting::error::Result;
use fitting::smoothing::{Smoothed, Smoothing, means_interpolation};
use std::ffi::c_char;
use std::fmt::Arguments;

/// What marks a saved state as ours, in its first layout. Programs may store that state, so a later
/// layout needs another mark, and this one must still be read.
pub const STATE_VERSION_1: Integer = 20_001;

/// Whether START asks for a warm start. Only its first character is read.
///
/// # Safety
/// `start` is null or the address of a character.
pub unsafe fn is_warm(call: Call, start: *const c_char) -> Checked<bool> {
    // SAFETY: the caller's promise.
    match unsafe { input(call, "START", start.cast::<u8>(), 1) }?[0] {
        b'C' | b'c' => Ok(false),
        b'W' | b'w' => Ok(true),
        other => {
            Err(fail!(call, 1, "START = '{}', but it must be 'C' or 'W'.", other.escape_ascii()))
        }
    }
}

pub fn check_target(call: Call, s: f64) -> Checked {
    if s >= 0.0 { Ok(()) } else { Err(fail!(call, 1, "S = {s:?}, but it must be at least 0.")) }
}

/// Checks the room for knots, `name`, among `count` points.
pub fn room(
    call: Call,
    name: &str,
    given: Integer,
    s: f64,
    formula: &str,
    count: usize,
) -> Checked<usize> {
    let room = call.at_least(1, name, given, 8)?;
    if means_interpolation(s) && room < count + 4 {
        return Err(fail!(
            call,
            1,
            "{name} = {given}, but to interpolate, as S = {s:?} asks, it must be at least {formula} = {}.",
            count + 4
        ));
    }
    Ok(room)
}

/// The knots of an earlier call, or none if their `count` is impossible.
///
/// # Safety
/// `count` is the address of an integer, and `knots` is null or has `room` elements.
pub unsafe fn saved_knots<'a>(
    call: Call,
    name: &str,
    knots: *const f64,
    count: *const Integer,
    room: usize,
) -> Checked<&'a [f64]> {
    // SAFETY: the caller's promise.
    unsafe {
        input(call, name, knots, usize::try_from(*count).ok().filter(|&n| n <= room).unwrap_or(0))
    }
}

/// What a routine has to say about a spline that misses its target.
pub struct Shortfall<'a> {
    /// The codes for too little room for knots, and for a failed search.
    pub codes: [Integer; 2],
    pub room: Arguments<'a>,
    /// The name of the values, and whether they are finite.
    pub values: (&'a str, Result<()>),
}

impl Shortfall<'_> {
    pub fn report<Spline>(
        self,
        call: Call,
        found: &Smoothed<Spline>,
        coefficients: &[f64],
        s: f64,
    ) -> Checked {
        let (code, cause) = match found.outcome {
            Smoothing::Met => return Ok(()),
            Smoothing::OutOfKnots => (self.codes[0], self.room),
            Smoothing::OutOfPoints => {
                (4, format_args!("The coefficients already outnumber the points. Raise S."))
            }
            Smoothing::KnotsTooClose => {
                (5, format_args!("Any further knot would all but coincide with another. Raise S."))
            }
            _ => {
                call.check(self.codes[1], self.values.0, self.values.1)?;
                if let Some(lost) = coefficients.iter().position(|c| !c.is_finite()) {
                    return Err(fail!(
                        call,
                        self.codes[1],
                        "C({}) = {:?}, as the spline overflows. Scale {} down, or merge points that all but coincide.",
                        lost + 1,
                        coefficients[lost],
                        self.values.0
                    ));
                }
                (
                    self.codes[1],
                    format_args!(
                        "No smoothing parameter was found that gives S in double precision. \
                         Raise S, or merge points that all but coincide."
                    ),
                )
            }
        };
        let fp = found.sum_of_squares;
        Err(fail!(call, code, "The spline returned has FP = {fp:.4e}, but S = {s:?}. {cause}"))
    }
}
