//! The caller's arrays. A body gets an array's address and declared size, and asks its `Call` for what it needs once
//! it has checked the sizes.

use super::Var;
use crate::abi::call::{Call, Checked, Failed, Faults};
use crate::abi::fault::{UNEXPECTED, Value, fail, name};
use std::marker::PhantomData;
use std::slice::from_raw_parts;

/// A number, for which any bits are valid, and which is aligned to at most 8 bytes.
pub trait Element: Copy + Default {}

impl Element for f64 {}
impl Element for i32 {}
impl Element for i64 {}
impl Element for u8 {}

#[derive(Clone, Copy)]
pub struct Array<'a, T, const IS_WRITABLE: bool> {
    pub name: &'static str,
    pub(super) start: *mut T,
    len: usize,
    lifetime: PhantomData<&'a ()>,
}

pub type In<'a, T> = Array<'a, T, false>;
pub type Out<'a, T> = Array<'a, T, true>;
/// An output that is also read, or of which a part keeps its contents.
pub type InOut<'a, T> = Out<'a, T>;

/// No array, for an argument that is not used.
impl<T, const IS_WRITABLE: bool> Default for Array<'_, T, IS_WRITABLE> {
    #[inline(always)]
    fn default() -> Self {
        Self { name: "", start: std::ptr::null_mut(), len: 0, lifetime: PhantomData }
    }
}

impl<'a, T: Element, const IS_WRITABLE: bool> Array<'a, T, IS_WRITABLE> {
    /// # Safety
    /// For `'a`, `start` is null or the address of `len` elements, which can be written if `IS_WRITABLE`. Only a
    /// `Call` of this thread reaches those that the routine is documented to use.
    #[inline(always)]
    pub unsafe fn new(name: &'static str, start: *const T, len: usize) -> Self {
        Self { name, start: start.cast_mut(), len, lifetime: PhantomData }
    }

    /// An array of a C function, which is told no lengths.
    ///
    /// # Safety
    /// As for [`Self::new`], with as many elements as the routine is documented to use.
    #[inline(always)]
    pub unsafe fn ample(name: &'static str, start: *const T) -> Self {
        Self { name, start: start.cast_mut(), len: usize::MAX, lifetime: PhantomData }
    }

    #[inline(always)]
    pub fn input(self) -> In<'a, T> {
        In { name: self.name, start: self.start, len: self.len, lifetime: PhantomData }
    }

    /// All but the first `count` elements.
    #[inline(always)]
    pub fn skip(self, count: usize) -> Self {
        self.assert_holds(count);
        Self { start: self.start.wrapping_add(count), len: self.len - count, ..self }
    }

    /// Whether the first `len` elements are there, and are few enough to need no further check.
    #[inline(always)]
    pub(super) fn plainly_holds(self, len: usize) -> bool {
        !self.start.is_null() && len <= self.len && len <= i32::MAX as usize
    }

    #[inline(always)]
    pub(super) fn assert_holds(self, len: usize) {
        assert!(!self.start.is_null() && len <= self.len, "an array is used beyond its size");
    }

    #[inline(always)]
    pub(super) fn span(self, len: usize) -> [usize; 2] {
        [self.start.addr(), self.start.wrapping_add(len).addr()]
    }
}

impl<T> In<'static, T> {
    pub fn constant(name: &'static str, elements: &'static [T]) -> Self {
        Self {
            name,
            start: elements.as_ptr().cast_mut(),
            len: elements.len(),
            lifetime: PhantomData,
        }
    }
}

impl<'a, T> Out<'a, T> {
    /// A variable, as an array of one element.
    pub fn of_variable(name: &'static str, variable: Var<'a, T>) -> Self {
        Self { name, start: variable.0, len: 1, lifetime: PhantomData }
    }
}

impl Call<'_> {
    /// Refuses what cannot be an array of `len` elements. An allocatable that was never allocated arrives as null.
    #[inline(always)]
    pub fn is_array<T: Element, const W: bool>(&self, array: Array<T, W>, len: usize) -> Checked {
        let address = array.start.addr();
        if address == 0 || (len > i32::MAX as usize && !is_mapped(address, len, size_of::<T>())) {
            return Err(not_an_array(self.faults, array.name, address, len));
        }
        array.assert_holds(len);
        Ok(())
    }

    /// The first `len` elements.
    #[inline(always)]
    pub fn read<'c, T: Element, const W: bool>(
        &'c self,
        array: Array<'c, T, W>,
        len: usize,
    ) -> Checked<&'c [T]> {
        self.is_array(array, len)?;
        self.borrows.assert_no_output_is_open();
        self.borrows.note(array.span(len));
        let mut start = array.start.cast_const();
        if !start.is_aligned() {
            // SAFETY: the array holds these bytes, and nothing is writing to them.
            let copy =
                self.copies.keep(unsafe { from_raw_parts(start.cast(), len * size_of::<T>()) });
            start = self.complete(copy.ok_or(numeric::Error::OutOfMemory))?.cast();
        }
        // SAFETY: the elements are there and aligned. They do not change while the call is borrowed.
        Ok(unsafe { from_raw_parts(start, len) })
    }

    /// A quick [`Self::read`], which declines where that would report or copy.
    #[inline(always)]
    pub fn peek<'c, T: Element>(&'c self, array: In<'c, T>, len: usize) -> Option<&'c [T]> {
        self.borrows.assert_no_output_is_open();
        self.borrows.note(array.span(len));
        // SAFETY: as for `read`.
        let elements = || unsafe { from_raw_parts(array.start, len) };
        (array.plainly_holds(len) && array.start.is_aligned()).then(elements)
    }

    /// One element of an array that passed [`Self::is_array`]. The others may be unset.
    #[inline(always)]
    pub fn read_at<T: Element, const W: bool>(&self, array: Array<T, W>, index: usize) -> T {
        let rest = array.skip(index);
        rest.assert_holds(1);
        self.borrows.assert_no_output_is_open();
        // SAFETY: the array holds this element, and nothing is writing to it.
        unsafe { rest.start.read_unaligned() }
    }

    /// Copies `results` to the start of an output.
    #[inline(always)]
    pub fn store<T: Element>(&mut self, array: Out<T>, results: &[T]) -> Checked {
        self.is_array(array, results.len())?;
        self.write(array, results);
        Ok(())
    }

    /// A quick [`Self::store`], which declines where that would report.
    #[inline(always)]
    pub fn poke<T: Element>(&mut self, array: Out<T>, results: &[T]) -> Option<()> {
        array.plainly_holds(results.len()).then(|| self.write(array, results))
    }

    /// Sets one element of an array that passed [`Self::is_array`].
    #[inline(always)]
    pub fn store_at<T: Element>(&mut self, array: Out<T>, index: usize, result: T) {
        self.write(array.skip(index), &[result]);
    }

    #[inline(always)]
    pub(super) fn write<T: Element>(&mut self, array: Out<T>, results: &[T]) {
        self.borrows.assert_no_output_is_open();
        array.assert_holds(results.len());
        let (from, to) = (results.as_ptr().cast::<u8>(), array.start.cast::<u8>());
        // SAFETY: the array holds so many, and there is no view of them. Bytes need no alignment.
        unsafe { to.copy_from_nonoverlapping(from, size_of_val(results)) };
    }
}

#[cold]
#[inline(never)]
fn not_an_array(faults: Faults, array: &'static str, address: usize, len: usize) -> Failed {
    fail!(
        faults,
        UNEXPECTED,
        Allocated,
        "{} has address {}, but it must be an allocated array of {} elements.",
        name(array),
        Value::Address(address),
        len
    )
}

/// Whether the memory of an enormous array exists, judging by its far end. A 32-bit size that was
/// read as 64 bits then gets a message, and not a crash.
#[cold]
fn is_mapped(address: usize, len: usize, size: usize) -> bool {
    let end = len
        .checked_mul(size)
        .filter(|&bytes| bytes <= isize::MAX as usize)
        .and_then(|bytes| address.checked_add(bytes - 1));
    end.is_some_and(crate::abi::system::is_mapped)
}
