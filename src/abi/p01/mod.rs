//! Chapter P01: errors of a program's own routines.

// `make header` writes this list.
pub mod p01abf;
