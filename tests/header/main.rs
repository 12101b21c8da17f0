//! The committed headers, Fortran modules and reference pages are what today's exports generate.

mod c_library;
mod exports;
mod modules;
mod reference;

use std::fs;

const HEADER: &str = include_str!(concat!(env!("OUT_DIR"), "/nagshim.h"));

fn assert_is_current(file: &str, generated: &str) {
    let path = format!("{}/{file}", env!("CARGO_MANIFEST_DIR"));
    let is_current = || fs::read_to_string(&path).is_ok_and(|text| text == generated);
    if !is_current() && std::env::var_os("NAGSHIM_UPDATE_HEADER").is_some() {
        fs::write(&path, generated).unwrap();
    }
    assert!(is_current(), "{path} is stale: run `make header`");
}

#[test]
fn committed_header_is_current() {
    assert_is_current("include/nagshim.h", HEADER);
}

#[test]
fn committed_modules_are_current() {
    assert_is_current("include/nag_library.f90", &modules::source(&exports::all()));
}

#[test]
fn committed_c_library_header_is_current() {
    assert_is_current("include/nag_c_library.h", &c_library::header(&c_library::all()));
}

#[test]
fn committed_reference_pages_are_current() {
    let pages = reference::pages(&exports::all(), &c_library::all());
    for (file, text) in &pages {
        assert_is_current(&format!("docs/reference/{file}"), text);
    }
    assert!(
        reference::files("docs/reference", "md").keys().eq(pages.keys()),
        "a page has no routine"
    );
}
