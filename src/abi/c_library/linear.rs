//! L1 and minimax solutions of linear equations.

use super::function::{Variable, as_twin, functions};
use super::types::{Nag_OrderType, is_by_rows};
use crate::abi::Integer;
use crate::abi::e02::overdetermined::{Matrix, Results};
use crate::abi::e02::{e02gaf, e02gcf};

functions! {
    /// `a` has m + 2 rows and nplus2 columns. The coefficient of unknown j in equation i is `a[i*nplus2 + j]` with
    /// `Nag_RowMajor`, and `a[j*(m+2) + i]` with `Nag_ColMajor`. `*rank` is IRANK.
    fn e02gac | nag_lone_fit | nag_fit_glin_l1sol(
        order: Nag_OrderType, m: Integer, a: *mut f64, b: *mut f64, nplus2: Integer, toler: f64, x: *mut f64,
        resid: Variable<f64>, rank: Variable<Integer>, iter: Variable<Integer>,
    ) {
        let a = Matrix { start: a, rows: m.saturating_add(2), columns: nplus2, is_by_rows: is_by_rows(order)? };
        as_twin(|call| e02gaf::solve(call, m, a, b, toler, Results { x, norm: resid, rank, iter }))
    }
    codes [
        1 => NE_NON_UNIQUE, 2 => NE_TERMINATION_FAILURE, 3 if "finite" => NE_REAL_ARRAY,
        3 if "NPLUS2 - 2" => NE_INT_2, 3 => NE_INT,
    ]

    /// `a` has n + 3 rows and m + 1 columns. The coefficient of unknown j in equation i is `a[j*(m+1) + i]` with
    /// `Nag_RowMajor`, and `a[i*(n+3) + j]` with `Nag_ColMajor`. `*rank` is IRANK.
    fn e02gcc | nag_linf_fit | nag_fit_glin_linf(
        order: Nag_OrderType, m: Integer, n: Integer, a: *mut f64, b: *mut f64, tol: f64, relerr: Variable<f64>,
        x: *mut f64, resmax: Variable<f64>, rank: Variable<Integer>, iter: Variable<Integer>,
    ) {
        let (rows, columns) = (n.saturating_add(3), m.saturating_add(1));
        let a = Matrix { start: a, rows, columns, is_by_rows: is_by_rows(order)? };
        as_twin(|call| e02gcf::solve(call, [m, n], a, b, tol, relerr, Results { x, norm: resmax, rank, iter }))
    }
    codes [
        1 => NE_NON_UNIQUE, 2 => NE_TERMINATION_FAILURE, 3 if "finite" => NE_REAL_ARRAY,
        3 if "at least N" => NE_INT_2, 3 => NE_INT,
    ]
}
