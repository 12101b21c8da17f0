//! Chapter E01: interpolation.

mod pieces;
mod point_text;
mod shepard;
mod triangles;

mod e01aaf;
mod e01abf;
mod e01aef;
mod e01baf;
mod e01bef;
mod e01bff;
mod e01bgf;
mod e01bhf;
mod e01daf;
mod e01eaf;
mod e01ebf;
mod e01raf;
mod e01rbf;
mod e01saf;
mod e01sbf;
mod e01sgf;
mod e01shf;
mod e01tgf;
mod e01thf;
mod e01tkf;
mod e01tlf;
mod e01tmf;
mod e01tnf;
mod e01zmf;
mod e01znf;
