//! What the file of a C function needs, and what the expansion of `#[c_function]` names.

pub use super::codes::Code;
pub use super::enumerations::*;
pub use super::errors::{Fail, NagError};
pub use super::function::{AMPLE, CodeRule, Function, is_null, not_among, unused};
pub use super::memory::{Block, count};
pub use super::structures::*;
pub use crate::abi::fault::Rule;
pub use crate::abi::prelude::*;
pub use macros::c_function;
