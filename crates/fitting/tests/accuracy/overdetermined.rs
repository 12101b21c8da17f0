//! L1 and minimax solutions, each proved best by its dual in exact arithmetic.

use crate::awkward::{Draw, trials};
use crate::exact::{Big, EPS, big, bigs, dot, largest, rounded};
use fitting::{LeastNorm, Overdetermined};

#[derive(Debug)]
struct Problem {
    columns: Vec<Vec<f64>>,
    values: Vec<f64>,
}

#[derive(Clone, Copy, Debug)]
enum Norm {
    Sum,
    Largest,
}

impl Norm {
    fn of(self, vector: &[Big]) -> Big {
        let moduli = vector.iter().map(|x| x.clone().max(-x));
        moduli.fold(big(0.0), |all, x| match self {
            Self::Sum => all + x,
            Self::Largest => all.max(x),
        })
    }

    fn dual(self) -> Self {
        match self {
            Self::Sum => Self::Largest,
            Self::Largest => Self::Sum,
        }
    }
}

impl Problem {
    /// Random, full of ties, or polynomial; perhaps with repeated rows, a dependent column, an exact fit,
    /// outliers, heavy weights and extreme scales.
    fn awkward(draw: &mut Draw) -> Self {
        let (n, kind, fit) = (draw.count(1, 6), draw.count(0, 3), draw.count(0, 5));
        let (m, offset) = (n + draw.one_of(&[0, 1, 3, 10, 60]), draw.one_of(&[0.0, 0.0, 30.0]));
        let mut rows: Vec<Vec<f64>> = vec![];
        for i in 0..m {
            let t = offset
                + if kind == 2 { (i / 2) as f64 / m as f64 } else { draw.between(-1.0, 1.0) };
            let entry = |j: usize| match kind {
                0 => draw.between(-1.0, 1.0),
                1 => draw.count(0, 2) as f64 - 1.0,
                _ => t.powi(j.min(if offset > 0.0 { 3 } else { 9 }) as i32),
            };
            let mut row: Vec<_> = (0..n).map(entry).collect();
            let exact = row.iter().zip(1..).map(|(a, j)| a * f64::from(j)).sum::<f64>();
            let noise = draw.between(-1.0, 1.0);
            let outlier = draw.one_of(&[0.0, 0.0, 0.0, 0.0, 1.0, 1e30]);
            row.push(
                [
                    noise,
                    (2.0 * noise).round(),
                    exact,
                    0.1 * exact,
                    1e13 * exact + noise,
                    exact + outlier,
                ][fit],
            );
            rows.push(if i > 0 && draw.count(0, 9) == 0 {
                rows[draw.count(0, i - 1)].clone()
            } else {
                row
            });
        }
        let weight = draw.one_of(&[1.0, 1.0, 1.0, 0.5_f64.powi(30), 1048576.0, 0.0]);
        rows[0].iter_mut().for_each(|entry| *entry *= weight);
        let (copied, scaled) = (n > 1 && draw.count(0, 5) == 0, draw.count(0, 3) == 0);
        let mut columns: Vec<Vec<_>> = (0..=n)
            .map(|j| {
                let scale =
                    if scaled { 2.0_f64.powi(draw.one_of(&[0, -40, 40, -400, 400])) } else { 1.0 };
                rows.iter().map(|row| scale * row[if copied && j == 1 { 0 } else { j }]).collect()
            })
            .collect();
        Self { values: columns.pop().unwrap(), columns }
    }

    fn solve(&self, norm: Norm) -> LeastNorm {
        let system = Overdetermined { columns: &self.columns.concat(), values: &self.values };
        let solution = match norm {
            Norm::Sum => system.least_absolute(1e-15),
            Norm::Largest => system.minimax(0.0, 0.0),
        };
        solution.unwrap_or_else(|error| panic!("{error}: {norm:?} {self:?}"))
    }

    /// The solution, once its rank, residuals and norm have been checked.
    fn proved(&self, norm: Norm) -> LeastNorm {
        let solution = self.solve(norm);
        assert_eq!(solution.rank, self.span().len(), "{self:?}");
        for (i, (&b, &residual)) in self.values.iter().zip(&solution.residuals).enumerate() {
            let terms: Vec<_> = self
                .columns
                .iter()
                .zip(&solution.unknowns)
                .map(|(a, &x)| big(a[i]) * big(x))
                .collect();
            let error = terms.iter().fold(big(b) - big(residual), |error, term| error - term);
            let size = rounded(&Norm::Sum.of(&terms)) + residual.abs();
            let floor = 1e-25 * largest(self.values.clone());
            assert!(rounded(&error).abs() <= 1.01 * EPS * size + floor, "{self:?} {solution:?}");
        }
        let (stated, bound) = (big(solution.norm), self.lower_bound(norm, &solution.multipliers));
        assert!(
            rounded(&(norm.of(&bigs(&solution.residuals)) - &stated)).abs()
                <= 2.0 * EPS * solution.norm
        );
        // The multipliers were rounded, which can lower their bound by a few eps.
        let allowed = 32.0 * EPS * solution.norm + 1e-27 * largest(self.values.clone());
        assert!(rounded(&(stated - bound)).abs() <= allowed, "{self:?} {solution:?}");
        solution
    }

    /// An orthogonal basis of the columns.
    fn span(&self) -> Vec<Vec<Big>> {
        self.columns.iter().map(|column| bigs(column)).fold(vec![], |mut span, column| {
            let rest = rejection(column.clone(), &span);
            if dot(&rest, &rest) > dot(&column, &column) * big(1e-300) {
                span.push(rest);
            }
            span
        })
    }

    /// For any y at right angles to the columns, no x has a norm below y b over the dual norm of y.
    fn lower_bound(&self, norm: Norm, multipliers: &[f64]) -> Big {
        let y = rejection(bigs(multipliers), &self.span());
        let size = norm.dual().of(&y);
        if size < big(1e-300) { big(0.0) } else { dot(&y, &bigs(&self.values)) / size }
    }
}

fn rejection(vector: Vec<Big>, span: &[Vec<Big>]) -> Vec<Big> {
    span.iter().fold(vector, |vector, axis| {
        let share = dot(&vector, axis) / dot(axis, axis);
        vector.iter().zip(axis).map(|(v, a)| v - a * &share).collect()
    })
}

fn prove_best(norm: Norm) {
    let (mut deficient, mut shared) = (0, 0);
    let count = trials(400, |draw| {
        let problem = Problem::awkward(draw);
        let solution = problem.proved(norm);
        deficient += usize::from(solution.rank < problem.columns.len());
        shared += usize::from(!solution.is_unique);
    });
    println!(
        "{norm:?} of residuals, {count} awkward systems: all best; {deficient} deficient, \
        {shared} not unique"
    );
    assert!(deficient > 0 && shared > deficient);
}

#[test]
fn every_l1_solution_is_best() {
    prove_best(Norm::Sum);
}

#[test]
fn every_minimax_solution_is_best() {
    prove_best(Norm::Largest);
}

/// With two unknowns and entries of -1, 0 and 1, every edge of the norm lies along a small whole vector.
#[test]
fn a_solution_is_called_unique_exactly_when_it_is() {
    let mut unique = 0;
    let count = trials(600, |draw| {
        let m = draw.count(2, 9);
        let mut whole = |most: usize| (0..m).map(|_| draw.count(0, most) as f64 - 1.0).collect();
        let problem = Problem { columns: vec![whole(2), whole(2)], values: whole(3) };
        for norm in [Norm::Sum, Norm::Largest] {
            let solution = problem.solve(norm);
            let rises = |[u, v]: [f64; 2]| {
                let residual = |i: usize| {
                    solution.residuals[i]
                        + 1e-4 * (u * problem.columns[0][i] + v * problem.columns[1][i])
                };
                rounded(&norm.of(&bigs(&(0..m).map(residual).collect::<Vec<_>>())))
                    > solution.norm + 1e-9
            };
            let mut steps =
                (0..25).filter(|&k| k != 12).map(|k| [k / 5 - 2, k % 5 - 2].map(f64::from));
            assert_eq!(solution.is_unique, steps.all(rises), "{norm:?} {problem:?} {solution:?}");
            unique += u64::from(solution.is_unique);
        }
    });
    assert!(unique > count / 2 && unique < 2 * count);
}

#[test]
fn large_systems_of_ties_end_at_their_best() {
    trials(2, |draw| {
        let mut whole = || (0..600).map(|_| draw.count(0, 1) as f64).collect();
        let problem = Problem { columns: (0..12).map(|_| whole()).collect(), values: whole() };
        for norm in [Norm::Sum, Norm::Largest] {
            let solution = problem.solve(norm);
            let gap = solution.norm - rounded(&problem.lower_bound(norm, &solution.multipliers));
            assert!(gap.abs() <= 32.0 * EPS * solution.norm);
        }
    });
}

#[test]
fn a_column_that_is_dependent_but_for_rounding_is_left_out() {
    trials(1000, |draw| {
        let scale = draw.scale().clamp(1e-200, 1e200);
        let t: Vec<_> = (0..20).map(|_| scale * draw.between(0.0, 1.0)).collect();
        let columns =
            [vec![scale; 20], t.clone(), t.iter().map(|t| 0.3 * t + 0.7 * scale).collect()]
                .concat();
        let values: Vec<_> = t.iter().map(|_| draw.between(0.0, 1.0)).collect();
        let system = Overdetermined { columns: &columns, values: &values };
        for solution in [system.least_absolute(0.0).unwrap(), system.minimax(0.0, 0.0).unwrap()] {
            assert!(
                solution.rank == 2 && !solution.is_unique && solution.unknowns.contains(&0.0),
                "{solution:?} {t:?}"
            );
        }
    });
}

#[test]
fn a_huge_row_hides_no_column() {
    for huge in [1e10, 8e12, 1e13, 1e20, 1e100, 1e300] {
        let columns = vec![vec![1.0; 4], vec![huge, 0.0, 1.0, 0.0], vec![huge, 0.0, 0.0, 1.0]];
        let problem = Problem { columns, values: vec![1.0, 1.0, 3.0, -1.0] };
        for norm in [Norm::Sum, Norm::Largest] {
            let solution = problem.solve(norm);
            assert_eq!((solution.unknowns, solution.norm), (vec![1.0, 2.0, -2.0], 0.0), "{huge}");
        }
    }
    trials(100, |draw| {
        let (n, m, huge) = (draw.count(2, 5), draw.count(6, 15), draw.one_of(&[1e9, 1e13, 1e17]));
        let mut column = || (0..m).map(|_| draw.between(-1.0, 1.0)).collect::<Vec<_>>();
        let mut problem = Problem { columns: (0..n).map(|_| column()).collect(), values: column() };
        for column in &mut problem.columns {
            column[0] *= draw.one_of(&[1.0, huge, huge]);
            let unit = draw.one_of(&[1.0, 1e-6, 1e15]);
            column.iter_mut().for_each(|a| *a *= unit);
        }
        problem.proved(Norm::Sum);
        problem.proved(Norm::Largest);
    });
}

/// Peaks of this `sharpness`, so many rows apart.
fn peaks(count: usize, apart: usize, sharpness: f64) -> Vec<Vec<f64>> {
    let at = |i: usize, j: usize| (-sharpness * (i as f64 - (apart * j + 1) as f64).powi(2)).exp();
    (0..count).map(|j| (0..=count * apart).map(|i| at(i, j)).collect()).collect()
}

/// Most multipliers are then tiny but not 0, and so are the pivots that they lead to.
#[test]
fn separated_peaks_are_fitted() {
    let problem = Problem { columns: peaks(8, 2, 4.0), values: (0..17).map(f64::from).collect() };
    assert!((problem.proved(Norm::Largest).norm - 15.4424).abs() < 5e-5);
    trials(40, |draw| {
        let columns = peaks(draw.count(3, 12), draw.count(2, 4), draw.between(0.5, 10.0));
        let (slope, noise) = draw.one_of(&[(1.0, 0.0), (0.0, 0.0), (0.0, 9.0)]);
        let value = |i: usize| 1.0 + slope * i as f64 + noise * draw.between(-1.0, 1.0);
        let problem = Problem { values: (0..columns[0].len()).map(value).collect(), columns };
        problem.proved(Norm::Sum);
        problem.proved(Norm::Largest);
    });
}

#[test]
fn splines_are_fitted_to_steps() {
    let cubic = |u: f64| (2.0 - u.abs()).max(0.0).powi(3) - 4.0 * (1.0 - u.abs()).max(0.0).powi(3);
    trials(3, |draw| {
        let (n, m) = (draw.count(20, 40), draw.count(100, 200));
        let (step, at) = (draw.count(1, m - 1), |i: usize| (i * (n - 3)) as f64 / (m - 1) as f64);
        let column = |j: usize| (0..m).map(|i| cubic(at(i) + 1.0 - j as f64)).collect();
        let values = (0..m).map(|i| f64::from(i >= step)).collect();
        let problem = Problem { columns: (0..n).map(column).collect(), values };
        problem.proved(Norm::Sum);
        problem.proved(Norm::Largest);
    });
}
