//! The two ways in which callers hold points: an array for each coordinate, or one array with the coordinates of
//! each point together.

pub trait Points: Copy {
    fn dimensions(self) -> usize;

    fn coordinate(self, point: usize, axis: usize) -> f64;
}

/// An array for each axis. Loops over so few axes are unrolled.
impl<const DIMENSIONS: usize> Points for [&[f64]; DIMENSIONS] {
    #[inline(always)]
    fn dimensions(self) -> usize {
        DIMENSIONS
    }

    #[inline(always)]
    fn coordinate(self, point: usize, axis: usize) -> f64 {
        self[axis][point]
    }
}

/// The coordinates of each point in turn.
#[derive(Clone, Copy)]
pub struct Interleaved<'a> {
    pub dimensions: usize,
    pub coordinates: &'a [f64],
}

impl<'a> Interleaved<'a> {
    #[inline(always)]
    pub fn point(self, point: usize) -> &'a [f64] {
        &self.coordinates[point * self.dimensions..][..self.dimensions]
    }
}

impl Points for Interleaved<'_> {
    #[inline(always)]
    fn dimensions(self) -> usize {
        self.dimensions
    }

    #[inline(always)]
    fn coordinate(self, point: usize, axis: usize) -> f64 {
        self.coordinates[point * self.dimensions + axis]
    }
}
