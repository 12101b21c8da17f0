//! Chapter X01: mathematical constants.

// `make header` writes this list.
pub mod constants;
