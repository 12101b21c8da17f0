//! Programs for other systems, run under Wine and QEMU. `make test-cross` builds the libraries and says where they are.

#[path = "../common/mod.rs"]
mod common;
mod programs;
mod system;
#[path = "../../tools/scan/table.rs"]
mod table;
mod windows;
