//! A spline at many points, a vector of them at a time. The results have the bits of those for one point.

use super::cubic::Cubic;
use super::evaluate::Spline;
use super::guide::Guide;
use super::search::{Side, first_covering, first_covering_inside};
use fearless_simd::{dispatch, prelude::*};
use numeric::entry::Entry;
use numeric::number::{LEAST_SAFE_RESULT, SAFE_WIDTHS};
use numeric::simd::{MAX_LANES, Vector, gather, lanes, level, load, splat, store, vector_starts};

/// For each point, the number, from 1, of the knot at which its piece begins.
pub enum Places<'a, E> {
    /// To be found. A point below the range gets 0, and any other that is not in it the number of knots.
    Sought(&'a mut [E], Side),
    /// A point is passed over if its number names no piece.
    Given(&'a [E]),
}

/// The points that were passed over.
#[derive(Clone, Copy, Default)]
pub struct Skipped {
    pub count: usize,
    pub first: usize,
}

impl Spline<'_> {
    /// Sets one to four `columns` to the values and derivatives. The range must not be empty.
    pub fn evaluate_many<E: Entry>(
        self,
        points: &[f64],
        places: Places<E>,
        columns: &mut [&mut [f64]],
    ) -> Skipped {
        let guide =
            Guide::new(self.knots, if let Places::Sought(..) = places { points.len() } else { 0 });
        let mut job = Job {
            spline: self,
            guide: guide.as_ref(),
            points,
            places,
            columns,
            skipped: Skipped::default(),
            located: 0,
        };
        match job.columns.len() {
            1 => dispatch!(level(), simd => job.run::<_, 1>(simd)),
            _ => dispatch!(level(), simd => job.run::<_, 4>(simd)),
        }
        job.skipped
    }
}

struct Job<'a, 'b, 'c, E> {
    spline: Spline<'a>,
    guide: Option<&'a Guide>,
    points: &'a [f64],
    places: Places<'c, E>,
    columns: &'a mut [&'b mut [f64]],
    skipped: Skipped,
    /// The points before this one have been searched for.
    located: usize,
}

impl<E: Entry> Job<'_, '_, '_, E> {
    #[inline(always)]
    fn run<S: Simd, const RESULTS: usize>(&mut self, simd: S) {
        let (knots, whole) = (self.spline.knots, self.points.len() / lanes::<S>() * lanes::<S>());
        let (min, max) = (knots[3], knots[knots.len() - 4]);
        let mut starts = vector_starts::<S>(whole).peekable();
        while let Some(at) = starts.next() {
            let x = load(simd, self.points, at);
            let firsts = (x.simd_gt(min) & x.simd_lt(max)).all_true().then(|| self.locate::<S>(at));
            let Some(Some(firsts)) = firsts else {
                self.one_by_one::<RESULTS>(at..at + lanes::<S>());
                continue;
            };
            let cubic = self.gather(simd, &firsts);
            if !has_safe_widths::<S>(&cubic) {
                self.one_by_one::<RESULTS>(at..at + lanes::<S>());
                continue;
            }
            self.evaluate::<S, RESULTS>(simd, &cubic, at);
            // Sorted points stay long in one piece.
            if firsts[..lanes::<S>()].iter().all(|&first| first == firsts[0]) {
                while let Some(&at) = starts.peek()
                    && self.stays_in(simd, &cubic, firsts[0], at)
                {
                    self.evaluate::<S, RESULTS>(simd, &cubic, at);
                    starts.next();
                }
            }
        }
        self.one_by_one::<RESULTS>(whole..self.points.len());
    }

    /// The first B-spline of each point in a vector, all of which lie inside the range.
    #[inline(always)]
    fn locate<S: Simd>(&mut self, at: usize) -> Option<[usize; MAX_LANES]> {
        let (knots, mut firsts) = (self.spline.knots, [0; MAX_LANES]);
        match &mut self.places {
            Places::Given(places) => {
                for (first, &place) in firsts.iter_mut().zip(&places[at..][..lanes::<S>()]) {
                    *first = piece_named(knots, place)?;
                }
            }
            Places::Sought(places, side) => {
                if at >= self.located {
                    self.located = self.points.len().min(at + AHEAD);
                    search(
                        knots,
                        self.guide,
                        &self.points[at..self.located],
                        *side,
                        &mut places[at..],
                    );
                }
                for (first, &place) in firsts.iter_mut().zip(&places[at..][..lanes::<S>()]) {
                    *first = place.count() - 4;
                }
            }
        }
        Some(firsts)
    }

    /// Whether a vector of points belongs to the piece of `cubic`, which is then recorded.
    #[inline(always)]
    fn stays_in<S: Simd>(
        &mut self,
        simd: S,
        cubic: &Cubic<Vector<S>>,
        first: usize,
        at: usize,
    ) -> bool {
        let x = load(simd, self.points, at);
        if !(x.simd_gt(cubic.knots[2]) & x.simd_lt(cubic.knots[3])).all_true() {
            return false;
        }
        match &mut self.places {
            Places::Given(places) => {
                places[at..][..lanes::<S>()].iter().all(|&place| place == place_of(first))
            }
            Places::Sought(places, _) => {
                places[at..][..lanes::<S>()].fill(place_of(first));
                true
            }
        }
    }

    #[inline(always)]
    fn gather<S: Simd>(&self, simd: S, firsts: &[usize; MAX_LANES]) -> Cubic<Vector<S>> {
        let one = splat(simd, 1.0);
        let (mut knots, mut coefficients) = ([one; 6], [one; 4]);
        gather(simd, &self.spline.knots[1..], firsts, &mut knots);
        gather(simd, self.spline.coefficients, firsts, &mut coefficients);
        Cubic::new(knots, coefficients, one)
    }

    #[inline(always)]
    fn evaluate<S: Simd, const RESULTS: usize>(
        &mut self,
        simd: S,
        cubic: &Cubic<Vector<S>>,
        at: usize,
    ) {
        let x = load(simd, self.points, at);
        let value = cubic.value(x);
        let mut is_safe = value.abs().simd_ge(LEAST_SAFE_RESULT) & value.abs().simd_le(f64::MAX);
        store(simd, self.columns[0], at, value);
        if RESULTS > 1 {
            let derivatives = cubic.derivatives(x, splat(simd, 6.0), splat(simd, 0.5));
            is_safe &= (derivatives[0] + derivatives[1] + derivatives[2]).abs().simd_le(f64::MAX);
            for (column, derivative) in self.columns[1..].iter_mut().zip(derivatives) {
                store(simd, column, at, derivative);
            }
        }
        if !is_safe.all_true() {
            self.one_by_one::<RESULTS>(at..at + lanes::<S>());
        }
    }

    #[cold]
    #[inline(never)]
    fn one_by_one<const RESULTS: usize>(&mut self, indices: std::ops::Range<usize>) {
        for index in indices {
            let Some(first) = self.piece_of(index) else {
                let Skipped { count, first } = self.skipped;
                self.skipped =
                    Skipped { count: count + 1, first: if count == 0 { index } else { first } };
                continue;
            };
            let results = self.spline.evaluate_piece::<RESULTS>(first, self.points[index]);
            self.columns
                .iter_mut()
                .zip(results)
                .for_each(|(column, result)| column[index] = result);
        }
    }

    fn piece_of(&mut self, index: usize) -> Option<usize> {
        let (knots, x) = (self.spline.knots, self.points[index]);
        match &mut self.places {
            Places::Given(places) => piece_named(knots, places[index]).filter(|_| x.is_finite()),
            Places::Sought(places, side) => {
                let is_in_range = (knots[3]..=knots[knots.len() - 4]).contains(&x);
                let first = is_in_range.then(|| first_covering(knots, x, *side));
                places[index] =
                    first.map_or(E::of(if x < knots[3] { 0 } else { knots.len() }), place_of);
                first
            }
        }
    }
}

/// How many points are searched for together, which is a whole number of vectors. An evaluation then need not
/// wait for its own search.
const AHEAD: usize = 32;

/// A point that is not inside the range gets some valid place, which is replaced when its turn comes.
#[inline(never)]
fn search<E: Entry>(
    knots: &[f64],
    guide: Option<&Guide>,
    points: &[f64],
    side: Side,
    places: &mut [E],
) {
    let pairs = places.iter_mut().zip(points);
    match guide {
        Some(guide) => pairs
            .for_each(|(place, &x)| *place = place_of(guide.first_covering_inside(knots, x, side))),
        None => pairs.for_each(|(place, x)| {
            *place = place_of(first_covering_inside(knots, x.to_bits(), side))
        }),
    }
}

#[inline(always)]
fn place_of<E: Entry>(first: usize) -> E {
    E::of(first + 4)
}

/// The knot that ends the range stands for the last piece.
#[inline(always)]
fn piece_named(knots: &[f64], place: impl Entry) -> Option<usize> {
    let first = place.index(knots.len() - 3)?.checked_sub(3)?.min(knots.len() - 8);
    (knots[first + 3] < knots[first + 4]).then_some(first)
}

#[inline(always)]
fn has_safe_widths<S: Simd>(cubic: &Cubic<Vector<S>>) -> bool {
    let [least, greatest] = cubic.widths();
    (least.simd_ge(SAFE_WIDTHS[0]) & greatest.simd_le(SAFE_WIDTHS[1])).all_true()
}
