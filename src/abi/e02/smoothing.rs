//! What E02BEF, E02DCF and E02DDF share: the checks on START and S, and the report of a spline that misses S.

use crate::abi::prelude::*;
use fitting::error::Result;
use fitting::smoothing::{Smoothed, Smoothing, means_interpolation};

/// What marks a saved state as ours, in its first layout. Programs may store that state, so a later
/// layout needs another mark, and this one must still be read.
pub const STATE_VERSION_1: Integer = 20_001;

/// Whether START asks for a warm start.
pub fn is_warm(call: &Call, start: Letter) -> Checked<bool> {
    match call.read(start, 1)?[0] {
        b'C' | b'c' => Ok(false),
        b'W' | b'w' => Ok(true),
        other => Err(fail!(
            call,
            1,
            Choice,
            "{START} = {}, but it must be 'C' or 'W'.",
            Value::Character(other)
        )),
    }
}

pub fn check_target(call: &Call, s: f64) -> Checked {
    if s >= 0.0 {
        Ok(())
    } else {
        Err(fail!(call, 1, Least, "{S} = {}, but it must be at least 0.", s))
    }
}

/// Checks the room for knots, `argument`, among `count` points.
pub fn room(
    call: &Call,
    argument: &'static str,
    given: Integer,
    s: f64,
    formula: &'static str,
    count: usize,
) -> Checked<usize> {
    let room = call.at_least(1, argument, given, 8)?;
    if means_interpolation(s) && room < count + 4 {
        return Err(fail!(
            call,
            1,
            Related,
            "{} = {}, but to interpolate, as {S} = {} asks, it must be at least {} = {}.",
            name(argument),
            given,
            s,
            name(formula),
            count + 4
        ));
    }
    Ok(room)
}

/// The knots of an earlier call, or none if their `count` is impossible.
pub fn saved_knots<'c>(
    call: &'c Call,
    knots: InOut<'c, f64>,
    count: InOutVar<Integer>,
    room: usize,
) -> Checked<&'c [f64]> {
    call.read(knots, usize::try_from(call.get(count)).ok().filter(|&n| n <= room).unwrap_or(0))
}

/// What a routine has to say about a spline that misses its target.
pub struct Shortfall<'a> {
    /// The codes for too little room for knots, and for a failed search.
    pub codes: [Integer; 2],
    /// NEST, or NXEST and NYEST.
    pub room: &'a [usize],
    /// The name of the values, and whether they are finite.
    pub values: (&'static str, Result<()>),
}

impl Shortfall<'_> {
    pub fn report<Spline>(
        self,
        call: &Call,
        found: &Smoothed<Spline>,
        coefficients: &[f64],
        s: f64,
    ) -> Checked {
        const MORE_IN_TWO: &str = "More knots are needed than {NXEST} = {} and {NYEST} = {}. Raise \
            them or {S}.";
        const NO_PARAMETER: &str = "No smoothing parameter was found that gives {S} in double \
            precision. Raise {S}, or merge points that all but coincide.";
        let [no_room, not_converged] = self.codes;
        let (code, cause) = match found.outcome {
            Smoothing::Met => return Ok(()),
            Smoothing::OutOfKnots if self.room.len() == 2 => (no_room, MORE_IN_TWO),
            Smoothing::OutOfKnots => {
                (no_room, "More knots are needed than {NEST} = {}. Raise {NEST} or {S}.")
            }
            Smoothing::OutOfPoints => {
                (4, "The coefficients already outnumber the points. Raise {S}.")
            }
            Smoothing::KnotsTooClose => {
                (5, "Any further knot would all but coincide with another. Raise {S}.")
            }
            _ => self.check_finite(call, coefficients).map(|()| (not_converged, NO_PARAMETER))?,
        };
        let (fp, room) = (Value::Rounded(found.sum_of_squares, 4), self.room);
        Err(fail!(
            call,
            code,
            Solvable,
            "The spline returned has {FP} = {}, but {S} = {}. {}",
            fp,
            s,
            cause,
            room[0],
            room[room.len() - 1]
        ))
    }

    fn check_finite(&self, call: &Call, coefficients: &[f64]) -> Checked {
        call.check(self.codes[1], self.values.0, self.values.1)?;
        let Some(lost) = coefficients.iter().position(|c| !c.is_finite()) else { return Ok(()) };
        Err(fail!(
            call,
            self.codes[1],
            Solvable,
            "{} = {}, as the spline overflows. Scale {} down, or merge points that all but \
             coincide.",
            element("C", lost),
            coefficients[lost],
            name(self.values.0)
        ))
    }
}
