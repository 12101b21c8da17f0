use crate::abi::Integer;
use crate::abi::call::{fail, guarded};

/// The greatest of some integers, and its position.
///
/// It looks at N elements of X that lie abs(INCX) apart, starting from the far end if INCX is negative. If N < 1,
/// then K = I = 0. INCX = 0 ends the program with a message.
///
/// Long name: nagf_blast_imax_val.
/// cbindgen:ptrs-as-arrays=[[x;]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn f16dnf_(
    n: *const Integer,    // number of elements to look at
    x: *const Integer,    // (1 + (n - 1)*abs(incx)) the elements
    incx: *const Integer, // the step from one element to the next; not 0
    k: *mut Integer,      // the first place, from 1 to N, at which the greatest is met
    i: *mut Integer,      // the greatest element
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
