//! The Rust API against exact arithmetic and identities. `make test` runs it at every SIMD level.

mod awkward;
mod exact;
mod fits;
mod fits_trust;
mod hermite;
mod hermite_trust;
mod monotone;
mod overdetermined;
mod plain;
mod problems;
mod range;
mod rank;
mod rational;
mod series;
mod shepard;
mod smoothing;
mod smoothing_shape;
mod splines;
mod surfaces;
mod tables;
mod triangles;
