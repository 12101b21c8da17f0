//! A triangulation as lists of neighbours, in the layout of E01EAF's TRIANG.
//!
//! The table comes from the caller and may hold anything, so each entry is checked as it is read.

use super::geometry::Point;
use crate::error::{Error, Result};
use numeric::entry::Entry;

/// A table has this many entries for each node: six for the lists, and one for where a list ends.
pub const ENTRIES_PER_NODE: usize = 7;

/// At least 3 nodes, and a table of the right length.
#[derive(Clone, Copy)]
pub struct Mesh<'a, E> {
    pub x: &'a [f64],
    pub y: &'a [f64],
    pub table: &'a [E],
}

/// The neighbours of one node, anticlockwise. There are at least two.
#[derive(Clone, Copy)]
pub struct Ring<'a, E> {
    pub entries: &'a [E],
    /// If so, the first and last neighbours are the next and previous nodes of the hull.
    pub is_on_hull: bool,
}

/// A value of an interpolant.
pub struct Estimate {
    pub value: f64,
    pub is_inside: bool,
}

impl<'a, E: Entry> Mesh<'a, E> {
    #[inline(always)]
    #[allow(clippy::len_without_is_empty, reason = "there are at least three nodes")]
    pub fn len(self) -> usize {
        self.x.len()
    }

    #[inline(always)]
    pub fn point(self, node: usize) -> Point {
        [self.x[node], self.y[node]]
    }

    #[inline(always)]
    pub fn ring(self, node: usize) -> Result<Ring<'a, E>> {
        let (lists, ends) = self.table.split_at(self.table.len() - self.len());
        let start = if node == 0 { 0 } else { ends[node - 1].count() };
        match lists.get(start..ends[node].count()) {
            Some([entries @ .., last]) if last.count() == 0 && entries.len() >= 2 => {
                Ok(Ring { entries, is_on_hull: true })
            }
            Some(entries) if entries.len() >= 3 => Ok(Ring { entries, is_on_hull: false }),
            _ => Err(invalid_at(node)),
        }
    }

    /// The node that `entry`, from the ring of `node`, stands for.
    #[inline(always)]
    pub fn neighbour(self, node: usize, entry: E) -> Result<usize> {
        entry.index(self.len()).filter(|&other| other != node).ok_or(invalid_at(node))
    }
}

impl<E: Entry> Ring<'_, E> {
    /// The other two corners of each triangle at this node, anticlockwise.
    #[inline(always)]
    pub fn sectors(self) -> impl Iterator<Item = [E; 2]> {
        let closing = [self.entries[self.entries.len() - 1], self.entries[0]];
        let pairs = self.entries.windows(2).map(|pair| [pair[0], pair[1]]);
        pairs.chain((!self.is_on_hull).then_some(closing))
    }
}

/// Here the index is that of the node whose list is at fault.
#[inline(always)]
pub fn invalid_at(node: usize) -> Error {
    Error::InvalidTable { index: node }
}

/// Limits a search to more entries than any valid table makes it read, so that none can hang.
pub struct Budget(usize);

impl Budget {
    /// The shorter lists of the two ends of all edges of a planar graph add up to under 18 a node.
    #[inline(always)]
    pub fn of(mesh: Mesh<impl Entry>) -> Self {
        Self(32 * mesh.len())
    }

    #[inline(always)]
    pub fn spend(&mut self, entries: usize, node: usize) -> Result<()> {
        self.0 = self.0.checked_sub(entries).ok_or(invalid_at(node))?;
        Ok(())
    }
}
