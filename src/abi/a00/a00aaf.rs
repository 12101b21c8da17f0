//! What the library says of itself.

use crate::abi::messages::{Emit, Ending, write_on};
use crate::abi::prelude::*;
use crate::abi::system::routines;

/// Prints nagshim's version and the width of its integers, on the advisory unit of X04ABF.
#[routine(nagf_info_impl_details)]
pub fn a00aaf() {
    write_on(routines().x04abf, Ending::Nothing, |emit| banner(&[], emit));
}

/// The text, with any `further` records in the middle of it.
pub fn banner(further: &[&str], emit: Emit) {
    let width = match Integer::BITS {
        32 => " Implementation title: nagshim, 32-bit integers",
        _ => " Implementation title: nagshim, 64-bit integers",
    };
    let records = [
        " *** Start of nagshim implementation details ***",
        " ",
        width,
        "            Precision: double precision",
        "         Product Code: none; not a NAG product, and not affiliated with NAG",
        concat!("              Version: ", env!("CARGO_PKG_VERSION"), " (self-contained)"),
    ];
    let ending = [" ", " *** End of nagshim implementation details ***"];
    records.iter().chain(further).chain(&ending).for_each(|record| emit(record.as_bytes()));
}

/// Whether there is a valid licence. This is always true, because nagshim needs none.
#[routine(nagf_info_licence)]
pub fn a00acf() -> Logical {
    1
}
