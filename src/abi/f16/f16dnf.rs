use crate::abi::prelude::*;

/// The greatest of some integers, and its position.
///
/// It looks at N elements of X that lie abs(INCX) apart, starting from the far end if INCX is negative. If N < 1,
/// then K = I = 0. INCX = 0 ends the program with a message.
#[routine(nagf_blast_imax_val)]
#[without_ifail(0)]
pub fn f16dnf(
    call: &mut Call,
    /// number of elements to look at
    n: Integer,
    /// the elements
    #[size(1 + (n - 1)*abs(incx))]
    x: In<Integer>,
    /// the step from one element to the next; not 0
    incx: Integer,
    /// the first place, from 1 to N, at which the greatest is met
    k: Var<Integer>,
    /// the greatest element
    i: Var<Integer>,
) -> Checked {
    if incx == 0 {
        return Err(fail!(call, 1, NotZero, "{INCX} = 0, but it must not be 0."));
    }
    let mut greatest = (0, 0);
    if n > 0 {
        let (len, stride) = (n as usize, incx.unsigned_abs() as usize);
        call.is_array(x, (len - 1).saturating_mul(stride).saturating_add(1))?;
        for step in 0..len {
            let value = call.read_at(x, if incx > 0 { step } else { len - 1 - step } * stride);
            if step == 0 || value > greatest.1 {
                greatest = (step as Integer + 1, value);
            }
        }
    }
    call.set(k, greatest.0);
    call.set(i, greatest.1);
    Ok(())
}
