//! Scalar arguments that a routine writes.

use crate::abi::call::Call;
use std::marker::PhantomData;

#[derive(Clone, Copy)]
pub struct Var<'a, T>(pub(super) *mut T, PhantomData<&'a mut T>);

/// One that is also read.
pub type InOutVar<'a, T> = Var<'a, T>;
/// One that another argument says to read or to write.
pub type EitherVar<'a, T> = Var<'a, T>;

impl<'a, T> Var<'a, T> {
    /// # Safety
    /// For `'a`, `address` is that of a variable, which only a `Call` of this thread reaches.
    #[inline(always)]
    pub unsafe fn new(address: *mut T) -> Self {
        Self(address, PhantomData)
    }

    /// # Safety
    /// As for [`Self::new`], unless `address` is null.
    #[inline(always)]
    pub unsafe fn unless_null(address: *mut T) -> Option<Self> {
        (!address.is_null()).then_some(Self(address, PhantomData))
    }

    /// # Safety
    /// `T` has a member of the type `M` at this `offset`.
    pub unsafe fn member<M>(self, offset: usize) -> Var<'a, M> {
        Var(self.0.wrapping_byte_add(offset).cast(), PhantomData)
    }

    /// A variable of our own.
    pub fn of(variable: &'a mut T) -> Self {
        Self(variable, PhantomData)
    }
}

impl Call<'_> {
    #[inline(always)]
    pub fn get<T: Copy>(&self, variable: Var<T>) -> T {
        self.borrows.assert_no_output_is_open();
        // SAFETY: `Var` was promised a variable, and nothing is writing to it.
        unsafe { variable.0.read_unaligned() }
    }

    #[inline(always)]
    pub fn set<T: Copy>(&mut self, variable: Var<T>, value: T) {
        self.borrows.assert_no_output_is_open();
        // SAFETY: `Var` was promised a variable, and there is no view of the caller's memory.
        unsafe { variable.0.write_unaligned(value) }
    }
}
