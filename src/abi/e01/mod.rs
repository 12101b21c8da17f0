//! Chapter E01: interpolation.

// `make header` writes this list.
pub mod e01aaf;
pub mod e01abf;
pub mod e01aef;
pub mod e01baf;
pub mod e01bef;
pub mod e01bff;
pub mod e01bgf;
pub mod e01bhf;
pub mod e01daf;
pub mod e01eaf;
pub mod e01ebf;
pub mod e01raf;
pub mod e01rbf;
pub mod e01saf;
pub mod e01sbf;
pub mod e01sgf;
pub mod e01shf;
pub mod e01tgf;
pub mod e01thf;
pub mod e01tkf;
pub mod e01tlf;
pub mod e01tmf;
pub mod e01tnf;
pub mod e01zmf;
pub mod e01znf;
pub mod pieces;
pub mod shepard;
pub mod shepard_family;
pub mod triangles;
