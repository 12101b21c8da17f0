//! Finds the coefficients of the not-a-knot spline by first solving for its slopes at the points.
//!
//! The equations for the slopes are diagonally dominant whatever the gaps, and the data enter them only as
//! differences. So close points cost no accuracy here, though they would in the matrix of B-splines. The unknown at
//! each point is a third of the slope.

use numeric::lanes::Lanes;
use numeric::number::Number;

/// Makes the last lane of a sweep add where the others subtract. Given moduli, it then gives the
/// size of all that went into each result, to which rounding errors are proportional.
pub const TRACKED: bool = true;

/// One sweep over `LANES` sets of data on the same m >= 4 increasing points.
pub struct Sweep<'a, L: Lanes, const LANES: usize, const TRACKS: bool> {
    pub points: &'a [f64],
    /// For each point, room for its row's multiple of the next unknown, and 1 over its gap.
    pub rows: &'a mut [[L::Scalar; 2]],
    /// For each point, room for its right-hand sides.
    pub lines: &'a mut [[L; LANES]],
}

impl<T: Number, L: Lanes<Scalar = T>, const LANES: usize, const TRACKS: bool>
    Sweep<'_, L, LANES, TRACKS>
{
    /// `rise(j)` is value j + 1 minus value j. `store(j, ...)` gets what coefficient j has over the
    /// value at its `anchor`.
    #[inline(always)]
    pub fn run(
        mut self,
        rise: impl Fn(usize) -> [L; LANES],
        mut store: impl FnMut(usize, [L; LANES]),
    ) {
        let m = self.points.len();
        (self.rows, self.lines) = (&mut self.rows[..m], &mut self.lines[..m]);
        self.eliminate(&rise);
        let zero = [self.lines[0][0].like(0.0); LANES];

        let mut next = self.lines[m - 2];
        let last = self.end_slope(
            [m - 2, m - 3],
            [self.chord(&rise, m - 2), self.chord(&rise, m - 3)],
            next,
        );
        let reach = self.span(if m == 4 { 0 } else { m - 3 }, m - 1);
        store(m - 1, zero);
        store(m - 2, Self::minus(zero, scaled(last, reach)));
        if m > 4 {
            // The next knot is two points away.
            let (j, slope) = (m - 3, self.substitute(m - 3, next));
            let bend = Self::minus(sum(sum(slope, slope), next), self.chord(&rise, j));
            let bend = Self::minus(scaled(bend, reach * self.rows[j][1]), slope);
            store(j, sum(scaled(slope, reach), scaled(bend, self.gap_to_knot(j))));
            next = slope;
        }
        for j in (2..m - 3).rev() {
            let slope = self.substitute(j, next);
            let bend = Self::minus(sum(slope, next), self.chord(&rise, j));
            store(j, sum(scaled(slope, self.span(j, j + 1)), scaled(bend, self.gap_to_knot(j))));
            next = slope;
        }
        let first = self.end_slope(
            [0, 1],
            [self.chord(&rise, 0), self.chord(&rise, 1)],
            self.substitute(1, next),
        );
        store(1, scaled(first, self.span(0, if m == 4 { 3 } else { 2 })));
        store(0, zero);
    }

    #[inline(always)]
    fn chord(&self, rise: &impl Fn(usize) -> [L; LANES], j: usize) -> [L; LANES] {
        scaled(rise(j), self.rows[j][1])
    }

    /// The unknown at point `j`, given the `next`.
    #[inline(always)]
    fn substitute(&self, j: usize, next: [L; LANES]) -> [L; LANES] {
        Self::minus(self.lines[j], scaled(next, self.rows[j][0]))
    }

    /// The distance from point `j` to the knot on its left.
    #[inline(always)]
    fn gap_to_knot(&self, j: usize) -> T {
        self.span(if j == 2 { 0 } else { j - 1 }, j)
    }

    /// Leaves in each inner row: its unknown, plus a multiple of the next, equals its line.
    #[inline(always)]
    fn eliminate(&mut self, rise: &impl Fn(usize) -> [L; LANES]) {
        let (m, one) = (self.points.len(), T::from(1.0));
        let (outer, mut gap) = (self.span(0, 1), self.span(1, 2));
        self.rows[0][1] = one / outer;
        let mut chord = scaled(rise(1), one / gap);
        let rhs = Self::end_rhs([outer, gap], [scaled(rise(0), self.rows[0][1]), chord]);
        let (mut multiple, mut line) = (outer / (outer + gap), scaled(rhs, one / (outer + gap)));
        (self.rows[1], self.lines[1]) = ([multiple, one / gap], line);

        for j in 2..m - 2 {
            let (before, chord_before) = (gap, chord);
            gap = self.span(j, j + 1);
            let (reciprocal, pivot) = (one / gap, (before + gap).times(2.0) - gap * multiple);
            chord = scaled(rise(j), reciprocal);
            let rhs = sum(scaled(Self::minus(chord_before, line), gap), scaled(chord, before));
            (multiple, line) = (before / pivot, scaled(rhs, one / pivot));
            (self.rows[j], self.lines[j]) = ([multiple, reciprocal], line);
        }

        let last = self.span(m - 2, m - 1);
        self.rows[m - 2][1] = one / last;
        let rhs = Self::end_rhs([last, gap], [scaled(rise(m - 2), one / last), chord]);
        // With four points the multiple can be all but 1.
        let complement = if m == 4 { gap / (outer + gap) } else { one - multiple };
        let pivot = gap + last * complement;
        self.lines[m - 2] = scaled(Self::minus(rhs, scaled(line, last)), one / pivot);
    }

    /// The right-hand side at the second point from an end, where there is no knot.
    #[inline(always)]
    fn end_rhs([outer, inner]: [T; 2], chords: [[L; LANES]; 2]) -> [L; LANES] {
        let (part, three) = (inner / (outer + inner), T::from(3.0));
        let weights = [inner * part / three, outer * (part + 2.0.into()) / three];
        sum(scaled(chords[0], weights[0]), scaled(chords[1], weights[1]))
    }

    /// The unknown at an end, from the outer and inner gap and chord, and the unknown between them.
    #[inline(always)]
    fn end_slope(
        &self,
        gaps: [usize; 2],
        chords: [[L; LANES]; 2],
        slope: [L; LANES],
    ) -> [L; LANES] {
        let [outer, inner] = [self.span(gaps[0], gaps[0] + 1), self.span(gaps[1], gaps[1] + 1)];
        let (part, three) = (outer / (outer + inner), T::from(3.0));
        let weights = [(part + 2.0.into()) / three, outer / inner * part / three];
        let rhs = sum(scaled(chords[0], weights[0]), scaled(chords[1], weights[1]));
        Self::minus(rhs, scaled(slope, (outer + inner) / inner))
    }

    #[inline(always)]
    fn span(&self, from: usize, to: usize) -> T {
        T::difference(self.points[to], self.points[from])
    }

    #[inline(always)]
    fn minus(mut a: [L; LANES], b: [L; LANES]) -> [L; LANES] {
        for lane in 0..LANES {
            a[lane] =
                if TRACKS && lane == LANES - 1 { a[lane] + b[lane] } else { a[lane] - b[lane] };
        }
        a
    }
}

#[inline(always)]
fn sum<L: Lanes, const LANES: usize>(mut a: [L; LANES], b: [L; LANES]) -> [L; LANES] {
    for lane in 0..LANES {
        a[lane] = a[lane] + b[lane];
    }
    a
}

#[inline(always)]
fn scaled<L: Lanes, const LANES: usize>(mut a: [L; LANES], factor: L::Scalar) -> [L; LANES] {
    for element in &mut a {
        *element = *element * element.repeat(factor);
    }
    a
}
