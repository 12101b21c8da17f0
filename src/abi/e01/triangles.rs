//! What the routines on a triangulation share.

use crate::abi::Integer;
use crate::abi::arguments::input;
use crate::abi::call::{Call, Checked, Reported, fail};
use crate::abi::hints::slot;
use fitting::checks;
use fitting::error::{Error, Result};
use fitting::triangles::delaunay;
use fitting::triangles::mesh::{ENTRIES_PER_NODE, Mesh};
use fitting::triangles::start::Hint;
use numeric::memory::collected;
use std::fmt::Arguments;
use std::sync::atomic::Ordering::Relaxed;

/// The number of nodes, which is the argument `name`. A bad one is code 1.
#[inline(always)]
pub fn node_count(call: Call, name: &str, count: Integer) -> Checked<usize> {
    let count = call.at_least(1, name, count, 3)?;
    call.product(1, "The length of TRIANG", [ENTRIES_PER_NODE, count])?;
    Ok(count)
}

/// The contents of TRIANG. Nodes that are not finite or are on one line are code 2, and a repeated
/// node is code 3.
pub fn triangulate(call: Call, x: &[f64], y: &[f64]) -> Checked<Vec<Integer>> {
    call.check(2, "X", checks::finite(x))?;
    call.check(2, "Y", checks::finite(y))?;
    match delaunay::triangulate(x, y) {
        Err(Error::FlatNodes) => {
            let other = (1..x.len()).rfind(|&k| (x[k], y[k]) != (x[0], y[0])).unwrap_or(1);
            Err(fail!(
                call,
                2,
                "All nodes lie on the line through (X(1), Y(1)) = ({:?}, {:?}) and (X({2}), Y({2})) = ({3:?}, {4:?}), \
                 but at least one must lie off it.",
                x[0],
                y[0],
                other + 1,
                x[other],
                y[other]
            ))
        }
        Err(Error::RepeatedNode { first, second }) => Err(fail!(
            call,
            3,
            "(X({0}), Y({0})) = (X({1}), Y({1})) = ({2:?}, {3:?}), but the nodes must be distinct.",
            first + 1,
            second + 1,
            x[first],
            y[first]
        )),
        other => call.complete(collected(call.complete(other)?.into_iter().map(Integer::from))),
    }
}

/// # Safety
/// As [`input`], for X and Y of `count` elements and their TRIANG.
#[inline(always)]
pub unsafe fn read<'a>(
    call: Call,
    count: usize,
    [x, y]: [*const f64; 2],
    triang: *const Integer,
) -> Checked<Mesh<'a, Integer>> {
    // SAFETY: the caller's promise.
    unsafe {
        Ok(Mesh {
            x: input(call, "X", x, count)?,
            y: input(call, "Y", y, count)?,
            table: input(call, "TRIANG", triang, ENTRIES_PER_NODE * count)?,
        })
    }
}

/// Runs a `search` from where this caller's last one ended. A bad TRIANG is `code`.
#[inline(always)]
pub fn search<T>(
    call: Call,
    code: Integer,
    mesh: Mesh<Integer>,
    search: impl FnOnce(&mut Hint) -> Result<T>,
) -> Checked<T> {
    let slots = [slot(mesh.x), slot(mesh.y)];
    let mut hint = slots.map(|slot| slot.load(Relaxed) as usize);
    let result = search(&mut hint);
    slots.iter().zip(hint).for_each(|(slot, node)| slot.store(node as u32, Relaxed));
    match result {
        Err(Error::InvalidTable { index }) => Err(invalid(call, code, mesh, index)),
        other => call.complete(other),
    }
}

#[cold]
fn invalid(call: Call, code: Integer, mesh: Mesh<Integer>, node: usize) -> Reported {
    let at = mesh.table.len() - mesh.len() + node;
    fail!(
        call,
        code,
        "TRIANG({}) = {} does not end a valid list of the neighbours of (X({2}), Y({2})). X, Y and TRIANG must be \
         as they were when the nodes were triangulated.",
        at + 1,
        mesh.table[at],
        node + 1
    )
}

/// The warning for the point `name`, which gets what `outcome` says.
#[cold]
pub fn outside(
    call: Call,
    code: Integer,
    name: Arguments,
    [x, y]: [f64; 2],
    outcome: &str,
) -> Reported {
    let outcome = if x.is_finite() && y.is_finite() { outcome } else { "NaN" };
    fail!(
        call,
        code,
        "{name} = ({x:?}, {y:?}) is outside the convex hull of the nodes. Its result is {outcome}."
    )
}
