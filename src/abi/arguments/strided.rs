//! Coefficients that lie a stride apart. They are never made a slice: the elements between them
//! may be unset, or in use by another argument or thread.

use super::arrays::{Array, In};
use crate::abi::Integer;
use crate::abi::call::{Call, Checked, Failed, Faults};
use crate::abi::fault::{fail, name};

/// The names of an array's stride and of its length.
pub type Names = &'static [&'static str; 2];

/// The array holds `len` >= 1 elements at its stride.
#[derive(Clone, Copy)]
pub struct Strided<'a, const IS_WRITABLE: bool> {
    array: Array<'a, f64, IS_WRITABLE>,
    stride: usize,
    len: usize,
}

impl<'a, const IS_WRITABLE: bool> Strided<'a, IS_WRITABLE> {
    /// Checks that an array of `room` elements holds `len` >= 1 at its stride. A failure is code 1.
    #[inline(always)]
    pub fn new(
        call: &Call,
        array: Array<'a, f64, IS_WRITABLE>,
        names: Names,
        [stride, room]: [Integer; 2],
        len: usize,
    ) -> Checked<Self> {
        call.at_least(1, names[0], stride, 1)?;
        if i128::from(room) <= (len - 1) as i128 * i128::from(stride) {
            return Err(does_not_fit(call.faults, names, [stride, room], len, call.is_ample(room)));
        }
        call.is_array(array, (len - 1) * stride as usize + 1)?;
        Ok(Self { array, stride: stride as usize, len })
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.len
    }
}

impl<'a> Strided<'a, false> {
    /// The series that NP1, A, IA1 and LA give. A failure is code 1.
    #[inline(always)]
    pub fn series(
        call: &Call,
        np1: Integer,
        a: In<'a, f64>,
        layout: [Integer; 2],
    ) -> Checked<Self> {
        Self::new(call, a, &["IA1", "LA"], layout, call.at_least(1, "NP1", np1, 1)?)
    }

    /// A quick [`Self::series`] that reports nothing. It takes only counts below 2^31.
    #[inline(always)]
    pub fn fitting(len: Integer, array: In<'a, f64>, stride: Integer) -> Option<Self> {
        let is_small = |count: Integer| (1..=i32::MAX as Integer).contains(&count);
        let (count, step) = (len as usize, stride as usize);
        let fits = is_small(len) && is_small(stride) && array.plainly_holds((count - 1) * step + 1);
        fits.then_some(Self { array, stride: step, len: count })
    }

    /// A function from an index to its element.
    #[inline(always)]
    pub fn terms(self, call: &'a Call) -> impl Fn(usize) -> f64 + Copy + 'a {
        call.borrows.assert_no_output_is_open();
        call.borrows.note(self.array.span((self.len - 1) * self.stride + 1));
        let (start, stride, len) = (self.array.start, self.stride, self.len);
        #[inline(always)]
        move |index| {
            assert!(index < len);
            // SAFETY: the array reaches this far, and does not change while the call is borrowed.
            unsafe { start.add(index * stride).read_unaligned() }
        }
    }

    /// Copies all the elements to the start of `values`.
    pub fn read(self, call: &Call, values: &mut [f64]) {
        for (index, value) in values[..self.len].iter_mut().enumerate() {
            *value = call.read_at(self.array, index * self.stride);
        }
    }
}

impl Strided<'_, true> {
    pub fn write(self, call: &mut Call, values: &[f64]) {
        for (index, &value) in values[..self.len].iter().enumerate() {
            call.store_at(self.array, index * self.stride, value);
        }
    }
}

#[cold]
#[inline(never)]
fn does_not_fit(
    faults: Faults,
    names: Names,
    [stride, room]: [Integer; 2],
    len: usize,
    is_ample: bool,
) -> Failed {
    let (least, opening) =
        (1 + (len - 1) as i128 * i128::from(stride), super::sizes::opening(is_ample));
    fail!(
        faults,
        1,
        Related,
        "{} {} to hold {} coefficients at the stride {} = {}.",
        opening,
        name(if is_ample { "Integer" } else { names[1] }),
        room,
        least,
        len,
        name(names[0]),
        stride
    )
}
