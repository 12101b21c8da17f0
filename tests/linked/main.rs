//! Compiles Fortran and C programs against the built libraries, and runs them.
//! `make test` builds the libraries and says where they are.

mod callers;
mod errors;
mod example;
mod interfaces;
mod messages;
mod support;
