//! The committed header and Fortran modules are what today's exports generate.

mod c_library;
mod exports;
mod modules;

use std::fs;

fn assert_is_current(file: &str, generated: &str) {
    let path = format!("{}/include/{file}", env!("CARGO_MANIFEST_DIR"));
    if std::env::var_os("NAGSHIM_UPDATE_HEADER").is_some() {
        fs::write(&path, generated).unwrap();
    }
    assert!(fs::read_to_string(&path).unwrap() == generated, "{path} is stale: run `make header`");
}

#[test]
fn committed_header_is_current() {
    assert_is_current("nagshim.h", include_str!(concat!(env!("OUT_DIR"), "/nagshim.h")));
}

#[test]
fn committed_modules_are_current() {
    assert_is_current("nag_library.f90", &modules::source(&exports::all()));
}

#[test]
fn committed_c_library_header_is_current() {
    assert_is_current("nag_c_library.h", &c_library::header(&c_library::all()));
}
