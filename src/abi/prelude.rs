//! What the file of a routine needs, and what the expansion of `#[routine]` names.

pub use super::arguments::{
    EitherVar, In, InOut, InOutVar, Letter, Out, Size, Strided, Text, Var, width_hint,
};
pub use super::call::quick::{Attempt, OnePoint, detect, is_detected, silently, succeeds};
pub use super::call::{Call, Checked, Failed, Faults, FloatEnvironment, Ifail, guarded};
pub(crate) use super::fault::fail;
pub use super::fault::{Value, element, name};
pub use super::{Integer, Logical};
pub use fitting::{Error, checks};
pub use macros::routine;
pub use std::ffi::c_char;
