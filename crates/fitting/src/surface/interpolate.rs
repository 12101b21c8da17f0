//! The not-a-knot bicubic spline through a grid: a curve's sweep along every line of one direction,
//! then of the other.

use super::Grid;
use crate::checks;
use crate::error::Result;
use crate::spline::interpolate::{MOST_GROWTH_IN_PAIRS, anchor, has_safe_widths, store_rounded};
use crate::spline::slopes::{Sweep, TRACKED};
use fearless_simd::dispatch;
use numeric::lanes::{Lanes, in_pairs};
use numeric::memory::{collected, filled};
use numeric::number::{Number, is_safe_result};
use numeric::scale::largest_modulus;
use numeric::settle::{Calculation, DataSize, Part, settle};
use numeric::simd::level;

/// As for a curve, in `spline::interpolate`. The limit is higher here because the tracked size is more pessimistic:
/// at each step it takes the worst of all the lines.
const MOST_GROWTH: f64 = 48.0;
/// Lines that are swept together.
const LANES: usize = 8;

/// The lines of a grid that run one way.
#[derive(Clone, Copy)]
struct Direction<'a> {
    points: &'a [f64],
    /// The distance in memory from a point to the next, and from a line to the next.
    along: usize,
    across: usize,
}

fn directions<'a>(grid: &Grid<'a>) -> [Direction<'a>; 2] {
    let in_x = Direction { points: grid.x, along: grid.y.len(), across: 1 };
    [in_x, Direction { points: grid.y, along: 1, across: grid.y.len() }]
}

/// Writes the coefficients for a checked grid.
pub fn interpolate(grid: &Grid, coefficients: &mut [f64]) -> Result<()> {
    // The second direction magnifies the errors of the first, so it should be the milder one.
    let [mut first, mut second] = directions(grid);
    let (of_first, mut magnification) = (first.magnification()?, second.magnification()?);
    if of_first < magnification {
        (first, second, magnification) = (second, first, of_first);
    }
    coefficients.copy_from_slice(grid.values);
    let (size, largest) = first.solve_in_doubles(coefficients)?;
    let inherited = magnification * (size + largest / 3.0);
    let (size, largest) = second.solve_in_doubles(coefficients)?;

    let in_range = has_safe_widths(grid.x) && has_safe_widths(grid.y) && is_safe_result(largest);
    let growth = if in_range { (size + inherited) / largest } else { f64::NAN };
    if growth <= MOST_GROWTH || checks::finite(grid.values).is_err() {
        return Ok(());
    }
    if grid.values.iter().all(|&value| value == 0.0) {
        coefficients.fill(0.0);
    } else if growth <= MOST_GROWTH_IN_PAIRS {
        store_rounded(&in_pairs!(|zero| solve([zero; 2], grid, [first, second]))?, coefficients);
    } else {
        store_rounded(&settle(grid)?, coefficients);
    }
    Ok(())
}

impl Calculation for Grid<'_> {
    type Error = crate::error::Error;

    const MOST_LIMBS: usize = 74;

    fn run<T: Number>(&self) -> Result<Vec<T>> {
        solve([T::zero()], self, directions(self))
    }

    fn parts(&self) -> impl Iterator<Item = Part> {
        let values = self.values.iter().copied();
        std::iter::once(Part::separate(values.len(), DataSize::of(values)))
    }
}

#[inline(always)]
fn solve<L: Lanes, const N: usize>(
    zeros: [L; N],
    grid: &Grid,
    directions: [Direction; 2],
) -> Result<Vec<L::Scalar>> {
    let mut table = collected(grid.values.iter().map(|&value| value.into()))?;
    for direction in directions {
        direction.solve(zeros, &mut table, |_, _| ())?;
    }
    Ok(table)
}

impl Direction<'_> {
    /// Replaces the values on every line by their coefficients, as many lines at a time as `zeros`
    /// has lanes. `watch(j, ...)` sees each rise.
    #[inline(always)]
    fn solve<L: Lanes, const N: usize>(
        self,
        zeros: [L; N],
        table: &mut [L::Scalar],
        mut watch: impl FnMut(usize, [L; N]),
    ) -> Result<()> {
        let (Self { points, along, across }, m) = (self, self.points.len());
        let (mut rows, count) = (filled([L::Scalar::zero(); 2], m)?, table.len() / m);
        let [mut values, mut rises, mut lines] =
            [filled(zeros, m)?, filled(zeros, m)?, filled(zeros, m)?];
        for start in (0..count).step_by(N * L::WIDTH) {
            // Spare lanes repeat the last line.
            let at = |j: usize, k: usize, lane: usize| {
                (start + k * L::WIDTH + lane).min(count - 1) * across + j * along
            };
            for (j, values) in values.iter_mut().enumerate() {
                for k in 0..N {
                    values[k] = zeros[k].gather(|lane| table[at(j, k, lane)]);
                }
            }
            for (j, rise) in rises[..m - 1].iter_mut().enumerate() {
                for k in 0..N {
                    rise[k] = values[j + 1][k] - values[j][k];
                }
                watch(j, *rise);
            }
            Sweep::<L, N, false> { points, rows: &mut rows, lines: &mut lines }.run(
                |j| rises[j],
                #[inline(always)]
                |j, excess| {
                    for k in 0..N {
                        let coefficients = values[anchor(j, m)][k] + excess[k];
                        for lane in 0..L::WIDTH {
                            table[at(j, k, lane)] = coefficients.lane(lane);
                        }
                    }
                },
            );
        }
        Ok(())
    }

    /// Returns the size to which the rounding errors are proportional, and the largest result.
    fn solve_in_doubles(self, table: &mut [f64]) -> Result<(f64, f64)> {
        let mut steepest = filled([0.0; LANES], self.points.len())?;
        self.solve([0.0; LANES], table, |j, rises| {
            for (steepest, rise) in steepest[j].iter_mut().zip(rises) {
                *steepest = steepest.at_least(rise.abs());
            }
        })?;
        let size = self.largest_excess::<TRACKED>(|j| largest_modulus(&steepest[j]))?;
        Ok((size, dispatch!(level(), _ => largest_modulus(table))))
    }

    /// The most by which errors in the values can grow: alternating ones do worst.
    fn magnification(self) -> Result<f64> {
        Ok(1.0 + self.largest_excess::<false>(|j| if j % 2 == 0 { 2.0 } else { -2.0 })?)
    }

    /// Infinite after an overflow.
    fn largest_excess<const TRACKS: bool>(self, rise: impl Fn(usize) -> f64) -> Result<f64> {
        let (points, mut largest) = (self.points, 0.0);
        let (rows, lines) =
            (&mut filled([0.0; 2], points.len())?, &mut filled([0.0], points.len())?);
        Sweep::<f64, 1, TRACKS> { points, rows, lines }.run(
            |j| [rise(j)],
            |_, [excess]| {
                largest =
                    largest.at_least(if excess.is_nan() { f64::INFINITY } else { excess.abs() })
            },
        );
        Ok(largest)
    }
}
