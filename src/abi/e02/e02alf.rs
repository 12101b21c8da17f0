use super::minimax;
use crate::abi::prelude::*;

/// The polynomial of a given degree whose largest deviation from given data is least.
///
/// This is the minimax polynomial, A(1) + A(2) x + ... + A(M + 1) x**M. Powers of x lose accuracy far from the
/// origin, so centre X on 0 if you can.
///
/// IFAIL on exit:
/// - 1: N < 1.
/// - 2: M < 0, M >= 100 or M >= N - 1.
/// - 3: X is not finite and strictly increasing.
#[routine(
    nagf_1d_minimax_polynomial,
    nagf_fit_1d_minimax_polynomial,
    nagf_fit_dim1_minimax_polynomial
)]
pub fn e02alf(
    call: &mut Call,
    /// number of points
    n: Integer,
    /// the points, in strictly increasing order
    #[size(n)]
    x: In<f64>,
    /// the value at each point
    #[size(n)]
    y: In<f64>,
    /// the degree; >= 0, and below both N - 1 and 100
    m: Integer,
    /// the coefficients of the powers of x, constant term first
    #[size(m + 1)]
    a: Out<f64>,
    /// the largest deviation; negative if it could not be made least
    r#ref: Var<f64>,
) -> Checked {
    minimax::fit(call, n, [x, y], ("M", m, 0), a, r#ref)
}
