//! E01AEF's published method in plain doubles: what an old program has met.

use crate::exact::EPS;
use crate::problems::Problem;
use std::f64::consts::PI;

/// For each point, its t, and its value and derivatives in t.
type Table = Vec<(f64, Vec<f64>)>;

/// Whether the method ends with IFAIL = 0.
pub fn succeeds(problem: &Problem, extra_iterations: usize, max_iterations: usize) -> bool {
    let ((min, max), mut values) = (problem.interval, problem.values.iter());
    let row = |(&x, &order): (&f64, &usize)| {
        let in_t = values.by_ref().take(order + 1).zip(0..);
        let in_t = in_t.map(|(y, k)| y * ((max - min) / 2.0).powi(k));
        ((2.0 * x - min - max) / (max - min), in_t.collect())
    };
    let data: Table = problem.points.iter().zip(&problem.orders).map(row).collect();

    let (mut series, mut last, mut best) = (interpolate(&data), max_iterations, None::<Rating>);
    for iteration in 1.. {
        let (residuals, rating) = rate(&data, &series);
        if rating.is_accurate() {
            last = last.min(iteration + extra_iterations);
        }
        let exact = rating.indices.iter().all(|&index| index == 0.0);
        if best.as_ref().is_none_or(|best| rating.improves_on(best)) {
            best = Some(rating);
        }
        if exact || iteration == last {
            break;
        }
        let correction = interpolate(&residuals);
        if size(&correction) > size(&series) {
            return false;
        }
        series.iter_mut().zip(correction).for_each(|(a, change)| *a += change);
    }
    best.is_some_and(|best| best.is_accurate())
}

fn size(series: &[f64]) -> f64 {
    series.iter().map(|a| a.abs()).sum()
}

fn interpolate(data: &Table) -> Vec<f64> {
    let factorial = |k: usize| (1..=k).map(|i| i as f64).product::<f64>();
    let taylor = |given: &[f64]| given.iter().zip(0..).map(|(y, k)| y / factorial(k)).collect();
    let mut table: Table = data.iter().map(|(t, given)| (*t, taylor(given))).collect();
    let mut newton = vec![];
    while let Some(chosen) =
        (0..table.len()).min_by(|&i, &j| table[i].1[0].abs().total_cmp(&table[j].1[0].abs()))
    {
        let (node, coefficient) = (table[chosen].0, table[chosen].1.remove(0));
        for (_, (t, column)) in table.iter_mut().enumerate().filter(|&(i, _)| i != chosen) {
            let mut above = coefficient;
            for entry in column {
                *entry = (*entry - above) / (*t - node);
                above = *entry;
            }
        }
        table.retain(|(_, column)| !column.is_empty());
        newton.push((node, coefficient));
    }

    let n = newton.len() - 1;
    let cosine = |multiple: usize| (PI * (multiple % (2 * n)) as f64 / n as f64).cos();
    let halved_at_ends = |j: usize| if j == 0 || j == n { 0.5 } else { 1.0 };
    let value = |t: f64| newton.iter().rev().fold(0.0, |sum, (node, c)| sum * (t - node) + c);
    let values: Vec<f64> = (0..=n).map(|r| value(cosine(r)) * halved_at_ends(r)).collect();
    let sum = |j: usize| values.iter().zip(0..).map(|(f, r)| f * cosine(r * j)).sum::<f64>();
    (0..=n).map(|j| sum(j) * if j == n { 1.0 } else { 2.0 } / n as f64).collect()
}

struct Rating {
    mean_residuals: Vec<f64>,
    indices: Vec<f64>,
}

impl Rating {
    fn accurate_orders(&self) -> usize {
        self.indices.iter().filter(|&&index| index < 8.0 * EPS).count()
    }

    fn is_accurate(&self) -> bool {
        self.accurate_orders() == self.indices.len()
    }

    fn improves_on(&self, best: &Self) -> bool {
        let worst = |rating: &Self| crate::exact::largest(rating.indices.iter().copied());
        self.mean_residuals.iter().zip(&best.mean_residuals).any(|(new, old)| new < old)
            && match best.is_accurate() {
                true => worst(self) < worst(best),
                false => self.accurate_orders() >= best.accurate_orders(),
            }
    }
}

fn rate(data: &Table, series: &[f64]) -> (Table, Rating) {
    let (mut residuals, mut series, mut largest) = (data.clone(), series.to_vec(), 0.0_f64);
    let mut rating = Rating { mean_residuals: vec![], indices: vec![] };
    for k in 0..data.iter().map(|(_, given)| given.len()).max().unwrap() {
        let (mut squares, mut count) = (0.0, 0.0);
        for (t, residuals) in residuals.iter_mut().filter(|(_, given)| given.len() > k) {
            let clenshaw = |(b1, b2): (f64, f64), a: &f64| (2.0 * *t * b1 - b2 + a, b1);
            let (b1, b2) = series[1..].iter().rev().fold((0.0, 0.0), clenshaw);
            residuals[k] -= *t * b1 - b2 + series[0] / 2.0;
            (squares, count) = (squares + residuals[k].powi(2), count + 1.0);
        }
        let mean = f64::sqrt(squares / count);
        largest = largest.max(size(&series));
        rating.mean_residuals.push(mean);
        rating.indices.push(if mean == 0.0 { 0.0 } else { mean / largest });

        let mut derivative = vec![0.0; series.len() + 1];
        for j in (1..series.len()).rev() {
            derivative[j - 1] = derivative[j + 1] + 2.0 * j as f64 * series[j];
        }
        series = derivative[..series.len()].to_vec();
    }
    (residuals, rating)
}
