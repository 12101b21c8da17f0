use super::minimax;
use crate::abi::prelude::*;

/// The polynomial whose largest deviation from given data is least. This is the older form of E02ALF.
///
/// The polynomial is A(1) + A(2) x + ... + A(M1) x**(M1 - 1).
///
/// There is no IFAIL. These faults print their message and return, with nothing changed:
/// - 1: N < 1.
/// - 2: M1 < 1, M1 >= 100 or M1 >= N.
/// - 3: X is not finite and strictly increasing.
#[routine(nagf_fit_1dmmax, nagf_fit_withdraw_1dmmax)]
#[without_ifail(-1)]
pub fn e02acf(
    call: &mut Call,
    /// the points, in strictly increasing order
    #[size(n)]
    x: In<f64>,
    /// the value at each point
    #[size(n)]
    y: In<f64>,
    /// number of points
    n: Integer,
    /// the coefficients of the powers of x, constant term first
    #[size(m1)]
    a: Out<f64>,
    /// the degree, plus 1; >= 1, and below both N and 100
    m1: Integer,
    /// the largest deviation; negative if it could not be made least
    r#ref: Var<f64>,
) -> Checked {
    minimax::fit(call, n, [x, y], ("M1", m1, 1), a, r#ref)
}
