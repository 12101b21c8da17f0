//! What the exports share.

mod arrays;
mod call;
mod explain;
pub mod fits;
mod float_environment;
mod message;
pub mod pieces;
mod record;
pub mod splines;
mod strided;

pub use arrays::{Outputs, input, spans, store, with_orders};
pub(super) use call::fail;
pub use call::{Call, Checked, Reported, guarded};
pub use float_environment::FloatEnvironment;
pub use message::exclusively;
pub use record::write_record;
pub use strided::Strided;
