//! The structures and enumerations, as `tests/header/nag_c_library.in` declares them to C.

use super::codes::Code;
use super::function::{Outcome, refuse};
use crate::abi::Integer;
use std::ffi::{c_int, c_void};

pub type Nag_Boolean = c_int;

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Nag_Spline {
    pub n: Integer,
    pub lamda: *mut f64,
    pub c: *mut f64,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Nag_2dSpline {
    pub nx: Integer,
    pub lamda: *mut f64,
    pub ny: Integer,
    pub mu: *mut f64,
    pub c: *mut f64,
}

#[repr(C)]
pub struct Nag_Comm {
    pub nag_w: *mut f64,
    pub nag_iw: *mut Integer,
    p: *mut c_void,
    user: *mut f64,
    iuser: *mut Integer,
    flag: Integer,
}

/// `make header` reads this list.
macro_rules! enumerations {
    ($($name:ident { $($member:ident = $value:literal),+ $(,)? })+) => {$(
        pub type $name = c_int;
        $(#[allow(dead_code, reason = "some members have two names")] pub const $member: $name = $value;)+
    )+};
}

enumerations! {
    Nag_Start { Nag_Cold = 1, Nag_Warm = 2 }
    Nag_OrderType { Nag_RowMajor = 101, Nag_ColMajor = 102 }
    Nag_DerivType {
        Nag_LeftDerivs = 11, Nag_RightDerivs = 12, Nag_NoDerivs = 13,
        Nag_LeftDerivs_1 = 14, Nag_LeftDerivs_2 = 15, Nag_LeftDerivs_3 = 16,
        Nag_RightDerivs_1 = 17, Nag_RightDerivs_2 = 18, Nag_RightDerivs_3 = 19,
    }
    Nag_SplineVectorSort {
        Nag_SplineVectorSort_Unsorted = 21, Nag_SplineVectorSort_Sorted = 22,
        Nag_SplineVectorSort_Unsorted_Indexed = 23, Nag_SplineVectorSort_Sorted_Indexed = 24,
        Nag_SplineVectorSort_Sorted_Indexed_Perm = 25,
        Nag_SplineUnsorted = 21, Nag_SplineSorted = 22, Nag_SplineUnsorted_Indexed = 23,
        Nag_SplineSorted_Indexed = 24, Nag_SplineSorted_Indexed_Perm = 25,
    }
}

pub fn is_by_rows(order: Nag_OrderType) -> Outcome<bool> {
    match order {
        Nag_RowMajor => Ok(true),
        Nag_ColMajor => Ok(false),
        _ => not_among("order", order, "Nag_RowMajor or Nag_ColMajor"),
    }
}

#[cold]
pub fn not_among<T>(name: &str, value: c_int, members: &str) -> Outcome<T> {
    Err(refuse(Code::NE_BAD_PARAM, format_args!("{name} = {value}, but it must be {members}.")))
}
