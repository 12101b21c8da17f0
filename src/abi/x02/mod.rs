//! Chapter X02: machine constants.

// `make header` writes this list.
pub mod constants;
pub mod withdrawn;
