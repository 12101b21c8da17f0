//! The slow path of every solver: the same calculation at rising precision, until two agree.

use super::memory::collected;
use super::number::Number;
use super::scale::power_of_two;
use super::wide::{Unbounded, Wide};
use crate::error::{Error, Result};

pub trait Calculation {
    /// The most words of precision that it is compiled for.
    const MOST_LIMBS: usize = 26;

    /// The results, which must be in one unit: each is judged against the largest.
    fn run<T: Number>(&self) -> Result<Vec<T>>;

    /// The most words of precision that are worth their time.
    fn affordable_limbs(&self) -> usize {
        usize::MAX
    }
}

/// The results, right to 2^-120 of the largest. One that is lost in that error is made zero.
///
/// # Errors
/// [`Error::IllConditioned`] if no affordable precision is enough.
pub fn settle<C: Calculation>(calculation: &C) -> Result<Vec<Unbounded>> {
    // Each rung is at least two words above the last. 72 words span the square of the whole range.
    let ladder = const {
        [
            rung::<C, 4>(),
            rung::<C, 8>(),
            rung::<C, 24>(),
            rung::<C, 26>(),
            rung::<C, 72>(),
            rung::<C, 74>(),
        ]
    };
    let mut coarse = None;
    for (limbs, run_finer) in ladder.into_iter().flatten() {
        if limbs > calculation.affordable_limbs() {
            break;
        }
        let before = coarse.map_or_else(|| run::<C, 2>(calculation), Ok)?;
        let mut fine = run_finer(calculation)?;
        if confirm(&before, &mut fine) {
            return Ok(fine);
        }
        coarse = Some(fine);
    }
    Err(Error::IllConditioned)
}

/// The largest modulus, against which each of the `results` is judged.
pub fn largest_result(results: &[Unbounded]) -> Unbounded {
    results.iter().fold(Unbounded::zero(), |largest, result| largest.at_least(result.abs()))
}

type Run<C> = fn(&C) -> Result<Vec<Unbounded>>;

const fn rung<C: Calculation, const LIMBS: usize>() -> Option<(usize, Run<C>)> {
    if const { LIMBS <= C::MOST_LIMBS } { Some((LIMBS, run::<C, LIMBS>)) } else { None }
}

fn run<C: Calculation, const LIMBS: usize>(calculation: &C) -> Result<Vec<Unbounded>> {
    collected(calculation.run::<Wide<LIMBS>>()?.into_iter().map(Wide::resized))
}

/// If `coarse` has 24 bits right, then `fine`, with at least 128 more, has all that it can hold.
fn confirm(coarse: &[Unbounded], fine: &mut [Unbounded]) -> bool {
    let mut disagreement = Unbounded::zero();
    for (&coarse, &fine) in coarse.iter().zip(&*fine) {
        if !(coarse.is_valid() && fine.is_valid()) {
            return false;
        }
        disagreement = disagreement.at_least((fine - coarse).abs());
    }
    let agree = disagreement <= largest_result(fine).times(power_of_two(-24));
    if agree {
        let noise = disagreement.times(power_of_two(-112));
        fine.iter_mut().filter(|result| result.abs() <= noise).for_each(|x| *x = Unbounded::zero());
    }
    agree
}
