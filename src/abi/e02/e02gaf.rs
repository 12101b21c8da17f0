use super::overdetermined::{Equations, Matrix, Results};
use crate::abi::prelude::*;

/// The solution of M linear equations in n unknowns that makes the sum of the moduli of the residuals least.
///
/// This is the L1 fit, which a few wild data do not disturb. Equation i is A(i,1) X(1) + ... + A(i,n) X(n) = B(i), and
/// its residual is the right side minus the left. A column of A counts as dependent on the others if they give it to
/// within TOLER, and its unknown is then 0.
///
/// RESID and the residuals are those of the exact solution, before it is rounded to X. Worked out from X, a residual
/// can differ by 1.1e-16 times the sum of its |A(i,j) X(j)|.
///
/// Code 1 is common with ties and with deficient rank, and X is still a best solution. So enter with IFAIL = 1 or -1.
///
/// IFAIL on exit:
/// - 1: a warning that X is not the only best solution.
/// - 2: rounding errors or overflow stopped the method.
/// - 3: NPLUS2 < 3, M < NPLUS2 - 2, LDA < M + 2, or an element of A or B is not finite.
#[routine(nagf_fit_glin_l1sol)]
pub fn e02gaf(
    call: &mut Call,
    /// number of equations; >= n
    m: Integer,
    /// NPLUS2 columns, with the matrix in A(1:M, 1:n); left unchanged
    #[size(lda, nplus2)]
    a: InOut<f64>,
    /// first dimension of A; >= M + 2
    lda: Integer,
    /// the right-hand sides on entry, and the residuals on exit
    #[size(m)]
    b: InOut<f64>,
    /// n + 2, where n >= 1 is the number of unknowns
    nplus2: Integer,
    /// tolerance for the rank; 0 stands for 2.3e-11
    toler: f64,
    /// the solution, in X(1:n)
    #[size(nplus2)]
    x: Out<f64>,
    /// the sum of the moduli of the residuals
    resid: Var<f64>,
    /// the rank of the matrix
    irank: Var<Integer>,
    /// number of steps of the simplex method
    iter: Var<Integer>,
    /// workspace
    #[size(m)]
    _iwork: Out<Integer>,
) -> Checked {
    let a = Matrix { elements: a.input(), rows: lda, columns: nplus2, is_by_rows: false };
    solve(call, m, a, b, toler, Results { x, norm: resid, rank: irank, iter })
}

pub fn solve(
    call: &mut Call,
    m: Integer,
    a: Matrix,
    b: InOut<f64>,
    toler: f64,
    results: Results,
) -> Checked {
    let unknowns = call.at_least(3, "NPLUS2", a.columns, 3)? - 2;
    call.covers(3, "M", m, "NPLUS2 - 2", unknowns as i128)?;
    call.covers(3, "LDA", a.rows, "M + 2", i128::from(m) + 2)?;
    let equations = Equations { count: m as usize, unknowns, a, is_transposed: false, b };
    equations.solve(call, |system| system.least_absolute(toler), results)
}
