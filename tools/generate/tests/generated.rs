//! The committed headers, Fortran modules, reference pages and lists are what today's declarations generate.

use std::process::Command;

#[test]
fn nothing_is_stale() {
    let mut generate = Command::new(env!("CARGO_BIN_EXE_nagshim-generate"));
    generate.arg("--check").current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."));
    assert!(generate.status().unwrap().success());
}
