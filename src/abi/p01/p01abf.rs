use crate::abi::arguments::trimmed;
use crate::abi::messages::{Ending, report};
use crate::abi::prelude::*;

/// Reports an error of one of your own routines, in the way that nagshim's routines report theirs.
///
/// The function returns IERROR. If IERROR is 0, it does nothing else. Otherwise IFAIL says what happens: 0 prints
/// the message and ends the program, 1 prints nothing, -13 prints only the explanation, and any other value prints
/// the message.
#[routine]
#[without_ifail(-1)]
pub fn p01abf(
    call: &mut Call,
    /// the IFAIL with which your routine was entered
    ifail: Integer,
    /// the code of the error
    ierror: Integer,
    /// the name of your routine
    srname: Text,
    /// number of lines in the explanation
    nrec: Integer,
    /// the lines of the explanation
    #[size(nrec)]
    rec: Text,
) -> Checked<Integer> {
    let ending = match if ierror == 0 { 1 } else { ifail } {
        1 => return Ok(ierror),
        0 => Ending::Hard,
        -13 => Ending::Nothing,
        _ => Ending::Soft,
    };
    let count = usize::try_from(nrec).map_or(0, |count| count.min(rec.count));
    report(&trimmed(call.string(srname, 0)).escape_ascii(), ierror, ending, |emit| {
        (0..count).for_each(|index| emit(call.string(rec, index)));
    });
    Ok(ierror)
}
