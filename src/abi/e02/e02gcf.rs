use super::overdetermined::{Equations, Matrix, Results};
use crate::abi::prelude::*;
use fitting::Overdetermined;

/// The solution of M linear equations in N unknowns that makes the largest modulus of a residual least.
///
/// This is the minimax, or Chebyshev, fit. Each equation is a column of A: equation i is
/// A(1,i) X(1) + ... + A(N,i) X(N) = B(i), and its residual is the right side minus the left. An unknown counts as
/// dependent on the others if they give its coefficients to within TOL, and it is then 0.
///
/// RESMAX and the residuals are those of the exact solution, before it is rounded to X. Worked out from X, a residual
/// can differ by 1.1e-16 times the sum of its |A(j,i) X(j)|.
///
/// With RELERR > 0 the method may stop once RESMAX is at most 1 + RELERR times the least possible. On exit RELERR is the
/// bound that was reached, and 0 for the best solution.
///
/// Code 1 is common with repeated points and with deficient rank, and X is still a best solution. So enter with
/// IFAIL = 1 or -1.
///
/// IFAIL on exit:
/// - 1: a warning that X is not the only best solution.
/// - 2: rounding errors or overflow stopped the method.
/// - 3: N < 1, M < N, SDA < M + 1, LDA < N + 3, or an element of A or B is not finite.
#[routine(nagf_fit_glin_linf)]
pub fn e02gcf(
    call: &mut Call,
    /// number of equations; >= N
    m: Integer,
    /// number of unknowns; >= 1
    n: Integer,
    /// second dimension of A; >= M + 1
    sda: Integer,
    /// first dimension of A; >= N + 3
    lda: Integer,
    /// SDA columns, with the equations in A(1:N, 1:M); left unchanged
    #[size(lda, sda)]
    a: InOut<f64>,
    /// the right-hand sides on entry, and the residuals on exit
    #[size(m)]
    b: InOut<f64>,
    /// tolerance for the rank; 0 stands for 1.1e-15
    tol: f64,
    /// relative excess allowed in RESMAX; 0 for the best solution
    relerr: InOutVar<f64>,
    /// the solution
    #[size(n)]
    x: Out<f64>,
    /// the largest modulus of a residual
    resmax: Var<f64>,
    /// the rank of the matrix
    irank: Var<Integer>,
    /// number of steps of the simplex method
    iter: Var<Integer>,
) -> Checked {
    let a = Matrix { elements: a.input(), rows: lda, columns: sda, is_by_rows: false };
    solve(call, [m, n], a, b, tol, relerr, Results { x, norm: resmax, rank: irank, iter })
}

pub fn solve(
    call: &mut Call,
    [m, n]: [Integer; 2],
    a: Matrix,
    b: InOut<f64>,
    tol: f64,
    relerr: InOutVar<f64>,
    results: Results,
) -> Checked {
    let unknowns = call.at_least(3, "N", n, 1)?;
    call.covers(3, "M", m, "N", unknowns as i128)?;
    call.covers(3, "SDA", a.columns, "M + 1", i128::from(m) + 1)?;
    call.covers(3, "LDA", a.rows, "N + 3", unknowns as i128 + 3)?;
    let equations = Equations { count: m as usize, unknowns, a, is_transposed: true, b };
    let (allowed, mut excess) = (call.get(relerr), None);
    let method = |system: Overdetermined| {
        system.minimax(tol, allowed).inspect(|solution| excess = Some(solution.excess))
    };
    let outcome = equations.solve(call, method, results);
    // Callers pass a constant 0, which may be in memory that cannot be written.
    if let Some(excess) = excess.filter(|&excess| excess != allowed) {
        call.set(relerr, excess);
    }
    outcome
}
