//! Compiles Fortran and C programs against the built libraries, and runs them.
//! `make test` builds the libraries and says where they are. It leaves the slow tests, which are marked
//! `ignore`, to `make test-wide`.

mod c_library;
mod callers;
#[path = "../common/mod.rs"]
mod common;
mod errors;
mod example;
mod guest;
mod installation;
mod interfaces;
mod messages;
mod rust_users;
mod scan;
mod scan_source;
mod support;
#[path = "../../tools/scan/table.rs"]
mod table;
