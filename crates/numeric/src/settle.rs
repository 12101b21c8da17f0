//! The slow path of every solver. It repeats a calculation at rising precision until two runs agree.
//!
//! The difference between two runs measures the error of the coarser one. The error of the finer run is smaller in
//! proportion to its extra bits.

use super::memory::{collected, copied};
use super::number::Number;
use super::wide::{Unbounded, Wide};
use crate::constants::PRECISION;
use crate::{Error, Result};

pub trait Calculation {
    /// The most limbs that it is compiled for. Each rung of the ladder adds to the time of a build, so only the
    /// interpolants, which must cope with any spacing of points, go beyond these 1,664 bits.
    const MOST_LIMBS: usize = 26;

    type Error: From<Error>;

    fn run<T: Number>(&self) -> Result<Vec<T>, Self::Error>;

    /// How the results divide, in order, into outputs.
    fn parts(&self) -> impl Iterator<Item = Part>;

    /// The most words of precision that are worth their time.
    fn affordable_limbs(&self) -> usize {
        usize::MAX
    }
}

/// Consecutive results that have the same physical unit, so that their errors can be compared.
#[derive(Clone, Copy)]
pub struct Part {
    len: usize,
    /// Whether each is judged by its own size, and not by that of the largest.
    separate: bool,
    data: DataSize,
}

impl Part {
    /// Terms that are of use only in their sum.
    pub fn series(len: usize, data: DataSize) -> Self {
        Self { len, separate: false, data }
    }

    /// Results of which a caller may use any one alone.
    pub fn separate(len: usize, data: DataSize) -> Self {
        Self { len, separate: true, data }
    }

    /// The product of the pivots of an elimination, as a further result that must settle.
    ///
    /// Suppose that a pivot and its right-hand side are both rounding errors. Their ratio can be the same at every
    /// precision, so the solution would seem to have settled. But the pivot itself changes with the precision, and
    /// so does this product.
    pub fn determinant() -> Self {
        Self::separate(1, DataSize::of([]))
    }
}

/// The size of the data behind some results, in their unit.
#[derive(Clone, Copy)]
pub struct DataSize {
    largest: Unbounded,
    /// A result below this size needs no correct digits. Without such a floor, a result that is truly 0 would never
    /// settle.
    negligible: Unbounded,
}

impl DataSize {
    pub fn of(data: impl IntoIterator<Item = f64>) -> Self {
        let moduli = data.into_iter().map(f64::abs).filter(|&modulus| modulus > 0.0);
        let (least, largest) =
            moduli.fold((f64::MAX, 0.0_f64), |(least, largest), x| (least.min(x), largest.max(x)));
        let negligible = Unbounded::from(least.min(largest)).times(PRECISION);
        Self { largest: largest.into(), negligible }
    }

    /// The size of the squares of these data, each times one of the `weights`.
    pub fn weighted_squares(self, weights: Self) -> Self {
        let largest = self.largest * weights.largest;
        let negligible = (self.negligible * weights.negligible).times(1.0 / PRECISION);
        Self { largest: largest * largest, negligible: negligible * negligible }
    }
}

/// The results, with each output right to 2^-60 of its own size, which is 7 bits more than a double holds.
/// A result that is smaller than its own rounding errors is made zero.
///
/// # Errors
/// [`Error::IllConditioned`] if no affordable precision is enough.
pub fn settle<C: Calculation>(calculation: &C) -> Result<Vec<Unbounded>, C::Error> {
    // Each rung has at least two limbs more than the last, as `confirm` assumes. Doubles span about 2,100 binary
    // orders of magnitude, and 72 limbs hold twice that.
    let ladder = const {
        [
            rung::<C, 4>(),
            rung::<C, 8>(),
            rung::<C, 12>(),
            rung::<C, 24>(),
            rung::<C, 26>(),
            rung::<C, 72>(),
            rung::<C, 74>(),
        ]
    };
    let affordable = calculation.affordable_limbs();
    let mut rungs = ladder.into_iter().flatten().filter(|rung| rung.0 <= affordable).peekable();
    let mut coarse = None;
    while let Some((limbs, run_finer)) = rungs.next() {
        let before = coarse.map_or_else(|| run::<C, 2>(calculation), Ok)?;
        let fine = run_finer(calculation)?;
        let mut results = copied(&fine)?;
        let (mut rest, is_last) = ((&before[..], &mut results[..]), rungs.peek().is_none());
        let agreements = calculation.parts().map(|part| {
            let coarse = rest.0.split_off(..part.len).expect("so many results");
            part.confirm(coarse, rest.1.split_off_mut(..part.len).expect("as many"), limbs)
        });
        let enough = if is_last { Agreement::OnLargest } else { Agreement::OnEach };
        if agreements.min() >= Some(enough) {
            return Ok(results);
        }
        coarse = Some(fine);
    }
    Err(Error::IllConditioned.into())
}

/// The largest modulus among `results`.
pub fn largest_result(results: &[Unbounded]) -> Unbounded {
    results.iter().fold(Unbounded::zero(), |largest, result| largest.at_least(result.abs()))
}

type Run<C> = fn(&C) -> Result<Vec<Unbounded>, <C as Calculation>::Error>;

const fn rung<C: Calculation, const LIMBS: usize>() -> Option<(usize, Run<C>)> {
    if const { LIMBS <= C::MOST_LIMBS } { Some((LIMBS, run::<C, LIMBS>)) } else { None }
}

fn run<C: Calculation, const LIMBS: usize>(calculation: &C) -> Result<Vec<Unbounded>, C::Error> {
    Ok(collected(calculation.run::<Wide<LIMBS>>()?.into_iter().map(Wide::resized))?)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Agreement {
    None,
    /// The error of the finer run is small compared with the largest result or datum.
    OnLargest,
    /// It is also small compared with the smallest output.
    OnEach,
}

impl Part {
    /// Judges the `fine` run, of `limbs` words, by the `coarse` one, and zeroes what is only noise.
    fn confirm(self, coarse: &[Unbounded], fine: &mut [Unbounded], limbs: usize) -> Agreement {
        let differences = coarse.iter().zip(&*fine).map(|(&a, &b)| (a - b).abs());
        let disagreement = differences.fold(Unbounded::zero(), Number::at_least);
        let largest = largest_result(fine);
        let size = largest.at_least(self.data.largest);
        // Errors fall in step with the precision only once the coarse run has some bits right. 24 bits are too many
        // to agree by chance.
        let is_converging = disagreement <= size.scaled(-24);
        if !(is_converging && coarse.iter().chain(&*fine).all(|result| result.is_valid())) {
            return Agreement::None;
        }
        // The fine run has at least 128 bits more, so its error is about 2^-128 of the disagreement. We allow 2^16
        // times that, for safety. Two runs can also agree by luck, so the noise is at least 2^16 rounding errors of
        // the fine run.
        let noise = disagreement.scaled(-112).at_least(size.scaled(16 - 64 * limbs as i64));
        let is_right = |own: Unbounded| noise <= own.at_least(self.data.negligible).scaled(-60);
        let on_each =
            if self.separate { fine.iter().all(|x| is_right(x.abs())) } else { is_right(largest) };
        fine.iter_mut().filter(|x| x.abs() <= noise).for_each(|x| *x = Unbounded::zero());
        if on_each { Agreement::OnEach } else { Agreement::OnLargest }
    }
}
