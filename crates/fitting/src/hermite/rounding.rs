//! Rounding the exact coefficients so that their errors cancel at the points.
//!
//! A high derivative at an end magnifies the rounding of each coefficient, and the nearest doubles
//! can fail the manual's test where their neighbours pass it. So the coefficients are rounded one at
//! a time, coarsest first, and the rest move to make up for each (Babai's nearest plane).

use super::Conditions;
use super::report::Report;
use crate::error::Result;
use numeric::constants::PRECISION;
use numeric::memory::{collected, filled};
use numeric::number::Number;
use numeric::rotation::{eliminate, length};
use numeric::settle::largest_result;
use numeric::wide::Unbounded;

/// How far a coefficient may lie from the exact one, in eps of the largest.
const REACH: f64 = 1.99;
/// The search takes O(N^3) time.
const MOST_TERMS: usize = 200;
/// The cost of moving a coefficient by 1 eps, beside a cost of 1 for an index of 1.
const STIFFNESSES: [f64; 4] = [0.25, 0.06, 0.5, 0.12];
const ROUNDS: usize = 3;

/// The first rounding of `exact` that passes every test; failing that, the nearest doubles.
pub fn best_rounding(conditions: &Conditions, exact: &[Unbounded]) -> Result<Report> {
    let nearest = Report::of(conditions, &collected(exact.iter().map(|a| a.rounded()))?)?;
    if nearest.badness() < 1.0 || nearest.badness().is_infinite() {
        return Ok(nearest);
    }
    let unit = largest_result(exact).times(PRECISION);

    let kept = |&a: &Unbounded| if a.abs() < unit.times(REACH) { 0.0 } else { a.rounded() };
    let pruned = Report::of(conditions, &collected(exact.iter().map(kept))?)?;
    if pruned.badness() < 1.0 {
        return Ok(pruned);
    }
    // No rounding can bring the values of so large a series within reach.
    if exact.len() > MOST_TERMS || nearest.worst_miss.1 > 1e3 {
        return Ok(nearest);
    }

    let effects = effects(conditions, &nearest, unit)?;
    for stiffness in STIFFNESSES {
        let mut emphasis = filled(1.0, nearest.indices.len())?;
        for _ in 0..ROUNDS {
            let rows = effects.chunks(exact.len()).zip(conditions.each());
            let rows = rows.map(|(row, (_, order))| (row, emphasis[order]));
            let found = Report::of(conditions, &round_in_turn(exact, unit, rows, stiffness)?)?;
            if found.badness() < 1.0 {
                return Ok(found);
            }
            for (emphasis, index) in emphasis.iter_mut().zip(&found.indices) {
                *emphasis *= index.clamp(0.5, 2.0);
            }
        }
    }
    Ok(nearest)
}

/// For each condition, a row of what moving each coefficient by `unit` does to its residual, as a
/// part of what that residual is allowed.
fn effects(conditions: &Conditions, report: &Report, unit: Unbounded) -> Result<Vec<f64>> {
    let n = conditions.values.len();
    let mut rows = filled(0.0, n * n)?;
    for (i, (point, order)) in conditions.each().enumerate() {
        let t = conditions.interval.normalised::<Unbounded>(conditions.points[point]).rounded();
        let (above, row) = rows[..(i + 1) * n].split_at_mut(i * n);
        // The recurrence of the T_j, differentiated `order` times.
        row[0] = f64::from(order == 0);
        for j in 1..n {
            let lower = if order == 0 { 0.0 } else { above[(i - 1) * n + j - 1] };
            let product = t * row[j - 1] + order as f64 * lower;
            row[j] = if j == 1 { product } else { 2.0 * product - row[j - 2] };
        }
    }
    for (row, (_, order)) in rows.chunks_mut(n).zip(conditions.each()) {
        let mut weight = unit / report.allowances[order];
        if order == 0 {
            weight = weight.at_least(unit / report.largest_datum);
        }
        row.iter_mut().for_each(|entry| *entry *= weight.rounded());
        row[0] /= 2.0;
    }
    Ok(rows)
}

/// Doubles near `exact` whose errors, in `unit`s, keep the weighted `rows` small.
fn round_in_turn<'a>(
    exact: &[Unbounded],
    unit: Unbounded,
    rows: impl Iterator<Item = (&'a [f64], f64)> + Clone,
    stiffness: f64,
) -> Result<Vec<f64>> {
    let n = exact.len();
    let coarseness = |j: usize| {
        let effect = rows.clone().fold(0.0, |sum, (row, weight)| length(sum, row[j] * weight));
        effect * (exact[j] / unit).rounded().abs()
    };
    let mut order = collected((0..n).map(|j| (coarseness(j), j)))?;
    order.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));

    let (mut triangle, mut sorted) = (filled(0.0, n * n)?, filled(0.0, n)?);
    triangle.iter_mut().step_by(n + 1).for_each(|diagonal| *diagonal = stiffness);
    for (row, weight) in rows {
        sorted.iter_mut().zip(&order).for_each(|(entry, &(_, j))| *entry = row[j] * weight);
        for (at, pivot_row) in triangle.chunks_mut(n).enumerate() {
            eliminate(&mut pivot_row[at..], &mut 0.0, &mut sorted[at..], &mut 0.0);
        }
    }

    let (mut coefficients, mut errors) = (filled(0.0, n)?, filled(0.0, n)?);
    for (at, (row, &(_, j))) in triangle.chunks(n).zip(&order).enumerate().rev() {
        let so_far: f64 = row.iter().zip(&errors).map(|(entry, error)| entry * error).sum();
        let error_of = |a: f64| ((Unbounded::from(a) - exact[j]) / unit).rounded();
        let wanted = (-so_far / row[at]).clamp(-REACH, REACH);
        let moved = (exact[j] + unit.times(wanted)).rounded();
        let within_reach = [moved, moved.next_down(), moved.next_up()]
            .into_iter()
            .find(|&a| error_of(a).abs() <= REACH + 0.005);
        coefficients[j] = within_reach.unwrap_or(exact[j].rounded());
        errors[at] = error_of(coefficients[j]);
    }
    Ok(coefficients)
}
