//! The committed header is what cbindgen makes of today's exports.

use std::fs;

#[test]
fn committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/nagshim.h"));
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/include/nagshim.h");
    if std::env::var_os("NAGSHIM_UPDATE_HEADER").is_some() {
        fs::write(path, generated).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap() == generated, "{path} is stale: run `make header`");
}
