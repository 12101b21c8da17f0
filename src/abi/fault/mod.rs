//! A failure as data: its code, the rule that was broken, and the arguments by name with their values.
//!
//! Nothing here allocates, so lack of memory is a fault like any other. `text` puts a fault into words.

mod text;
mod value;

use crate::abi::Integer;
pub use text::{AsWritten, Notation, Subscript, count_blanks};
pub use value::{Point, Value, element, name};

/// NAG's codes for an internal error and for lack of memory, which every routine shares.
pub const UNEXPECTED: Integer = -99;
pub const NO_MEMORY: Integer = -999;

/// What the arguments had to be. The C interface has several codes for one IFAIL, and chooses by this.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rule {
    /// At least some fixed number.
    Least,
    /// At most some fixed number.
    Most,
    /// Large enough for other arguments, or in agreement with them.
    Related,
    /// One of a few values.
    Choice,
    Finite,
    NotZero,
    Positive,
    /// Two ends, finite and increasing.
    Interval,
    /// Inside an interval or a region.
    Within,
    Order,
    Distinct,
    /// Not all at one point, on one line or in one plane.
    Spread,
    /// At an address that can be real.
    Allocated,
    /// As an earlier call left them.
    Unchanged,
    /// A problem that has one solution, which doubles can hold and the method can find.
    Solvable,
    /// The arguments were right, but memory ran out.
    Memory,
    /// The arguments were right, but nagshim was not.
    Internal,
}

const MOST_VALUES: usize = 12;

#[derive(Clone, Copy)]
pub struct Fault {
    pub code: Integer,
    pub rule: Rule,
    text: &'static str,
    values: [Option<Value>; MOST_VALUES],
}

impl Fault {
    pub fn new(code: Integer, rule: Rule, text: &'static str, values: &[Value]) -> Self {
        Self { code, rule, text, values: std::array::from_fn(|index| values.get(index).copied()) }
    }

    pub fn quotes_beyond_32_bits(&self) -> bool {
        let is_beyond = |value| matches!(value, Value::Integer(n) if i32::try_from(n).is_err());
        self.values.into_iter().flatten().any(is_beyond)
    }
}

/// Records a fault in a `Call`: its code, its [`Rule`], its text and its values.
///
/// In the text, `{}` is a blank for the next [`Value`]. Anything else in braces is a name or a formula, such as `{M}` or
/// `{2*M + 1}`, which each language writes in its own way. The first name is that of the argument at fault.
macro_rules! fail {
    ($call:expr, $code:expr, $rule:ident, $text:literal $(, $value:expr)* $(,)?) => {{
        use $crate::abi::fault::{self, count_blanks};
        const { assert!(count_blanks($text) <= <[&str]>::len(&[$(stringify!($value)),*])) };
        let values: &[fault::Value] = &[$(fault::Value::from($value)),*];
        $call.record($code, fault::Rule::$rule, $text, values)
    }};
}
pub(crate) use fail;
