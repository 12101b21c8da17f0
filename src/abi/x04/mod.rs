//! Chapter X04: output.

// `make header` writes this list.
pub mod x04aaf;
pub mod x04baf;
