//! The one body of the Shepard routines, which differ in their dimensions and their limits.

use super::point_text::{Name, Quoted};
use crate::abi::Integer;
use crate::abi::arguments::{Outputs, input, span_of, spans, store};
use crate::abi::call::{Call, Checked, Reported, fail};
use fitting::checks;
use fitting::error::Error;
use fitting::shepard::build::build;
use fitting::shepard::evaluate::Interpolant;
use fitting::shepard::fitter::Counts;
use fitting::shepard::nodes::{Interleaved, Points};
use fitting::shepard::stored::{integers_len, reals_len};
use fitting::shepard::terms;
use std::ops::Range;

/// What the manual sets for one pair of routines.
#[derive(Clone, Copy)]
pub struct Family {
    dimensions: usize,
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
    pub fn any(call: Call, d: Integer) -> Checked<Self> {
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
    fn node_count(self, call: Call, m: Integer, lengths: Option<[Integer; 2]>) -> Checked<usize> {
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

    fn counts(self, call: Call, nodes: usize, [nw, nq]: [Integer; 2]) -> Checked<Counts> {
        let defaults = self.defaults.for_nodes(nodes);
        let choose = |name: &str, given: Integer, default: usize, least: usize, most: usize| {
            match given {
                ..=0 => Ok(default),
                _ if (least..=most).contains(&(given as usize)) => Ok(given as usize),
                _ => Err(fail!(
                    call,
                    1,
                    "{name} = {given}, but with M = {nodes} it must be from {least} to {most}, or 0 for the default."
                )),
            }
        };
        let in_radius =
            choose("NW", nw, defaults.in_radius, 1, defaults.most.min(self.most_in_radius))?;
        let in_fit = choose("NQ", nq, defaults.in_fit, terms(self.dimensions), defaults.most)?;
        Ok(Counts { in_radius, in_fit, ..defaults })
    }
}

/// The arrays of some points, with their names: one that is interleaved, or one for each axis.
type Named<'a, const ARRAYS: usize> = [(&'a str, *const f64); ARRAYS];

/// Points that can be made from `ARRAYS` of the caller's arrays.
pub trait FromArrays<'a, const ARRAYS: usize>: Points {
    fn from_arrays(arrays: [&'a [f64]; ARRAYS], dimensions: usize) -> Self;
}

impl<'a, const ARRAYS: usize> FromArrays<'a, ARRAYS> for [&'a [f64]; ARRAYS] {
    #[inline(always)]
    fn from_arrays(arrays: Self, _: usize) -> Self {
        arrays
    }
}

impl<'a> FromArrays<'a, 1> for Interleaved<'a> {
    #[inline(always)]
    fn from_arrays([coordinates]: [&'a [f64]; 1], dimensions: usize) -> Self {
        Self { dimensions, coordinates }
    }
}

/// The arguments that a builder and its evaluator both have.
pub struct Data<'a, const ARRAYS: usize> {
    pub family: Family,
    pub m: Integer,
    pub nodes: Named<'a, ARRAYS>,
    pub f: *const f64,
    /// LIQ and LRQ.
    pub lengths: Option<[Integer; 2]>,
}

impl<'a, const ARRAYS: usize> Data<'a, ARRAYS> {
    /// The body of a builder. `neighbours` are NW and NQ.
    ///
    /// # Safety
    /// The contract of every export.
    pub unsafe fn build<P: FromArrays<'a, ARRAYS>>(
        self,
        call: Call,
        neighbours: [Integer; 2],
        iq: *mut Integer,
        rq: *mut f64,
    ) -> Checked {
        let (dimensions, count) =
            (self.family.dimensions, self.family.node_count(call, self.m, self.lengths)?);
        let counts = self.family.counts(call, count, neighbours)?;
        // SAFETY: the caller's promise.
        let (arrays, values) =
            unsafe { (self.read(call, self.nodes, count)?, input(call, "F", self.f, count)?) };
        let (nodes, names) = (P::from_arrays(arrays, dimensions), self.nodes.map(|array| array.0));
        for array in arrays {
            if let Err(Error::NotFinite { index, .. }) = checks::finite(array) {
                let node = index / (dimensions / ARRAYS);
                return Err(fail!(
                    call,
                    2,
                    "{} = {}, but a node must be finite.",
                    Name(&names, node),
                    Quoted::of(nodes, node)
                ));
            }
        }
        let (integers, reals) = match build(nodes, values, counts) {
            Err(Error::RepeatedNode { first, second }) => Err(fail!(
                call,
                2,
                "{} = {} = {}, but the nodes must be distinct.",
                Name(&names, first),
                Name(&names, second),
                Quoted::of(nodes, first)
            )),
            Err(Error::FlatNodes) => Err(fail!(
                call,
                3,
                "All nodes, from {} = {} to {} = {}, lie {}, but at least one must lie off it.",
                Name(&names, 0),
                Quoted::of(nodes, 0),
                Name(&names, count - 1),
                Quoted::of(nodes, count - 1),
                ["on one line", "in one plane", "in one hyperplane"][dimensions.min(4) - 2]
            )),
            other => call.complete(other),
        }?;
        // SAFETY: the caller's promise; the inputs are done with.
        unsafe { store(call, "IQ", iq, &integers).and_then(|()| store(call, "RQ", rq, &reals)) }
    }

    /// The body of an evaluator. `results` are Q and then the arrays of slopes, laid out like the `points`.
    ///
    /// # Safety
    /// The contract of every export.
    #[inline(always)]
    pub unsafe fn evaluate<P: FromArrays<'a, ARRAYS>, const RESULTS: usize>(
        self,
        call: Call,
        (iq, rq): (*const Integer, *const f64),
        (n, points): (Integer, Named<'a, ARRAYS>),
        results: [(&str, *mut f64); RESULTS],
    ) -> Checked {
        let (dimensions, count) =
            (self.family.dimensions, self.family.node_count(call, self.m, self.lengths)?);
        let (n, stride) = (call.at_least(1, "N", n, 1)?, dimensions / ARRAYS);
        call.product(1, "The number of coordinates", [n, stride])?;
        // SAFETY: the caller's promise.
        let (nodes, values, integers, reals, at) = unsafe {
            (
                self.read(call, self.nodes, count)?,
                input(call, "F", self.f, count)?,
                input(call, "IQ", iq, integers_len(count) as usize)?,
                input(call, "RQ", rq, reals_len(count, dimensions) as usize)?,
                self.read(call, points, n)?,
            )
        };
        let refuse = |error| invalid(call, error, integers, reals);
        let interpolant =
            Interpolant::open(P::from_arrays(nodes, dimensions), values, integers, reals)
                .map_err(refuse)?;

        let mut inputs: [Range<*const f64>; 9] = std::array::from_fn(|_| values.as_ptr_range());
        inputs[..ARRAYS].clone_from_slice(&spans(nodes));
        inputs[3..][..ARRAYS].clone_from_slice(&spans(at));
        (inputs[7], inputs[8]) = (reals.as_ptr_range(), span_of(integers));
        let arrays = std::array::from_fn(|i| {
            (results[i].0, results[i].1, if i == 0 { n } else { n * stride })
        });
        // SAFETY: the caller's promise; those are all the inputs.
        let mut outputs = unsafe { Outputs::<RESULTS>::new(call, arrays, &inputs)? };
        let (mut slices, at, mut first_missed) =
            (outputs.slices(), P::from_arrays(at, dimensions), None);
        for point in 0..n {
            let mut set_slope = |axis: usize, slope: f64| match ARRAYS {
                1 => slices[1][point * stride + axis] = slope,
                _ => slices[1 + axis][point] = slope,
            };
            let value = interpolant
                .evaluate(|axis| at.coordinate(point, axis), &mut set_slope)
                .map_err(refuse)?;
            if value.is_none() {
                (0..dimensions).for_each(|axis| set_slope(axis, f64::MAX));
                first_missed = first_missed.or(Some(point));
            }
            slices[0][point] = value.unwrap_or(f64::MAX);
        }
        // A point is quoted from a copy, because the outputs may now take its place.
        let missed = first_missed.map(|point| (point, Quoted::of(at, point)));
        outputs.commit();
        missed.map_or(Ok(()), |(point, place)| {
            Err(fail!(
                call,
                3,
                "{} = {place} is beyond the reach of every node. Its value and slopes are set to the largest number.",
                Name(&points.map(|array| array.0), point)
            ))
        })
    }

    /// # Safety
    /// As [`input`], for the coordinates of `count` points.
    #[inline(always)]
    unsafe fn read(
        &self,
        call: Call,
        named: Named<ARRAYS>,
        count: usize,
    ) -> Checked<[&'a [f64]; ARRAYS]> {
        let mut arrays = [&[][..]; ARRAYS];
        for (array, (name, start)) in arrays.iter_mut().zip(named) {
            // SAFETY: the caller's promise.
            *array =
                unsafe { input(call, name, start, count * (self.family.dimensions / ARRAYS))? };
        }
        Ok(arrays)
    }
}

#[cold]
fn invalid(call: Call, error: Error, integers: &[Integer], reals: &[f64]) -> Reported {
    const RULE: &str = "M, IQ and RQ must be as they were when nagshim built the interpolant.";
    match error {
        Error::InvalidTable { index } if index < integers.len() => {
            fail!(call, 2, "IQ({}) = {} is not valid. {RULE}", index + 1, integers[index])
        }
        Error::InvalidTable { index } => {
            let index = index - integers.len();
            fail!(call, 2, "RQ({}) = {:?} is not valid. {RULE}", index + 1, reals[index])
        }
        other => call.explain(2, "", other),
    }
}
