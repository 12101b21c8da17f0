//! Array lengths as types.
//!
//! A small problem would spend most of its time on the loops and bounds checks around its few
//! operations. When its lengths are constants, the same code compiles to straight lines. A larger
//! one still gains from a constant number of rows.

use crate::numeric::memory::Arena;
use std::ops::{Deref, DerefMut};

pub trait Shape: 'static {
    /// The number of rows, if it is a constant.
    const ROWS: Option<usize>;
    /// The padded length of every row, if it is a constant.
    const WIDTH: Option<usize>;
    /// A number for each coefficient.
    type Series<'a>: Array<'a>;
    /// A number for each column.
    type Row<'a>: Array<'a>;
    /// A number for each condition.
    type Table<'a>: Array<'a>;
    /// A number for each order of derivative.
    type PerOrder<'a>: Array<'a>;
}

pub trait Array<'a>: DerefMut<Target = [f64]> {
    fn take(arena: &mut Arena<'a, f64>, len: usize) -> Self;
}

/// The shape that fits every problem.
pub struct Any;

impl Shape for Any {
    const ROWS: Option<usize> = None;
    const WIDTH: Option<usize> = None;
    type Series<'a> = &'a mut [f64];
    type Row<'a> = &'a mut [f64];
    type Table<'a> = &'a mut [f64];
    type PerOrder<'a> = &'a mut [f64];
}

impl<'a> Array<'a> for &'a mut [f64] {
    #[inline(always)]
    fn take(arena: &mut Arena<'a, f64>, len: usize) -> Self {
        arena.take(len)
    }
}

/// `ROWS` rows of any length.
pub struct Wide<const ROWS: usize>;

impl<const ROWS: usize> Shape for Wide<ROWS> {
    const ROWS: Option<usize> = Some(ROWS);
    const WIDTH: Option<usize> = None;
    type Series<'a> = &'a mut [f64];
    type Row<'a> = &'a mut [f64];
    type Table<'a> = &'a mut [f64];
    type PerOrder<'a> = Fixed<'a, ROWS>;
}

/// The length of a series or table of any [`Small`] shape. Spare coefficients stay zero.
pub const SMALL_TERMS: usize = 8;

/// `ROWS` rows of `WIDTH` columns, which must be whole vectors. Their product is [`SMALL_TERMS`].
pub struct Small<const ROWS: usize, const WIDTH: usize>;

impl<const ROWS: usize, const WIDTH: usize> Shape for Small<ROWS, WIDTH> {
    const ROWS: Option<usize> = Some(ROWS);
    const WIDTH: Option<usize> = Some(WIDTH);
    type Series<'a> = Fixed<'a, SMALL_TERMS>;
    type Row<'a> = Fixed<'a, WIDTH>;
    type Table<'a> = Fixed<'a, SMALL_TERMS>;
    type PerOrder<'a> = Fixed<'a, ROWS>;
}

pub struct Fixed<'a, const LEN: usize>(&'a mut [f64; LEN]);

impl<'a, const LEN: usize> Array<'a> for Fixed<'a, LEN> {
    #[inline(always)]
    fn take(arena: &mut Arena<'a, f64>, len: usize) -> Self {
        Self(arena.take(len).try_into().expect("the layout has this shape"))
    }
}

impl<const LEN: usize> Deref for Fixed<'_, LEN> {
    type Target = [f64];

    #[inline(always)]
    fn deref(&self) -> &[f64] {
        self.0
    }
}

impl<const LEN: usize> DerefMut for Fixed<'_, LEN> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [f64] {
        self.0
    }
}
