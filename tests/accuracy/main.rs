//! The Rust API against exact arithmetic and identities. `make test` runs it at every SIMD level.

mod exact;
mod fits;
mod hermite;
mod monotone;
mod problems;
mod series;
mod splines;
