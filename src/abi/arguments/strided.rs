//! Coefficients that lie a stride apart. They are never made a slice: the elements between them
//! may be unset, or in use by another argument or thread.

use crate::abi::Integer;
use crate::abi::call::{Call, Checked, Reported, fail};

/// The names of an array, of its stride and of its length.
pub type Names = &'static [&'static str; 3];

#[derive(Clone, Copy)]
pub struct Strided {
    start: *mut f64,
    stride: usize,
    len: usize,
}

impl Strided {
    /// Checks that an array holds `len` >= 1 elements at its stride. A failure is code 1.
    ///
    /// # Safety
    /// While the result is in use, `start` is null or the address of `room` elements.
    #[inline(always)]
    pub unsafe fn new(
        call: Call,
        names: Names,
        start: *const f64,
        stride: Integer,
        room: Integer,
        len: usize,
    ) -> Checked<Self> {
        if stride < 1 || i128::from(room) <= (len - 1) as i128 * i128::from(stride) {
            return Err(does_not_fit(call, names, stride, room, len));
        }
        call.is_array(names[0], start, (len - 1) * stride as usize + 1)?;
        Ok(Self { start: start.cast_mut(), stride: stride as usize, len })
    }

    /// The series that NP1, A, IA1 and LA give, and its length. A failure is code 1.
    ///
    /// # Safety
    /// As for [`Self::new`].
    #[inline(always)]
    pub unsafe fn series(
        call: Call,
        np1: Integer,
        a: *const f64,
        ia1: Integer,
        la: Integer,
    ) -> Checked<(Self, usize)> {
        let len = call.at_least(1, "NP1", np1, 1)?;
        // SAFETY: the caller's promise.
        Ok((unsafe { Self::new(call, &["A", "IA1", "LA"], a, ia1, la, len)? }, len))
    }

    /// A quick [`Self::new`] that reports nothing. It takes only counts below 2^31.
    ///
    /// # Safety
    /// As for [`Self::new`].
    #[inline(always)]
    #[allow(clippy::unnecessary_cast, reason = "Integer is i64 in one build of two")]
    pub unsafe fn fitting(
        start: *const f64,
        stride: Integer,
        room: Integer,
        len: Integer,
    ) -> Option<Self> {
        let small = |count: Integer| (1..=i32::MAX as Integer).contains(&count);
        let fits = small(len) && small(stride) && (len as i64 - 1) * (stride as i64) < room as i64;
        (fits && !start.is_null()).then_some(Self {
            start: start.cast_mut(),
            stride: stride as usize,
            len: len as usize,
        })
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.len
    }

    /// # Safety
    /// `index` is below the length.
    #[inline(always)]
    pub unsafe fn get(self, index: usize) -> f64 {
        // SAFETY: `new` checked that the array reaches this far.
        unsafe { *self.start.add(index * self.stride) }
    }

    /// Copies all the elements to the start of `values`.
    pub fn read(self, values: &mut [f64]) {
        for (index, value) in values[..self.len].iter_mut().enumerate() {
            // SAFETY: the index is below the length.
            *value = unsafe { self.get(index) };
        }
    }

    /// # Safety
    /// The array is an output.
    pub unsafe fn write(self, values: &[f64]) {
        for (index, &value) in values[..self.len].iter().enumerate() {
            // SAFETY: `new` checked that the array reaches this far.
            unsafe { *self.start.add(index * self.stride) = value };
        }
    }

    /// The addresses from the first element to the last.
    pub fn span(self) -> std::ops::Range<*const f64> {
        self.start.cast_const()
            ..self.start.wrapping_add((self.len - 1) * self.stride + 1).cast_const()
    }
}

#[cold]
#[inline(never)]
fn does_not_fit(
    call: Call,
    &[_, stride_name, room_name]: Names,
    stride: Integer,
    room: Integer,
    len: usize,
) -> Reported {
    if let Err(reported) = call.at_least(1, stride_name, stride, 1) {
        return reported;
    }
    let least = 1 + (len - 1) as i128 * i128::from(stride);
    fail!(
        call,
        1,
        "{room_name} = {room}, but it must be at least {least} to hold {len} coefficients at the \
         stride {stride_name} = {stride}."
    )
}
