//! The enumerations.

use super::function::not_among;
use crate::abi::call::{Call, Checked};
use std::ffi::c_int;

pub type Nag_Boolean = c_int;

/// `make header` reads this list.
macro_rules! enumerations {
    ($($name:ident { $($member:ident = $value:literal),+ $(,)? })+) => {$(
        pub type $name = c_int;
        $(#[allow(dead_code, reason = "some members have two names")]
        pub const $member: $name = $value;)+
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

pub fn is_by_rows(call: &Call, order: Nag_OrderType) -> Checked<bool> {
    match order {
        Nag_RowMajor => Ok(true),
        Nag_ColMajor => Ok(false),
        _ => Err(not_among(call, "order", order, "Nag_RowMajor or Nag_ColMajor")),
    }
}
