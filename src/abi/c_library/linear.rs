//! L1 and minimax solutions of linear equations.

use super::prelude::*;
use crate::abi::e02::e02gaf;
use crate::abi::e02::e02gcf;
use crate::abi::e02::overdetermined::{Matrix, Results};

/// `a` has m + 2 rows and nplus2 columns. The coefficient of unknown j in equation i is `a[i*nplus2 + j]` with
/// `Nag_RowMajor`, and `a[j*(m+2) + i]` with `Nag_ColMajor`. `*rank` is IRANK.
#[c_function(nag_lone_fit, nag_fit_glin_l1sol)]
#[twin(e02gaf)]
#[codes(
    1 => NE_NON_UNIQUE, 2 => NE_TERMINATION_FAILURE, 3 if Finite => NE_REAL_ARRAY,
    3 for M => NE_INT_2, 3 => NE_INT,
)]
fn e02gac(
    call: &mut Call,
    order: Nag_OrderType,
    m: Integer,
    a: Out<f64>,
    b: Out<f64>,
    nplus2: Integer,
    toler: f64,
    x: Out<f64>,
    resid: Var<f64>,
    rank: Var<Integer>,
    iter: Var<Integer>,
) -> Checked {
    let (rows, is_by_rows) = (m.saturating_add(2), is_by_rows(call, order)?);
    let a = Matrix { elements: a.input(), rows, columns: nplus2, is_by_rows };
    e02gaf::solve(call, m, a, b, toler, Results { x, norm: resid, rank, iter })
}

/// `a` has n + 3 rows and m + 1 columns. The coefficient of unknown j in equation i is `a[j*(m+1) + i]` with
/// `Nag_RowMajor`, and `a[i*(n+3) + j]` with `Nag_ColMajor`. `*rank` is IRANK.
#[c_function(nag_linf_fit, nag_fit_glin_linf)]
#[twin(e02gcf)]
#[codes(
    1 => NE_NON_UNIQUE, 2 => NE_TERMINATION_FAILURE, 3 if Finite => NE_REAL_ARRAY,
    3 for M => NE_INT_2, 3 => NE_INT,
)]
fn e02gcc(
    call: &mut Call,
    order: Nag_OrderType,
    m: Integer,
    n: Integer,
    a: Out<f64>,
    b: Out<f64>,
    tol: f64,
    relerr: Var<f64>,
    x: Out<f64>,
    resmax: Var<f64>,
    rank: Var<Integer>,
    iter: Var<Integer>,
) -> Checked {
    let (rows, columns) = (n.saturating_add(3), m.saturating_add(1));
    let a = Matrix { elements: a.input(), rows, columns, is_by_rows: is_by_rows(call, order)? };
    e02gcf::solve(call, [m, n], a, b, tol, relerr, Results { x, norm: resmax, rank, iter })
}
