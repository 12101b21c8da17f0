//! The kinds of argument and result that no chapter of today has, through a made-up routine.

#[path = "../../tools/generate/sample/d01/d01zzf.rs"]
mod sample;

use sample::{Complex, d01zzf_};

extern "C-unwind" fn zero(_: *const f64) -> f64 {
    0.0
}

#[test]
fn a_function_returns_its_result_or_zero() {
    let (z, mut ifail) = ([Complex(1.0, 2.0), Complex(3.0, 4.0)], 1);
    // SAFETY: Z has one column.
    let result = unsafe { d01zzf_(Some(zero), &1, z.as_ptr(), &mut ifail) };
    assert_eq!((result, ifail), (z[1], 0));
    ifail = 1;
    // SAFETY: no element of Z is read.
    let result = unsafe { d01zzf_(Some(zero), &0, z.as_ptr(), &mut ifail) };
    assert_eq!((result, ifail), (Complex(0.0, 0.0), 1));
}
