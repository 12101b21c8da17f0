//! The dimensions and limits in which the pairs of Shepard routines differ.

use crate::abi::prelude::*;
use fitting::shepard::fitter::Counts;
use fitting::shepard::stored::{integers_len, reals_len};
use fitting::shepard::terms;

/// What the manual sets for one pair of routines.
#[derive(Clone, Copy)]
pub struct Family {
    pub dimensions: usize,
    least_nodes: usize,
    defaults: Counts,
    most_in_radius: usize,
}

impl Family {
    pub const TWO: Self = Self::fixed(2, 6, [19, 13, 40]);
    pub const THREE: Self = Self::fixed(3, 10, [32, 17, 40]);
    pub const FOUR: Self = Self::fixed(4, 16, [32, 38, 50]);
    pub const FIVE: Self = Self::fixed(5, 23, [32, 50, 70]);

    const fn fixed(
        dimensions: usize,
        least_nodes: usize,
        [in_radius, in_fit, most]: [usize; 3],
    ) -> Self {
        let most_in_radius = if most < 50 { most } else { 50 };
        Self {
            dimensions,
            least_nodes,
            defaults: Counts { in_radius, in_fit, most },
            most_in_radius,
        }
    }

    /// That of E01ZMF, for the argument D.
    #[inline(always)]
    pub fn any(call: &Call, d: Integer) -> Checked<Self> {
        let dimensions = call.at_least(1, "D", d, 2)?;
        let least_nodes = call.product(1, "D*(D + 3)", [dimensions, dimensions + 3])? / 2 + 3;
        Ok(Self {
            dimensions,
            least_nodes,
            defaults: Counts::usual(dimensions),
            most_in_radius: usize::MAX,
        })
    }

    /// Checks M, and LIQ and LRQ if the routine has them.
    #[inline(always)]
    pub fn node_count(
        self,
        call: &Call,
        m: Integer,
        lengths: Option<[Integer; 2]>,
    ) -> Checked<usize> {
        let count = call.at_least(1, "M", m, self.least_nodes as Integer)?;
        let reals = reals_len(count, self.dimensions);
        call.product(1, "The length of RQ", [usize::try_from(reals).unwrap_or(usize::MAX), 1])?;
        if let Some([liq, lrq]) = lengths {
            call.covers(1, "LIQ", liq, "2*M + 1", integers_len(count))?;
            let formula = if self.dimensions == 2 { "6*M + 5" } else { "10*M + 7" };
            call.covers(1, "LRQ", lrq, formula, reals)?;
        }
        Ok(count)
    }

    pub fn counts(self, call: &Call, nodes: usize, [nw, nq]: [Integer; 2]) -> Checked<Counts> {
        let defaults = self.defaults.for_nodes(nodes);
        let choose =
            |argument, given: Integer, default: usize, least: usize, most: usize| match given {
                ..=0 => Ok(default),
                _ if (least..=most).contains(&(given as usize)) => Ok(given as usize),
                _ => Err(fail!(
                    call,
                    1,
                    Related,
                    "{} = {}, but with {M} = {} it must be from {} to {}, or 0 for the default.",
                    name(argument),
                    given,
                    nodes,
                    least,
                    most
                )),
            };
        let in_radius =
            choose("NW", nw, defaults.in_radius, 1, defaults.most.min(self.most_in_radius))?;
        let in_fit = choose("NQ", nq, defaults.in_fit, terms(self.dimensions), defaults.most)?;
        Ok(Counts { in_radius, in_fit, ..defaults })
    }
}
