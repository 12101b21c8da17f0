//! What fills a blank in the text of a fault.

use fitting::shepard::nodes::Points;

#[derive(Clone, Copy)]
pub enum Value {
    Integer(i128),
    /// Shown with all its digits.
    Real(f64),
    /// Shown with so many digits after the point.
    Rounded(f64, usize),
    Character(u8),
    Address(usize),
    /// A name, or a formula of names.
    Name(&'static str),
    /// Of a vector. Every index here counts from 0.
    Element(&'static str, usize),
    /// Of a matrix, by row and column.
    Entry(&'static str, [usize; 2]),
    /// Of a matrix whose columns are points.
    Column(&'static str, usize),
    /// The same element of two or three vectors, one for each axis. A spare name is empty.
    Elements([&'static str; 3], usize),
    Point(Point),
    /// More text, whose own blanks take the values that follow it.
    Phrase(&'static str),
    /// One phrase for Fortran, and another for C.
    Either([&'static str; 2]),
    Unexpected(fitting::Error),
}

pub fn name(name: &'static str) -> Value {
    Value::Name(name)
}

pub fn element(array: &'static str, index: usize) -> Value {
    Value::Element(array, index)
}

/// A point's first coordinates, as many as a message has room for.
#[derive(Clone, Copy)]
pub struct Point {
    pub(super) coordinates: [f64; 5],
    pub(super) dimensions: usize,
}

impl Point {
    pub fn of(points: impl Points, point: usize) -> Self {
        let dimensions = points.dimensions();
        let coordinate = |axis: usize| points.coordinate(point, axis.min(dimensions - 1));
        Self { coordinates: std::array::from_fn(coordinate), dimensions }
    }
}

macro_rules! conversions {
    ($($type:ty: |$given:ident| $value:expr,)+) => {$(
        impl From<$type> for Value {
            #[inline]
            fn from($given: $type) -> Self {
                $value
            }
        }
    )+};
}

conversions! {
    i32: |number| Self::Integer(number.into()),
    i64: |number| Self::Integer(number.into()),
    i128: |number| Self::Integer(number),
    usize: |number| Self::Integer(number as i128),
    f64: |number| Self::Real(number),
    Point: |point| Self::Point(point),
    &'static str: |text| Self::Phrase(text),
}
