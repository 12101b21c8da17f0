//! The structures, as tools/generate/templates/nag_c_library.h declares them to C.

use super::memory::HeapArray;
use crate::abi::prelude::*;
use std::ffi::c_void;
use std::mem::offset_of;

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Nag_Spline {
    pub n: Integer,
    pub lamda: HeapArray<f64>,
    pub c: HeapArray<f64>,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Nag_2dSpline {
    pub nx: Integer,
    pub lamda: HeapArray<f64>,
    pub ny: Integer,
    pub mu: HeapArray<f64>,
    pub c: HeapArray<f64>,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Nag_Comm {
    nag_w: HeapArray<f64>,
    nag_iw: HeapArray<Integer>,
    p: *mut c_void,
    user: *mut f64,
    iuser: *mut Integer,
    flag: Integer,
}

impl Nag_Spline {
    /// NCAP7, LAMDA and C.
    #[inline(always)]
    pub fn parts<'a>(self) -> (Integer, In<'a, f64>, In<'a, f64>) {
        (self.n, self.lamda.array("LAMDA").input(), self.c.array("C").input())
    }
}

impl Nag_2dSpline {
    /// PX and PY; LAMDA, MU and C.
    #[inline(always)]
    pub fn parts<'a>(self) -> ([Integer; 2], [Out<'a, f64>; 3]) {
        ([self.nx, self.ny], [self.lamda.array("LAMDA"), self.mu.array("MU"), self.c.array("C")])
    }
}

/// Makes some members of a structure variables of their own, since the others may be unset.
macro_rules! members {
    ($($structure:ident { $($member:ident: $type:ty),+ })+) => {$(
        impl<'a> Var<'a, $structure> {$(
            pub fn $member(self) -> Var<'a, $type> {
                const _: fn($structure) -> $type = |structure| structure.$member;
                // SAFETY: the structure has a member there, of the type that the line above checks.
                unsafe { self.member(offset_of!($structure, $member)) }
            }
        )+}
    )+};
}

members! {
    Nag_Spline { n: Integer, lamda: HeapArray<f64>, c: HeapArray<f64> }
    Nag_2dSpline { nx: Integer, ny: Integer }
    Nag_Comm { nag_w: HeapArray<f64>, nag_iw: HeapArray<Integer> }
}
