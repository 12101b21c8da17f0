//! Chapter E01: interpolation.

mod pieces;

mod e01aaf;
mod e01abf;
mod e01aef;
mod e01baf;
mod e01bef;
mod e01bff;
mod e01bgf;
mod e01bhf;
mod e01daf;
