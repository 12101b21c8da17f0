//! How a message shows a point in several dimensions.

use fitting::shepard::nodes::Points;
use std::fmt::{self, Display};

/// The names of a point's arrays, and its index. It is shown as "(X(3), Y(3))", or "X(:, 3)".
pub struct Name<'a>(pub &'a [&'a str], pub usize);

impl Display for Name<'_> {
    fn fmt(&self, text: &mut fmt::Formatter) -> fmt::Result {
        let (names, number) = (self.0, self.1 + 1);
        if let [name] = names {
            return write!(text, "{name}(:, {number})");
        }
        for (axis, name) in names.iter().enumerate() {
            write!(text, "{}{name}({number})", if axis == 0 { "(" } else { ", " })?;
        }
        write!(text, ")")
    }
}

/// A point's first coordinates, as many as a message has room for.
pub struct Quoted {
    coordinates: [f64; 5],
    dimensions: usize,
}

impl Quoted {
    pub fn of(points: impl Points, point: usize) -> Self {
        let dimensions = points.dimensions();
        let coordinates =
            std::array::from_fn(|axis| points.coordinate(point, axis.min(dimensions - 1)));
        Self { coordinates, dimensions }
    }
}

impl Display for Quoted {
    fn fmt(&self, text: &mut fmt::Formatter) -> fmt::Result {
        for (axis, x) in self.coordinates.iter().take(self.dimensions).enumerate() {
            write!(text, "{}{x:?}", if axis == 0 { "(" } else { ", " })?;
        }
        write!(text, "{})", if self.dimensions > self.coordinates.len() { ", ..." } else { "" })
    }
}
