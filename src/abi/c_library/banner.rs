//! a00aac, which says on standard output which library this is.

use crate::abi::Integer;
use crate::abi::a00::a00aaf::banner;
use crate::abi::messages::{STANDARD_OUTPUT, write_without_runtime};

#[unsafe(no_mangle)]
extern "C" fn a00aac() {
    let sizes = format!(
        " Sizes in bytes: Pointer {}, Integer {}",
        size_of::<usize>(),
        size_of::<Integer>()
    );
    banner(&[&sizes], &mut |record| write_without_runtime(STANDARD_OUTPUT, record));
}

#[unsafe(no_mangle)]
extern "C" fn nag_implementation_details() {
    a00aac();
}

#[unsafe(no_mangle)]
extern "C" fn nag_info_impl_details() {
    a00aac();
}
