//! Hayes and Halliday's method (1974). Each row whose pivot is small is rotated into the rows below it, and then
//! dropped. The result is the shortest solution of the rows that remain.

use super::Solution;
use crate::Result;
use crate::band::Band;
use crate::memory::{collected, filled};
use crate::rotation::{eliminate, length};

pub struct Cut {
    pub solution: Solution,
    /// The root of the sum of the squares of the pivots that were dropped.
    pub dropped: f64,
    /// An estimate, for the rows that were kept.
    pub least_singular_value: f64,
}

pub fn solve(triangle: &Band, mean_square: f64, threshold: f64) -> Result<Cut> {
    let scaled = |pivot: f64| if pivot == 0.0 { 0.0 } else { pivot * pivot / mean_square };
    let is_negligible = |pivot: f64| pivot == 0.0 || scaled(pivot) < threshold;
    let (n, mut pivots) = (triangle.unknowns(), collected(triangle.diagonal().map(scaled))?);
    if !triangle.diagonal().any(is_negligible) {
        let solution = Solution { coefficients: triangle.solution()?, rank: n, pivots };
        return Ok(Cut {
            solution,
            dropped: 0.0,
            least_singular_value: 1.0 / triangle.inverse_norm()?,
        });
    }

    let (mut rest, mut kept, mut dropped) = (triangle.copied()?, filled(0, n)?, 0.0);
    let mut row = filled(0.0, triangle.width)?;
    kept.clear();
    for (i, scaled_pivot) in pivots.iter_mut().enumerate() {
        let pivot = rest.row(i)[0];
        *scaled_pivot = scaled(pivot);
        if is_negligible(pivot) {
            dropped = length(dropped, pivot);
            pass_down(&mut rest, i, &mut row);
        } else {
            kept.push(i);
        }
    }
    let transposed = triangle_of_transpose(&rest, &kept)?;
    let coefficients = shortest(&rest, &kept, &transposed)?;
    let solution = Solution { coefficients, rank: kept.len(), pivots };
    Ok(Cut { solution, dropped, least_singular_value: 1.0 / transposed.inverse_norm()? })
}

/// Rotates row `i`, without its pivot, into the rows below. `row` is room for it.
fn pass_down(triangle: &mut Band, i: usize, row: &mut [f64]) {
    let (width, mut rhs) = (triangle.width, triangle.rhs[i]);
    row.copy_from_slice(triangle.row(i));
    let below = triangle.entries.chunks_exact_mut(width).zip(&mut triangle.rhs).skip(i + 1);
    for (pivot_row, pivot_rhs) in below {
        row.copy_within(1.., 0);
        row[width - 1] = 0.0;
        if row[0] == 0.0 && row.iter().all(|&entry| entry == 0.0) {
            break;
        }
        eliminate(pivot_row, pivot_rhs, row, &mut rhs);
    }
}

/// The triangular factor of K', where K is the `kept` rows.
fn triangle_of_transpose(rows: &Band, kept: &[usize]) -> Result<Band> {
    let (mut transposed, mut column) =
        (Band::new(kept.len(), rows.width, 1)?, filled(0.0, rows.width)?);
    for j in 0..rows.unknowns() {
        let first = kept.partition_point(|&i| i + rows.width <= j);
        column.fill(0.0);
        for (entry, &i) in column.iter_mut().zip(kept[first..].iter().take_while(|&&i| i <= j)) {
            *entry = rows.row(i)[j - i];
        }
        transposed.absorb(first, &mut column, &mut [0.0]);
    }
    Ok(transposed)
}

/// K' (K K')^-1 rhs, corrected once.
fn shortest(rows: &Band, kept: &[usize], transposed: &Band) -> Result<Vec<f64>> {
    let mut solution = filled(0.0, rows.unknowns())?;
    for _ in 0..2 {
        let mut multipliers = collected(kept.iter().map(|&i| rows.residual(i, &solution)))?;
        transposed.solve_normal(&mut multipliers);
        for (multiplier, &i) in multipliers.iter().zip(kept) {
            solution[i..].iter_mut().zip(rows.row(i)).for_each(|(x, a)| *x += a * multiplier);
        }
    }
    Ok(solution)
}
