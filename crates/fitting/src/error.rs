//! What the mathematics reports when it cannot give an answer.

/// The reason for a failure. Every `index` counts from 0.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The ends of an interval are out of order or not finite.
    #[error("[{min:?}, {max:?}] is not an interval: its ends must be finite and increasing")]
    InvalidInterval { min: f64, max: f64 },

    /// There are not enough points, knots or coefficients.
    #[error("{found} elements were given where at least {needed} are needed")]
    TooFew { found: usize, needed: usize },

    /// A slice does not have the length that the other arguments imply.
    #[error("a slice has {found} elements where the other arguments call for {expected}")]
    LengthMismatch { found: usize, expected: usize },

    /// A point lies outside its interval, or is NaN.
    #[error("point {index} is {value:?}, which is outside [{min:?}, {max:?}]")]
    OutsideInterval { index: usize, value: f64, min: f64, max: f64 },

    /// Two points that must differ are equal.
    #[error("points {first} and {second} are both {value:?}, but must differ")]
    RepeatedPoint { first: usize, second: usize, value: f64 },

    /// Two nodes in two or more dimensions coincide.
    #[error("nodes {first} and {second} coincide, but must differ")]
    RepeatedNode { first: usize, second: usize },

    /// Scattered nodes do not span their space.
    #[error("the nodes all lie on one line, or in one plane or hyperplane")]
    FlatNodes,

    /// A table that an earlier call made has since been changed, or belongs to other data.
    #[error("the stored table is not valid at element {index}")]
    InvalidTable { index: usize },

    /// An element is NaN or infinite.
    #[error("element {index} is {value:?}, but must be finite")]
    NotFinite { index: usize, value: f64 },

    /// An element breaks the required order, which is `strict` if it allows no ties.
    #[error("element {index} is {value:?}, which is out of order after {previous:?}")]
    OutOfOrder { index: usize, previous: f64, value: f64, strict: bool },

    /// A weight is not positive and finite.
    #[error("weight {index} is {value:?}, but must be positive and finite")]
    InvalidWeight { index: usize, value: f64 },

    /// The sum of squares asked of a smoothing spline is out of range.
    #[error("the target {value:?} is negative, NaN, or 0 where there is no interpolant")]
    InvalidTarget { value: f64 },

    /// The degree asked of a fit is below what its conditions need, or above what its data fix.
    #[error("degree {degree} is outside the possible {least} to {most}")]
    InvalidDegree { degree: usize, least: usize, most: usize },

    /// The points do not determine a spline on these knots (Schoenberg and Whitney's condition).
    #[error("too few distinct points lie under B-spline {index} and its neighbours")]
    UnsupportedSpline { index: usize },

    /// No rational function of the required degrees passes through all the points.
    #[error("no continued fraction in doubles passes through point {index} and the others")]
    Unattainable { index: usize },

    /// The equations of a Padé approximant are singular.
    #[error("the Padé approximant is degenerate")]
    Degenerate,

    /// A rational function was evaluated where its denominator is lost in rounding.
    #[error("{x:?} is at or very near a pole")]
    Pole { x: f64 },

    /// The problem cannot be solved in double precision.
    #[error("the problem is too ill-conditioned for double precision")]
    IllConditioned,

    /// A result is beyond the range of `f64`.
    #[error("a result is beyond the range of f64")]
    Overflow,

    /// Working memory could not be allocated.
    #[error("working memory could not be allocated")]
    OutOfMemory,
}

impl From<numeric::Error> for Error {
    #[inline]
    fn from(error: numeric::Error) -> Self {
        match error {
            numeric::Error::IllConditioned => Self::IllConditioned,
            numeric::Error::OutOfMemory => Self::OutOfMemory,
        }
    }
}

pub type Result<T> = std::result::Result<T, Error>;
