//! The number of rows as a type. With a constant number, the loops over rows compile to straight lines.

pub trait Shape {
    /// The number of rows, if it is a constant.
    const ROWS: Option<usize>;
}

/// The shape that fits every problem.
pub struct Any;

impl Shape for Any {
    const ROWS: Option<usize> = None;
}

pub struct Rows<const ROWS: usize>;

impl<const ROWS: usize> Shape for Rows<ROWS> {
    const ROWS: Option<usize> = Some(ROWS);
}
