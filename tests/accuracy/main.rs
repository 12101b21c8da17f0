//! The Rust API against exact arithmetic and identities. `make test` runs it at every SIMD level.

mod exact;
mod hermite;
mod problems;
