use super::overdetermined::{Equations, Matrix, Results};
use crate::abi::Integer;
use crate::abi::call::{Call, Checked, guarded};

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
///
/// Long names: nagf_fit_glin_l1sol.
/// cbindgen:ptrs-as-arrays=[[a;], [b;], [x;], [iwork;]]
#[allow(unused_variables, reason = "some arguments are not needed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn e02gaf_(
    m: *const Integer,      // number of equations; >= n
    a: *mut f64, // inout (lda, *) NPLUS2 columns, with the matrix in A(1:M, 1:n); left unchanged
    lda: *const Integer, // first dimension of A; >= M + 2
    b: *mut f64, // inout (m) the right-hand sides on entry, and the residuals on exit
    nplus2: *const Integer, // n + 2, where n >= 1 is the number of unknowns
    toler: *const f64, // tolerance for the rank; 0 stands for 2.3e-11
    x: *mut f64, // (nplus2) the solution, in X(1:n)
    resid: *mut f64, // the sum of the moduli of the residuals
    irank: *mut Integer, // the rank of the matrix
    iter: *mut Integer, // number of steps of the simplex method
    iwork: *mut Integer, // (m) workspace
    ifail: *mut Integer,
) {
    // SAFETY: the contract of every export.
    unsafe {
        let a = Matrix { start: a, rows: *lda, columns: *nplus2, is_by_rows: false };
        let results = Results { x, norm: resid, rank: irank, iter };
        guarded(&"E02GAF", ifail, |call| solve(call, *m, a, b, *toler, results))
    }
}

/// # Safety
/// The contract of every export.
pub unsafe fn solve(
    call: Call,
    m: Integer,
    a: Matrix,
    b: *mut f64,
    toler: f64,
    results: Results,
) -> Checked {
    let unknowns = call.at_least(3, "NPLUS2", a.columns, 3)? - 2;
    call.covers(3, "M", m, "NPLUS2 - 2", unknowns as i128)?;
    call.covers(3, "LDA", a.rows, "M + 2", i128::from(m) + 2)?;
    let equations = Equations { count: m as usize, unknowns, a, is_transposed: false, b };
    // SAFETY: the caller's promise, and the checks above.
    unsafe { equations.solve(call, |system| system.least_absolute(toler), results) }
}
