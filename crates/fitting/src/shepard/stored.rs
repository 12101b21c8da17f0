//! The layout of IQ and RQ, version 1. Programs store these arrays, so every later release must read
//! it. docs/e01-e02/scattered.md describes it for them.

use super::terms;

/// The first element of both arrays. Its last two digits are the version.
pub const MARK: usize = 1_988_001;

/// The mark, the numbers of nodes and of dimensions, and the exponents of the two units.
pub const HEADER: usize = 5;

/// A split's axis, and the slots of the nodes that reach furthest across it from below and from above.
pub const ENTRIES_PER_SPLIT: usize = 3;

pub fn integers_len(nodes: usize) -> i128 {
    2 * nodes as i128 + 1
}

pub fn reals_len(nodes: usize, dimensions: usize) -> i128 {
    (terms(dimensions) as i128 + 1)
        .saturating_mul(nodes as i128)
        .saturating_add(2 * dimensions as i128 + 1)
}

/// A run of slots in the tree. Branch i has the halves 2i + 1 and 2i + 2, so the numbers of those that
/// are split stay below a quarter of the number of nodes.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Branch {
    pub number: usize,
    pub start: usize,
    pub end: usize,
}

impl Branch {
    pub const MOST_IN_LEAF: usize = 8;

    #[inline(always)]
    pub fn root(nodes: usize) -> Self {
        Self { number: 0, start: 0, end: nodes }
    }

    /// `None` for a leaf.
    #[inline(always)]
    pub fn halves(self) -> Option<[Self; 2]> {
        let Self { number, start, end } = self;
        let middle = (start + end) / 2;
        (end - start > Self::MOST_IN_LEAF).then_some([
            Self { number: 2 * number + 1, start, end: middle },
            Self { number: 2 * number + 2, start: middle, end },
        ])
    }

    #[inline(always)]
    pub fn slots(self) -> std::ops::Range<usize> {
        self.start..self.end
    }
}
