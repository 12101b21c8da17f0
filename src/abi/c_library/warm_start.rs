//! The memory of the splines with automatic knots. A cold start allocates the caller's arrays, and a warm start uses
//! them again.

use super::function::ONLY_IN_C;
use super::prelude::*;

/// The most elements of WRK, and of IWRK, that a twin keeps its state in. In `nag_iw` two more follow, which are
/// the room for knots that the cold start allocated.
const STATE_LEN: usize = 4;

/// The twin's START.
fn letter(is_warm: bool) -> Letter<'static> {
    Letter::constant("START", if is_warm { b"W" } else { b"C" })
}

/// `is_empty` is asked only for a warm start: at a cold start the caller's structures may be unset.
fn is_warm(call: &Call, start: Nag_Start, is_empty: impl FnOnce() -> bool) -> Checked<bool> {
    match start {
        Nag_Cold => Ok(false),
        Nag_Warm if is_empty() => Err(fail!(
            call,
            ONLY_IN_C,
            Unchanged,
            "{start} = Nag_Warm, but there is no earlier result. The first call must have Nag_Cold."
        )),
        Nag_Warm => Ok(true),
        _ => Err(not_among(call, "start", start, "Nag_Cold or Nag_Warm")),
    }
}

/// Gives `fit` the twin's WRK and IWRK. New ones become the caller's if the twin leaves a state in them.
pub fn with_state(
    call: &mut Call,
    start: Nag_Start,
    comm: Var<Nag_Comm>,
    room: [Integer; 2],
    fit: impl FnOnce(&mut Call, Out<f64>, Out<Integer>) -> Checked,
) -> Checked {
    let is_empty = || call.get(comm.nag_w()).is_null() || call.get(comm.nag_iw()).is_null();
    if is_warm(call, start, is_empty)? {
        let (wrk, iwrk) =
            (call.get(comm.nag_w()).array("WRK"), call.get(comm.nag_iw()).array("IWRK"));
        let names = if room[1] == 0 { ["nest", "nyest"] } else { ["nxest", "nyest"] };
        for d in 0..2 {
            let most = call.read_at(iwrk, STATE_LEN + d);
            if room[d] > most {
                return Err(fail!(
                    call,
                    ONLY_IN_C,
                    Unchanged,
                    "{} = {}, but with Nag_Warm it must be at most {}, as at the cold start.",
                    name(names[d]),
                    room[d],
                    most
                ));
            }
        }
        return fit(call, wrk, iwrk);
    }
    let reals = Block::new(call, STATE_LEN as i128)?;
    let integers = Block::new(call, STATE_LEN as i128 + 2)?;
    let outcome = fit(call, reals.array(), integers.array());
    if call.read_at(integers.array(), 0) != 0 {
        call.store(integers.array().skip(STATE_LEN), &room)?;
        call.set(comm.nag_w(), reals.hand_over());
        call.set(comm.nag_iw(), integers.hand_over());
    }
    outcome
}

/// Gives `fit` the twin's START, and a spline to fill. A new one becomes the caller's if it is filled, even with an error.
pub fn with_curve(
    call: &mut Call,
    start: Nag_Start,
    spline: Var<Nag_Spline>,
    room: Integer,
    fit: impl FnOnce(&mut Call, Letter, Var<Integer>, [Out<f64>; 2]) -> Checked,
) -> Checked {
    if is_warm(call, start, || {
        call.get(spline.lamda()).is_null() || call.get(spline.c()).is_null()
    })? {
        let Nag_Spline { lamda, c, .. } = call.get(spline);
        return fit(call, letter(true), spline.n(), [lamda.array("LAMDA"), c.array("C")]);
    }
    let (lamda, c, mut n) = (Block::new(call, room)?, Block::new(call, room)?, 0);
    let outcome = fit(call, letter(false), Var::of(&mut n), [lamda.array(), c.array()]);
    if n != 0 {
        call.set(spline, Nag_Spline { n, lamda: lamda.hand_over(), c: c.hand_over() });
    }
    outcome
}

/// As [`with_curve`], for a surface.
pub fn with_surface(
    call: &mut Call,
    start: Nag_Start,
    spline: Var<Nag_2dSpline>,
    [nxest, nyest]: [Integer; 2],
    fit: impl FnOnce(&mut Call, Letter, [Var<Integer>; 2], [Out<f64>; 3]) -> Checked,
) -> Checked {
    let is_empty = || {
        let Nag_2dSpline { lamda, mu, c, .. } = call.get(spline);
        [lamda, mu, c].iter().any(|array| array.is_null())
    };
    if is_warm(call, start, is_empty)? {
        let arrays = call.get(spline).parts().1;
        return fit(call, letter(true), [spline.nx(), spline.ny()], arrays);
    }
    let (lamda, mu) = (Block::new(call, nxest)?, Block::new(call, nyest)?);
    let (c, mut nx, mut ny) = (Block::new(call, (count(nxest) - 4) * (count(nyest) - 4))?, 0, 0);
    let counts = [Var::of(&mut nx), Var::of(&mut ny)];
    let outcome = fit(call, letter(false), counts, [lamda.array(), mu.array(), c.array()]);
    if nx != 0 {
        let [lamda, mu, c] = [lamda, mu, c].map(Block::hand_over);
        call.set(spline, Nag_2dSpline { nx, lamda, ny, mu, c });
    }
    outcome
}
