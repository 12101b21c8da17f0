//! Chapter A00: what the library says of itself.

// `make header` writes this list.
pub mod a00aaf;
