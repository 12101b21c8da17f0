//! From the rises between points to the coefficients of the not-a-knot spline, by way of its slopes.
//!
//! The equations for the slopes are diagonally dominant whatever the gaps, and the data enter them
//! only as differences. So close points cost no accuracy, as they would in the matrix of B-splines.
//! The unknown at each point is a third of the slope.

use crate::numeric::number::Number;

/// Makes the last lane of a sweep add where the others subtract. Given moduli, it then gives the
/// size of all that went into each result, to which rounding errors are proportional.
pub const TRACKED: bool = true;

/// One sweep over `LANES` sets of data on the same m >= 4 increasing points.
pub struct Sweep<'a, T, const LANES: usize, const TRACKS: bool> {
    pub points: &'a [f64],
    /// For each point, room for its row's multiple of the next unknown, and 1 over its gap.
    pub rows: &'a mut [[T; 2]],
    /// For each point, room for its right-hand sides.
    pub lines: &'a mut [[T; LANES]],
}

impl<T: Number, const LANES: usize, const TRACKS: bool> Sweep<'_, T, LANES, TRACKS> {
    /// `rise(j)` is value j + 1 minus value j. `store(j, ...)` gets what coefficient j has over the
    /// value at its `anchor`.
    #[inline]
    pub fn run(
        mut self,
        rise: impl Fn(usize) -> [T; LANES],
        mut store: impl FnMut(usize, [T; LANES]),
    ) {
        let m = self.points.len();
        (self.rows, self.lines) = (&mut self.rows[..m], &mut self.lines[..m]);
        self.eliminate(&rise);
        let chord = |j: usize| scaled(rise(j), self.rows[j][1]);
        let substitute = |j: usize, next| Self::minus(self.lines[j], scaled(next, self.rows[j][0]));
        // The distance from each point to the knots on either side of it.
        let to_left = |j: usize| self.span(if j == 2 { 0 } else { j - 1 }, j);

        let mut next = self.lines[m - 2];
        let last = self.end_slope([m - 2, m - 3], [chord(m - 2), chord(m - 3)], next);
        let reach = self.span(if m == 4 { 0 } else { m - 3 }, m - 1);
        store(m - 1, [T::zero(); LANES]);
        store(m - 2, Self::minus([T::zero(); LANES], scaled(last, reach)));
        if m > 4 {
            // The next knot is two points away.
            let (j, slope) = (m - 3, substitute(m - 3, next));
            let bend = Self::minus(sum(sum(slope, slope), next), chord(j));
            let bend = Self::minus(scaled(bend, reach * self.rows[j][1]), slope);
            store(j, sum(scaled(slope, reach), scaled(bend, to_left(j))));
            next = slope;
        }
        for j in (2..m - 3).rev() {
            let slope = substitute(j, next);
            let bend = Self::minus(sum(slope, next), chord(j));
            store(j, sum(scaled(slope, self.span(j, j + 1)), scaled(bend, to_left(j))));
            next = slope;
        }
        let first = self.end_slope([0, 1], [chord(0), chord(1)], substitute(1, next));
        store(1, scaled(first, self.span(0, if m == 4 { 3 } else { 2 })));
        store(0, [T::zero(); LANES]);
    }

    /// Leaves in each inner row: its unknown, plus a multiple of the next, equals its line.
    #[inline]
    fn eliminate(&mut self, rise: &impl Fn(usize) -> [T; LANES]) {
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
    #[inline]
    fn end_rhs([outer, inner]: [T; 2], chords: [[T; LANES]; 2]) -> [T; LANES] {
        let (part, three) = (inner / (outer + inner), T::from(3.0));
        let weights = [inner * part / three, outer * (part + 2.0.into()) / three];
        sum(scaled(chords[0], weights[0]), scaled(chords[1], weights[1]))
    }

    /// The unknown at an end, from the outer and inner gap and chord, and the unknown between them.
    #[inline]
    fn end_slope(
        &self,
        gaps: [usize; 2],
        chords: [[T; LANES]; 2],
        slope: [T; LANES],
    ) -> [T; LANES] {
        let [outer, inner] = gaps.map(|j| self.span(j, j + 1));
        let (part, three) = (outer / (outer + inner), T::from(3.0));
        let weights = [(part + 2.0.into()) / three, outer / inner * part / three];
        let rhs = sum(scaled(chords[0], weights[0]), scaled(chords[1], weights[1]));
        Self::minus(rhs, scaled(slope, (outer + inner) / inner))
    }

    #[inline]
    fn span(&self, from: usize, to: usize) -> T {
        T::difference(self.points[to], self.points[from])
    }

    #[inline]
    fn minus(mut a: [T; LANES], b: [T; LANES]) -> [T; LANES] {
        for lane in 0..LANES {
            a[lane] =
                if TRACKS && lane == LANES - 1 { a[lane] + b[lane] } else { a[lane] - b[lane] };
        }
        a
    }
}

#[inline]
fn sum<T: Number, const LANES: usize>(mut a: [T; LANES], b: [T; LANES]) -> [T; LANES] {
    for lane in 0..LANES {
        a[lane] = a[lane] + b[lane];
    }
    a
}

#[inline]
fn scaled<T: Number, const LANES: usize>(mut a: [T; LANES], factor: T) -> [T; LANES] {
    for element in &mut a {
        *element = *element * factor;
    }
    a
}
