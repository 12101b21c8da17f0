//! Chapter F16: linear algebra support.

// `make header` writes this list.
pub mod f16dnf;
