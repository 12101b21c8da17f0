//! The values of `NagError`'s `code`, and their names.

use std::ffi::{CStr, c_char, c_int};

/// `make header` reads this list.
macro_rules! codes {
    ($($name:ident = $value:literal,)+) => {
        #[derive(Clone, Copy)]
        pub enum Code {
            $($name = $value,)+
        }

        /// Each name is a C string.
        const NAMES: &[(Code, &str)] = &[$((Code::$name, concat!(stringify!($name), "\0")),)+];
    };
}

codes! {
    // NAG has published these values.
    NE_NOERROR = 0,
    NE_BAD_PARAM = 70,
    NE_INCOMPAT_PARAM = 88,
    NE_COMPLEX_ZERO = 133,
    NE_NOT_MONOTONIC = 245,
    NE_TOO_MANY_ITER = 357,
    NE_SINGULAR = 366,
    NE_INITIALIZATION = 2049,
    // These values are ours. Programs are compiled with them, so they never change. Some of the codes are never
    // returned, and are here for programs that test for them.
    NE_2_INT_ARG_GT = 5001,
    NE_2_INT_ARG_LT = 5002,
    NE_ABSCI_OUTSIDE_KNOT_INTVL = 5003,
    NE_ALLOC_FAIL = 5004,
    NE_ALL_DATA_COLLINEAR = 5005,
    NE_ALL_ELEMENTS_EQUAL = 5006,
    NE_BAD_INTERPOLANT = 5007,
    NE_BAD_POINT = 5008,
    NE_CONSTRAINT = 5009,
    NE_CONT_FRAC = 5010,
    NE_DATA_COPLANAR = 5011,
    NE_DATA_HYPERSURFACE = 5012,
    NE_DATA_ILL_CONDITIONED = 5013,
    NE_DATA_NOT_UNIQUE = 5014,
    NE_DEGENERATE = 5015,
    NE_DUPLICATE_NODE = 5016,
    NE_END_KNOTS_CONS = 5017,
    NE_ENUMTYPE_WARM = 5018,
    NE_ILL_CONDITIONED = 5019,
    NE_INT = 5020,
    NE_INTERNAL_ERROR = 5021,
    NE_INT_2 = 5022,
    NE_INT_3 = 5023,
    NE_INT_ARG_LT = 5024,
    NE_INT_ARRAY = 5025,
    NE_INT_CHANGED = 5026,
    NE_INVALID_XCAP = 5027,
    NE_ITER_FAIL = 5028,
    NE_ITER_FAIL_CONV = 5029,
    NE_ITER_LIMIT = 5030,
    NE_KNOTS_COINCIDE = 5031,
    NE_KNOTS_CONS = 5032,
    NE_KNOTS_COORD_CONS = 5033,
    NE_KNOTS_DISTINCT_ABSCI_CONS = 5034,
    NE_KNOTS_OUTSIDE_DATA_INTVL = 5035,
    NE_NON_UNIQUE = 5036,
    NE_NON_ZERO_WEIGHTS = 5037,
    NE_NOT_ACC = 5038,
    NE_NOT_INCREASING = 5039,
    NE_NOT_NON_DECREASING = 5040,
    NE_NOT_STRICTLY_INCREASING = 5041,
    NE_NO_ADDITIONAL_KNOTS = 5042,
    NE_NO_LICENCE = 5043,
    NE_NO_NORMALISATION = 5044,
    NE_NUM_COEFF_GT = 5045,
    NE_NUM_KNOTS_1D_GT = 5046,
    NE_NUM_KNOTS_2D_GT_RECT = 5047,
    NE_NUM_KNOTS_2D_GT_SCAT = 5048,
    NE_PANEL_ORDER = 5049,
    NE_POINT_OUTSIDE_RECT = 5050,
    NE_POLE_PRESENT = 5051,
    NE_REAL = 5052,
    NE_REAL_2 = 5053,
    NE_REAL_3 = 5054,
    NE_REAL_ARG_LE = 5055,
    NE_REAL_ARG_LT = 5056,
    NE_REAL_ARRAY = 5057,
    NE_SF_D_K_CONS = 5058,
    NE_SHEPS_FAILED = 5059,
    NE_SPLINE_COEFF_CONV = 5060,
    NE_SPLINE_RANGE_INVALID = 5061,
    NE_SW_COND_FAIL = 5062,
    NE_TERMINATION_FAILURE = 5063,
    NE_TRIANG_INVALID = 5064,
    NE_WEIGHTS_NOT_POSITIVE = 5065,
    NE_WEIGHT_ZERO = 5066,
    NW_EXTRAPOLATE = 5067,
    NW_INTERVAL_EXTRAPOLATE = 5068,
    NW_SOME_SOLUTIONS = 5069,
    NW_VALUE_EXTRAPOLATED = 5070,
}

impl Code {
    pub fn name(self) -> &'static str {
        name_of(self as c_int).unwrap_or_default().trim_end_matches('\0')
    }
}

fn name_of(code: c_int) -> Option<&'static str> {
    NAMES.iter().find(|entry| entry.0 as c_int == code).map(|entry| entry.1)
}

#[unsafe(no_mangle)]
extern "C" fn x04ndc(code: c_int) -> *const c_char {
    name_of(code).map_or(std::ptr::null(), |name| name.as_ptr().cast())
}

#[unsafe(no_mangle)]
extern "C" fn nag_code_to_error_name(code: c_int) -> *const c_char {
    x04ndc(code)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn x04ncc(name: *const c_char) -> c_int {
    // SAFETY: the caller promises a C string, or null.
    let name = (!name.is_null()).then(|| unsafe { CStr::from_ptr(name) }.to_bytes_with_nul());
    NAMES.iter().find(|entry| Some(entry.1.as_bytes()) == name).map_or(-1, |entry| entry.0 as c_int)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nag_error_name_to_code(name: *const c_char) -> c_int {
    // SAFETY: the same contract.
    unsafe { x04ncc(name) }
}
