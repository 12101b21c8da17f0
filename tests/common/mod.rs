//! What the tests on this system share with those under Wine and QEMU.

pub mod expected;
pub mod scratch;
