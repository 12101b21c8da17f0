//! The caller's arguments, as a safe body sees them; and the checks on them that routines share.

mod arrays;
mod borrows;
mod conditions;
mod explain;
mod outputs;
mod size;
mod sizes;
mod strided;
mod text;
mod variables;

pub use arrays::{Element, In, InOut, Out};
pub use borrows::{AlignedCopies, Borrows};
pub use conditions::with_orders;
pub use size::Size;
pub use sizes::width_hint;
pub use strided::Strided;
pub use text::{Letter, Text, trimmed};
pub use variables::{EitherVar, InOutVar, Var};
