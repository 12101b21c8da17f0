//! Reads the declarations in nagshim's src/abi, whose form docs/architecture.md describes.
//!
//! The macros make the exports from what is read here, and the generator makes all that describes those exports. So
//! the two cannot disagree.

mod argument;
mod attributes;
mod c_function;
mod routine;

pub use argument::{Argument, Intent, Kind};
pub use c_function::{CFunction, CodeRule};
pub use routine::{Interface, Routine, Signature};
