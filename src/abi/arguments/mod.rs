//! Checks on arguments, and safe views of the caller's arrays.

mod conditions;
mod explain;
mod inputs;
mod outputs;
mod sizes;
mod strided;

pub use conditions::with_orders;
pub use inputs::{input, text, trimmed};
pub use outputs::{Outputs, span_of, spans, store};
pub use strided::Strided;
