//! A made-up routine, for the tests of the generator and of the macros. It is not in the library.

use crate::abi::prelude::*;
use macros::interface;

#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Complex(pub f64, pub f64);

impl crate::abi::arguments::Element for Complex {}

/// The function to sample.
#[interface]
fn integrand(
    /// the point
    x: f64,
) -> f64;

/// The last element of Z, if F is given.
///
/// IFAIL on exit:
/// - 1: N < 1.
#[routine(nagf_quad_sample)]
pub fn d01zzf(
    call: &mut Call,
    /// the function
    f: Integrand,
    /// number of columns; >= 1
    n: Integer,
    /// the numbers
    #[size(2, n)]
    z: In<Complex>,
) -> Checked<Complex> {
    let len = 2 * call.at_least(1, "N", n, 1)?;
    Ok(if f.is_some() { call.read(z, len)?[len - 1] } else { Complex::default() })
}
