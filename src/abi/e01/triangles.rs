//! What the routines on a triangulation share.

use crate::abi::hints::slot;
use crate::abi::prelude::*;
use fitting::error::Result;
use fitting::triangles::delaunay;
use fitting::triangles::mesh::{ENTRIES_PER_NODE, Mesh};
use fitting::triangles::start::Hint;
use std::sync::atomic::Ordering::Relaxed;

/// The number of nodes, which is the argument `name`. A bad one is code 1.
#[inline(always)]
pub fn node_count(call: &Call, name: &'static str, count: Integer) -> Checked<usize> {
    let count = call.at_least(1, name, count, 3)?;
    call.product(1, "The length of TRIANG", [ENTRIES_PER_NODE, count])?;
    Ok(count)
}

/// The contents of TRIANG. Nodes that are not finite or are on one line are code 2, and a repeated
/// node is code 3.
pub fn triangulate(call: &Call, x: &[f64], y: &[f64]) -> Checked<Vec<i32>> {
    call.check(2, "X", checks::finite(x))?;
    call.check(2, "Y", checks::finite(y))?;
    match delaunay::triangulate(x, y) {
        Err(Error::FlatNodes) => {
            let other = (1..x.len()).rfind(|&k| (x[k], y[k]) != (x[0], y[0])).unwrap_or(1);
            Err(fail!(
                call,
                2,
                Spread,
                "All nodes lie on the line through {} = ({}, {}) and {} = ({}, {}), but at least \
                 one must lie off it.",
                node(0),
                x[0],
                y[0],
                node(other),
                x[other],
                y[other]
            ))
        }
        Err(Error::RepeatedNode { first, second }) => Err(fail!(
            call,
            3,
            Distinct,
            "{} = {} = ({}, {}), but the nodes must be distinct.",
            node(first),
            node(second),
            x[first],
            y[first]
        )),
        other => call.complete(other),
    }
}

fn node(index: usize) -> Value {
    Value::Elements(["X", "Y", ""], index)
}

#[allow(clippy::useless_conversion, reason = "Integer is i64 in one build of two")]
pub fn store(call: &mut Call, triang: Out<Integer>, table: &[i32]) -> Checked {
    call.is_array(triang, table.len())?;
    table.iter().enumerate().for_each(|(at, &entry)| call.store_at(triang, at, entry.into()));
    Ok(())
}

/// X and Y of `count` elements, and their TRIANG.
#[inline(always)]
pub fn read<'c>(
    call: &'c Call,
    count: usize,
    [x, y]: [In<'c, f64>; 2],
    triang: In<'c, Integer>,
) -> Checked<Mesh<'c, Integer>> {
    let (x, y) = (call.read(x, count)?, call.read(y, count)?);
    Ok(Mesh { x, y, table: call.read(triang, ENTRIES_PER_NODE * count)? })
}

/// Runs a `search` from where this caller's last one ended. A bad TRIANG is `code`.
#[inline(always)]
pub fn search<T>(
    call: &Call,
    code: Integer,
    mesh: Mesh<Integer>,
    search: impl FnOnce(&mut Hint) -> Result<T>,
) -> Checked<T> {
    let slots = [slot(mesh.x), slot(mesh.y)];
    let mut hint = slots.map(|slot| slot.load(Relaxed) as usize);
    let result = search(&mut hint);
    slots.iter().zip(hint).for_each(|(slot, node)| slot.store(node as u32, Relaxed));
    match result {
        Err(Error::InvalidTable { index }) => Err(invalid(call.faults, code, mesh, index)),
        other => call.complete(other),
    }
}

#[cold]
fn invalid(call: Faults, code: Integer, mesh: Mesh<Integer>, index: usize) -> Failed {
    let at = mesh.table.len() - mesh.len() + index;
    fail!(
        call,
        code,
        Unchanged,
        "{} = {} does not end a valid list of the neighbours of {}. {X}, {Y} and {TRIANG} must be \
         as they were when the nodes were triangulated.",
        element("TRIANG", at),
        mesh.table[at],
        node(index)
    )
}

/// The warning for the point `what`, which gets what `outcome` says.
#[cold]
pub fn outside(
    call: Faults,
    code: Integer,
    what: Value,
    [x, y]: [f64; 2],
    outcome: &'static str,
) -> Failed {
    let outcome = if x.is_finite() && y.is_finite() { outcome } else { "NaN" };
    fail!(
        call,
        code,
        Within,
        "{} = ({}, {}) is outside the convex hull of the nodes. Its result is {}.",
        what,
        x,
        y,
        outcome
    )
}
