use crate::abi::Integer;
use crate::abi::call::{fail, guarded};

/// Finds the greatest, I, of N integers of X taken at stride INCX, and its first position K.
///
/// A negative INCX walks backwards from the far end. N <= 0 gives K = I = 0. INCX = 0 is a hard
/// failure.
///
/// Long name: nagf_blast_imax_val.
/// cbindgen:ptrs-as-arrays=[[x;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f16dnf_(
    n: *const Integer,    // number of elements
    x: *const Integer,    // (1 + (n - 1)*|incx|) the elements, incx apart
    incx: *const Integer, // not 0; negative walks backwards
    k: *mut Integer,      // first position of the greatest
    i: *mut Integer,      // the greatest
) {
    let mut hard = 0;
    // SAFETY: the contract of every export; X holds N elements at its stride.
    unsafe {
        guarded(&"F16DNF", &mut hard, |call| {
            let (n, incx) = (*n, *incx);
            if incx == 0 {
                return Err(fail!(call, 1, "INCX = 0, but it must not be 0."));
            }
            let mut greatest = (0, 0);
            if n > 0 {
                let (len, stride) = (n as usize, incx.unsigned_abs() as usize);
                call.is_array("X", x, (len - 1).saturating_mul(stride).saturating_add(1))?;
                for step in 0..len {
                    let value = *x.add(if incx > 0 { step } else { len - 1 - step } * stride);
                    if step == 0 || value > greatest.1 {
                        greatest = (step as Integer + 1, value);
                    }
                }
            }
            (*k, *i) = greatest;
            Ok(())
        })
    }
}
