//! What the exports share.

mod arrays;
mod call;
mod explain;
mod float_environment;
mod message;
mod record;
pub mod shapes;
mod strided;

pub use arrays::{Outputs, input, spans, store, with_orders};
pub use call::{Call, Checked, Reported, guarded};
pub use float_environment::FloatEnvironment;
pub use message::exclusively;
pub use record::write_record;
pub use strided::Strided;
