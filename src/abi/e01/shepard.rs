//! The one body of the Shepard builders, and that of the evaluators.

pub use super::shepard_family::Family;
use crate::abi::fault::Point;
use crate::abi::prelude::*;
use fitting::shepard::build::build;
use fitting::shepard::evaluate::Interpolant;
use fitting::shepard::nodes::{Interleaved, Points};
use fitting::shepard::stored::{integers_len, reals_len};

/// The arrays of some points: one that is interleaved, or one for each axis.
pub trait Arrays: Copy {
    fn points(self, dimensions: usize) -> impl Points;
}

impl Arrays for [&[f64]; 1] {
    #[inline(always)]
    fn points(self, dimensions: usize) -> impl Points {
        Interleaved { dimensions, coordinates: self[0] }
    }
}

impl Arrays for [&[f64]; 2] {
    #[inline(always)]
    fn points(self, _: usize) -> impl Points {
        self
    }
}

impl Arrays for [&[f64]; 3] {
    #[inline(always)]
    fn points(self, _: usize) -> impl Points {
        self
    }
}

/// The arguments that a builder and its evaluator both have.
pub struct Data<'a, const ARRAYS: usize> {
    pub family: Family,
    pub m: Integer,
    pub nodes: [In<'a, f64>; ARRAYS],
    pub f: In<'a, f64>,
    /// LIQ and LRQ.
    pub lengths: Option<[Integer; 2]>,
}

impl<const ARRAYS: usize> Data<'_, ARRAYS>
where
    for<'c> [&'c [f64]; ARRAYS]: Arrays,
{
    /// The body of a builder. `neighbours` are NW and NQ.
    pub fn build(
        self,
        call: &mut Call,
        neighbours: [Integer; 2],
        iq: Out<Integer>,
        rq: Out<f64>,
    ) -> Checked {
        let (integers, reals) = self.tables(call, neighbours)?;
        call.store(iq, &integers)?;
        call.store(rq, &reals)
    }

    fn tables(self, call: &Call, neighbours: [Integer; 2]) -> Checked<(Vec<Integer>, Vec<f64>)> {
        let (dimensions, count) =
            (self.family.dimensions, self.family.node_count(call, self.m, self.lengths)?);
        let counts = self.family.counts(call, count, neighbours)?;
        let (arrays, values) = (self.read(call, self.nodes, count)?, call.read(self.f, count)?);
        let nodes = arrays.points(dimensions);
        let (place, point) = (|node| place_in(self.nodes, node), |node| Point::of(nodes, node));
        for array in arrays {
            if let Err(Error::NotFinite { index, .. }) = checks::finite(array) {
                let node = index / (dimensions / ARRAYS);
                return Err(fail!(
                    call,
                    2,
                    Finite,
                    "{} = {}, but a node must be finite.",
                    place(node),
                    point(node)
                ));
            }
        }
        let flat = ["on one line", "in one plane", "in one hyperplane"][dimensions.min(4) - 2];
        match build(nodes, values, counts) {
            Err(Error::RepeatedNode { first, second }) => Err(fail!(
                call,
                2,
                Distinct,
                "{} = {} = {}, but the nodes must be distinct.",
                place(first),
                place(second),
                point(first)
            )),
            Err(Error::FlatNodes) => Err(fail!(
                call,
                3,
                Spread,
                "All nodes, from {} = {} to {} = {}, lie {}, but at least one must lie off it.",
                place(0),
                point(0),
                place(count - 1),
                point(count - 1),
                flat
            )),
            other => call.complete(other),
        }
    }

    /// The body of an evaluator. `results` are Q and then the arrays of slopes, laid out like the `points`.
    #[inline(always)]
    pub fn evaluate<const RESULTS: usize>(
        self,
        call: &mut Call,
        (iq, rq): (In<Integer>, In<f64>),
        (n, points): (Integer, [In<f64>; ARRAYS]),
        results: [Out<f64>; RESULTS],
    ) -> Checked {
        let (dimensions, count) =
            (self.family.dimensions, self.family.node_count(call, self.m, self.lengths)?);
        let (n, stride) = (call.at_least(1, "N", n, 1)?, dimensions / ARRAYS);
        call.product(1, "The number of coordinates", [n, stride])?;
        let (nodes, values) = (self.read(call, self.nodes, count)?, call.read(self.f, count)?);
        let integers = call.read(iq, integers_len(count) as usize)?;
        let reals = call.read(rq, reals_len(count, dimensions) as usize)?;
        let (nodes, at) =
            (nodes.points(dimensions), self.read(call, points, n)?.points(dimensions));
        let faults = call.faults;
        let refuse = |error| invalid(faults, error, integers, reals);
        let interpolant = Interpolant::open(nodes, values, integers, reals).map_err(refuse)?;

        let sized = |i: usize| (results[i], if i == 0 { n } else { n * stride });
        let mut outputs = call.outputs::<RESULTS, _>(std::array::from_fn(sized))?;
        let (mut slices, mut first_missed) = (outputs.slices(), None);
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
        let outcome = first_missed.map_or(Ok(()), |point| {
            Err(fail!(
                faults,
                3,
                Within,
                "{} = {} is beyond the reach of every node. Its value and slopes are set to the \
                 largest number.",
                place_in(points, point),
                Point::of(at, point)
            ))
        });
        outputs.commit(call);
        outcome
    }

    /// The coordinates of `count` points.
    #[inline(always)]
    fn read<'c>(
        &self,
        call: &'c Call,
        given: [In<'c, f64>; ARRAYS],
        count: usize,
    ) -> Checked<[&'c [f64]; ARRAYS]> {
        let mut arrays = [&[][..]; ARRAYS];
        for (array, given) in arrays.iter_mut().zip(given) {
            *array = call.read(given, count * (self.family.dimensions / ARRAYS))?;
        }
        Ok(arrays)
    }
}

/// Where a point is in its `arrays`.
fn place_in<const ARRAYS: usize>(arrays: [In<f64>; ARRAYS], point: usize) -> Value {
    let name = |axis: usize| arrays.get(axis).map_or("", |array| array.name);
    if ARRAYS == 1 {
        Value::Column(name(0), point)
    } else {
        Value::Elements([0, 1, 2].map(name), point)
    }
}

#[cold]
fn invalid(call: Faults, error: Error, integers: &[Integer], reals: &[f64]) -> Failed {
    let Error::InvalidTable { index } = error else { return call.explain(2, "", error) };
    let (place, value) = match index.checked_sub(integers.len()) {
        None => (element("IQ", index), Value::from(integers[index])),
        Some(index) => (element("RQ", index), Value::from(reals[index])),
    };
    fail!(
        call,
        2,
        Unchanged,
        "{} = {} is not valid. {M}, {IQ} and {RQ} must be as they were when nagshim built the \
         interpolant.",
        place,
        value
    )
}
